import { scaleLinear, scaleLog } from 'd3-scale';
import { type Axis, LOG_EXPECTS } from '../data/axis.js';
import type { Dataset } from '../data/dataset.js';
import { pathOfRow } from '../data/details.js';
import type { ScaleName, Span } from '../data/input.js';
import { RainbowError, reject } from '../options/error.js';
import { niceTimes } from './calendar.js';
import { type Columns, extent } from './columns.js';
import { widen } from './scale.js';

function nice(ends: Span, scale: ScaleName): number[] {
  // Rounding time coarsely would add most of a year to a few years' data.
  if (scale === 'time') return niceTimes(ends, 40);
  return (scale === 'log' ? scaleLog() : scaleLinear()).domain(ends).nice().domain();
}

/** The view's own domain, or else the rounded extent of the ribbons. */
export function findDomain(columns: Columns, { scale, domain }: Axis): Span {
  if (domain) return widen(scale, domain);
  const count = columns.from.length;
  if (!count) return scale === 'log' ? [1, 10] : [0, 1];
  const ends = widen(scale, extent(columns, 0, count));
  const [first, last] = nice(ends, scale);
  if (!isFinite(first + last)) return ends;
  // Adding 0 turns -0 into 0.
  return [Math.min(first, ends[0]) + 0, Math.max(last, ends[1]) + 0];
}

/** Names the first ribbon that a log axis cannot show. `columns` are the dataset's, as `mode` has placed them. */
export function checkPositive({ from, to }: Columns, dataset: Dataset, mode: string | undefined): void {
  for (let position = 0; position < from.length; position++) {
    const least = Math.min(from[position], to[position]);
    if (least > 0) continue;
    const path = pathOfRow(dataset, position);
    if (!mode) reject(path, least, LOG_EXPECTS);
    throw new RainbowError(path, `mode "${mode}" places it at ${least}, expected ${LOG_EXPECTS}.`);
  }
}
