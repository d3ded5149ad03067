import { ELAPSED_EXAMPLES, isElapsed, parseClock, parseDuration, VALUES_OF_SCALE } from './durations.js';
import { reject } from './error.js';
import { parseIso } from './iso.js';
import { rejectName } from './suggest.js';

/** A number, or text that spells one. A time axis also takes `Date`s and ISO 8601 text, a clock `09:30`, and a duration `90min`. */
export type Value = number | string | Date;

/** Two ends on the axis. */
export type Span = [number, number];

/** Past this, sums and shifts of values could overflow. */
const LARGEST = 1e200;
const LAST_DATE = 8.64e15;

/** `Number` alone would also take blank text, `Infinity` and `0x10`. */
const DECIMAL_START = /^\s*[-+]?\.?\d(?![xob])/i;

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value) && !(value instanceof Date);
}

export function isGap(value: unknown): boolean {
  return value == null || value === '' || value === 'NA';
}

/** A list as it is, and anything else as a list of one. */
export function asList(value: unknown): readonly unknown[] {
  if (Array.isArray(value)) return value;
  return value === undefined ? [] : [value];
}

/** Reads a key without falling through to `constructor` and its like. */
export function own(record: Record<string, unknown>, key: string): unknown {
  return Object.hasOwn(record, key) ? record[key] : undefined;
}

export function withoutUndefined<Keys extends object>(keys: Keys): Keys {
  return Object.fromEntries(Object.entries(keys).filter(([, value]) => value !== undefined)) as Keys;
}

/** The number that a value stands for, or NaN. */
export function toNumber(value: unknown, time = false): number {
  let number = NaN;
  if (typeof value === 'number') {
    number = value;
  } else if (typeof value === 'string') {
    if (DECIMAL_START.test(value)) number = Number(value);
    if (time && isNaN(number)) number = parseIso(value.trim());
  } else if (time && value instanceof Date) {
    number = value.getTime();
  }
  return Math.abs(number) <= (time ? LAST_DATE : LARGEST) ? number : NaN;
}

/** Where a value stands on an axis of this scale, or NaN. */
export function toPlace(value: unknown, scale: unknown): number {
  if (!isElapsed(scale)) return toNumber(value, scale === 'time');
  let number = toNumber(value);
  if (isNaN(number) && typeof value === 'string') {
    number = (scale === 'clock' ? parseClock : parseDuration)(value.trim());
  }
  return toNumber(number, true);
}

/** The scale that a value asks for by its form, such as `clock` for "09:30". Nothing for a plain number. */
export function scaleOfValue(value: unknown): 'time' | 'clock' | 'duration' | undefined {
  if (!isNaN(toNumber(value))) return undefined;
  return (['time', 'clock', 'duration'] as const).find((scale) => !isNaN(toPlace(value, scale)));
}

/** As `toPlace`, where the scale is not known. No text means one number on one scale and another on the next. */
export function toNumberOrTime(value: unknown): number {
  const number = toNumber(value);
  return isNaN(number) ? toPlace(value, scaleOfValue(value)) : number;
}

export function readNumber(path: string, value: unknown, time = false): number {
  const number = toNumber(value, time);
  if (!isNaN(number)) return number;
  if (time) reject(path, value, 'a time: milliseconds, a Date, or ISO text such as "2024-03-01T12:00Z"');
  if (Number.isFinite(value)) reject(path, value, `a number within ±${LARGEST}`);
  const scale = scaleOfValue(value);
  return reject(
    path,
    value,
    scale ? `a number (${VALUES_OF_SCALE[scale]} need scale "${scale}")` : 'a number',
  );
}

export function readPlace(path: string, value: unknown, scale: unknown): number {
  if (!isElapsed(scale)) return readNumber(path, value, scale === 'time');
  const number = toPlace(value, scale);
  return isNaN(number) ? reject(path, value, `${ELAPSED_EXAMPLES[scale]}, or milliseconds`) : number;
}

/** Text or a number, as text. */
export function readText(path: string, value: unknown): string | undefined {
  if (value == null || value === false) return undefined;
  return typeof value === 'string' || typeof value === 'number' ? `${value}` : reject(path, value, 'text');
}

export function readChoice<Name extends string>(
  path: string,
  value: unknown,
  names: readonly Name[],
): Name | undefined {
  if (!value) return undefined;
  if (!names.includes(value as Name)) rejectName(path, value, `one of "${names.join('", "')}"`, names);
  return value as Name;
}

export function readList<Member>(
  path: string,
  list: unknown,
  expected: string,
  read: (path: string, member: unknown) => Member,
): Member[] {
  if (!Array.isArray(list)) reject(path, list, expected);
  return Array.from(list, (member, index) => read(`${path}[${index}]`, member));
}
