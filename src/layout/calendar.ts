import type { Span } from '../data/input.js';

export const DAY = 86_400_000;
const MONTH = DAY * 30.436875;
const WEEK = DAY * 7;

const multiples = (unit: number, counts: number[]): number[] => counts.map((count) => count * unit);

const STEPS = [
  ...multiples(1000, [1, 5, 15, 30, 60, 300, 900, 1800]),
  ...multiples(3_600_000, [1, 3, 6, 12, 24, 48, 168]),
  ...multiples(MONTH, [1, 3, 6, 12]),
];

function stepFor(wanted: number): number {
  // Below a second and above a year, round numbers are round times.
  const unit = wanted > MONTH * 12 ? MONTH * 12 : 1;
  const power = 10 ** Math.max(0, Math.floor(Math.log10(wanted / unit)));
  const steps = unit > 1 || wanted < 1000 ? multiples(unit * power, [1, 2, 5, 10]) : STEPS;
  const distance = (step: number): number => Math.abs(Math.log(step / wanted));
  return steps.reduce((best, step) => (distance(step) < distance(best) ? step : best));
}

/**
 * About `count` round times in UTC, from the last at or before a span to the first at or after it.
 * d3's time scale would bring its formats and local calendars along, which are 5 KB.
 */
export function roundTimes([low, high]: Span, count: number): number[] {
  const step = stepFor((high - low) / count);
  const months = Math.round(step / MONTH);
  const date = new Date(low);
  // Weeks start on Monday, which 1970 did not.
  const origin = step === WEEK ? 4 * DAY : 0;
  const timeOf = (place: number): number =>
    months ? new Date(0).setUTCFullYear(0, place * months) : origin + place * step;
  let place = Math.floor(
    months ? (date.getUTCFullYear() * 12 + date.getUTCMonth()) / months : (low - origin) / step,
  );
  const times: number[] = [];
  // The times outside may be past what a `Date` holds, and are then not numbers.
  do times.push(timeOf(place++));
  while (times.length < 2 ? times[0] !== high : times[times.length - 1] < high);
  return times;
}
