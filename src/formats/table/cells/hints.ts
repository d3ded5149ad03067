// The way out, for a message about a cell that is no value.
import { quote } from '../../../options/grammar.js';
import { isUsualName } from '../synonyms.js';
import { type Cell, ROLES, type Table, type TableColumn } from '../table.js';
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

/** It ends a message, so that the filter can be copied. */
export const FILTER_HINT = ' To leave such rows out, set filter to: ';

/** A sentence or two, with a space before them, or nothing. */
export function hintAtCell(table: Table, column: TableColumn, row: number): string {
  const { columns, heeded, lines, headerLine } = table;
  const cell = column.cells.at(row) as Cell;
  const hasRows = heeded.includes('headerRow');
  if (hintAtDate(cell)) return hintAtDate(cell);
  if (saysOngoing(cell)) return ' If it ends a range that is still going, set open-end.';
  const last =
    hasRows && headerLine && !columns.some(({ cells }) => isValue(cells.at(row) as Cell))
      ? findLastDescription(column, row)
      : undefined;
  // Filtering such a row out would put the rows below it under the wrong names.
  if (hasRows && (last ?? row) === row && mayBeHeader(table, row)) {
    return ` If this row is a header, set header-row="${lines[row]}" to read its table.`;
  }
  // For a word such as "TBC" among the values, in a file that its user may be unable to edit.
  const isWord = /^[\p{L} ]{1,20}$/u.test(`${cell}`) && column.name !== '';
  const hints = [
    last !== undefined &&
      ` If the header goes on to row ${lines[last]}, set header-row="${headerLine}..${lines[last]}".`,
    isWord && `${FILTER_HINT}${quote(column.name)} != ${cell}`,
  ];
  return hints.filter(Boolean).join('');
}
