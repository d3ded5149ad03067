// A sheet's XML as its filled cells.
import { checkLimit } from '../../../data/limits.js';
import type { Cell } from '../../table/table.js';
import { UNPACKED } from '../bytes.js';
import { cellOfIso, cellOfNumber, type DateSystem, type NumberKind } from './formats.js';
import { readString, RichText } from './strings.js';
import { scan } from './xml.js';

/** What the sheets of a workbook share. */
export interface Shared {
  strings: string[];
  kinds: NumberKind[];
  dateSystem: DateSystem;
  /** Its writer asks for every formula to be calculated when it is opened. */
  isStale: boolean;
}

/** Rows count from 1, and columns from 0. */
export interface Place {
  line: number;
  column: number;
}

/** Only its filled cells, so that a cell far to the right costs no more than any other. */
export interface SparseRow {
  line: number;
  columns: number[];
  cells: Cell[];
}

export interface SparseSheet {
  rows: SparseRow[];
  /** The corners of each block of merged cells. */
  merged: [Place, Place][];
  /** The rows of the formulas that have no result. */
  uncalculated: number[];
}

/** Stands in the cell, so that a message which quotes the cell says what is wrong. */
const UNCALCULATED = 'a formula with no saved result (recalculate the workbook)';

/** Row 7 and column 27 for `AB7`. */
function placeOf(reference: string): Place {
  const [, letters, digits] = /^\$?([A-Z]{1,3})\$?(\d+)$/.exec(reference.toUpperCase()) ?? [];
  if (!letters) throw new Error('a cell has no valid address');
  let column = 0;
  // In base 36, A is 10.
  for (const letter of letters) column = column * 26 + parseInt(letter, 36) - 9;
  return { line: Number(digits), column: column - 1 };
}

function readValue(value: string, attributes: Map<string, string>, shared: Shared): Cell {
  const type = attributes.get('t') ?? 'n';
  const kind = shared.kinds[Number(attributes.get('s') ?? 0)] ?? 'number';
  if (!value.trim()) return '';
  if (type === 's') {
    const text = shared.strings[Number(value)];
    if (text === undefined) throw new Error('the text of a cell is missing');
    return text;
  }
  if (type === 'b') return value === '0' || value === 'false' ? 'FALSE' : 'TRUE';
  if (type === 'd') return cellOfIso(value, kind, shared.dateSystem);
  // What is left is a formula's text, or an error such as #DIV/0!.
  if (type !== 'n' || !isFinite(Number(value))) return readString(value);
  return cellOfNumber(Number(value), kind, shared.dateSystem);
}

export function readSheet(xml: string, shared: Shared): SparseSheet {
  const sheet: SparseSheet = { rows: [], merged: [], uncalculated: [] };
  const inline = new RichText();
  const zeros: [SparseRow, number][] = [];
  let hasResults = false;
  let textLength = 0;
  let row: SparseRow = { line: 0, columns: [], cells: [] };
  let column = -1;
  let cell: { attributes: Map<string, string>; value: string; isFormula: boolean } | undefined;

  function endCell({ attributes, value, isFormula }: NonNullable<typeof cell>): void {
    let content = inline.take() || readValue(value, attributes, shared);
    // Empty text is a result too.
    if (isFormula && content === '' && attributes.get('t') !== 'str') {
      content = UNCALCULATED;
      sheet.uncalculated.push(row.line);
    } else if (isFormula) {
      if (value === '0') zeros.push([row, row.cells.length]);
      else hasResults = true;
    }
    if (content === '') return;
    // A shared string is packed too: it is stored once, and counts for each cell that shows it.
    if (typeof content === 'string') textLength += content.length;
    checkLimit(UNPACKED, 'bytes', textLength);
    row.columns.push(column);
    row.cells.push(content);
  }

  scan(xml, {
    open(name, attributes) {
      // A row or a cell without its address follows the one before it.
      const address = attributes.get('r');
      if (name === 'c') {
        column = address ? placeOf(address).column : column + 1;
        cell = { attributes, value: '', isFormula: false };
      } else if (name === 'row') {
        row = { line: address ? placeOf(`A${address}`).line : row.line + 1, columns: [], cells: [] };
        column = -1;
      } else if (name === 'mergeCell') {
        const [first, last = first] = `${attributes.get('ref')}`.split(':').map(placeOf);
        sheet.merged.push([first, last]);
      }
    },
    close(name, text) {
      if (name === 'row' && row.cells.length && sheet.rows.at(-1) !== row) sheet.rows.push(row);
      if (!cell) return;
      if (name === 'v') cell.value = text;
      else if (name === 'f') cell.isFormula = true;
      else inline.close(name, text);
      if (name !== 'c') return;
      endCell(cell);
      cell = undefined;
    },
  });

  // Placeholder zeros: XlsxWriter calculates nothing, gives `=B2*2` the result 0, and marks the workbook as stale.
  if (shared.isStale && !hasResults) {
    for (const [{ line, cells }, at] of zeros) {
      cells[at] = UNCALCULATED;
      sheet.uncalculated.push(line);
    }
  }
  sheet.rows.sort((a, b) => a.line - b.line);
  return sheet;
}
