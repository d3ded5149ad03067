import type { Dataset } from '../data/dataset.js';
import type { Span } from '../data/input.js';
import { endOfRun, itemStarts } from '../data/runs.js';

/** A view's ribbons, item by item. A ribbon's place in these columns is its position. */
export interface Columns {
  from: Float64Array;
  to: Float64Array;
  /** In the entry's own intervals. */
  index: Uint32Array;
  /** 1 for a point, 0 for a range. */
  point: Uint8Array;
  /** Absent when no ribbon has a weight. NaN for those of an item that has none. */
  weight?: Float64Array;
  /** 1 for a range that is still going. Absent when none is. */
  open?: Uint8Array;
  /** Item `i` has the positions from `starts[i]` up to `starts[i + 1]`. */
  starts: Uint32Array;
}

/** The dataset's own memory, which must not be written to. Its rows are grouped by item. */
export function columnsOf(dataset: Dataset): Columns {
  const { from, to, index, point, weight, open } = dataset.columns;
  return { from, to, index, point, weight, open, starts: itemStarts(dataset) };
}

/** The least and the greatest end among some ribbons. */
export function extent(columns: Columns, start: number, end: number): Span {
  const ends = Float64Array.of(Infinity, -Infinity);
  for (let first = start; first < end; first = endOfRun(first, end)) {
    extend(ends, columns, first, endOfRun(first, end));
  }
  return [ends[0], ends[1]];
}

function extend(ends: Float64Array, { from, to }: Columns, start: number, end: number): void {
  let least = ends[0];
  let greatest = ends[1];
  for (let position = start; position < end; position++) {
    const a = from[position];
    const b = to[position];
    if (a < least) least = a;
    if (b < least) least = b;
    if (a > greatest) greatest = a;
    if (b > greatest) greatest = b;
  }
  ends[0] = least;
  ends[1] = greatest;
}
