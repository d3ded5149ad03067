// Files with a line for each feature and tabs between its cells. A cell is cut out only when its column is used.
import { reject } from '../../options/error.js';
import { lazyColumn, type TableColumn } from '../table/table.js';
import { headOf } from '../text/lines.js';

/** The lines that hold features. */
export interface FeatureLines {
  texts: string[];
  /** Each one's number in the file, from 1. */
  lines: number[];
}

export interface PositionRules {
  format: string;
  /** The column of the start, from 0. The end follows it. */
  column: number;
  /** The number of a sequence's first base. */
  base: 0 | 1;
}

export const COMMENT_OR_BLANK = /^\s*(#|$)/;
/** The UCSC Genome Browser's own lines: `track name=peaks` and `browser hide all`. */
const BROWSER_LINE = /^(track([ \t]+\w+=|\s*$)|browser[ \t]+[a-z])/;
/** `1200`, or `1e+05` and `1.2e+07` as R writes round numbers. */
export const POSITION = /\d{1,15}(?:(?:\.\d{1,15})?[eE]\+?\d\d?)?/.source;
const WHOLE_POSITION = new RegExp(`^${POSITION}$`);

export function isFeature(line: string): boolean {
  return !COMMENT_OR_BLANK.test(line) && !BROWSER_LINE.test(line);
}

/** The first `count` lines that hold features, to tell the format by. */
export function firstFeatures(text: string, count: number): string[] {
  const found: string[] = [];
  for (const [line] of headOf(text).matchAll(/[^\r\n]+/g)) {
    if (isFeature(line)) found.push(line);
    if (found.length === count) break;
  }
  return found;
}

/** Empty text if there is none. */
export function firstFeature(text: string): string {
  return firstFeatures(text, 1)[0] ?? '';
}

/** `column` counts from 0. Empty text for a line that is too short. */
export function cellOf(line: string, column: number): string {
  let start = 0;
  for (let passed = 0; passed < column; passed++) {
    start = line.indexOf('\t', start) + 1;
    if (!start) return '';
  }
  const end = line.indexOf('\t', start);
  return line.slice(start, end < 0 ? undefined : end).trim();
}

/** `empty` is what the format writes for no value. */
export function columnAt({ texts }: FeatureLines, name: string, column: number, empty = '.'): TableColumn {
  return lazyColumn(name, () =>
    texts.map((text) => {
      const cell = cellOf(text, column);
      return cell === empty ? '' : cell;
    }),
  );
}

/** NaN for text that is no position. */
export function toPosition(cell: string): number {
  const position = WHOLE_POSITION.test(cell) ? Number(cell) : NaN;
  return Number.isSafeInteger(position) ? position : NaN;
}

/** A column of positions, as the file's own numbers. Each must be at least what `leastAt` says. */
export function readPositions(
  { texts, lines }: FeatureLines,
  { format, column }: Omit<PositionRules, 'base'>,
  leastAt: (row: number) => number,
): number[] {
  return texts.map((text, row) => {
    const cell = cellOf(text, column);
    const position = toPosition(cell);
    if (position >= leastAt(row)) return position;
    const place = `row ${lines[row]}, column ${column + 1}`;
    const article = /^[AEIOU]/.test(format) ? 'an' : 'a';
    return reject(place, cell || undefined, `${article} ${format} position, ${leastAt(row)} or more`);
  });
}

export function readRanges(found: FeatureLines, rules: PositionRules): { starts: number[]; ends: number[] } {
  const starts = readPositions(found, rules, () => rules.base);
  return { starts, ends: readPositions(found, { ...rules, column: rules.column + 1 }, (row) => starts[row]) };
}
