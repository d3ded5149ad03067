import { scaleLinear, scaleLog } from 'd3-scale';
import { type Axis, LOG_EXPECTS } from '../data/axis.js';
import type { Dataset } from '../data/dataset.js';
import { pathOfRow } from '../data/details.js';
import type { ScaleName, Span } from '../data/input.js';
import { movesFeet, type Rules } from '../data/rules.js';
import { isElapsed } from '../options/durations.js';
import { RainbowError, reject } from '../options/error.js';
import { elapsedStep, multiplesOf, niceTimes, stepFor } from './calendar.js';
import type { Columns } from './columns.js';
import { widen } from './scale.js';

function nice(ends: Span, scale: ScaleName): number[] {
  // Rounding time coarsely would add most of a year to a few years' data.
  if (scale === 'time') return niceTimes(ends, stepFor(ends, 40));
  if (isElapsed(scale)) {
    const round = multiplesOf(elapsedStep(ends, 12), ends);
    return [round[0], round[round.length - 1]];
  }
  return (scale === 'log' ? scaleLog() : scaleLinear()).domain(ends).nice().domain();
}

/** A stack is read as a whole, so an end is rounded only where that adds half a step at most. */
function niceStack(ends: Span, scale: ScaleName): number[] {
  const [first, second] = scaleLinear().domain(ends).ticks();
  const stepsBetween = (a: number, b: number): number =>
    Math.abs(scale === 'log' ? Math.log10(a / b) : (a - b) / (second - first));
  return nice(ends, scale).map((end, side) => (stepsBetween(end, ends[side]) <= 0.5 ? end : ends[side]));
}

function roundEnds(ends: Span, scale: ScaleName, { mode, gMode }: Rules): number[] {
  // The calendar's weeks and months mean nothing to durations, and would start them below 0.
  if (scale === 'time') return mode ? ends : nice(ends, scale);
  if (mode !== 'stack' && gMode !== 'stack') return nice(ends, scale);
  return isElapsed(scale) ? ends : niceStack(ends, scale);
}

function rounded(span: Span, scale: ScaleName, rules: Rules): Span {
  const ends = widen(scale, span);
  // A sum of shares may be a rounding error past 100.
  if (rules.percent && (rules.gMode || ends[1] > 99.99)) return [0, 100];
  const [first, last] = roundEnds(ends, scale, rules);
  if (!isFinite(first + last)) return ends;
  // Adding 0 turns -0 into 0.
  return [Math.min(first, ends[0]) + 0, Math.max(last, ends[1]) + 0];
}

export function spanAround(spans: Span[]): Span {
  return spans.reduce(([a, b], [c, d]) => [Math.min(a, c), Math.max(b, d)], [Infinity, -Infinity]);
}

/**
 * The view's own domain, or else `reach`, the extent of the ribbons, rounded.
 * A `declared` length, such as a protein's, is not rounded.
 */
export function findDomain(
  reach: Span,
  { scale, domain, ends = [] }: Axis,
  rules: Rules,
  declared?: Span,
): Span {
  if (domain) return widen(scale, domain);
  const isDeclared = declared && !movesFeet(rules);
  const given = ends.filter((end) => end !== undefined).map((end): Span => [end, end]);
  const span = spanAround([reach, ...given, ...(isDeclared ? [declared] : [])]);
  if (span[0] > span[1]) return scale === 'log' ? [1, 10] : [0, 1];
  const [first, last] = isDeclared ? span : rounded(span, scale, rules);
  return widen(scale, [ends[0] ?? first, ends[1] ?? last]);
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
