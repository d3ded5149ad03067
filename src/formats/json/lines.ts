import { unlessRefused } from '../../options/error.js';
import type { Format } from '../reader.js';
import { headOf, splitLines } from '../text/lines.js';
import { tableOfRows } from './rows.js';
import { parseAtLine } from './syntax.js';

/** A whole object or list in the first line, and the start of another in the next. */
const TWO_ROWS = /^\s*([[{].*[\]}])[ \t]*[\r\n]\s*[[{]/;

/** JSON Lines, or NDJSON: a row in each line, as logs and exports have it. */
export const jsonLinesFormat: Format = {
  name: 'jsonl',
  extensions: ['jsonl', 'ndjson'],
  sniff(text) {
    const first = TWO_ROWS.exec(headOf(text))?.[1];
    if (first !== undefined && unlessRefused(() => parseAtLine(first, 1))) return true;
    // A log with one entry so far.
    return /^\s*\{.*}\s*$/.test(headOf(text)) && 'maybe';
  },
  read(text, options) {
    const rows: unknown[] = [];
    const lines: number[] = [];
    splitLines(text).forEach((line, at) => {
      if (!line.trim()) return;
      rows.push(parseAtLine(line, at + 1));
      lines.push(at + 1);
    });
    return tableOfRows(rows, options, (row) => lines[row]);
  },
};
