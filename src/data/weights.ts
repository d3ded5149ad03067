import { reject } from '../options/error.js';
import { asList, isGap, toNumber } from '../options/values.js';
import type { EntryLists, RowColumns } from './dataset.js';
import { endOfRun } from './runs.js';
import { lowerBound } from './search.js';
import { entryPath } from './views.js';

export const WEIGHT_EXPECTED = 'a weight: a number, 0 or more';

/** Checks all of an entry's weights, also those of its gaps, unless they have all been read as `good`. */
function checkWeights({ view, intervals, weights }: EntryLists, item: string, good: number): void {
  const path = `${entryPath(view, item)}.weights`;
  const list = asList(weights);
  const count = asList(intervals).length;
  if (list.length !== count) reject(path, weights, `a list of ${count}, with a weight for each interval`);
  if (good === count) return;
  const bad = list.findIndex((weight) => !(toNumber(weight) >= 0 || isGap(weight)));
  if (bad >= 0) reject(Array.isArray(weights) ? `${path}[${bad}]` : path, list[bad], WEIGHT_EXPECTED);
}

/** Writes the weights of some rows, and says how many are good. A row without a good one becomes a gap. */
function readWeights(
  list: readonly unknown[],
  { index, from }: RowColumns,
  weight: Float64Array,
  first: number,
  end: number,
): number {
  let good = 0;
  for (let row = first; row < end; row++) {
    weight[row] = toNumber(list[index[row]]);
    if (weight[row] >= 0) good++;
    else from[row] = NaN;
  }
  return good;
}

/** The columns with their entries' weights, if any has some. A row whose weight is blank becomes a gap. */
export function withWeights(columns: RowColumns, names: string[], entries: EntryLists[]): RowColumns {
  if (entries.every(({ weights }) => weights === undefined)) return columns;
  const weight = new Float64Array(columns.item.length);
  entries.forEach((entry, item) => {
    const [start, end] = [lowerBound(columns.item, item), lowerBound(columns.item, item + 1)];
    if (entry.weights === undefined) {
      weight.fill(NaN, start, end);
      return;
    }
    let good = 0;
    for (let first = start; first < end; first = endOfRun(first, end)) {
      good += readWeights(asList(entry.weights), columns, weight, first, endOfRun(first, end));
    }
    checkWeights(entry, names[item], good);
  });
  return { ...columns, weight };
}
