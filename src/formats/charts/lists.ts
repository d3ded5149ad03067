import { reject } from '../../options/error.js';
import { isGap, readNumber } from '../../options/values.js';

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
