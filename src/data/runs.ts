// Passes over all rows, in runs between which they may be paused.
import type { Dataset } from './dataset.js';
import { lowerBound } from './search.js';
import type { Work } from './work.js';

const SHORTEST_RUN = 64;
const LONGEST_RUN = 8192;

/**
 * Where the run that begins at row `first` ends. The first runs are short, so that the engine has seen all of a
 * function before it optimises it, and need not do that twice. The loop must be in a plain function, not a closure.
 */
export function endOfRun(first: number, end: number, step = 1): number {
  return Math.min(end, first + step * Math.min(LONGEST_RUN, SHORTEST_RUN + Math.floor(first / step / 4)));
}

export function* inRowRuns(count: number, run: (first: number, end: number) => void): Work {
  for (let first = 0; first < count; first = endOfRun(first, count)) {
    run(first, endOfRun(first, count));
    yield;
  }
}

/** Each run is inside one item. Item `i` has the rows from `starts[i]` up to `starts[i + 1]`. */
export function* inItemRuns(
  starts: ArrayLike<number>,
  run: (item: number, first: number, end: number) => void,
): Work {
  for (let item = 0; item < starts.length - 1; item++) {
    const end = starts[item + 1];
    for (let first = starts[item]; first < end; first = endOfRun(first, end)) {
      run(item, first, endOfRun(first, end));
      yield;
    }
  }
}

/** A value that is NaN counts as `blank`. */
export function sumOf(values: Float64Array, first: number, end: number, blank = NaN): number {
  let sum = 0;
  for (let at = first; at < end; at++) sum += Number.isNaN(values[at]) ? blank : values[at];
  return sum;
}

/** Where each of some runs begins, and where the last one ends. */
export function startsOf(counts: ArrayLike<number>): Uint32Array {
  const starts = new Uint32Array(counts.length + 1);
  for (let at = 0; at < counts.length; at++) starts[at + 1] = starts[at] + counts[at];
  return starts;
}

/** Where each item's rows begin, if they are grouped by item, and where the last ones end. */
export function itemStarts({ items, columns }: Dataset): Uint32Array {
  return Uint32Array.from({ length: items.length + 1 }, (_, item) => lowerBound(columns.item, item));
}

/** The column `item` of rows that are grouped by item. */
export function itemColumn(starts: Uint32Array): Uint32Array {
  const column = new Uint32Array(starts[starts.length - 1]);
  for (let item = 1; item < starts.length - 1; item++) column.fill(item, starts[item], starts[item + 1]);
  return column;
}
