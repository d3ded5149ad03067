// Times of day and lengths of time, as text.
import { DAY, HOUR, MINUTE, SECOND } from './iso.js';

/** `09:30`, `25:10:00` as timetables write the next morning, `9:30:15.250`, or `1:05 PM` and `9am`. */
const TIME_OF_DAY = new RegExp(
  [
    /^(?<hour>\d{1,5})(?=:| ?[ap])/,
    /(?::(?<minute>[0-5]\d)(?::(?<second>[0-5]\d(?:[.,]\d+)?))?)?/,
    /(?:\s?(?<half>[ap])\.?m\.?)?$/,
  ]
    .map(({ source }) => source)
    .join(''),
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

/** Milliseconds, or NaN, for `01:30:00`, `1:30` as hours and minutes, `PT90M` or `1h 30m`. */
export function parseDuration(text: string): number {
  if (/^\d+:[\d:.,]+$/.test(text)) return parseClock(text);
  const amounts = (ISO_DURATION.exec(text) ?? SPELT_DURATION.exec(text))?.slice(1);
  return amounts?.reduce((sum, amount, part) => sum + readAmount(amount) * PART_LENGTHS[part], 0) ?? NaN;
}
