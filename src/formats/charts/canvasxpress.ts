import { DatasetBuilder } from '../../data/builder.js';
import { reject } from '../../options/error.js';
import { asList, isRecord, readNumber, readText } from '../../options/values.js';
import type { Reader } from '../reader.js';
import { forEachIn, readPoint } from './lists.js';

function readRecord(path: string, value: unknown): Record<string, unknown> {
  return isRecord(value) ? value : reject(path, value, 'an object');
}

function readListOf(length: number, path: string, list: unknown): unknown[] {
  return Array.isArray(list) && list.length === length ? list : reject(path, list, `a list of ${length}`);
}

/** Each variable is an item, and each of its samples a ribbon. */
function addTable(builder: DatasetBuilder, y: Record<string, unknown>): void {
  const key = y.mean && !y.data ? 'mean' : 'data';
  const viewName = readText('y.desc', asList(y.desc)[0]) ?? '';
  const samples: (string | undefined)[] = [];
  forEachIn('y.smps', y.smps, (sample, path) => samples.push(readText(path, sample)));
  forEachIn('y.vars', y.vars, (variable, variablePath, index) => {
    const item = builder.newItem(readText(variablePath, variable) ?? '');
    const rows = readListOf(asList(y.vars).length, `y.${key}`, y[key]);
    const rowPath = `y.${key}[${index}]`;
    forEachIn(rowPath, readListOf(samples.length, rowPath, rows[index]), (value, path, sample) => {
      builder.add({
        view: builder.view(viewName),
        item,
        from: readPoint(path, value),
        name: samples[sample],
      });
    });
  });
}

/** A box has a range for each segment, a sequence the range of its letters, and any other feature a point. */
function readFeature(path: string, data: unknown, type: unknown): { from: number; to?: number }[] {
  const [first, letters] = asList(data);
  if (type === 'box' || Array.isArray(first)) {
    const segments: { from: number; to: number }[] = [];
    forEachIn(path, data, (segment, place) => {
      const [from, to] = readListOf(2, place, segment);
      segments.push({ from: readNumber(place, from), to: readNumber(place, to) });
    });
    return segments;
  }
  const from = readNumber(path, first);
  if (type !== 'sequence' || typeof letters !== 'string') return [{ from }];
  // The alleles in brackets, as in "AC[GT]A", share one position.
  return [{ from, to: from + letters.replace(/\[\w*]/g, 'N').length - 1 }];
}

/** Each track is an item. */
function addTrack(builder: DatasetBuilder, track: unknown, path: string, index: number): void {
  const { name, type, fill, data: features } = readRecord(path, track);
  const item = builder.newItem(
    readText(`${path}.name`, name) || `Track ${index + 1}`,
    typeof fill === 'string' ? fill : undefined,
  );
  forEachIn(`${path}.data`, features, (feature, place) => {
    const { id, data } = readRecord(place, feature);
    for (const ends of readFeature(`${place}.data`, data, type)) {
      builder.add({ view: builder.view(''), item, ...ends, name: readText(`${place}.id`, id) });
    }
  });
}

export const canvasXpressReader: Reader = {
  name: 'canvasxpress',
  sniff: (value) => isRecord(value) && Boolean(value.y || value.tracks),
  read(value) {
    const { y, tracks } = readRecord('data', value);
    const builder = new DatasetBuilder();
    if (tracks) forEachIn('tracks', tracks, (track, path, index) => addTrack(builder, track, path, index));
    else addTable(builder, readRecord('y', y));
    return { kind: 'dataset', dataset: builder.build(tracks ? 'Track' : 'Variable') };
  },
};
