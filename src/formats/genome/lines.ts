// What BED and GFF3 share: a line for each feature, no header row, and a linear view for each sequence.
import { reject } from '../../options/error.js';
import { type Cell, createTable, type Table } from '../table/table.js';

export interface PositionRules {
  format: string;
  /** The column of the start, from 0. The end follows it. */
  column: number;
  /** The number of a sequence's first base. */
  base: 0 | 1;
}

/** Only this many characters are looked at to tell the format. */
const SNIFFED = 1_000_000;

const COMMENT_OR_BLANK = /^\s*(#|$)/;
/** The UCSC Genome Browser's own lines: `track name=peaks` and `browser hide all`. */
const BROWSER_LINE = /^(track +\w+=|browser +[a-z])/;

export function isFeature(line: string): boolean {
  return !COMMENT_OR_BLANK.test(line) && !BROWSER_LINE.test(line);
}

export function firstLines(text: string): string[] {
  return text.slice(0, SNIFFED).split(/[\r\n]+/);
}

export function splitLines(text: string): string[] {
  return text.split(/\r\n?|\n/);
}

export function splitCells(line: string, separator: string | RegExp): string[] {
  return line
    .trim()
    .split(separator)
    .map((cell) => cell.trim());
}

/** A feature's start and end, as the file's own numbers. `line` counts from 1. */
export function readRange(
  cells: string[],
  line: number,
  { format, column, base }: PositionRules,
): { from: number; to: number } {
  const read = (at: number, least: number): number => {
    const position = /^\d{1,15}$/.test(cells[at]) ? Number(cells[at]) : NaN;
    if (position >= least) return position;
    return reject(`row ${line}, column ${at + 1}`, cells[at], `a ${format} position, ${least} or more`);
  };
  const from = read(column, base);
  return { from, to: read(column + 1, from) };
}

export type Feature = [
  sequence: string,
  item: string,
  start: number,
  end: number,
  name: string,
  color: string,
];

/** The axis's title says how the positions count. */
export function tableOfFeatures(features: Feature[], itemsName: string, { base }: PositionRules): Table {
  const names = ['view', itemsName, 'start', 'end', 'name', 'color'];
  const [viewColumn, itemColumn, startColumn, endColumn, nameColumn, colorColumn] = names;
  const inferred = { title: `Position (${base}-based)` };
  return createTable({
    columns: names.map((name, at) => ({ name, cells: features.map((feature): Cell => feature[at]) })),
    lines: features.map((_, row) => row + 1),
    prefersPoint: true,
    picture: {
      options: { viewColumn, itemColumn, startColumn, endColumn, nameColumn, colorColumn },
      finish: (dataset) => ({ ...dataset, linear: dataset.linear.map((view) => ({ ...view, inferred })) }),
    },
  });
}
