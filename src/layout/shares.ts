// How ribbons share the width of their item.
import { lengthAt } from '../data/dataset.js';
import { inItemRuns } from '../data/runs.js';
import type { Work } from '../data/work.js';
import type { Columns } from './columns.js';

/** Writes the running sums of some ribbons' weights, or else lengths, on from `before`. Gives the last. */
function addUp(columns: Columns, sums: Float64Array, first: number, end: number, before: number): number {
  const { weight } = columns;
  let total = before;
  for (let position = first; position < end; position++) {
    total += weight ? weight[position] : Math.abs(lengthAt(columns, position));
    sums[position] = total;
  }
  return total;
}

/** Turns some running sums into shares. In an item, from `start` up to `stop`, whose `total` is 0, they are equal. */
function divide(
  sums: Float64Array,
  first: number,
  end: number,
  total: number,
  start: number,
  stop: number,
): void {
  for (let at = first; at < end; at++) {
    sums[at] = total ? sums[at] / total : (at - start + 1) / (stop - start);
  }
}

/** Where each ribbon ends within its item, from 0 to 1, when they share it by weight or else by length. */
export function* shareItems(columns: Columns): Work<Float64Array> {
  const { starts } = columns;
  const ends = new Float64Array(columns.from.length);
  const totals = new Float64Array(starts.length);
  yield* inItemRuns(starts, (item, first, end) => {
    totals[item] = addUp(columns, ends, first, end, totals[item]);
  });
  yield* inItemRuns(starts, (item, first, end) => {
    divide(ends, first, end, totals[item], starts[item], starts[item + 1]);
  });
  return ends;
}
