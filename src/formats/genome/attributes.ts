// The keys and values in a line's last column: GFF3's and GTF's attributes, and VCF's INFO.
import type { Options } from '../../options/index.js';
import { wantedColumns } from '../table/find.js';
import { lazyColumn, type TableColumn } from '../table/table.js';

/** A key without a value is a flag. */
export type Pair = [key: string, value: string | undefined];
export type SplitPairs = (text: string) => Pair[];

/** Further keys are columns only when an option names them. A file that has more uses its keys as values. */
const MOST_KEYS = 500;
const ESCAPES = /(?:%[\da-f]{2})+/gi;
/** `gene_id "G1"` or `level 2`. A semicolon within quotes ends nothing. */
const SPACED_PAIR = /([^\s;"]+)[ =]*(?:"([^"]*)"?|([^;]*))/g;

/** A bare % is common, though the specifications forbid it, so each run of escapes is decoded alone. */
export function decodePercent(text: string): string {
  if (!text.includes('%')) return text;
  return text.replace(ESCAPES, (run) => {
    try {
      return decodeURIComponent(run);
    } catch {
      return run;
    }
  });
}

/** `ID=g1;Name=ALPHA`, or `DP=10;SOMATIC`. */
export function splitEquals(text: string): Pair[] {
  return text.split(';').map((pair) => {
    const at = pair.indexOf('=');
    return at < 0 ? [pair.trim(), undefined] : [pair.slice(0, at).trim(), pair.slice(at + 1)];
  });
}

/** `gene_id "G1"; level 2;`, up to a comment. */
export function splitSpaced(text: string): Pair[] {
  const pairs: Pair[] = [];
  for (const [, key, quoted, bare] of text.matchAll(SPACED_PAIR)) {
    if (key.startsWith('#')) break;
    pairs.push([key, quoted ?? bare.trim()]);
  }
  return pairs;
}

/** The values of a key, as a list with commas where it is repeated, as GTF's `tag` is. */
export function valueIn(pairs: Pair[], wanted: string): string {
  let found = '';
  for (const [key, value] of pairs) if (key === wanted && value) found += found ? `,${value}` : value;
  return found;
}

/** With a space after its commas, the list `1,234` cannot be taken for one number. */
export function spaceList(value: string): string {
  return /^[-+\d.,e]+$/i.test(value) ? value.replaceAll(',', ', ') : value;
}

/** A column for each key. One that a column in `taken` is named as gets a prefix, as in `attributes.score`. */
export function keyColumns(
  keys: Iterable<string>,
  { prefix, taken }: { prefix: string; taken: readonly TableColumn[] },
  options: Options,
  cellsOf: (key: string) => string[],
): TableColumn[] {
  const names = new Set(taken.map(({ name }) => name));
  const wanted = new Set(wantedColumns(options));
  return [...keys]
    .filter((key, at) => at < MOST_KEYS || wanted.has(key))
    .map((key) => lazyColumn(names.has(key) ? `${prefix}.${key}` : key, () => cellsOf(key)));
}
