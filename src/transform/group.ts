import type { Column, Dataset, RowColumns } from '../data/dataset.js';
import { inRowRuns, startsOf } from '../data/runs.js';
import type { Work } from '../data/work.js';
import { copyRows } from './rows.js';

export function isAscending(values: ArrayLike<number>): boolean {
  for (let at = 1; at < values.length; at++) if (values[at] < values[at - 1]) return false;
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

function countRows({ item, from }: RowColumns, counts: Uint32Array, first: number, end: number): void {
  for (let row = first; row < end; row++) if (!Number.isNaN(from[row])) counts[item[row]]++;
}

/** Moves each row to its item's `next` place. Reading in order is several times as fast as writing in order. */
function scatter(
  { item, from }: RowColumns,
  next: Uint32Array,
  column: Column,
  copy: Column,
  first: number,
  end: number,
): void {
  for (let row = first; row < end; row++) if (!Number.isNaN(from[row])) copy[next[item[row]]++] = column[row];
}

/** Leaves out the gaps, and puts the rows in the order of their items. */
export function* groupByItem(dataset: Dataset): Work<Dataset> {
  const { columns, items } = dataset;
  // The rows of an input come that way, and need no copy.
  if (isAscending(columns.item) && !columns.from.includes(NaN)) return dataset;

  const { length } = columns.item;
  const counts = new Uint32Array(items.length);
  yield* inRowRuns(length, (first, end) => countRows(columns, counts, first, end));
  const starts = startsOf(counts);
  return yield* copyRows(dataset, starts, (column, copy) => {
    const next = starts.slice();
    return inRowRuns(length, (first, end) => scatter(columns, next, column, copy, first, end));
  });
}
