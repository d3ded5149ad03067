// What the readers of Flot's and CanvasXpress's data share.
import { reject } from '../../options/error.js';
import { isGap, isRecord, readNumber } from '../../options/values.js';

/** Visits a list in another library's data, with the path to each member. */
export function forEachIn(
  path: string,
  list: unknown,
  visit: (member: unknown, path: string, index: number) => void,
): void {
  if (!Array.isArray(list)) reject(path, list, 'a list');
  for (const [index, member] of list.entries()) visit(member, `${path}[${index}]`, index);
}

/** A number, or NaN for a gap. */
export function readPoint(path: string, value: unknown): number {
  return isGap(value) || Number.isNaN(value) ? NaN : readNumber(path, value);
}

export type Keys = Record<string, unknown>;

export function readRecord(path: string, value: unknown): Keys {
  return isRecord(value) ? value : reject(path, value, 'an object');
}

/** For a group of options, which may be absent or `false`. */
export function keysOf(value: unknown): Keys {
  return isRecord(value) ? value : {};
}

export function readListOf(length: number, path: string, list: unknown): unknown[] {
  return Array.isArray(list) && list.length === length ? list : reject(path, list, `a list of ${length}`);
}

/** The ends of an error bar. Without the rounding, 0.3 − 0.1 would be 0.19999999999999998. */
export function errorBar(middle: number, below: number, above: number): { from: number; to: number } {
  return { from: Number((middle - below).toPrecision(15)), to: Number((middle + above).toPrecision(15)) };
}

/** From here on a count of milliseconds is after 1973, and a count of seconds after the year 5000. */
export const LEAST_MILLISECONDS = 1e11;

/** `2025-03-01`, or `2025-03-01T12:30Z`. A name is text, so it cannot follow the reader's zone or language. */
export function nameOfTime(time: number): string | undefined {
  return new Date(time).toJSON()?.replace(/T00:00:00\.000Z$|(:00)?\.000(?=Z$)/, '');
}
