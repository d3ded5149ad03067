// Which values make good ticks on each kind of axis, and how they are written.
import { scaleLinear, scaleLog } from 'd3-scale';
import type { ScaleName, Span } from '../../data/input.js';
import { elapsedStep, multiplesOf } from '../../layout/calendar.js';
import { hasOnlyIntegers } from '../../layout/integers.js';
import type { Layout } from '../../layout/layout.js';
import { isElapsed } from '../../options/durations.js';
import type { ValueFormat } from '../../options/types.js';
import type { Words } from '../../options/words.js';
import { durationUnit, writeExactDuration, writeInUnit } from './durations.js';
import { clockFormat } from './elapsed.js';
import { givenFormat, showsDurations } from './format.js';
import { countDigits, numberTickFormat, writeNumber, writePercent } from './numbers.js';
import { timeTickFormat, timeTicks } from './time-ticks.js';

function linearTicks([low, high]: Span, count: number, unit = 1): number[] {
  return scaleLinear()
    .domain([low / unit, high / unit])
    .ticks(count)
    .map((value) => value * unit);
}

/** Reading text is exact, where multiplying is not. */
function timesPowerOfTen(digit: number, power: number): number {
  return Number(`${digit}e${power}`);
}

/** Between two powers of ten, as far as there is room: every digit, only 2 and 5, or none. */
function logTicks([low, high]: Span, count: number): number[] {
  const exponents: Span = [Math.log10(low), Math.log10(high)];
  const perPower = count / (exponents[1] - exponents[0]);
  if (perPower <= 2) {
    const powers = linearTicks(exponents, count).filter(Number.isInteger);
    return powers.map((power) => timesPowerOfTen(1, power));
  }
  const digits = perPower > 12 ? [1, 2, 3, 4, 5, 6, 7, 8, 9] : [1, 2, 5];
  const ticks: number[] = [];
  for (let power = Math.floor(exponents[0]); power <= exponents[1]; power++) {
    ticks.push(...digits.map((digit) => timesPowerOfTen(digit, power)));
  }
  return ticks.filter((value) => value >= low && value <= high);
}

/** Zero, and powers of ten to both sides. */
function symlogTicks(greatest: number, count: number): number[] {
  const powers = scaleLog()
    .domain([1, greatest])
    .ticks(Math.min(count, Math.log10(greatest)));
  return [0, ...powers.flatMap((power) => [power, -power])].sort((a, b) => a - b);
}

function numberTicks(scale: ScaleName, span: Span, count: number): number[] {
  const [low, high] = span;
  // Within a factor of ten, even steps are as round, and there are enough of them.
  if (scale === 'log' && high >= 10 * low) return logTicks(span, count);
  const greatest = Math.max(-low, high);
  const nearestToZero = Math.max(1, low, -high);
  if (scale === 'symlog' && greatest > 30 * nearestToZero) {
    const ticks = symlogTicks(greatest, count);
    if (ticks.filter((value) => value >= low && value <= high).length > 1) return ticks;
  }
  return linearTicks(span, count);
}

/** About `count` round values, ascending. Some may be outside the span. */
export function tickValues(layout: Layout, span: Span, count: number): number[] {
  const { scale, timeZone } = layout.axis;
  const [low, high] = span;
  // A clock shows nothing finer than a millisecond.
  if (isElapsed(scale)) {
    return multiplesOf(Math.max(elapsedStep(span, count), scale === 'clock' ? 1 : 0), span);
  }
  if (scale === 'time' && !showsDurations(layout)) return timeTicks(span, count, timeZone);
  const ticks =
    scale === 'time'
      ? linearTicks(span, count, durationUnit(high - low).length)
      : numberTicks(scale, span, count);
  const whole = ticks.filter(Number.isInteger);
  const spansTwoWholes = Math.floor(high) > Math.ceil(low);
  // The ribbons are looked at last, as there may be a million.
  return whole.length < ticks.length && spansTwoWholes && hasOnlyIntegers(layout) ? whole : ticks;
}

/** The one format for all of an axis's ticks. */
export function tickFormat(layout: Layout, words: Words, span: Span, values: number[]): ValueFormat {
  const { scale, timeZone, format } = layout.axis;
  // Unless the scale is `duration`, a specifier is for dates or times of day. A function may be for either.
  const suitsDurations = scale === 'duration' ? format : typeof format === 'function';
  if (showsDurations(layout) && !suitsDurations) {
    if (isElapsed(scale)) {
      return (value) => (value ? writeExactDuration(value, words) : writeNumber(0, words));
    }
    const unit = durationUnit(span[1] - span[0]);
    const write = numberTickFormat(
      values.map((value) => value / unit.length),
      false,
      words,
    );
    return (value) => writeInUnit(value / unit.length, unit, words, write);
  }
  const given = givenFormat(layout, words);
  if (given) return given;
  if (layout.percent) {
    const decimals = Math.max(0, ...values.map((value) => countDigits(value).decimals));
    return (share) => writePercent(share, words, decimals);
  }
  if (scale === 'time') return timeTickFormat(span, values, timeZone, words.locale);
  if (scale === 'clock') return clockFormat(values, words);
  return numberTickFormat(values, scale === 'linear', words);
}
