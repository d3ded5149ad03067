import { reject } from '../options/error.js';
import { asList, isGap, toNumber } from '../options/values.js';
import type { EntryLists, RowColumns } from './dataset.js';
import { entryPath } from './entries.js';

export const WEIGHT_EXPECTED = 'a weight: a number, 0 or more';

/** An entry's weights, by the user's index. A blank one is NaN. */
function readEntryWeights({ view, intervals, weights }: EntryLists, item: string): Float64Array {
  const path = `${entryPath(view, item)}.weights`;
  const list = asList(weights);
  const count = asList(intervals).length;
  if (list.length !== count) reject(path, weights, `a list of ${count}, with a weight for each interval`);
  const read = new Float64Array(count);
  for (let index = 0; index < count; index++) {
    read[index] = toNumber(list[index]);
    if (read[index] >= 0 || isGap(list[index])) continue;
    reject(Array.isArray(weights) ? `${path}[${index}]` : path, list[index], WEIGHT_EXPECTED);
  }
  return read;
}

/** The columns with their entries' weights, if any has some. A row whose weight is blank becomes a gap. */
export function withWeights(columns: RowColumns, names: string[], entries: EntryLists[]): RowColumns {
  const lists = entries.map((entry, item) =>
    entry.weights === undefined ? undefined : readEntryWeights(entry, names[item]),
  );
  if (!lists.some(Boolean)) return columns;
  const { item, index, from } = columns;
  const weight = new Float64Array(item.length);
  for (let row = 0; row < item.length; row++) {
    const list = lists[item[row]];
    weight[row] = list ? list[index[row]] : NaN;
    if (list && isNaN(weight[row])) from[row] = NaN;
  }
  return { ...columns, weight };
}
