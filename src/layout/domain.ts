import { scaleLinear, scaleLog } from 'd3-scale';
import { type Axis, LOG_EXPECTS } from '../data/axis.js';
import type { Columns } from '../data/columns.js';
import type { FoundEntry } from '../data/entries.js';
import { RainbowError, reject } from '../data/error.js';
import type { Span } from '../data/input.js';
import { roundTimes } from './calendar.js';
import { extent, widen } from './scale.js';

/** The view's own domain, or else the rounded extent of the ribbons. */
export function findDomain(columns: Columns, { scale, domain }: Axis): Span {
  if (domain) return widen(scale, domain);
  const count = columns.starts[columns.starts.length - 1];
  if (!count) return scale === 'log' ? [1, 10] : [0, 1];
  const ends = widen(scale, extent(columns, 0, count));
  // Rounding time coarsely would add most of a year to a few years' data.
  const rounded =
    scale === 'time'
      ? roundTimes(ends, 40)
      : (scale === 'log' ? scaleLog : scaleLinear)(ends, [0, 1]).nice().domain();
  const [first, last] = [rounded[0], rounded[rounded.length - 1]];
  // Adding 0 turns -0 into 0.
  return isFinite(first + last) ? [Math.min(first, ends[0]) + 0, Math.max(last, ends[1]) + 0] : ends;
}

/** Names the first ribbon that a log axis cannot show. */
export function checkPositive(
  columns: Columns,
  entries: readonly FoundEntry[],
  mode: string | undefined,
): void {
  const { from, to, index, starts } = columns;
  entries.forEach((entry, item) => {
    for (let position = starts[item]; position < starts[item + 1]; position++) {
      const least = Math.min(from[position], to[position]);
      if (least > 0) continue;
      const path = entry.place(index[position]);
      if (mode)
        throw new RainbowError(path, `mode "${mode}" places it at ${least}, expected ${LOG_EXPECTS}.`);
      reject(path, least, LOG_EXPECTS);
    }
  });
}
