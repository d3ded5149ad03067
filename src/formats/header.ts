import { type Row, splitRows, widthOf } from './delimited.js';
import { type ParseOptions, ROLES } from './options.js';
import { isNamed, SYNONYMS, wordsOf } from './synonyms.js';
import { isValue } from './values.js';

export interface Table {
  header: Row;
  /** The rows below the header. They can be walked once. */
  rows: Iterable<Row>;
  /** Whether a bare `1.234` has a decimal point, as it has between commas and in JSON. */
  plain?: boolean;
}

/** The header is looked for among this many filled rows. */
const SAMPLE = 200;

const isComment = ({ cells }: Row): boolean => /^(#\D|\/\/)/.test(`${cells[0]}`);

/** The row that names the most of a ribbon's parts, two at least. A comment will do if no other does. */
function findByNames(sample: Row[], options: ParseOptions): Row | undefined {
  let header: Row | undefined;
  let most = 1;
  for (const row of sample) {
    if (row.cells.some(isValue)) continue;
    const names = row.cells.filter((cell) => {
      const words = wordsOf(cell);
      return ROLES.some((role) => isNamed(cell, options[`${role}Column`]) || SYNONYMS[role].test(words));
    });
    const count = isComment(row) ? Math.min(names.length, 1.5) : names.length;
    if (count > most) [header, most] = [row, count];
  }
  return header;
}

/** The first row that is as wide as the table, and is no comment or sentence. */
function findByShape(sample: Row[]): Row | undefined {
  const rows = sample.filter((row) => !isComment(row));
  const cellsByWidth: number[] = [];
  let usual = 2;
  for (const { cells } of rows) {
    const width = widthOf(cells);
    cellsByWidth[width] = (cellsByWidth[width] ?? 0) + width;
    if (width > 1 && cellsByWidth[width] > (cellsByWidth[usual] ?? 0)) usual = width;
  }
  return rows.find(({ cells, spaced }, i) => {
    const next = rows[i + 1];
    return widthOf(cells) >= usual && !(spaced && next && !next.spaced && !next.cells.some(isValue));
  });
}

/** Finds the separator and the header, below any titles and comments. */
export function findTable(text: string, options: ParseOptions): Table {
  let best = { score: -1, separator: ',', line: 0 };
  for (const separator of '\t;,|') {
    const sample: Row[] = [];
    let run = 0;
    let score = 0;
    for (const row of splitRows(text, separator)) {
      if (!widthOf(row.cells)) continue;
      // A decimal comma splits every row but the header, so the true separator has the longer run.
      if (!isComment(row)) score = Math.max(score, (run = row.cells.length > 1 ? run + 1 : 0));
      if (sample.push(row) === SAMPLE) break;
    }
    const named = findByNames(sample, options);
    if (named) score += SAMPLE;
    if (score > best.score)
      best = { score, separator, line: (named ?? findByShape(sample) ?? sample[0])?.line };
  }
  const rows = splitRows(text, best.separator);
  let header: Row | undefined;
  do header = rows.next().value;
  while (header && header.line < best.line);
  return { header: header ?? { cells: [], line: 1 }, rows, plain: best.separator === ',' };
}
