// Rows that were never text: objects, or lists of cells.
import { DatasetBuilder } from '../../data/builder.js';
import { checkCells } from '../../data/limits.js';
import { finish } from '../../data/work.js';
import { describe, reject, warning } from '../../options/error.js';
import type { Options } from '../../options/index.js';
import { didYouMean } from '../../options/suggest.js';
import { isRecord, own } from '../../options/values.js';
import type { Reader } from '../reader.js';
import { gatherColumns } from '../table/grid/columns.js';
import { optionalColumns, wantedColumns } from '../table/find.js';
import { tableOfGrid } from '../table/grid/grid.js';
import { isValueKind, kindOfCell } from '../table/cells/kinds.js';
import { pathsIn, valueAtPath } from './nested.js';
import { isNamed } from '../table/synonyms.js';
import { createTable, type Heading, type Row, type Table, toCell } from '../table/table.js';

/** From a row's index to its number in a message. */
type LineOf = (index: number) => number;
type Fields = Record<string, unknown>;

/** Nested fields are looked for in this many rows, and so many are offered. An option may name any other. */
export const SAMPLE = 100;
const MOST_PATHS = 100;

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

/** Whether the rows' own keys hold a label and a value. If not, they may be in nested fields. */
function areEnough(sample: Fields[]): boolean {
  const plain = sample
    .flatMap(Object.entries)
    .filter(([key, value]) => !isRecord(value) && !Array.isArray(value) && key !== 'id');
  const kinds = new Set(plain.map(([, value]) => kindOfCell(toCell(value))));
  return kinds.has('text') && [...kinds].some(isValueKind);
}

interface Keys extends Pick<Table, 'warnings' | 'paths'> {
  /** Of the keys, then of the `nested` paths, then of the columns that are absent. */
  headings: Heading[];
  nested: string[];
}

/** A nested field is a column once an option names it, or where the rows' own keys make no chart. */
export function describeKeys(
  keys: string[],
  sample: Fields[],
  hasPath: (path: string) => boolean,
  options: Options,
): Keys {
  const leaves = sample
    .flatMap((row) => pathsIn(row))
    .filter(([path, value]) => path.includes('.') && !Array.isArray(value));
  const paths = [...new Set(leaves.map(([path]) => path))].slice(0, MOST_PATHS);
  const named = wantedColumns(options).filter((path) => path.includes('.') && hasPath(path));
  const ownKeys = new Set(keys);
  const nested = [...new Set([...(areEnough(sample) ? [] : paths), ...named])].filter(
    (path) => !ownKeys.has(path),
  );
  // An API leaves out a key that has no value, so one answer to a poll may lack a whole column.
  const absent = options.poll
    ? optionalColumns(options).filter(
        (name) => !/^\d+$/.test(name) && ![...keys, ...nested].some((key) => isNamed(key, name)),
      )
    : [];
  const headings = [
    ...keys.map((key) => ({
      name: key.trim(),
      isNested: sample.some((row) => isRecord(own(row, key)) || Array.isArray(own(row, key))),
    })),
    ...nested.map((name) => ({ name, shortName: name.slice(name.lastIndexOf('.') + 1) })),
    ...absent.map((name) => ({ name })),
  ];
  const warnings = absent.map((name) =>
    warning('poll', `no row has ${describe(name)}, so that column is empty.${didYouMean(name, keys)}`),
  );
  return { headings, nested, warnings, paths: () => paths };
}

function tableOfObjects(rows: Fields[], options: Options, lineOf: LineOf): Table {
  checkRows(rows, isRecord, 'an object', lineOf);
  const keys = keysOf(rows);
  const hasPath = (path: string): boolean => rows.some((row) => valueAtPath(row, path) !== undefined);
  const { headings, nested, warnings, paths } = describeKeys(keys, rows.slice(0, SAMPLE), hasPath, options);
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
