// Finds the header among a table's first rows, below any titles and comments.
import type { Options } from '../../options/index.js';
import { isNamed, SYNONYMS, wordsOf } from './synonyms.js';
import { type Cell, ROLES, type Row, widthOf } from './table.js';
import { isValue } from './values.js';

/** The separator and the header are looked for among this many filled rows. */
export const SAMPLE = 200;

export function sampleRows(rows: Iterable<Row>): Row[] {
  const sample: Row[] = [];
  for (const row of rows) {
    if (widthOf(row.cells)) sample.push(row);
    if (sample.length === SAMPLE) break;
  }
  return sample;
}

/** `# note` and `// note`, but not the name `#1`. */
export function isComment({ cells }: Row): boolean {
  return /^(#\D|\/\/)/.test(`${cells[0]}`);
}

function namesRole(cell: Cell, options: Options): boolean {
  const words = wordsOf(cell);
  return ROLES.some((role) => isNamed(cell, options[`${role}Column`]) || SYNONYMS[role].test(words));
}

/** The row that names the most of a ribbon's parts, two at least. */
export function findHeaderByNames(sample: Row[], options: Options): Row | undefined {
  let header: Row | undefined;
  let most = 1;
  for (const row of sample) {
    if (row.cells.some(isValue)) continue;
    const count = row.cells.filter((cell) => namesRole(cell, options)).length;
    // A comment such as "#item,value" will do, but any other row with two names beats it.
    const score = isComment(row) ? Math.min(count, 1.5) : count;
    if (score > most) {
      header = row;
      most = score;
    }
  }
  return header;
}

/** The width that most of the cells are in rows of, two at least. */
function usualWidth(rows: Row[]): number {
  const cellsByWidth: number[] = [];
  let usual = 2;
  for (const { cells } of rows) {
    const width = widthOf(cells);
    cellsByWidth[width] = (cellsByWidth[width] ?? 0) + width;
    if (width > 1 && cellsByWidth[width] > (cellsByWidth[usual] ?? 0)) usual = width;
  }
  return usual;
}

/** "Sales, by region" above "place,sold": it has a space after its comma, and a row of names follows. */
function isSentence(row: Row, next: Row | undefined): boolean {
  if (!row.spaced || !next) return false;
  return !next.spaced && !next.cells.some(isValue);
}

/** The first row that is as wide as the table, and is no comment or sentence. */
export function findHeaderByShape(sample: Row[]): Row | undefined {
  const rows = sample.filter((row) => !isComment(row));
  const width = usualWidth(rows);
  return rows.find((row, at) => widthOf(row.cells) >= width && !isSentence(row, rows[at + 1]));
}
