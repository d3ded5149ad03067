// What stands between reading and layout. Nothing changes it once it is made. It is plain data, which
// `structuredClone` can send to a worker, but for the `Lookup`s of a large table.

import type { Warning } from '../options/error.js';
import type { Span } from '../options/values.js';

/** `null` and `undefined` leave a colour open. */
export type Colors = readonly (string | null | undefined)[];

/** A sign that a table's numbers had, such as `%` or `€`. */
export interface Unit {
  sign: string;
  side: 'before' | 'after';
}

/** The sequence whose positions a view's axis counts. */
export interface ViewSequence {
  name: string;
  /** `letters` is a record of a FASTA file, which may be either. */
  kind: 'chromosome' | 'protein' | 'letters';
  /** What other files may call it, such as a protein's gene. */
  aliases?: string[];
  /** The number of its first place. From 0, a position lies between two letters. */
  base?: 0 | 1;
}

export interface DatasetView {
  /** Among the views of its kind in the input or the file. */
  index: number;
  /** Its own keys, named as in the input format. They win over options. */
  keys: Record<string, unknown>;
  /** Keys that a reader inferred. Options win over them. */
  inferred?: Record<string, unknown>;
  unit?: Unit;
  /** What the axis must hold beyond the rows, such as a protein's length. */
  extent?: Span;
  sequence?: ViewSequence;
}

/** The sums that shares are taken of, from before anything is hidden. */
export interface Whole {
  weight: number;
  /** Only under `percent`. */
  length?: number;
}

/** The rows that have one text in the colour column, or the colour of one entry of the legend. */
export interface ColorClass {
  name: string;
  color: string;
  /** Its place in the palette, if that is where its colour is from. */
  slot?: number;
  /** The number that its name spells, if all do. */
  value?: number;
  hidden?: boolean;
  /** It is an entry of a legend whose colour no ribbon has, so there is nothing to hide. */
  unused?: boolean;
}

/** Colours at even steps, from the least value to the greatest. */
export interface Ramp {
  colors: string[];
  span: Span;
}

export interface DatasetItem {
  name: string;
  /** Its place in the palette. */
  slot: number;
  /** The item's colour, then those that its ribbons take in turn, then its outline's. */
  colors: Colors;
  /** The place in `classes` of the class whose colour it has. */
  class?: number;
  /** Its source asks for `combine`. */
  combine?: boolean;
  whole?: Whole;
}

/** One that `hide` has taken out of the items, at this `place` among them. */
export interface HiddenItem {
  name: string;
  slot: number;
  color?: string;
  place: number;
}

/** A row is one interval. */
export interface RowColumns {
  /** Its place in `items`. */
  item: Uint32Array;
  /** The user's own index: its place among the intervals of its item in its view, gaps included. */
  index: Uint32Array;
  /** NaN for a gap. A point has equal ends. */
  from: Float64Array;
  /** NaN for an open end, until a transform has closed it. Where all rows are points, it may be `from` itself. */
  to: Float64Array;
  /** 1 for an open end that has been closed. */
  open?: Uint8Array;
  /** 1 for a point, 0 for a range. */
  point: Uint8Array;
  /** Absent when no row has a weight. NaN for the rows of an item that has none. */
  weight?: Float64Array;
  /** Its place in the dataset's `groups`. */
  group?: Uint32Array;
  /** 0 for none, else one more than its place in `classes`. */
  class?: Uint32Array;
  /** Its place in the lists of `Records`. */
  record?: Uint32Array;
}

/** A cell of a column that is only shown. */
export type Field = string | number;

/** The inside of a feature, in the axis's units. */
export interface Structure {
  strand?: '+' | '-';
  /** The start and the end of each block in turn, in ascending order. */
  blocks?: readonly number[];
  /** The rest is thin. Absent: all of it is thick. */
  thick?: Span;
}

/** A list, or what stands for a long one and makes a member only when it is asked for. */
export interface Lookup<Member> {
  readonly length: number;
  at(place: number): Member | undefined;
}

/** A table's further columns, by the table's own rows. Empty text stands for none. */
export interface Records {
  ids?: Lookup<Field>;
  links?: Lookup<string>;
  fields: { name: string; cells: Lookup<Field> }[];
  structures?: readonly (Structure | undefined)[];
}

/** What a table calls its columns. */
export type Headers = Partial<Record<'item' | 'name' | 'value' | 'start' | 'end' | 'color', string>>;

/** Row `r` holds `strings.at(codes[r])`. Code 0 is the empty text, which stands for none. */
export interface StringColumn {
  codes: Uint32Array;
  strings: Lookup<string>;
}

