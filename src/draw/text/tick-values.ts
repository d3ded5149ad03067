// Which values make good ticks on each kind of axis, and how they are written.
import { scaleLinear, scaleLog } from 'd3-scale';
import type { Span } from '../../data/input.js';
import type { Layout } from '../../layout/layout.js';
import type { Format } from '../../options/types.js';
import { showsDurations } from './format.js';
import { durationUnit, numberTickFormat, writeNumber } from './numbers.js';
import { timeTicks, writeTimeTick } from './time.js';

function linearTicks([low, high]: Span, count: number, unit = 1): number[] {
  return scaleLinear()
    .domain([low / unit, high / unit])
    .ticks(count)
    .map((value) => value * unit);
}

/** Between two powers of ten, as far as there is room: every digit, only 2 and 5, or none. */
function logTicks([low, high]: Span, count: number): number[] {
  const ticks = scaleLog().domain([low, high]).ticks(count);
  const perPower = count / Math.log10(high / low);
  if (perPower > 12) return ticks;
  const leadingDigits = perPower > 2 ? '125' : '1';
  return ticks.filter((value) => leadingDigits.includes(value.toExponential(0)[0]));
}

/** Zero, and powers of ten to both sides. */
function symlogTicks(greatest: number, count: number): number[] {
  const powers = scaleLog()
    .domain([1, greatest])
    .ticks(Math.min(count, Math.log10(greatest)));
  return [0, ...powers.flatMap((power) => [power, -power])].sort((a, b) => a - b);
}

/** About `count` round values. Some may be outside the span. */
export function tickValues(layout: Layout, span: Span, count: number): number[] {
  const { scale, timeZone } = layout.axis;
  const [low, high] = span;
  if (showsDurations(layout)) return linearTicks(span, count, durationUnit(high - low).length);
  if (scale === 'time') return timeTicks(span, count, timeZone);
  // Over a short span, a logarithmic axis is nearly even.
  if (scale === 'log' && high > 4 * low) return logTicks(span, count);
  const greatest = Math.max(-low, high);
  const nearestToZero = Math.max(1, low, -high);
  if (scale === 'symlog' && greatest > 30 * nearestToZero) return symlogTicks(greatest, count);
  return linearTicks(span, count);
}

/** For a view that has no format of its own. */
export function tickFormat(layout: Layout, locale: string, span: Span, values: number[]): Format {
  const { scale, timeZone } = layout.axis;
  if (scale !== 'time') return numberTickFormat(values, scale === 'linear');
  if (!showsDurations(layout)) return (value) => writeTimeTick(value, timeZone, locale);
  const unit = durationUnit(span[1] - span[0]);
  return (value) => `${writeNumber(value / unit.length)} ${unit.name}`;
}
