// Rows that were never text: objects, or lists of cells.
import { DatasetBuilder } from '../../data/builder.js';
import type { ChartData } from '../../data/chart-data.js';
import { checkCells } from '../../data/limits.js';
import { finish } from '../../data/work.js';
import { reject } from '../../options/error.js';
import type { Options } from '../../options/index.js';
import { isRecord, own } from '../../options/values.js';
import type { Reader } from '../reader.js';
import { gatherColumns } from '../table/grid/columns.js';
import { tableOfGrid } from '../table/grid/grid.js';
import { createTable, type Row, type Table, toCell } from '../table/table.js';
import { describeKeys, type Fields, SAMPLED_ROWS } from './headings.js';
import { valueAtPath } from './nested.js';

/** From a row's index to its number in a message. */
type LineOf = (index: number) => number;

function checkRows(
  rows: unknown[],
  isRow: (row: unknown) => boolean,
  expected: string,
  lineOf: LineOf,
): void {
  const bad = rows.findIndex((row) => !isRow(row));
  if (bad >= 0) reject(`row ${lineOf(bad)}`, rows[bad], expected);
}

function* toRows<Given>(rows: Given[], lineOf: LineOf, valuesOf: (row: Given) => unknown[]): Generator<Row> {
  for (const [index, row] of rows.entries()) {
    yield { cells: Array.from(valuesOf(row), toCell), line: lineOf(index) };
  }
}

/** Every key that any row has. */
function keysOf(rows: object[]): string[] {
  const keys = new Set<string>();
  for (const row of rows) {
    for (const key of Object.keys(row)) keys.add(key);
  }
  return [...keys];
}

function tableOfLists(rows: unknown[][], options: Options, lineOf: LineOf): Table {
  checkRows(rows, Array.isArray, 'a list', lineOf);
  return tableOfGrid(
    { rows: () => toRows(rows, lineOf, (row) => row), prefersPoint: false, hasNoTitle: true },
    options,
  );
}

function tableOfObjects(rows: Fields[], options: Options, lineOf: LineOf): Table {
  checkRows(rows, isRecord, 'an object', lineOf);
  const keys = keysOf(rows);
  const hasPath = (path: string): boolean => rows.some((row) => valueAtPath(row, path) !== undefined);
  const { headings, nested, warnings, paths } = describeKeys(
    keys,
    rows.slice(0, SAMPLED_ROWS),
    hasPath,
    options,
  );
  const given = rows.reduce((sum, row) => sum + Object.keys(row).length, 0);
  checkCells('the table', rows.length * keys.length, given);
  const valuesOf = (row: Fields): unknown[] => {
    const values = keys.map((key) => own(row, key));
    for (const path of nested) values.push(valueAtPath(row, path));
    return values;
  };
  const { columns, lines } = finish(gatherColumns(headings, toRows(rows, lineOf, valuesOf), options));
  return createTable({ columns, lines, warnings, paths, prefersPoint: true, headerLine: lineOf(0) });
}

export function tableOfRows(rows: unknown[], options: Options, lineOf: LineOf = (index) => index + 1): Table {
  return Array.isArray(rows[0])
    ? tableOfLists(rows as unknown[][], options, lineOf)
    : tableOfObjects(rows as Fields[], options, lineOf);
}

/** Without a row there are no columns, and so no table. */
export function noRows(): ChartData {
  return { kind: 'dataset', dataset: new DatasetBuilder().build('') };
}

/** Row objects, or lists of cells whose first is the header. */
export const rowsReader: Reader = {
  name: 'rows',
  sniff: Array.isArray,
  read(rows, options) {
    if (!Array.isArray(rows)) reject('rows', rows, 'a list');
    return rows.length ? tableOfRows(rows, options) : noRows();
  },
};
