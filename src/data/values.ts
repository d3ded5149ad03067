import { reject } from './error.js';

/** Past this, sums and shifts of values could overflow. */
const LARGEST = 1e200;
const LAST_DATE = 8.64e15;

const ISO_DATE =
  /^(\d{4})-(\d\d)(?:-(\d\d)(?:[T ](\d\d)(?::?(\d\d)(?::?(\d\d(?:[.,]\d+)?))?)? ?(?:Z|([+-])(\d\d):?(\d\d)?)?)?)?$/i;

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && !!value && !Array.isArray(value) && !(value instanceof Date);
}

export function isGap(value: unknown): boolean {
  return value == null || value === '' || value === 'NA';
}

/** A list as it is, and anything else as a list of one. */
export function asList(value: unknown): readonly unknown[] {
  return Array.isArray(value) ? value : value === undefined ? [] : [value];
}

/** Reads a key without falling through to `constructor` and its like. */
export function own(record: Record<string, unknown>, key: string): unknown {
  return Object.hasOwn(record, key) ? record[key] : undefined;
}

/** Milliseconds since 1970, or NaN. `Date.parse` would take the reader's zone, and 30 February. */
export function parseIso(text: string): number {
  const match = ISO_DATE.exec(text);
  if (!match) return NaN;
  const [, year, month, day = 1, hour = 0, minute = 0, second = '0', sign, zoneHour = 0, zoneMinute = 0] =
    match;
  const seconds = +second.replace(',', '.');
  const date = new Date(0);
  date.setUTCFullYear(+year, +month - 1, +day);
  const minutes = +hour * 60 + +minute;
  if (date.getUTCMonth() !== +month - 1 || minutes > 1440 || +minute > 59 || seconds >= 61) return NaN;
  const zone = (sign === '-' ? -1 : 1) * (+zoneHour * 60 + +zoneMinute);
  return +date + (minutes - zone) * 60_000 + Math.round(seconds * 1000);
}

/** The number that a value stands for, or NaN. */
export function toNumber(value: unknown, time = false): number {
  let number = NaN;
  if (typeof value === 'number') number = value;
  else if (typeof value === 'string') {
    if (/^\s*[-+]?\.?\d(?![xob])/i.test(value)) number = +value;
    if (time && isNaN(number)) number = parseIso(value.trim());
  } else if (time && value instanceof Date) number = +value;
  return Math.abs(number) <= (time ? LAST_DATE : LARGEST) ? number : NaN;
}

export function readNumber(path: string, value: unknown, time = false): number {
  const number = toNumber(value, time);
  if (!isNaN(number)) return number;
  if (time) reject(path, value, 'a time: milliseconds, a Date, or ISO text such as "2024-03-01T12:00Z"');
  if (Number.isFinite(value)) reject(path, value, `a number within ±${LARGEST}`);
  return reject(
    path,
    value,
    isNaN(toNumber(value, true)) ? 'a number' : 'a number (dates need scale "time")',
  );
}
