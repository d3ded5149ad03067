// Tables that come as columns: `{ item: […], start: Float64Array }`, or Apache Arrow's.
import { describe, RainbowError, reject } from '../../options/error.js';
import type { Options } from '../../options/index.js';
import { isRecord } from '../../options/values.js';
import { valueAtPath } from '../json/nested.js';
import { noRows } from '../json/rows.js';
import type { Reader } from '../reader.js';
import { packValues } from '../table/packed/values.js';
import type { Table } from '../table/table.js';
import { type ArrowTable, columnOfVector, columnsOfArrow, isArrowTable, isArrowVector } from './arrow.js';
import { type GivenColumn, tableOfColumns } from './table.js';

export type { ArrowTable };

type Column = ArrayLike<unknown> | { readonly length: number; get(row: number): unknown };

/** An array, a typed array or an Arrow vector for each column. The second form lets an interface with an `item` pass. */
export type Columns = Readonly<Record<string, Column>> | { readonly item: Column };

function isTyped(value: unknown): boolean {
  return (ArrayBuffer.isView(value) && 'length' in value) || isArrowVector(value);
}

function isNested(value: unknown): boolean {
  return isRecord(value) || Array.isArray(value);
}

/** A list that is empty, or starts with an object or a list, may hold rows under a key, and is left to that reader. */
export function areColumns(value: unknown): value is Columns {
  if (!isRecord(value) || ArrayBuffer.isView(value) || ('ordinal' in value && 'linear' in value)) {
    return false;
  }
  const lists = Object.values(value) as unknown[][];
  if (!lists.length || !lists.every((list) => Array.isArray(list) || isTyped(list))) return false;
  if (lists.some((list) => !isTyped(list) && isNested(list.find((member) => member != null)))) return false;
  return lists.some(isTyped) || lists.every(({ length }) => length);
}

export function isColumnar(value: unknown): value is Columns | ArrowTable {
  return isArrowTable(value) || areColumns(value);
}

function columnsOfLists(value: unknown): GivenColumn[] {
  if (!isRecord(value)) reject('columns', value, 'an object with a list for each column');
  const lists = Object.entries(value) as [string, unknown[]][];
  return lists.map(([key, list]) => {
    const place = `column ${describe(key)}`;
    if (!Array.isArray(list) && !isTyped(list)) reject(place, list, 'an array or a typed array');
    const [firstKey, { length }] = lists[0];
    if (list.length !== length) {
      const problem = `found ${list.length} ${list.length === 1 ? 'value' : 'values'}, expected ${length}, as in column ${describe(firstKey)}.`;
      throw new RainbowError(place, problem);
    }
    return isArrowVector(list) ? columnOfVector(key, list) : { key, cells: packValues(list), values: list };
  });
}

function areBatches(value: unknown): boolean {
  return Array.isArray(value) && isArrowTable(value[0]);
}

/** Else they would be taken for rows, and Arrow's own fields for columns. */
export function refuseBatches(value: unknown): void {
  if (!areBatches(value)) return;
  throw new RainbowError(
    '',
    'Found a list of Arrow record batches, expected one table. Use new Table(batches).',
  );
}

export function readColumns(value: unknown, options: Options): Table {
  refuseBatches(value);
  const columns = isArrowTable(value) ? columnsOfArrow(value) : columnsOfLists(value);
  return tableOfColumns(columns, columns[0]?.cells.length ?? 0, options);
}

function columnsUnder(value: unknown, { table }: Options): unknown {
  const inner = table === undefined ? undefined : valueAtPath(value, table);
  return isColumnar(inner) ? inner : undefined;
}

export const columnsReader: Reader = {
  name: 'columns',
  sniff: (value, options) => areBatches(value) || isColumnar(columnsUnder(value, options) ?? value),
  read(value, options) {
    const inner = columnsUnder(value, options);
    const given = (inner ?? value) as Columns;
    const table = readColumns(given, options);
    const length = isArrowTable(given) ? given.numRows : Object.values(given)[0]?.length;
    if (!length) return noRows();
    return inner ? { ...table, heeded: ['table'] } : table;
  },
};
