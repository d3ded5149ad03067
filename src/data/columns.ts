import type { FoundEntry } from './entries.js';
import { reject } from './error.js';
import { checkLimit } from './limits.js';
import { isGap, readNumber, toNumber } from './values.js';

/** A view's ribbons, item by item. A ribbon's place in these columns is its position. */
export interface Columns {
  from: Float64Array;
  to: Float64Array;
  /** In the entry's own intervals. */
  index: Uint32Array;
  /** 1 for a point, 0 for a range. */
  point: Uint8Array;
  /** Item `i` has the positions from `starts[i]` up to `starts[i + 1]`. */
  starts: Uint32Array;
}

function rejectInterval(path: string, interval: unknown, time: boolean): void {
  if (!Array.isArray(interval)) readNumber(path, interval, time);
  else if (!interval.length || interval.length > 2) reject(path, interval, 'a point, or a range of two ends');
  else for (const [end, value] of interval.entries()) readNumber(`${path}[${end}]`, value, time);
}

export function readColumns(path: string, entries: readonly FoundEntry[], time: boolean): Columns {
  const size = entries.reduce((sum, entry) => sum + entry.intervals.length, 0);
  checkLimit(path, 'ribbons', size);
  const columns: Columns = {
    from: new Float64Array(size),
    to: new Float64Array(size),
    index: new Uint32Array(size),
    point: new Uint8Array(size),
    starts: new Uint32Array(entries.length + 1),
  };
  entries.forEach((entry, item) => {
    columns.starts[item + 1] = readEntry(entry, columns, columns.starts[item], time);
  });
  return columns;
}

function readEntry(
  entry: FoundEntry,
  { from, to, index, point }: Columns,
  position: number,
  time: boolean,
): number {
  const { intervals } = entry;
  for (let i = 0, count = intervals.length; i < count; i++) {
    const interval = intervals[i];
    let start: number;
    let end: number;
    if (Array.isArray(interval)) {
      start = toNumber(interval[0], time);
      end = interval.length > 2 ? NaN : toNumber(interval[interval.length - 1], time);
    } else if (typeof interval !== 'number' && isGap(interval)) continue;
    else {
      start = end = toNumber(interval, time);
      point[position] = 1;
    }
    if (isNaN(start + end)) rejectInterval(entry.place(i), interval, time);
    from[position] = start;
    to[position] = end;
    index[position++] = i;
  }
  return position;
}
