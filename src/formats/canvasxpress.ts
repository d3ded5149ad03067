import { reject } from '../data/error.js';
import type { Input } from '../data/input.js';
import { asList, isRecord, readNumber } from '../data/values.js';
import { readText } from '../data/views.js';
import { Chart } from './chart.js';
import { each, readPoint } from './lists.js';
import { type ParseOptions, readOptions } from './options.js';

function record(path: string, value: unknown): Record<string, unknown> {
  return isRecord(value) ? value : reject(path, value, 'an object');
}

function sized(path: string, list: unknown, { length }: readonly unknown[]): unknown[] {
  return Array.isArray(list) && list.length === length ? list : reject(path, list, `a list of ${length}`);
}

/** Each variable is an item, and each of its samples a ribbon. */
function addTable(chart: Chart, y: Record<string, unknown>): void {
  const key = y.mean && !y.data ? 'mean' : 'data';
  const view = readText('y.desc', asList(y.desc)[0]) ?? '';
  const samples: (string | undefined)[] = [];
  each('y.smps', y.smps, (sample, path) => samples.push(readText(path, sample)));
  each('y.vars', y.vars, (variable, path, index) => {
    const item = chart.addItem(readText(path, variable) ?? '');
    const row = `y.${key}[${index}]`;
    each(row, sized(row, sized(`y.${key}`, y[key], asList(y.vars))[index], samples), (value, path, sample) =>
      chart.add(view, item, readPoint(path, value), samples[sample]),
    );
  });
}

/** Each track is an item. A box gives a ribbon for each segment, and any other feature one. */
function addTrack(chart: Chart, track: unknown, path: string, index: number): void {
  const { name, type, fill, data: features } = record(path, track);
  const item = chart.addItem(readText(`${path}.name`, name) || `Track ${index + 1}`);
  if (typeof fill === 'string') chart.colors.set(item, fill);
  each(`${path}.data`, features, (feature, path) => {
    const { id, data } = record(path, feature);
    const add = (interval: number | number[]): void =>
      chart.add('', item, interval, readText(`${path}.id`, id));
    const [first, letters] = asList(data);
    if (type === 'box' || Array.isArray(first)) {
      each(`${path}.data`, data, (ends, path) =>
        add(sized(path, ends, [0, 0]).map((end) => readNumber(path, end))),
      );
      return;
    }
    const start = readNumber(`${path}.data`, first);
    // The alleles in brackets share one position.
    add(
      typeof letters === 'string' && type === 'sequence'
        ? [start, start + letters.replace(/\[\w*]/g, 'N').length - 1]
        : start,
    );
  });
}

/** Reads the `y: { vars, smps, data }` table, or the genome browser's `tracks`. */
export function fromCanvasXpress(data: object, options?: ParseOptions): Input {
  const { y, tracks } = record('data', data);
  const chart = new Chart();
  if (tracks) each('tracks', tracks, (...track) => addTrack(chart, ...track));
  else addTable(chart, record('y', y));
  return chart.toInput(readOptions(options), tracks ? 'Track' : 'Variable');
}
