import type { Options } from '../../../options/index.js';
import { headOf } from '../../text/lines.js';
import type { Row } from '../table.js';
import type { Grid } from './grid.js';
import { findHeaderByNames, isComment, SAMPLE, sampleRows } from './header.js';
import { splitRows } from './split.js';

/** On a tie, the earlier one wins. */
const SEPARATORS = ['\t', ';', ',', '|'];

/** A decimal comma splits every row but the header, so the true separator splits a longer run of rows. */
function longestSplitRun(sample: Row[]): number {
  let run = 0;
  let longest = 0;
  for (const row of sample) {
    if (isComment(row)) continue;
    run = row.cells.length > 1 ? run + 1 : 0;
    longest = Math.max(longest, run);
  }
  return longest;
}

/** The rows from a header that `header-row` names, as a title above it may have other marks. */
function* rowsFrom(text: string, separator: string, { headerRow }: Options): Generator<Row> {
  const first = headerRow && headerRow !== 'none' ? headerRow[0] : 1;
  for (const row of splitRows(text, separator)) if (row.line >= first) yield row;
}

export function findSeparator(whole: string, options: Options): string {
  const isFarDown = Array.isArray(options.headerRow) && options.headerRow[0] > SAMPLE;
  const text = isFarDown ? whole : headOf(whole);
  const scores = SEPARATORS.map((separator) => {
    const sample = sampleRows(rowsFrom(text, separator, options));
    // A header with known names counts for more than any run.
    return longestSplitRun(sample) + (findHeaderByNames(sample, options) ? SAMPLE : 0);
  });
  return SEPARATORS[scores.indexOf(Math.max(...scores))];
}

export function gridOfText(text: string, separator: string): Grid {
  return { rows: () => splitRows(text, separator), prefersPoint: separator === ',' };
}
