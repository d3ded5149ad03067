// Times of day and lengths of time, as text.
import { DAY, HOUR, MINUTE, SECOND } from './iso.js';
import { inSequence } from './patterns.js';

/** `09:30`, `25:10:00` as timetables write the next morning, `9:30:15.250`, or `1:05 PM` and `9am`. */
const TIME_OF_DAY = new RegExp(
  inSequence(
    /^(?<hour>\d{1,5})(?=:| ?[ap])/,
    /(?::(?<minute>[0-5]\d)(?::(?<second>[0-5]\d(?:[.,]\d+)?))?)?/,
    /(?:\s?(?<half>[ap])\.?m\.?)?$/,
  ),
  'i',
);

const AMOUNT = /\d+(?:[.,]\d+)?/.source;
/** `PT90M` and `P1DT12H`. Months and years have no fixed length, and are left out. */
const ISO_DURATION = new RegExp(
  `^P(?=.*\\d)(?:(${AMOUNT})W)?(?:(${AMOUNT})D)?(?:T(?:(${AMOUNT})H)?(?:(${AMOUNT})M)?(?:(${AMOUNT})S)?)?$`,
  'i',
);
/** `4 days`, `1h 30m` and `250 ms`: the same parts, from the longest to the shortest. */
const SPELT_DURATION = new RegExp(
  `^(?=\\d)${[
    'w|wks?|weeks?',
    'd|days?',
    'h|hrs?|hours?',
    'm|mins?|minutes?',
    's|secs?|seconds?',
    'ms|milliseconds?',
  ]
    .map((unit) => `(?:(${AMOUNT}) ?(?:${unit})(?![a-z]),? ?)?`)
    .join('')}$`,
  'i',
);
const PART_LENGTHS = [7 * DAY, DAY, HOUR, MINUTE, SECOND, 1];

/** The scales whose values are milliseconds from a start of their own, and so have no date and no zone. */
export type ElapsedScale = 'clock' | 'duration';

/** For messages. */
export const VALUES_OF_SCALE = { time: 'dates', clock: 'times of day', duration: 'durations' };
export const ELAPSED_EXAMPLES = {
  clock: 'a time of day such as "09:30"',
  duration: 'a duration such as "90min"',
};

export function isElapsed(scale: unknown): scale is ElapsedScale {
  return scale === 'clock' || scale === 'duration';
}

/** Whether a scale's lengths are lengths of time. */
export function isTemporal(scale: unknown): scale is 'time' | ElapsedScale {
  return scale === 'time' || isElapsed(scale);
}

function readAmount(text = '0'): number {
  return Number(text.replace(',', '.'));
}

/** Milliseconds since midnight, or NaN. */
export function parseClock(text: string): number {
  const parts = TIME_OF_DAY.exec(text)?.groups;
  if (!parts) return NaN;
  let hours = Number(parts.hour);
  if (parts.half) {
    if (hours > 12) return NaN;
    hours = (hours % 12) + (parts.half.toLowerCase() === 'p' ? 12 : 0);
  }
  return hours * HOUR + readAmount(parts.minute) * MINUTE + Math.round(readAmount(parts.second) * SECOND);
}

function parseLength(text: string): number {
  // Only seconds have a fraction, as in a race's "3:45.20".
  if (/^\d+:[0-5]\d[.,]\d+$/.test(text)) return parseLength(`${text.replace(':', 'min ')}s`);
  if (/^\d+:[\d:.,]+$/.test(text)) return parseClock(text);
  // pandas writes "1 days 02:00:00", Python "1 day, 2:00:00" and .NET "1.02:00:00".
  const [, days, clock] = /^(\d+)(?: days?,? |\.)(\d\d?:\d\d:[\d.]+)$/.exec(text) ?? [];
  if (days) return Number(days) * DAY + parseClock(clock);
  const amounts = (ISO_DURATION.exec(text) ?? SPELT_DURATION.exec(text))?.slice(1);
  const length = amounts?.reduce((sum, amount, part) => sum + readAmount(amount) * PART_LENGTHS[part], 0);
  // 1.001 seconds would else be 1000.9999999999999.
  return Number(length?.toPrecision(15));
}

/** Milliseconds, or NaN, for `01:30:00`, `1:30` as hours and minutes, `PT90M` or `1h 30m`, each with or without a minus. */
export function parseDuration(text: string): number {
  return /^[-−]/.test(text) ? 0 - parseLength(text.slice(1)) : parseLength(text);
}

/** Whole hours, whole minutes, and seconds as text with up to `decimals`. */
function splitHours(value: number, decimals: number): [number, number, string] {
  const length = Number(Math.abs(value).toFixed(decimals - 3));
  const seconds = ((length % MINUTE) / SECOND).toFixed(decimals).replace(/\.?0+$/, '');
  return [Math.floor(length / HOUR), Math.floor((length % HOUR) / MINUTE), seconds];
}

/** `09:00:00`, `25:10:00` or `09:00:00.25`, as `parseClock` reads it. */
export function toClockText(value: number): string {
  const parts = splitHours(value, 3).map((part) => `${part}`.replace(/^\d(?!\d)/, '0$&'));
  return (value < 0 ? '-' : '') + parts.join(':');
}

/** `PT1H30M`. It has no days, which ISO 8601 takes for those of a calendar. */
export function toIsoDuration(value: number): string {
  const parts = splitHours(value, 9).map((part, at) => (Number(part) ? part + 'HMS'[at] : ''));
  return `${value < 0 ? '-' : ''}PT${parts.join('') || '0S'}`;
}
