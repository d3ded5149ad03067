import type { Dataset, RowColumns } from '../data/dataset.js';
import { takeRows } from './rows.js';

function isGrouped({ item, from }: RowColumns): boolean {
  for (let row = 0, previous = 0; row < item.length; row++) {
    if (item[row] < previous || Number.isNaN(from[row])) return false;
    previous = item[row];
  }
  return true;
}

/** Leaves out the gaps, and puts the rows in the order of their items by a stable counting sort. */
export function groupByItem(dataset: Dataset): Dataset {
  // The rows of an input come that way, and need no copy.
  if (isGrouped(dataset.columns)) return dataset;

  const { item, from } = dataset.columns;
  const starts = new Uint32Array(dataset.items.length + 1);
  for (let row = 0; row < item.length; row++) {
    if (!Number.isNaN(from[row])) starts[item[row] + 1]++;
  }
  for (let place = 1; place < starts.length; place++) starts[place] += starts[place - 1];

  const rows = new Uint32Array(starts[dataset.items.length]);
  for (let row = 0; row < item.length; row++) {
    if (!Number.isNaN(from[row])) rows[starts[item[row]]++] = row;
  }
  return takeRows(dataset, rows);
}
