import { parseIso } from '../../../options/iso.js';
import { inSequence } from '../../../options/patterns.js';
import { DATE_ORDERS } from '../../../options/table.js';
import type { Cell } from '../table.js';
import { withoutFootnote } from './marks.js';
import { mayBeValue } from './numbers.js';

export type DateOrder = (typeof DATE_ORDERS)[number];

// All these patterns are for text in lower case.
const MONTHS = ['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec'];
/** `mar`, or with its ending, `march`. */
const MONTH_NAME = new RegExp(`\\b(${MONTHS.join('|')})(r?uary|ch|il|e|y|ust|t|t?ember|ober)?\\b`);
/** `friday` at the start, or the `th` of `15th`. */
const WEEKDAY_OR_ORDINAL = /^(mon|tue|wed|thu|fri|sat|sun)[a-z]*|(\d)(st|nd|rd|th)\b/g;
const DAY_SEPARATORS = /[-/., 年月日]+/;
/** `-0300/03/15` or `15 mar -0300`, but not `15 - mar - 2024` or the offset in `12:00 -0300`. */
const SIGNED_YEAR = /^[-−]\d|^[^:]*[ /][-−]\d{3,}(?:$|[ ,])/;

/** A time of day at the end of a date. */
const CLOCK = new RegExp(
  inSequence(
    // "t", " " or ", at " before it, or the colon of a web server's "15/mar/2024:13:05:30".
    /(?:t|,? (?:at )?|(?<=[a-z]\/\d{4}):)/,
    // "13:05:30.250" or "1:05". An hour alone needs its "pm".
    /(?<hour>\d\d?)(?=:| ?[ap])(?::(?<minute>\d\d)(?<seconds>:\d\d(?:[.,]\d+)?)?)? ?/,
    // "pm" or "p.m."
    /(?:(?<half>[ap])\.?m\.?)? ?/,
    // "z", "utc", "+01:00" or "gmt+0100".
    /(?<zone>(?:z|utc|gmt)? ?(?<offset>[-+]\d\d:?(?:\d\d)?)?)/,
    // The zone's name: "(central european time)" from JavaScript, "cet" from Go, "[europe/berlin]" from Java.
    /(?: ?(?<zoneName>\(.*\)|\[.*]|(?<=\d{4} )[a-z]{3,5}))?$/,
  ),
);

function twoDigits(part: string | number): string {
  return `${part}`.padStart(2, '0');
}

/** POSIX's rule: 69 to 99 are in the 1900s, and 00 to 68 in the 2000s. */
function fullYear(year: string): string {
  if (year.length !== 2) return year;
  return (Number(year) < 69 ? '20' : '19') + year;
}

/** Year, month and day, or nothing. `order` only counts where the spelling leaves it open. */
function splitDay(text: string, order: DateOrder): string[] {
  const monthName = MONTH_NAME.exec(text)?.[1];
  const parts = text
    .replace(MONTH_NAME, '')
    .replace(WEEKDAY_OR_ORDINAL, '$2')
    .split(DAY_SEPARATORS)
    .filter(Boolean);
  const yearFirst = parts[0]?.length === 4;
  // A named month goes in the middle, wherever it stood.
  if (monthName) parts.splice(1, 0, `${MONTHS.indexOf(monthName) + 1}`);

  if (yearFirst || (order === 'ymd' && parts[2]?.length === 2)) return parts;
  // A month and its year: "03/2024".
  if (parts.length === 2) return parts[1].length === 4 ? parts.reverse() : [];
  if (monthName || order === 'dmy') return parts.reverse();
  const [month, day, ...rest] = parts;
  return order === 'mdy' ? [...rest, month, day] : [];
}

/** Milliseconds since 1970, or NaN. A time without a zone is UTC. */
export function readDate(cell: Cell, order: DateOrder): number {
  if (typeof cell === 'number' || !mayBeValue(cell)) return NaN;
  const iso = parseIso(cell);
  if (!isNaN(iso)) return iso;

  const text = withoutFootnote(cell).toLowerCase().replace(/\s+/g, ' ').trim();
  // A year's sign would be taken for a separator, and lost.
  if (SIGNED_YEAR.test(text)) return NaN;
  const clock = CLOCK.exec(text);
  const parts = splitDay(text.slice(0, clock?.index), order);
  const [year = '', month, day = 1] = parts;
  // Without a day, only four digits are surely a year.
  if (parts.length > 3 || (parts.length < 3 && year.length < 4)) return NaN;

  const {
    hour = 0,
    minute = '00',
    seconds = '',
    half,
    zone = '',
    offset = '',
    zoneName,
  } = clock?.groups ?? {};
  // A name such as "EST" stands for several offsets, so it only goes with one that is spelt out.
  if (zoneName && !zone.trim() && !/^\((utc|gmt)\)$/.test(zoneName)) return NaN;
  let hours = Number(hour);
  if (half) {
    if (hours > 12) return NaN;
    hours = (hours % 12) + (half === 'p' ? 12 : 0);
  }
  const date = `${fullYear(year)}-${twoDigits(month)}-${twoDigits(day)}`;
  return parseIso(`${date}T${twoDigits(hours)}:${minute}${seconds}${offset}`);
}

/** The first of January. Year 0 is 1 BC, as in ISO 8601. */
export function readYear(cell: Cell): number {
  const year = `${cell}`.replace('−', '-');
  return /^-?\d{1,4}$/.test(year) ? new Date(0).setUTCFullYear(Number(year)) : NaN;
}

/** Where a time axis is asked for, bare digits are a year, a day such as 20240131, or else milliseconds. */
export function readTime(cell: Cell, order: DateOrder): number {
  if (!/^-?\d+$/.test(`${cell}`)) return readDate(cell, order);
  const [, year, month = 1, day = 1] = /^([12]\d{3})(?:(\d\d)(\d\d))?$/.exec(`${cell}`) ?? [];
  return year ? readDate(`${year}-${month}-${day}`, order) : Number(cell);
}

export function isDate(cell: Cell): boolean {
  return DATE_ORDERS.some((order) => !isNaN(readDate(cell, order)));
}

/** `-44-03-15` */
const SHORT_SIGNED_YEAR = /^[-−]\d+[-/]\d\d?[-/]\d/;
/** `13:05 EST` or `1:05 PM (CEST)`, but not `13:05 UTC`. */
const ZONE_ABBREVIATION = /\d:\d\d(:\d\d)? ?([AP]M )?\(?(?![AP]M|UTC|GMT)[A-Z]{3,5}\)?$/;
/** `13:05+15:00` or `13:05+01:75`. */
const IMPOSSIBLE_OFFSET = /\d:\d\d.{0,12}[-+](1[5-9]|[2-9]\d|\d\d:?[6-9])/;

/** For a message about a cell that is nearly a date. */
export function hintAtDate(cell: Cell): string {
  if (SHORT_SIGNED_YEAR.test(`${cell}`)) return ' Write a year before 1 as in -0044-03-15.';
  const end = `${cell}`.slice(-40);
  if (ZONE_ABBREVIATION.test(end)) {
    return " A zone's short name can mean several zones. Write its offset, or leave it out and set time-zone.";
  }
  return IMPOSSIBLE_OFFSET.test(end) ? ' No zone has that offset.' : '';
}

/** Whether custom reads this spelling day first: with dots, or as in 15-Mar-24. */
export function isDayFirst(text: string): boolean {
  return /^\d+\. ?\d+\./.test(text) || MONTH_NAME.test(text.toLowerCase());
}
