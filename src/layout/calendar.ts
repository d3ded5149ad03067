// Round times in UTC. d3-time's own `utcTicks` would start weeks on Sunday.
import {
  type TimeInterval,
  unixDay,
  utcHour,
  utcMillisecond,
  utcMinute,
  utcMonday,
  utcMonth,
  utcSecond,
  utcYear,
} from 'd3-time';
import type { Span } from '../data/input.js';
import { DAY, HOUR, MINUTE, SECOND } from '../options/iso.js';

export const MEAN_YEAR = 365.2425 * DAY;
export const MEAN_MONTH = MEAN_YEAR / 12;

export interface Step {
  interval: TimeInterval;
  /** Its mean length. */
  duration: number;
}

function stepsOf(unit: typeof utcYear, duration: number, counts: number[]): Step[] {
  return counts.map((count) => ({ interval: unit.every(count) as TimeInterval, duration: count * duration }));
}

const CALENDAR_STEPS = [
  ...stepsOf(utcSecond, SECOND, [1, 5, 15, 30]),
  ...stepsOf(utcMinute, MINUTE, [1, 5, 15, 30]),
  ...stepsOf(utcHour, HOUR, [1, 3, 6, 12]),
  ...stepsOf(unixDay, DAY, [1, 2]),
  ...stepsOf(utcMonday, 7 * DAY, [1]),
  ...stepsOf(utcMonth, MEAN_MONTH, [1, 3, 6, 12]),
];

/** Steps of 1, 2, 5 and 10 times the power of ten that lies below `wanted`. */
function decimalSteps(unit: typeof utcYear, duration: number, wanted: number): Step[] {
  const power = 10 ** Math.max(0, Math.floor(Math.log10(wanted / duration)));
  return stepsOf(unit, duration, [power, 2 * power, 5 * power, 10 * power]);
}

function stepsAround(wanted: number): Step[] {
  // Below a second and above a year, round numbers are round times.
  if (wanted < SECOND) return decimalSteps(utcMillisecond, 1, wanted);
  return wanted > MEAN_YEAR ? decimalSteps(utcYear, MEAN_YEAR, wanted) : CALENDAR_STEPS;
}

/** The step whose length is nearest to `wanted`, by their ratio. */
function nearestStep<One>(steps: One[], wanted: number, lengthOf: (step: One) => number): One {
  const distance = (step: One): number => Math.abs(Math.log(lengthOf(step) / wanted));
  return steps.reduce((best, step) => (distance(step) < distance(best) ? step : best));
}

/** The step that parts a span into nearest to `count`. */
export function stepFor([low, high]: Span, count: number): Step {
  const wanted = (high - low) / count;
  return nearestStep(stepsAround(wanted), wanted, ({ duration }) => duration);
}

/** A span widened to whole steps. An end that a `Date` cannot hold is NaN. */
export function niceTimes(span: Span, { interval }: Step): Span {
  const first = interval.floor(new Date(Math.floor(span[0])));
  const last = interval.ceil(new Date(Math.ceil(span[1])));
  return [first.getTime(), last.getTime()];
}

/** Round times, from the last at or before a span to the first at or after it. */
export function roundTimes(span: Span, step: Step): number[] {
  const [first, last] = niceTimes(span, step);
  const start = new Date(isNaN(first) ? span[0] + step.duration : first);
  const stop = new Date((isNaN(last) ? span[1] : last) + 1);
  return step.interval.range(start, stop).map(Number);
}

const CLOCK_STEPS = [
  ...[SECOND, MINUTE].flatMap((unit) => [1, 2, 5, 10, 15, 30].map((count) => count * unit)),
  ...[1, 2, 3, 6, 12, 24].map((count) => count * HOUR),
];

/** As `stepFor`, in milliseconds, for times of day and durations. They know no weeks or months. */
export function elapsedStep([low, high]: Span, count: number): number {
  const wanted = (high - low) / count;
  const unit = wanted > DAY ? DAY : 1;
  const power = unit * 10 ** Math.floor(Math.log10(wanted / unit));
  const steps = wanted < SECOND || wanted > DAY ? [1, 2, 5, 10].map((digit) => digit * power) : CLOCK_STEPS;
  return nearestStep(steps, wanted, (step) => step);
}

/** The multiples of a step, from the last at or before a span to the first at or after it. */
export function multiplesOf(step: number, [low, high]: Span): number[] {
  const first = Math.floor(low / step);
  const length = Math.ceil(high / step) - first + 1;
  // Three steps of 0.1 are a little more than 0.3.
  return Array.from({ length }, (_, at) => Number(((first + at) * step).toPrecision(15)));
}
