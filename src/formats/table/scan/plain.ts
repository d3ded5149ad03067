// Reads the plainest spellings of numbers and times from their bytes. Every other cell is left to the careful path.
import { DAY, MINUTE, SECOND } from '../../../options/iso.js';
import {
  COLON,
  COMMA,
  LETTER_T,
  LETTER_Z,
  MINUS,
  PLUS,
  POINT,
  SPACE,
  textIn,
  ZERO,
} from '../../text/ascii.js';
import { Shape, shapeOfWhole } from '../packed/shapes.js';

/** So many digits fit a double exactly, and then a division by a power of ten rounds as `Number` does. */
const EXACT_DIGITS = 15;
const MOST_DIGITS = 40;
const POWERS = Float64Array.from({ length: EXACT_DIGITS + 1 }, (_, power) => Number(`1e${power}`));
const DAYS_IN_MONTH = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];
const DAYS_BEFORE_MONTH = [0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334];
/** From 1 January of the year 1 to that of 1970. */
const DAYS_BEFORE_1970 = 719_162;
/** What `twoDigits` gives for anything else. It is more than any part of a date may be. */
const NO_DIGITS = 10_000;

function isDigit(byte: number): boolean {
  return byte >= ZERO && byte <= ZERO + 9;
}

function twoDigits(bytes: Uint8Array, at: number): number {
  return isDigit(bytes[at]) && isDigit(bytes[at + 1])
    ? (bytes[at] - ZERO) * 10 + bytes[at + 1] - ZERO
    : NO_DIGITS;
}

/** `-12`, `12.5` or `12,5`, with no zero in front. */
function readNumber(
  bytes: Uint8Array,
  start: number,
  end: number,
  numbers: Float64Array,
  row: number,
): Shape {
  const first = bytes[start] === MINUS ? start + 1 : start;
  const sign = first > start ? -1 : 1;
  let at = first;
  // Nine digits fit an integer, whose arithmetic is several times as fast.
  let integer = 0;
  for (const most = Math.min(end, first + 9); at < most && isDigit(bytes[at]); at++) {
    integer = (Math.imul(integer, 10) + bytes[at] - ZERO) | 0;
  }
  let digits = integer;
  for (; at < end && isDigit(bytes[at]); at++) digits = digits * 10 + (bytes[at] - ZERO);
  const wholes = at - first;
  if (!wholes || wholes > EXACT_DIGITS || (wholes > 1 && bytes[first] === ZERO)) return Shape.text;
  if (at === end) {
    numbers[row] = sign * digits;
    return shapeOfWhole(numbers[row]);
  }

  const mark = bytes[at++];
  const decimals = end - at;
  if ((mark !== POINT && mark !== COMMA) || !decimals || decimals > MOST_DIGITS) return Shape.text;
  for (; at < end && isDigit(bytes[at]); at++) digits = digits * 10 + (bytes[at] - ZERO);
  if (at < end) return Shape.text;
  numbers[row] =
    wholes + decimals <= EXACT_DIGITS
      ? (sign * digits) / POWERS[decimals]
      : Number(textIn(bytes, start, end).replace(',', '.'));
  const mayBeThousands = decimals === 3 && wholes <= 3 && bytes[first] !== ZERO;
  if (mark === POINT) return mayBeThousands ? Shape.pointOrThousands : Shape.point;
  return mayBeThousands ? Shape.commaOrThousands : Shape.comma;
}

/** The days from 1970 to a date such as `2024-03-15`, or NaN. */
function readDay(bytes: Uint8Array, at: number): number {
  const year = twoDigits(bytes, at) * 100 + twoDigits(bytes, at + 2);
  const month = twoDigits(bytes, at + 5) - 1;
  const day = twoDigits(bytes, at + 8) - 1;
  if (year < 1000 || year > 9999 || month < 0 || month > 11 || day < 0) return NaN;
  const isLeap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  if (day >= DAYS_IN_MONTH[month] + Number(isLeap && month === 1)) return NaN;
  const past = year - 1;
  const leapDays = (past >> 2) - ((past / 100) | 0) + ((past / 400) | 0) + Number(isLeap && month > 1);
  return past * 365 + leapDays + DAYS_BEFORE_MONTH[month] + day - DAYS_BEFORE_1970;
}

/** The minutes of `Z`, `+01`, `+0100` or `+01:00`, or NaN. */
function readOffset(bytes: Uint8Array, at: number, end: number): number {
  const length = end - at;
  if (length === 1) return bytes[at] === LETTER_Z ? 0 : NaN;
  const isWhole = length === 3 || length === 5 || (length === 6 && bytes[at + 3] === COLON);
  if (!isWhole || (bytes[at] !== PLUS && bytes[at] !== MINUS)) return NaN;
  const hours = twoDigits(bytes, at + 1);
  const minutes = length > 3 ? twoDigits(bytes, end - 2) : 0;
  if (hours > 13 || minutes > 59) return NaN;
  return (bytes[at] === MINUS ? -1 : 1) * (hours * 60 + minutes);
}

/** A date, perhaps with `T13:05`, seconds, their fraction and a zone. It gives what `parseIso` does. */
function readTime(bytes: Uint8Array, start: number, end: number, numbers: Float64Array, row: number): Shape {
  const midnight = readDay(bytes, start) * DAY;
  let at = start + 10;
  let minutes = 0;
  let seconds = 0;
  if (at < end) {
    if (end - at < 6 || (bytes[at] !== LETTER_T && bytes[at] !== SPACE) || bytes[at + 3] !== COLON) {
      return Shape.text;
    }
    const hour = twoDigits(bytes, at + 1);
    const minute = twoDigits(bytes, at + 4);
    if (hour > 23 || minute > 59) return Shape.text;
    minutes = hour * 60 + minute;
    at += 6;
  }
  if (end - at >= 3 && bytes[at] === COLON) {
    seconds = twoDigits(bytes, at + 1);
    if (seconds > 59) return Shape.text;
    at += 3;
    if (end - at >= 2 && bytes[at] === POINT && isDigit(bytes[at + 1])) {
      const first = ++at;
      for (; at < end && at < first + 9 && isDigit(bytes[at]); at++) {
        seconds = seconds * 10 + (bytes[at] - ZERO);
      }
      seconds /= POWERS[at - first];
    }
  }
  const offset = at < end ? readOffset(bytes, at, end) : 0;
  const time = midnight + (minutes - offset) * MINUTE + Math.round(seconds * SECOND);
  if (Number.isNaN(time)) return Shape.text;
  numbers[row] = time;
  return at < end ? Shape.instant : Shape.wallTime;
}

/** The shape of a cell that is not empty. Unless that is `text`, its number goes into `numbers[row]`. */
export function readPlain(
  bytes: Uint8Array,
  start: number,
  end: number,
  numbers: Float64Array,
  row: number,
): Shape {
  const mayBeTime = end - start >= 10 && bytes[start + 4] === MINUS && bytes[start + 7] === MINUS;
  return mayBeTime ? readTime(bytes, start, end, numbers, row) : readNumber(bytes, start, end, numbers, row);
}