/** The lists of an input's entry, by the user's index. They are the user's own, not copies. */
export interface EntryLists {
  /** The linear view that holds the entry, at the end of any references. */
  view: number;
  /** A list, or one bare point. */
  intervals: unknown;
  names: readonly unknown[];
  colors: Colors;
  /** Not yet checked. Absent when the entry has none. */
  weights?: unknown;
  ids?: readonly unknown[];
  links?: readonly unknown[];
  fields?: readonly unknown[];
  structures?: readonly (Structure | undefined)[];
}

/**
 * Where a row's name, colour and own value are found. Those of an input stay in its entries, one for each
 * item, since copying a million of them would take longer than drawing does.
 */
export type RowDetails =
  | { kind: 'columns'; names: StringColumn; colors: StringColumn; records?: Records }
  | { kind: 'entries'; entries: EntryLists[] };

/** What the weights measure, so that they can be named and written. */
export type Measure =
  | { kind: 'count' | 'length' }
  | {
      kind: 'given';
      name?: string;
      unit?: Unit;
      /** A format chose the column, so the option `weight` wins. */
      isInferred?: boolean;
    };

/** The rows that `combine` has made one: for group `g`, those in `rows` from `starts[g]` up to `starts[g + 1]`. */
export interface Groups {
  /** The dataset before, which `rows` count in. */
  source: Dataset;
  starts: Uint32Array;
  rows: Uint32Array;
  /** A group of several is a point, whose value is the sum of their lengths. */
  summed: boolean;
}

export interface Dataset {
  ordinal: DatasetView;
  /** All the views of a file, or the one on show of an input. */
  linear: DatasetView[];
  /** From left to right. */
  items: DatasetItem[];
  columns: RowColumns;
  /** Each row's place in `linear`. Absent when there is only one. */
  view?: Uint32Array;
  details: RowDetails;
  /** Present when the rows have weights. */
  measure?: Measure;
  groups?: Groups;
  /** The linear view has entries for items that the ordinal view lacks. */
  hasStrays?: boolean;
  /** In the order of the legend. */
  classes?: ColorClass[];
  /** Present when the classes have their colours from it. */
  ramp?: Ramp;
  headers?: Headers;
  /** An item has a tab only in the views in which it has rows. */
  sparse?: boolean;
  /** Where the open ends were closed. */
  openEnd?: number;
  whole?: Whole;
  /** The name that `lang` has given the item into which others are folded. */
  translatedOther?: string;
  hiddenItems?: HiddenItem[];
  warnings?: Warning[];
}

export function createColumns(length: number): RowColumns {
  return {
    item: new Uint32Array(length),
    index: new Uint32Array(length),
    from: new Float64Array(length),
    to: new Float64Array(length),
    point: new Uint8Array(length),
  };
}

export type Column = Float64Array | Uint32Array | Uint16Array | Uint8Array;

/** A column that is optional is left out, and never `undefined`. */
type ColumnSet<Columns> = Partial<Record<keyof Columns, Column>>;

/** Applies `change` to each column, so that a new column needs no other code to be copied or cut. */
export function mapColumns<Columns extends ColumnSet<Columns>>(
  columns: Columns,
  change: <One extends Column>(column: One) => One,
): Columns {
  const changed = { ...columns };
  const done = new Map<Column, Column>();
  for (const name in columns) {
    const column = columns[name] as Column;
    // Two columns that are one stay so.
    if (!done.has(column)) done.set(column, change(column));
    changed[name] = done.get(column) as Columns[typeof name];
  }
  return changed;
}

/** A range's length is never negative; a point's is its own value. */
export function lengthAt(
  { from, to, point }: Pick<RowColumns, 'from' | 'to' | 'point'>,
  row: number,
): number {
  return point[row] ? from[row] : Math.abs(to[row] - from[row]);
}

/** A column of zeros, of the same type as another. */
export function columnLike<One extends Column>(column: One, length: number): One {
  return new (column.constructor as new (length: number) => One)(length);
}

/** The first `length` rows, in the same memory. */
export function firstRows<Columns extends ColumnSet<Columns>>(columns: Columns, length: number): Columns {
  return mapColumns(columns, (column) => column.subarray(0, length) as typeof column);
}

/** A column of these rows, in this order. */
export function gather<One extends Column>(column: One, rows: Uint32Array | Uint16Array): One {
  const gathered = columnLike(column, rows.length);
  for (let at = 0; at < rows.length; at++) gathered[at] = column[rows[at]];
  return gathered;
}

/** The same column if it holds `length` rows, and else a copy that does, and is twice as long at least. */
export function withRoom<One extends Column>(column: One, length: number): One {
  if (length <= column.length) return column;
  const larger = columnLike(column, Math.max(length, column.length * 2));
  larger.set(column);
  return larger;
}
