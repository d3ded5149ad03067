// The rows under a header, as far as they are its table's.
import { type Warning, warning } from '../../../options/error.js';
import type { Options } from '../../../options/index.js';
import { isValue } from '../cells/kinds.js';
import { isPeriod } from '../synonyms.js';
import { isSetOff, type Row, widthOf } from '../table.js';
import { isRule } from './header.js';

/** "Country,2021,2022" below a table that "Country,2019,2020" heads. */
function looksLikeHeader({ cells }: Row, header: Row): boolean {
  if (cells[0] !== header.cells[0] || widthOf(cells) < 2) return false;
  return cells.every((cell, place) => !isValue(cell) || (isPeriod(cell) && isPeriod(header.cells[place])));
}

function isRepeat({ cells }: Row, header: Row[]): boolean {
  return header.some((row) => row.cells[0] === cells[0] && cells.length > 1 && `${row.cells}` === `${cells}`);
}

/**
 * Leaves out rules, and a header that files joined end to end repeat. It stops at a second table, which stands after an
 * empty line or a title and starts as the first does.
 */
export function* bodyRows(
  rows: Iterable<Row>,
  { rows: header, dataLine }: { rows: Row[]; dataLine: number },
  { headerRow }: Options,
  warnings: Warning[],
): Generator<Row> {
  let last: Row | undefined;
  let hasWarnedOfQuote = false;
  for (const row of rows) {
    if (row.line < dataLine || isRule(row)) continue;
    const isApart = last && (isSetOff(last, row) || widthOf(last.cells) === 1);
    if (isApart && header.length && looksLikeHeader(row, header[0])) {
      const problem = 'starts a second table, which is left out with all below it.';
      if (!headerRow) {
        warnings.push(warning(`row ${row.line}`, `${problem} Set header-row to say which is meant.`));
      }
      return;
    }
    if (isRepeat(row, header)) continue;
    if (row.hasStrayQuote && !hasWarnedOfQuote) {
      hasWarnedOfQuote = true;
      const problem = 'a quote here closes only in a later row, so it is taken for text.';
      warnings.push(
        warning(`row ${row.line}`, `${problem} Quote the whole cell, with its own quotes doubled.`),
      );
    }
    last = row;
    yield row;
  }
}
