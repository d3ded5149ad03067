import { DatasetBuilder } from '../../data/builder.js';
import { describe, RainbowError, reject, warning } from '../../options/error.js';
import type { Options } from '../../options/index.js';
import { didYouMean, rejectName } from '../../options/suggest.js';
import { isRecord, own } from '../../options/values.js';
import type { Reader } from '../reader.js';
import { gatherColumns } from './columns.js';
import { optionalColumns, wantedColumns } from './find.js';
import { pathsIn, valueAtPath } from './nested.js';
import { isNamed } from './synonyms.js';
import { type Cell, isTable, type Row, type Table } from './table.js';

/** A list or an object is described, as its own text could pass for a number: `[3, 10]` is "3,10". */
function toCell(value: unknown): Cell {
  if (value == null) return '';
  if (typeof value === 'number') return value;
  return typeof value === 'string' ? value.trim() : describe(value);
}

function checkRows(rows: unknown[], isRow: (row: unknown) => boolean, expected: string): void {
  const bad = rows.findIndex((row) => !isRow(row));
  if (bad >= 0) reject(`row ${bad + 1}`, rows[bad], expected);
}

function* toRows<Given>(rows: Given[], first: number, valuesOf: (row: Given) => unknown[]): Generator<Row> {
  for (let index = first; index < rows.length; index++) {
    yield { cells: Array.from(valuesOf(rows[index]), toCell), line: index + 1 };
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

function tableOfLists(rows: unknown[][], options: Options): Table {
  checkRows(rows, Array.isArray, 'a list');
  const header = { cells: Array.from(rows[0], toCell), line: 1 };
  return gatherColumns(
    header,
    toRows(rows, 1, (row) => row),
    options,
    false,
  );
}

/** A nested field is a column once an option names it. */
function tableOfObjects(rows: Record<string, unknown>[], options: Options): Table {
  checkRows(rows, isRecord, 'an object');
  const keys = keysOf(rows);
  const nested = [...new Set(wantedColumns(options))].filter(
    (path) =>
      path.includes('.') && !keys.includes(path) && rows.some((row) => valueAtPath(row, path) !== undefined),
  );
  // An API leaves out a key that has no value, so one answer to a poll may lack a whole column.
  const absent = options.poll
    ? optionalColumns(options).filter(
        (name) => !/^\d+$/.test(name) && ![...keys, ...nested].some((key) => isNamed(key, name)),
      )
    : [];
  const valuesOf = (row: Record<string, unknown>): unknown[] => {
    const values = keys.map((key) => own(row, key));
    for (const path of nested) values.push(valueAtPath(row, path));
    return values;
  };
  const header = { cells: [...keys, ...nested, ...absent], line: 1 };
  return {
    ...gatherColumns(header, toRows(rows, 0, valuesOf), options, true),
    warnings: absent.map((name) =>
      warning('poll', `no row has ${describe(name)}, so that column is empty.${didYouMean(name, keys)}`),
    ),
    paths: () => pathsIn(rows[0]).map(([path]) => path),
  };
}

export function tableOfRows(rows: unknown[], options: Options): Table {
  return Array.isArray(rows[0])
    ? tableOfLists(rows as unknown[][], options)
    : tableOfObjects(rows as Record<string, unknown>[], options);
}

/** Row objects, or lists of cells whose first is the header. */
export const rowsReader: Reader = {
  name: 'rows',
  sniff: Array.isArray,
  read(rows, options) {
    if (!Array.isArray(rows)) reject('rows', rows, 'a list');
    if (!rows.length) return { kind: 'dataset', dataset: new DatasetBuilder().build('') };
    return tableOfRows(rows, options);
  },
};

/** The lists of rows within an object. An empty one counts only where no other is there. */
function listsIn(value: unknown): [path: string, rows: unknown[]][] {
  const lists = pathsIn(value).filter((found): found is [string, unknown[]] => Array.isArray(found[1]));
  const filled = lists.filter(([, rows]) => isRecord(rows[0]) || Array.isArray(rows[0]));
  return filled.length ? filled : lists.filter(([, rows]) => !rows.length);
}

export function findRows(value: unknown, { table }: Options): unknown[] {
  const lists = listsIn(value);
  const paths = lists.map(([path]) => path);
  const listed = paths.length ? `one of "${paths.slice(0, 20).join('", "')}"` : 'the path to a list of rows';
  if (table !== undefined) {
    const rows = valueAtPath(value, table);
    return Array.isArray(rows) ? rows : rejectName('table', table, listed, paths);
  }
  if (lists.length > 1 && lists[0][1].length) {
    throw new RainbowError('table', `the JSON has several lists of rows. Set table to ${listed}.`);
  }
  return lists[0][1];
}

/** Rows under a key, as an API sends them: `{ "page": 1, "incidents": […] }`. */
export const keyedRowsReader: Reader = {
  name: 'keyed rows',
  sniff: (value, { table }) => isRecord(value) && (table !== undefined || listsIn(value).length > 0),
  read(value, options) {
    const rows = findRows(value, options);
    const data = rowsReader.read(rows, options);
    const lists = options.table === undefined ? pathsIn(value).filter(([, list]) => Array.isArray(list)) : [];
    const [taken] = lists.find(([, list]) => list === rows) ?? [];
    const [empty] = lists.find(([, list]) => list !== rows && !(list as unknown[]).length) ?? [];
    if (!rows.length || empty === undefined || !isTable(data)) return data;
    const guessed = warning(
      'table',
      `read the list ${describe(taken)}, as ${describe(empty)} is empty. Set table to say which is meant.`,
    );
    return { ...data, warnings: [...(data.warnings ?? []), guessed] };
  },
};
