import { splitLines } from '../../text/lines.js';
import type { Row } from '../table.js';

/** The apostrophe that keeps a spreadsheet from running a cell as a formula (CSV injection). */
const FORMULA_GUARD = /^'(?='*[-=+@\t\r])/;

export function withoutFormulaGuard(cell: string): string {
  return cell[0] === "'" ? cell.replace(FORMULA_GUARD, '') : cell;
}

/** The index of the quote that ends a cell, or -1. A doubled quote is an escaped one. */
function closingQuote(text: string, from: number): number {
  let at = text.indexOf('"', from);
  while (at >= 0 && text[at + 1] === '"') at = text.indexOf('"', at + 2);
  return at;
}

/** A cell that is only a number, with no space before it as in "Main Street, 12". */
const BARE_NUMBER = /^-?\d[\d.,:-]*$/;

/**
 * Whether lines that a pair of quotes would make one row are whole rows, each of `width` cells: `"Big one,12`
 * above `Pipe 3",4`. A tab is hardly ever inside quotes. Other separators are, so there the numbers must line up too.
 */
export function areRows(text: string, separator: string, width: number): boolean {
  const rows = splitLines(text).map((line) => line.split(separator));
  if (width < 2 || rows.some((cells) => cells.length !== width)) return false;
  return (
    separator === '\t' || rows[0].some((_, place) => rows.every((cells) => BARE_NUMBER.test(cells[place])))
  );
}

/** Splits text as RFC 4180 does. Padding goes, and quotes that do not enclose a whole cell are text. `line` is its first. */
export function* splitRows(text: string, separator: string, line = 1): Generator<Row> {
  const untilSeparator = new RegExp(`[^${separator}\r\n]*`, 'y');
  const untilLineEnd = /[^\r\n]*/y;
  let at = 0;
  let rowStart = 0;
  /** Of the last row. */
  let width = 0;

  const endOf = (pattern: RegExp, from: number): number => {
    pattern.lastIndex = from;
    pattern.test(text);
    return pattern.lastIndex;
  };

  /** Leaves `at` on the separator or the line end that follows. */
  const readCell = (row: Row): string => {
    const start = at;
    at = endOf(untilSeparator, start);
    const bare = text.slice(start, at).trim();
    if (bare[0] !== '"') return bare;

    const open = text.indexOf('"', start) + 1;
    const close = closingQuote(text, open);
    if (close < 0) return bare;
    const end = endOf(untilSeparator, close + 1);
    if (text.slice(close + 1, end).trim()) return bare;
    const quoted = text.slice(open, close).replaceAll('""', '"');
    const breaks = quoted.match(/\r\n?|\n/g)?.length ?? 0;
    const mayBeRows = breaks > 0 && line === row.line && !row.hasStrayQuote;
    if (mayBeRows && areRows(text.slice(rowStart, endOf(untilLineEnd, end)), separator, width)) {
      row.hasStrayQuote = true;
      return bare;
    }
    at = end;
    line += breaks;
    return quoted;
  };

  for (; at < text.length; line++) {
    const row: Row = { cells: [], line };
    rowStart = at;
    do {
      if (row.cells.length === 1) row.spaced = text[at] === ' ';
      row.cells.push(withoutFormulaGuard(readCell(row)));
    } while (text[at++] === separator);
    if (text[at - 1] === '\r' && text[at] === '\n') at++;
    if (line > row.line) row.lastLine = line;
    if (row.cells.length > 1) width = row.cells.length;
    yield row;
  }
}
