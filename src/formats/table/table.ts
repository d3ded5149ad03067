import type { Warning } from '../../options/error.js';

/** Text, or a number from a row that was never text. */
export type Cell = string | number;

export interface Row {
  cells: Cell[];
  /** The file's line, from 1. */
  line: number;
  /** Whether a space follows the first separator, as it does in a sentence. */
  spaced?: boolean;
}

/** What a reader of tables hands to `readTable`. */
export interface Table {
  header: Row;
  /** The rows below the header. They can be walked once. */
  rows: Iterable<Row>;
  /** Whether a bare `1.234` has a decimal point, as it has between commas and in JSON. */
  prefersPoint: boolean;
  /** For JSON rows: the dotted paths to their nested fields, which a message may suggest. */
  paths?: () => string[];
  warnings?: Warning[];
}

export interface TableColumn {
  name: string;
  cells: Cell[];
  /** Under a filter: its cells in all rows, which still tell how its numbers and dates are spelt. */
  unfiltered?: Cell[];
}

/** The label of an item, a view or a class whose cell is empty. */
export const BLANK = '(blank)';

export function textAt(column: TableColumn | undefined, row: number): string {
  return `${column?.cells[row] ?? ''}`;
}

/** What a column can be for. Each has an option: `itemColumn` and so on. */
export const ROLES = ['item', 'value', 'start', 'end', 'name', 'color', 'view', 'weight'] as const;
export type Role = (typeof ROLES)[number];

/** The count of cells up to the last one that is filled. */
export function widthOf(cells: readonly Cell[]): number {
  let width = cells.length;
  while (cells[width - 1] === '') width--;
  return width;
}
