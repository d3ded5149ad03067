import { parseIso } from '../data/values.js';
import type { Cell } from './delimited.js';
import { mayBeValue } from './numbers.js';

export const DATE_ORDERS = ['dmy', 'mdy', 'ymd'];

const MONTHS = 'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ');
const MONTH = new RegExp(`\\b(${MONTHS.join('|')})(r?uary|ch|il|e|y|ust|t|t?ember|ober)?\\b`);
const CLOCK =
  /(?:t|,? (?:at )?)(\d\d?)(?=:| ?[ap])(?::(\d\d)(:\d\d(?:[.,]\d+)?)?)? ?(?:([ap])\.?m\.?)? ?(?:z|utc|gmt)? ?([-+]\d\d:?(?:\d\d)?)?(?: \(.*\))?$/;

const pad = (part: string | number): string => `${part}`.padStart(2, '0');

/** Year, month and day. `order` only counts where the spelling leaves it open. */
function readDay(text: string, order: string): string[] {
  const named = MONTH.exec(text);
  const parts = text
    .replace(MONTH, '')
    .replace(/^(mon|tue|wed|thu|fri|sat|sun)[a-z]*|(\d)(st|nd|rd|th)\b/g, '$2')
    .split(/[-/., 年月日]+/)
    .filter(Boolean);
  const yearFirst = parts[0]?.length === 4;
  if (named) {
    parts.splice(1, 0, `${MONTHS.indexOf(named[1]) + 1}`);
    if (order === 'mdy') order = 'dmy';
  }
  if (yearFirst || (order === 'ymd' && parts[2]?.length === 2)) return parts;
  if (parts.length === 2) return parts[1].length === 4 ? parts.reverse() : [];
  return order === 'mdy'
    ? [...parts.slice(2), parts[0], parts[1]]
    : order === 'dmy' || named
      ? parts.reverse()
      : [];
}

/** Milliseconds since 1970, or NaN. A time without a zone is UTC. */
export function readDate(cell: Cell, order: string): number {
  if (typeof cell === 'number' || !mayBeValue(cell)) return NaN;
  const iso = parseIso(cell);
  if (!isNaN(iso)) return iso;
  const text = cell.toLowerCase().replace(/\s+/g, ' ').trim();
  const clock = CLOCK.exec(text);
  const [, hour = 0, minute = '00', seconds = '', half, zone = ''] = clock ?? [];
  const parts = readDay(text.slice(0, clock?.index), order);
  const [year = '', month, day = 1] = parts;
  if (parts.length > 3 || (parts.length < 3 && year.length < 4) || (half && +hour > 12)) return NaN;
  // POSIX's rule for years of two digits.
  const century = year.length === 2 ? (+year < 69 ? 20 : 19) : '';
  const hours = half ? (+hour % 12) + (half === 'p' ? 12 : 0) : hour;
  return parseIso(`${century}${year}-${pad(month)}-${pad(day)}T${pad(hours)}:${minute}${seconds}${zone}`);
}

export function isDate(cell: Cell): boolean {
  return DATE_ORDERS.some((order) => !isNaN(readDate(cell, order)));
}

/** Whether custom reads this spelling day first: with dots, or as in 15-Mar-24. */
export function isDayFirst(text: string): boolean {
  return /^\d+\. ?\d+\./.test(text) || MONTH.test(text.toLowerCase());
}
