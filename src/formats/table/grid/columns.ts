import { checkCells, checkLimit } from '../../../data/limits.js';
import type { Work } from '../../../data/work.js';
import { foundInstead, RainbowError } from '../../../options/error.js';
import type { Options } from '../../../options/index.js';
import { isValue } from '../cells/kinds.js';
import { isUsualName } from '../synonyms.js';
import { type Cell, type Heading, type Row, type Table, widthOf } from '../table.js';

/** A lone cell such as "# checked", "Source: …" or "Notes: …". */
const NOTE = /^(#(?!\d)|(source|note)s?:)/i;

const ROWS_IN_A_STEP = 200;

export function isRemark({ cells }: Row): boolean {
  return widthOf(cells) === 1 && NOTE.test(`${cells[0]}`);
}

function mayHaveViews(headings: readonly Heading[], { viewColumn }: Options): boolean {
  return Boolean(viewColumn) || headings.some(({ name }) => isUsualName('view', name));
}

/** The limit on ribbons is for one view, so it bounds the rows only of a table without views. */
export function checkRowCount(headings: readonly Heading[], count: number, options: Options): void {
  if (!mayHaveViews(headings, options)) checkLimit('', 'ribbons', count);
}

/** Turns rows into columns, leaving out empty rows and remarks. */
export function* gatherColumns(
  headings: Heading[],
  rows: Iterable<Row>,
  options: Options,
): Work<Pick<Table, 'columns' | 'lines'>> {
  const columns = headings.map((heading) => ({ ...heading, cells: [] as Cell[] }));
  const hasViews = mayHaveViews(headings, options);
  const lines: number[] = [];
  let given = 0;
  for (const row of rows) {
    const { cells, line } = row;
    const width = widthOf(cells);
    if (width === 0 || isRemark(row)) continue;
    if (width > columns.length) {
      const problem = foundInstead(cells[width - 1], `${columns.length} cells, as in the header`);
      const otherwise = cells.some(isValue) ? '' : `, or set header-row="${line}" if this is the header`;
      const advice = `Quote a cell that holds the separator${otherwise}.`;
      throw new RainbowError(`row ${line}, column ${width}`, `${problem} ${advice}`);
    }
    columns.forEach((column, index) => column.cells.push(cells[index] ?? ''));
    lines.push(line);
    given += cells.length;
    checkCells('the table', lines.length * columns.length, given);
    if (!hasViews) checkLimit('', 'ribbons', lines.length);
    if (lines.length % ROWS_IN_A_STEP === 0) yield;
  }
  return { columns, lines };
}
