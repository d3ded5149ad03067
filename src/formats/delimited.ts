/** Text, or a number from a row that was never text. */
export type Cell = string | number;

export interface Row {
  cells: Cell[];
  /** The file's line, from 1. */
  line: number;
  /** Whether a space follows the first separator, as it does in a sentence. */
  spaced?: boolean;
}

/** The apostrophe that keeps a spreadsheet from running a cell as a formula. */
const GUARD = /^'(?='*[-=+@\t\r])/;

/** The index of the quote that ends a cell, or -1. */
function closingQuote(text: string, from: number): number {
  let at = text.indexOf('"', from);
  while (at >= 0 && text[at + 1] === '"') at = text.indexOf('"', at + 2);
  return at;
}

/** Splits text as RFC 4180 does. Padding goes, and quotes that do not enclose a whole cell are text. */
export function* splitRows(text: string, separator: string): Generator<Row> {
  const rest = new RegExp(`[^${separator}\r\n]*`, 'y');
  let at = 0;
  const readFrom = (from: number): string => {
    rest.lastIndex = from;
    rest.test(text);
    return text.slice(from, (at = rest.lastIndex)).trim();
  };
  for (let line = 1; at < text.length; line++) {
    const row: Row = { cells: [], line };
    do {
      const start = at;
      if (row.cells.length === 1) row.spaced = text[at] === ' ';
      let cell = readFrom(start);
      if (cell[0] === '"') {
        const open = text.indexOf('"', start) + 1;
        const close = closingQuote(text, open);
        if (close < 0 || readFrom(close + 1)) readFrom(start);
        else {
          cell = text.slice(open, close).replaceAll('""', '"');
          line += cell.match(/\r\n?|\n/g)?.length ?? 0;
        }
      }
      if (cell[0] === "'") cell = cell.replace(GUARD, '');
      row.cells.push(cell);
    } while (text[at++] === separator);
    if (text[at - 1] === '\r' && text[at] === '\n') at++;
    yield row;
  }
}

/** The count of cells up to the last one that is filled. */
export function widthOf(cells: readonly Cell[]): number {
  let width = cells.length;
  while (cells[width - 1] === '') width--;
  return width;
}
