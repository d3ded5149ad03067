// What is known of the rows that `combine` has made one.
import type { Groups } from './dataset.js';

/** The rows of a group that have one name. */
export interface Member {
  name: string;
  weight: number;
}

/** A shorter stem, such as the "p" of "p.R273H" and "p.X273_splice", names nothing. */
const SHORTEST_STEM = 2;
/** Runs of digits, runs of letters, and each other sign. */
const TOKEN = /\d+|[\p{L}\p{M}]+|./gsu;
const TRAILING_SIGNS = /[^\p{L}\p{M}\d]+$/u;
/** A stem is looked for in this many characters. */
const LONGEST_STEM = 200;

export function rowsOf({ starts, rows }: Groups, group: number): Uint32Array {
  return rows.subarray(starts[group], starts[group + 1]);
}

/** The names among some rows, each with the sum of its weights, the heaviest first. */
export function weighNames(
  rows: Iterable<number>,
  nameAt: (row: number) => string | undefined,
  weightAt: (row: number) => number,
): Member[] {
  const weights = new Map<string, number>();
  for (const row of rows) {
    const name = nameAt(row);
    if (name !== undefined) weights.set(name, (weights.get(name) ?? 0) + weightAt(row));
  }
  return Array.from(weights, ([name, weight]) => ({ name, weight })).sort((a, b) => b.weight - a.weight);
}

/** The words and numbers that all names start with: `R273` of `R273H` and `R273C`, but no `Job 1` of `Job 12`. */
function stemOf(names: string[]): string {
  const tokensOf = (name: string): string[] => name.slice(0, LONGEST_STEM).match(TOKEN) ?? [];
  const shared = tokensOf(names[0]);
  for (const name of names) {
    const tokens = tokensOf(name);
    const differs = shared.findIndex((token, at) => token !== tokens[at]);
    if (differs >= 0) shared.length = differs;
    if (!shared.length) break;
  }
  return shared.join('').replace(TRAILING_SIGNS, '');
}

/** A group's name, from those of its members, of which the first is the commonest. */
export function nameGroup(members: Member[]): string | undefined {
  if (members.length < 2) return members[0]?.name;
  const stem = stemOf(members.map(({ name }) => name));
  return stem.length >= SHORTEST_STEM ? stem : members[0].name;
}
