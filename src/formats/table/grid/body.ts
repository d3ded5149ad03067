// The rows under a header, as far as they are its table's.
import { type Warning, warning } from '../../../options/error.js';
import type { Options } from '../../../options/index.js';
import { isValue } from '../cells/kinds.js';
import { isPeriod } from '../synonyms.js';
import { isSetOff, type Row, widthOf } from '../table.js';
import { isRule } from './header.js';

/** "Country,2021,2022" below a table that "Country,2019,2020" heads. */
function looksLikeHeader({ cells }: Row, header: Row): boolean {
  if (cells[0] !== header.cells[0] || widthOf(cells) < Math.max(2, widthOf(header.cells))) return false;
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
  const said = new Set<string>();
  const warnOnce = ({ line }: Row, problem: string): void => {
    if (!said.has(problem)) warnings.push(warning(`row ${line}`, problem));
    said.add(problem);
  };
  for (const row of rows) {
    if (row.line < dataLine || isRule(row)) continue;
    const hasTitle = last && widthOf(last.cells) === 1;
    if (last && (hasTitle || isSetOff(last, row)) && header.length && looksLikeHeader(row, header[0])) {
      if (headerRow) return;
      const goesOn = !hasTitle && isRepeat(row, header);
      const problem = goesOn
        ? 'repeats the header, and the rows below join those above.'
        : 'starts a second table, which is left out with all below it.';
      warnOnce(row, `${problem} Set header-row to read one table alone.`);
      if (!goesOn) return;
    }
    if (isRepeat(row, header)) continue;
    if (row.hasStrayQuote) {
      warnOnce(
        row,
        'a quote here closes only in a later row, so it is taken for text. Quote the whole cell, with its own quotes doubled.',
      );
    }
    last = row;
    yield row;
  }
}
