import type { Dataset, Lookup } from '../../data/dataset.js';
import { describe, type Warning } from '../../options/error.js';
import type { Options } from '../../options/index.js';
import type { Packing } from './packed/shapes.js';

/** Text, or a number from a row that was never text. Empty text stands for none. */
export type Cell = string | number;

/** The cells of a column: an array, or `PackedCells`. */
export interface Cells extends Iterable<Cell>, Lookup<Cell> {
  /** Absent for an array. */
  readonly packing?: Packing;
  findIndex(test: (cell: Cell) => boolean): number;
  some(test: (cell: Cell) => boolean): boolean;
  every(test: (cell: Cell) => boolean): boolean;
  map<Result>(change: (cell: Cell, row: number) => Result): Result[];
}

export interface Row {
  cells: Cell[];
  /** The file's line, from 1. */
  line: number;
  /** Present where a cell holds line breaks. */
  lastLine?: number;
  /** Whether a space follows the first separator, as it does in a sentence. */
  spaced?: boolean;
  /** It opens a quote that closes only rows later, and that was taken for text. */
  hasStrayQuote?: boolean;
}

export interface TableColumn {
  readonly name: string;
  /** Its name without what stands above it, or its unit: `from` for `span.from`, `First` for `Red First`. */
  readonly shortName?: string;
  /** It holds JSON's objects, whose cells only say so. */
  readonly isNested?: boolean;
  readonly cells: Cells;
  /** Under a filter: its cells in all rows, which still tell how its numbers and dates are spelt. */
  readonly unfiltered?: Cells;
}

export type Heading = Pick<TableColumn, 'name' | 'shortName' | 'isNested'>;

/** What a column can be for. Each has an option: `itemColumn` and so on. */
export const ROLES = [
  'item',
  'value',
  'start',
  'end',
  'duration',
  'name',
  'color',
  'view',
  'weight',
] as const;
export type Role = (typeof ROLES)[number];

export interface Roles extends Partial<Record<Role, TableColumn>> {
  /** Absent when the columns are the items. */
  item?: TableColumn;
  /** The number columns of a wide table, each a view or, under `wide`, an item. */
  wide?: TableColumn[];
  /** The times of day that go with the dates of a foot. One column of dates may be both its start and its end. */
  valueTime?: TableColumn;
  startTime?: TableColumn;
  endTime?: TableColumn;
}

/** How a format that knows its columns wants them drawn. */
export interface Picture {
  /** They replace the user's, so a format leaves out those that the user has set. No other role is guessed. */
  options: Partial<Options>;
  /** Adds what is the format's own, such as lanes. Row `r` of the dataset is row `r` of `table`, which is filtered. */
  finish?(dataset: Dataset, table: Table, roles: Roles): Dataset;
}

/** A user's JSON can hold any key, but no symbol. */
const IS_TABLE = Symbol('table');

/** What a reader of any tabular format gives, and `readTable` takes. */
export interface Table {
  [IS_TABLE]: true;
  columns: readonly TableColumn[];
  /** Each row's line in the file, for messages. */
  lines: ArrayLike<number> & Iterable<number>;
  /** Absent where the file has no header. */
  headerLine?: number;
  /** Whether a bare `1.234` has a decimal point, as it has between commas and in JSON. */
  prefersPoint: boolean;
  warnings: readonly Warning[];
  /** Which of the options that find a table in its file have had their say. The others get a warning. */
  heeded: readonly ('table' | 'headerRow')[];
  picture?: Picture;
  /** For JSON rows: the dotted paths to their nested fields, which a message may suggest. */
  paths?: () => string[];
}

type TableParts = Pick<Table, 'columns' | 'lines' | 'prefersPoint'> & Partial<Table>;

export function createTable({ warnings = [], heeded = [], ...parts }: TableParts): Table {
  return { ...parts, warnings, heeded, [IS_TABLE]: true };
}

export function isTable(value: unknown): value is Table {
  return typeof value === 'object' && value !== null && IS_TABLE in value;
}

/** Its cells are made when they are first asked for, so that a file's many unused columns cost nothing. */
export function lazyColumn(name: string, makeCells: () => Cells): TableColumn {
  let cells: Cells | undefined;
  return {
    name,
    get cells() {
      return (cells ??= makeCells());
    },
  };
}

/** A list or an object is described, as its own text could pass for a number: `[3, 10]` is "3,10". */
export function toCell(value: unknown): Cell {
  if (value == null) return '';
  if (typeof value === 'number') return value;
  return typeof value === 'string' ? value.trim() : describe(value);
}

/** The label of an item, a view or a class whose cell is empty. */
export const BLANK = '(blank)';

export function textAt(column: TableColumn | undefined, row: number): string {
  return `${column?.cells.at(row) ?? ''}`;
}

/** For a message: `row 7, column "votes"`. */
export function placeOfCell({ lines }: Table, row: number, { name }: TableColumn): string {
  return `row ${lines[row]}, column ${describe(name)}`;
}

/** The count of cells up to the last one that is filled. */
export function widthOf(cells: readonly Cell[]): number {
  let width = cells.length;
  while (cells[width - 1] === '') width--;
  return width;
}

/** Whether an empty line stands between two rows. */
export function isSetOff(above: Row, below: Row): boolean {
  return below.line > (above.lastLine ?? above.line) + 1;
}
