import type { Row } from './table.js';

/** The apostrophe that keeps a spreadsheet from running a cell as a formula (CSV injection). */
const FORMULA_GUARD = /^'(?='*[-=+@\t\r])/;

/** The index of the quote that ends a cell, or -1. A doubled quote is an escaped one. */
function closingQuote(text: string, from: number): number {
  let at = text.indexOf('"', from);
  while (at >= 0 && text[at + 1] === '"') at = text.indexOf('"', at + 2);
  return at;
}

/** Splits text as RFC 4180 does. Padding goes, and quotes that do not enclose a whole cell are text. */
export function* splitRows(text: string, separator: string): Generator<Row> {
  const untilSeparator = new RegExp(`[^${separator}\r\n]*`, 'y');
  let at = 0;
  let line = 1;

  const endOfCell = (from: number): number => {
    untilSeparator.lastIndex = from;
    untilSeparator.test(text);
    return untilSeparator.lastIndex;
  };

  /** Leaves `at` on the separator or the line end that follows. */
  const readCell = (): string => {
    const start = at;
    at = endOfCell(start);
    const bare = text.slice(start, at).trim();
    if (bare[0] !== '"') return bare;

    const open = text.indexOf('"', start) + 1;
    const close = closingQuote(text, open);
    if (close < 0) return bare;
    const end = endOfCell(close + 1);
    if (text.slice(close + 1, end).trim()) return bare;
    at = end;
    const quoted = text.slice(open, close).replaceAll('""', '"');
    line += quoted.match(/\r\n?|\n/g)?.length ?? 0;
    return quoted;
  };

  for (; at < text.length; line++) {
    const row: Row = { cells: [], line };
    do {
      if (row.cells.length === 1) row.spaced = text[at] === ' ';
      const cell = readCell();
      row.cells.push(cell[0] === "'" ? cell.replace(FORMULA_GUARD, '') : cell);
    } while (text[at++] === separator);
    if (text[at - 1] === '\r' && text[at] === '\n') at++;
    yield row;
  }
}
