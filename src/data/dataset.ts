// What stands between reading and layout. It is plain data, which `structuredClone` can send to a worker,
// and nothing changes it once it is made.

/** `null` and `undefined` leave a colour open. */
export type Colors = readonly (string | null | undefined)[];

/** A sign that a table's numbers had, such as `%` or `€`. */
export interface Unit {
  sign: string;
  side: 'before' | 'after';
}

export interface DatasetView {
  /** Among the views of its kind in the input or the file. */
  index: number;
  /** Its own keys, named as in the input format. They win over options. */
  keys: Record<string, unknown>;
  /** Keys that a reader inferred. Options win over them. */
  inferred?: Record<string, unknown>;
  unit?: Unit;
}

export interface DatasetItem {
  name: string;
  /** Its place in the palette. */
  slot: number;
  /** The item's colour, then those that its ribbons take in turn, then its outline's. */
  colors: Colors;
}

/** A row is one interval. */
export interface RowColumns {
  /** Its place in `items`. */
  item: Uint32Array;
  /** The user's own index: its place among the intervals of its item in its view, gaps included. */
  index: Uint32Array;
  /** NaN for a gap. A point has equal ends. */
  from: Float64Array;
  to: Float64Array;
  /** 1 for a point, 0 for a range. */
  point: Uint8Array;
  /** Absent when no row has a weight. NaN for the rows of an item that has none. */
  weight?: Float64Array;
  /** Its place in the dataset's `groups`. */
  group?: Uint32Array;
}

/** Row `r` holds `strings[codes[r]]`. Code 0 is the empty text, which stands for none. */
export interface StringColumn {
  codes: Uint32Array;
  strings: string[];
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
}

/**
 * Where a row's name, colour and own value are found. Those of an input stay in its entries, one for each
 * item, since copying a million of them would take longer than drawing does.
 */
export type RowDetails =
  { kind: 'columns'; names: StringColumn; colors: StringColumn } | { kind: 'entries'; entries: EntryLists[] };

/** What the weights measure, so that they can be named and written. */
export type Measure = { kind: 'count' | 'length' } | { kind: 'given'; name?: string; unit?: Unit };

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

export type Column = Float64Array | Uint32Array | Uint8Array;

/** A column that is optional is left out, and never `undefined`. */
type ColumnSet<Columns> = Partial<Record<keyof Columns, Column>>;

/** Applies `change` to each column, so that a new column needs no other code to be copied or cut. */
export function mapColumns<Columns extends ColumnSet<Columns>>(
  columns: Columns,
  change: <One extends Column>(column: One) => One,
): Columns {
  const changed = { ...columns };
  for (const name in columns) changed[name] = change(columns[name] as Columns[typeof name] & Column);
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
