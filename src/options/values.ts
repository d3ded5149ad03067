import { reject } from './error.js';
import { parseIso } from './iso.js';
import { rejectName } from './suggest.js';

/** A number, or text that spells one. A time axis also takes `Date`s and ISO 8601 text. */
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

/** As `toNumber`, where it is not known whether the value is a time. */
export function toNumberOrTime(value: unknown): number {
  const number = toNumber(value);
  return isNaN(number) ? toNumber(value, true) : number;
}

export function readNumber(path: string, value: unknown, time = false): number {
  const number = toNumber(value, time);
  if (!isNaN(number)) return number;
  if (time) reject(path, value, 'a time: milliseconds, a Date, or ISO text such as "2024-03-01T12:00Z"');
  if (Number.isFinite(value)) reject(path, value, `a number within ±${LARGEST}`);
  const isTime = !isNaN(toNumber(value, true));
  return reject(path, value, isTime ? 'a number (dates need scale "time")' : 'a number');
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
