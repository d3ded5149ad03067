// A sheet's filled cells as rows of one width, like those of a CSV file that is saved from it.
import { checkCells } from '../../../data/limits.js';
import type { Cell, Row } from '../../table/table.js';
import type { SparseSheet } from './sheet.js';

/** Each column that holds anything, with its place among those. */
function placeColumns({ rows }: SparseSheet): Map<number, number> {
  const used = new Set<number>();
  for (const { columns } of rows) for (const column of columns) used.add(column);
  return new Map([...used].sort((a, b) => a - b).map((column, place) => [column, place]));
}

/** A cell that spans rows speaks for each of them, as in an HTML table. One that spans columns stands in the first. */
function fillMerged(rows: Row[], { merged }: SparseSheet, places: Map<number, number>): void {
  const indexOfLine = new Map(rows.map(({ line }, index) => [line, index]));
  for (const [first, last] of merged) {
    const top = indexOfLine.get(first.line);
    const place = places.get(first.column);
    if (top === undefined || place === undefined) continue;
    const cell = rows[top].cells[place];
    // A filled cell ends it, so that blocks which overlap cannot have us go over the same rows again.
    for (let at = top + 1; cell !== '' && rows[at]?.line <= last.line && rows[at].cells[place] === ''; at++) {
      rows[at].cells[place] = cell;
    }
  }
}

/** Without the empty rows and columns. */
export function rowsOf(sheet: SparseSheet): Row[] {
  const places = placeColumns(sheet);
  const filledCount = sheet.rows.reduce((sum, { cells }) => sum + cells.length, 0);
  checkCells('the table', sheet.rows.length * places.size, filledCount);
  const rows = sheet.rows.map(({ line, columns, cells: filled }) => {
    const cells = new Array<Cell>(places.size).fill('');
    columns.forEach((column, at) => (cells[places.get(column) as number] = filled[at]));
    return { line, cells };
  });
  fillMerged(rows, sheet, places);
  return rows;
}
