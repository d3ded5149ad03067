import { checkLimit } from '../../data/limits.js';
import { describe, RainbowError } from '../../options/error.js';
import type { Options } from '../../options/index.js';
import type { Heading } from './header-rows.js';
import { isValue } from './kinds.js';
import { SYNONYMS, wordsOf } from './synonyms.js';
import { type Cell, createTable, type Row, type Table, widthOf } from './table.js';

const MOST_CELLS = 50_000_000;
/** Short rows under a long header take memory that the file's size does not show, so a large table must have one cell in so many. */
const SPARSE = { from: 1_000_000, most: 100 };
/** A lone cell such as "# checked", "Source: …" or "Notes: …". */
const NOTE = /^(#(?!\d)|(source|note)s?:)/i;

/** `given` is how many of a table's cells its file spells out. */
export function checkCells(place: string, cells: number, given: number): void {
  if (cells > MOST_CELLS) throw new RainbowError(place, 'over the limit of 50,000,000 cells.');
  if (cells > SPARSE.from && cells > given * SPARSE.most) {
    throw new RainbowError(
      place,
      'the rows have under 1% of the columns, which is too few for so large a table.',
    );
  }
}

export function isRemark({ cells }: Row): boolean {
  return widthOf(cells) === 1 && NOTE.test(`${cells[0]}`);
}

/** Turns rows into columns, leaving out empty rows and remarks. */
export function gatherColumns(
  headings: Heading[],
  rows: Iterable<Row>,
  options: Options,
  prefersPoint: boolean,
): Table {
  const columns = headings.map((heading) => ({ ...heading, cells: [] as Cell[] }));
  const hasViews = options.viewColumn || columns.some(({ name }) => SYNONYMS.view.test(wordsOf(name)));
  const lines: number[] = [];
  let given = 0;
  for (const row of rows) {
    const { cells, line } = row;
    const width = widthOf(cells);
    if (width === 0 || isRemark(row)) continue;
    if (width > columns.length) {
      const problem = `found ${describe(cells[width - 1])}, expected ${columns.length} cells, as in the header.`;
      throw new RainbowError(
        `row ${line}, column ${width}`,
        `${problem} Quote a cell that holds the separator${cells.some(isValue) ? '' : `, or set header-row="${line}" if this is the header`}.`,
      );
    }
    columns.forEach((column, index) => column.cells.push(cells[index] ?? ''));
    lines.push(line);
    given += cells.length;
    if (lines.length * columns.length > SPARSE.from) {
      checkCells(`row ${line}`, lines.length * columns.length, given);
    }
    // The limit is for one view.
    if (!hasViews) checkLimit('', 'ribbons', lines.length);
  }
  return createTable({ columns, lines, prefersPoint });
}
