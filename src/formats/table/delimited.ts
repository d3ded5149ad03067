import type { Options } from '../../options/index.js';
import type { Reader } from '../reader.js';
import { findHeaderByNames, findHeaderByShape, isComment } from './header.js';
import { readTable } from './read.js';
import { splitRows } from './split.js';
import { type Row, type Table, widthOf } from './table.js';

/** On a tie, the earlier one wins. */
const SEPARATORS = ['\t', ';', ',', '|'];
/** The separator and the header are looked for among this many filled rows. */
const SAMPLE = 200;

interface Dialect {
  separator: string;
  /** Absent when the text has no filled row. */
  header: Row | undefined;
  score: number;
}

function sampleRows(text: string, separator: string): Row[] {
  const sample: Row[] = [];
  for (const row of splitRows(text, separator)) {
    if (widthOf(row.cells)) sample.push(row);
    if (sample.length === SAMPLE) break;
  }
  return sample;
}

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

function tryDialect(text: string, separator: string, options: Options): Dialect {
  const sample = sampleRows(text, separator);
  const named = findHeaderByNames(sample, options);
  return {
    separator,
    header: named ?? findHeaderByShape(sample) ?? sample[0],
    // A header with known names counts for more than any run.
    score: longestSplitRun(sample) + (named ? SAMPLE : 0),
  };
}

export function findTable(text: string, options: Options): Table {
  const dialects = SEPARATORS.map((separator) => tryDialect(text, separator, options));
  const best = dialects.reduce((best, dialect) => (dialect.score > best.score ? dialect : best));
  const rows = splitRows(text, best.separator);
  let header: Row | undefined = rows.next().value;
  while (header && header.line < (best.header?.line ?? 0)) header = rows.next().value;
  return { header: header ?? { cells: [], line: 1 }, rows, prefersPoint: best.separator === ',' };
}

/** CSV, TSV and their kin. */
export const delimitedReader: Reader<string> = {
  name: 'table',
  sniff: () => true,
  read: (text, options) => readTable(findTable(text, options), options),
  columns: (text, options) => findTable(text, options).header.cells,
};
