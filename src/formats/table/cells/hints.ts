// The error for a cell that is no value, with the way out.
import { foundInstead, RainbowError, reject } from '../../../options/error.js';
import { quote } from '../../../options/grammar.js';
import { isUsualName } from '../synonyms.js';
import { type Cell, placeOfCell, ROLES, type Table, type TableColumn } from '../table.js';
import { hintAtDate } from './dates.js';
import { isValue, isValueKind, type Kind, kindOfCell } from './kinds.js';
import { saysOngoing } from './marks.js';

/** `header-row` takes this many rows at most. */
const NEAR_TOP = 19;

/** A row of words after an empty line, or with a header's words, may be the true header or that of a second table. */
function mayBeHeader({ columns, lines }: Table, row: number): boolean {
  const cells = columns.map(({ cells }) => cells.at(row) as Cell);
  const hasUsualName = cells.some((cell) => ROLES.some((role) => isUsualName(role, cell)));
  return (hasUsualName || lines[row] > lines[row - 1] + 1) && row < lines.length - 1 && !cells.some(isValue);
}

/** The last of the rows at the top that describe a column, as the ONS's "Unit,%" and "Release date,22-07-2026" do. */
function findLastDescription(column: TableColumn, row: number): number | undefined {
  const { cells } = column;
  const kindAt = (at: number): Kind => kindOfCell(cells.at(at) ?? '');
  const top = Array.from({ length: NEAR_TOP }, (_, at) => kindAt(at));
  const kind = kindAt(cells.length - 1);
  const first = top.indexOf(kind);
  return first > row && isValueKind(kind) ? first - 1 : undefined;
}

/** A sentence with a space before it, or nothing. `isHeader` says that the row itself may be one. */
function hintAtHeader(table: Table, column: TableColumn, row: number): { hint: string; isHeader?: true } {
  const { columns, heeded, lines, headerLine } = table;
  if (!heeded.includes('headerRow')) return { hint: '' };
  const hasValues = columns.some(({ cells }) => isValue(cells.at(row) as Cell));
  const last = headerLine && !hasValues ? findLastDescription(column, row) : undefined;
  if ((last ?? row) === row && mayBeHeader(table, row)) {
    const hint = ` If this row is a header, set header-row="${lines[row]}" to read its table.`;
    return { hint, isHeader: true };
  }
  if (last === undefined) return { hint: '' };
  return {
    hint: ` If the header goes on to row ${lines[last]}, set header-row="${headerLine}..${lines[last]}".`,
  };
}

/** For a word such as "TBC" among the values, in a file that its user may be unable to edit. */
export class StrayWordError extends RainbowError {
  /** The filter ends the message, so that it can be copied. `problem` is the message without it and its place. */
  constructor(
    path: string,
    readonly problem: string,
    filter: string,
  ) {
    super(path, `${problem} To leave such rows out, set filter to: ${filter}`);
  }
}

export function rejectCell(table: Table, row: number, column: TableColumn, expected: string): never {
  const cell = column.cells.at(row) as Cell;
  const place = placeOfCell(table, row, column);
  const dateHint = hintAtDate(cell);
  if (dateHint) reject(place, cell, expected, dateHint);
  if (saysOngoing(cell)) {
    reject(place, cell, expected, ' If it ends a range that is still going, set open-end.');
  }
  if (/^[<>≤≥] ?[\d.]/.test(`${cell}`)) {
    reject(
      place,
      cell,
      expected,
      ' A bound has no place on the axis: write a number, or leave the cell empty.',
    );
  }
  const { hint, isHeader } = hintAtHeader(table, column, row);
  const isWord = /^[\p{L} ]{1,20}$/u.test(`${cell}`);
  // Filtering a header out would put the rows below it under the wrong names.
  if (isHeader || !isWord || !column.name) reject(place, cell, expected, hint);
  throw new StrayWordError(place, foundInstead(cell, expected) + hint, `${quote(column.name)} != ${cell}`);
}
