// CanvasXpress's genome browser. Each track is an item.
import { asList, isGap, readNumber, readText } from '../../options/values.js';
import type { ChartBuilder, Fields } from './builder.js';
import { forEachIn, type Keys, readListOf, readRecord } from './lists.js';

interface Mark {
  from: number;
  to?: number;
  fields?: Fields;
}

/** A box has a range for each segment, a sequence the range of its letters, and any other feature a point. */
function readFeature(path: string, { data, offset, sequence }: Keys, type: unknown): Mark[] {
  const members = asList(data);
  if (type === 'box' || Array.isArray(members[0])) {
    const segments: Mark[] = [];
    forEachIn(`${path}.data`, data, (segment, place) => {
      const [from, to] = readListOf(2, place, segment);
      segments.push({ from: readNumber(place, from), to: readNumber(place, to) });
    });
    return segments;
  }
  // Early versions have the position first in `data`, and later ones in `offset`.
  const from = isGap(offset) ? readNumber(`${path}.data`, members[0]) : readNumber(`${path}.offset`, offset);
  const values = isGap(offset) ? members.slice(1) : members;
  const letters = sequence ?? values[0];
  if (type === 'sequence' && typeof letters === 'string') {
    // The alleles in brackets, as in "AC[GT]A", share one position.
    return [{ from, to: from + letters.replace(/\[\w*]/g, 'N').length - 1 }];
  }
  const heights = values.map((value) => readText(`${path}.data`, value) ?? 'NA').join(', ');
  return [{ from, fields: heights ? [['values', heights]] : [] }];
}

export function addTrack(builder: ChartBuilder, track: unknown, path: string, index: number): void {
  const { name, type, fill, data: features } = readRecord(path, track);
  const item = builder.newItem(
    readText(`${path}.name`, name) || `Track ${index + 1}`,
    typeof fill === 'string' ? fill : undefined,
  );
  forEachIn(`${path}.data`, features, (given, place) => {
    const feature = readRecord(place, given);
    const label = readText(`${place}.id`, feature.id ?? feature.name);
    for (const { fields = [], ...ends } of readFeature(place, feature, type)) {
      builder.addWithFields({ view: builder.view(''), item, ...ends, name: label }, fields);
    }
  });
}
