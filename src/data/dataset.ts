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
}

/**
 * Where a row's name, colour and own value are found. Those of an input stay in its entries, one for each
 * item, since copying a million of them would take longer than drawing does.
 */
export type RowDetails =
  { kind: 'columns'; names: StringColumn; colors: StringColumn } | { kind: 'entries'; entries: EntryLists[] };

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

/** Applies `change` to each column, so that a new column needs no other code to be copied or cut. */
export function mapColumns<Columns extends Record<keyof Columns, Column>>(
  columns: Columns,
  change: <One extends Column>(column: One) => One,
): Columns {
  const changed = { ...columns };
  for (const name in columns) changed[name] = change(columns[name]);
  return changed;
}

/** A column of zeros, of the same type as another. */
export function columnLike<One extends Column>(column: One, length: number): One {
  return new (column.constructor as new (length: number) => One)(length);
}

/** The first `length` rows, in the same memory. */
export function firstRows<Columns extends Record<keyof Columns, Column>>(
  columns: Columns,
  length: number,
): Columns {
  return mapColumns(columns, (column) => column.subarray(0, length) as typeof column);
}
