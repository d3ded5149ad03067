import { DatasetBuilder } from '../../data/builder.js';
import { describe, reject } from '../../options/error.js';
import { isRecord, own } from '../../options/values.js';
import type { Reader } from '../reader.js';
import { readTable } from './read.js';
import type { Cell, Row, Table } from './table.js';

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

function tableOfLists(rows: unknown[][]): Table {
  checkRows(rows, Array.isArray, 'a list');
  const header = { cells: Array.from(rows[0], toCell), line: 1 };
  return { header, rows: toRows(rows, 1, (row) => row), prefersPoint: false };
}

function tableOfObjects(rows: Record<string, unknown>[]): Table {
  checkRows(rows, isRecord, 'an object');
  const keys = keysOf(rows);
  const valuesOf = (row: Record<string, unknown>): unknown[] => keys.map((key) => own(row, key));
  return { header: { cells: keys, line: 1 }, rows: toRows(rows, 0, valuesOf), prefersPoint: true };
}

/** Row objects, or lists of cells whose first is the header. */
export const rowsReader: Reader<unknown> = {
  name: 'rows',
  sniff: Array.isArray,
  read(rows, options) {
    if (!Array.isArray(rows)) reject('rows', rows, 'a list');
    if (!rows.length) return { kind: 'dataset', dataset: new DatasetBuilder().build('') };
    return readTable(Array.isArray(rows[0]) ? tableOfLists(rows) : tableOfObjects(rows), options);
  },
  columns(value) {
    const rows = value as unknown[];
    return Array.isArray(rows[0]) ? rows[0] : keysOf(rows.filter(isRecord));
  },
};
