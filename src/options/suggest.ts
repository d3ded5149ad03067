// "Did you mean …?"
import { describe, reject } from './error.js';

/** Longer text is no slip of a word, and comparing it would be slow. */
const LONGEST = 60;
const MOST_CANDIDATES = 5000;

/** For comparing names without their letter case and accents. */
export function fold(text: string): string {
  return text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
}

/** The Damerau-Levenshtein distance: letters added, dropped, changed or swapped. */
function editDistance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, column) => column)];
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const swapped = a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? rows[i - 2][j - 2] + 1 : Infinity;
      const changed = rows[i - 1][j - 1] + Number(a[i - 1] !== b[j - 1]);
      row.push(Math.min(rows[i - 1][j] + 1, row[j - 1] + 1, changed, swapped));
    }
    rows.push(row);
  }
  return rows[a.length][b.length];
}

/** Infinity for names that have little in common. One that is a part of the other is as far as may be. */
function distance(found: string, name: string): number {
  if (name.length > LONGEST) return Infinity;
  const limit = Math.round(Math.min(found.length, name.length) / 3);
  const edits = editDistance(found, name);
  if (edits <= limit) return edits;
  const isPart = Math.min(found.length, name.length) > 3 && (name.includes(found) || found.includes(name));
  return isPart ? limit + 1 + edits / LONGEST : Infinity;
}

/** Gives another name that a candidate goes by, such as "Berlin" for "Europe/Berlin". */
type Shorten = (name: string) => string | undefined;

/** The candidate that was most likely meant, if any. */
export function nearest(found: string, candidates: Iterable<string>, shorten?: Shorten): string | undefined {
  if (found.length > LONGEST) return undefined;
  const wanted = fold(found);
  let best: { name?: string; distance: number } = { distance: Infinity };
  for (const name of [...candidates].slice(0, MOST_CANDIDATES)) {
    const own = Math.min(...[name, shorten?.(name) ?? name].map((one) => distance(wanted, fold(one))));
    if (own < best.distance) best = { name, distance: own };
  }
  return best.name;
}

/** A sentence to add to a message, or nothing. */
export function didYouMean(found: string, candidates: Iterable<string>, shorten?: Shorten): string {
  const name = nearest(found, candidates, shorten);
  return name === undefined || name === found ? '' : ` Did you mean ${describe(name)}?`;
}

export function rejectName(
  path: string,
  found: unknown,
  expected: string,
  candidates: Iterable<string>,
): never {
  return reject(path, found, expected, typeof found === 'string' ? didYouMean(found, candidates) : '');
}
