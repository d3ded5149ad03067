// Which sheet is read.
import { describe, RainbowError, type Warning, warning } from '../../../options/error.js';
import { fold, rejectName } from '../../../options/suggest.js';
import type { Cell } from '../../table/table.js';
import type { Worksheet } from './workbook.js';

const MOST_LISTED = 20;

function list(sheets: Worksheet[]): string {
  const names = sheets
    .slice(0, MOST_LISTED)
    .map(({ name, isHidden }) => describe(name) + (isHidden ? ' (hidden)' : ''));
  return names.join(', ') + (sheets.length > MOST_LISTED ? ' and more' : '');
}

/** A number, or text that starts like one or like a date: `12%`, `€5`, `2025-03-03`. */
function mayBeValue(cell: Cell): boolean {
  return typeof cell === 'number' || /^[^\p{L}\d]{0,3}\d/u.test(cell);
}

/**
 * A real table has two rows of two cells or more, and a value among them. A sheet of notes, with lines such as
 * "Source: our survey" or pairs of words such as "Owner", "Finance", has not.
 */
function isRealTable(sheet: Worksheet): boolean {
  const wide = sheet.read().rows.filter(({ cells }) => cells.filter((cell) => cell !== '').length > 1);
  return wide.length > 1 && wide.some(({ cells }) => cells.some(mayBeValue));
}

function findNamed(sheets: Worksheet[], wanted: string): Worksheet {
  const names = sheets.map(({ name }) => name);
  // A tab does not show a space at the end of its name.
  const found =
    sheets.find(({ name }) => name === wanted) ??
    sheets.find(({ name }) => fold(name.trim()) === fold(wanted.trim()));
  return found ?? rejectName('table', wanted, `one of the sheets ${list(sheets)}`, names);
}

export function chooseSheet(
  sheets: Worksheet[],
  wanted: string | undefined,
): { sheet: Worksheet; warnings: Warning[] } {
  if (wanted !== undefined && sheets.length) {
    const sheet = findNamed(sheets, wanted);
    if (!sheet.read().rows.length) throw new RainbowError('table', `the sheet ${list([sheet])} is empty.`);
    return { sheet, warnings: [] };
  }
  const filled = sheets.filter((sheet) => sheet.read().rows.length);
  if (!filled.length) throw new RainbowError('', 'Found a workbook with no data on any sheet.');
  if (filled.length === 1) return { sheet: filled[0], warnings: [] };

  // A hidden sheet mostly holds the lists behind a visible one.
  const real = filled.filter(isRealTable);
  const [sheet, rival] = real.some(({ isHidden }) => !isHidden)
    ? real.filter(({ isHidden }) => !isHidden)
    : real;
  if (!sheet || rival) {
    throw new RainbowError('table', `the workbook has several sheets. Set table to one of ${list(filled)}.`);
  }
  const others = list(filled.filter((other) => other !== sheet));
  const guess = `read the sheet ${list([sheet])}, and left out ${others}. Set table to say which is meant.`;
  return { sheet, warnings: [warning('table', guess)] };
}
