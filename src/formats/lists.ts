import { reject } from '../data/error.js';
import { isGap, readNumber } from '../data/values.js';

/** Visits a list in another library's data, with the path to each member. */
export function each(
  path: string,
  list: unknown,
  visit: (member: unknown, path: string, index: number) => void,
): void {
  if (!Array.isArray(list)) reject(path, list, 'a list');
  for (const [index, member] of list.entries()) visit(member, `${path}[${index}]`, index);
}

/** A number, or null for a gap. */
export function readPoint(path: string, value: unknown): number | null {
  return isGap(value) || Number.isNaN(value) ? null : readNumber(path, value);
}
