import type { Dataset, RowColumns } from '../data/dataset.js';
import { takeRows } from './rows.js';

function isGrouped({ item, from }: RowColumns): boolean {
  for (let row = 0, previous = 0; row < item.length; row++) {
    if (item[row] < previous || Number.isNaN(from[row])) return false;
    previous = item[row];
  }
  return true;
}

/** A stable counting sort by keys below `count`. Key `k` has the `rows` from `starts[k]` up to `starts[k + 1]`. */
export function sortByKey(keys: ArrayLike<number>, count: number): Record<'rows' | 'starts', Uint32Array> {
  const starts = new Uint32Array(count + 1);
  for (let row = 0; row < keys.length; row++) starts[keys[row] + 1]++;
  for (let key = 1; key <= count; key++) starts[key] += starts[key - 1];
  const next = starts.slice();
  const rows = new Uint32Array(keys.length);
  for (let row = 0; row < keys.length; row++) rows[next[keys[row]]++] = row;
  return { rows, starts };
}

/** Leaves out the gaps, and puts the rows in the order of their items. */
export function groupByItem(dataset: Dataset): Dataset {
  // The rows of an input come that way, and need no copy.
  if (isGrouped(dataset.columns)) return dataset;

  // Gaps sort after the last item, and are cut off.
  const gap = dataset.items.length;
  const keys = dataset.columns.item.slice();
  const { from } = dataset.columns;
  for (let row = 0; row < keys.length; row++) if (Number.isNaN(from[row])) keys[row] = gap;
  const { rows, starts } = sortByKey(keys, gap + 1);
  return takeRows(dataset, rows.subarray(0, starts[gap]));
}
