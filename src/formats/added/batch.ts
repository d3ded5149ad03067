// What one call of `addRows` was given, copied into cells.
import { foundInstead, RainbowError, reject } from '../../options/error.js';
import type { Options } from '../../options/index.js';
import { isRecord } from '../../options/values.js';
import { isArrowTable } from '../columns/arrow.js';
import { type ArrowTable, type Columns, readColumns, refuseBatches } from '../columns/index.js';
import { tableOfRows } from '../json/rows.js';
import { isValue } from '../table/cells/kinds.js';
import { isNamed } from '../table/synonyms.js';
import { type Cell, type Cells, type Heading, type Table, toCell, widthOf } from '../table/table.js';

/** Objects, lists of cells, columns, or an Arrow table. */
export type Rows = readonly object[] | Columns | ArrowTable;

export interface BatchColumn extends Heading {
  cells: Cells;
  /** A nested field, which counts only once an option names it. */
  isSpare?: boolean;
}

export interface Batch {
  columns: readonly BatchColumn[];
  /** Each row's number in its call, from 1. */
  lines: ArrayLike<number>;
}

/** Lists of cells become a batch only once the table's columns are known. */
export type Copied = Batch | { lists: Cell[][] };

/** Hears of a row that is left out. */
export type Refuse = (error: RainbowError) => void;

/** Nested fields are copied too, as an option may name them later. */
function withSpareColumns(read: (options: Options) => Table, given: Options): Batch {
  // Under `poll`, a column that these rows lack would be made up.
  const options = { ...given, poll: undefined };
  const table = read(options);
  const names = new Set(table.columns.map(({ name }) => name));
  const spare = (table.paths?.() ?? []).filter((path) => !names.has(path));
  if (!spare.length) return table;
  const { columns, lines } = read({
    ...options,
    tooltipColumns: [...(options.tooltipColumns ?? []), ...spare],
  });
  return { lines, columns: columns.map((column) => ({ ...column, isSpare: !names.has(column.name) })) };
}

/** Throws for what holds no rows at all. */
export function copyRows(rows: unknown, options: Options, refuse: Refuse): Copied {
  refuseBatches(rows);
  if (!Array.isArray(rows)) {
    const hasLists =
      isRecord(rows) && Object.values(rows).every((list) => typeof list === 'object' && list !== null);
    if (!hasLists && !isArrowTable(rows)) reject('', rows, 'a list of rows, columns, or an Arrow table');
    return withSpareColumns((chosen) => readColumns(rows, chosen), options);
  }
  const areLists = Array.isArray(rows.find((row) => typeof row === 'object' && row));
  const checked = Array.from(rows, (row, at) => {
    if (areLists ? Array.isArray(row) : isRecord(row)) return row;
    refuse(new RainbowError(`row ${at + 1}`, foundInstead(row, areLists ? 'a list' : 'an object')));
    return areLists ? [] : {};
  });
  if (areLists) return { lists: checked.map((list) => Array.from(list, toCell)) };
  return withSpareColumns((chosen) => tableOfRows(checked, chosen), options);
}

/** Most of its cells name columns or, where there are none yet, none is a value. */
function isHeader(cells: Cell[], names: readonly string[]): boolean {
  if (!names.length) return !cells.some(isValue);
  const named = cells.filter((cell) => cell !== '' && names.some((name) => isNamed(cell, name)));
  return named.length > cells.length / 2;
}

/** Cells go by their places among `known`, unless the first list is a header. */
export function batchOfLists(
  lists: Cell[][],
  known: readonly string[],
  refuse: Refuse,
): Batch & { hasHeader: boolean } {
  const hasHeader = isHeader(lists[0], known);
  const names = hasHeader ? lists[0].map(String) : known;
  if (!names.length) {
    throw new RainbowError('row 1', 'found values, expected a header, as the chart has no columns yet.');
  }
  const lines: number[] = [];
  for (let at = Number(hasHeader); at < lists.length; at++) {
    const width = widthOf(lists[at]);
    if (width > names.length) {
      const problem = `found ${width} cells, expected ${names.length}, as in the header.`;
      refuse(new RainbowError(`row ${at + 1}`, problem));
    } else if (width) lines.push(at + 1);
  }
  const cellsAt = (place: number): Cell[] => lines.map((line) => lists[line - 1][place] ?? '');
  return { lines, hasHeader, columns: names.map((name, place) => ({ name, cells: cellsAt(place) })) };
}
