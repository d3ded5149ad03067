import { describe, reject } from '../data/error.js';
import type { Input } from '../data/input.js';
import { isRecord, own } from '../data/values.js';
import { Chart } from './chart.js';
import type { Cell, Row } from './delimited.js';
import { type ParseOptions, readOptions } from './options.js';
import { readTable } from './table.js';

/** A list or an object is described, as its own text could pass for a number: `[3, 10]` is "3,10". */
function toCell(value: unknown): Cell {
  if (value == null) return '';
  return typeof value === 'number' ? value : typeof value === 'string' ? value.trim() : describe(value);
}

/** Reads row objects, or lists of cells whose first is the header. */
export function fromRows(rows: readonly object[], options?: ParseOptions): Input {
  const checked = readOptions(options);
  if (!Array.isArray(rows)) reject('rows', rows, 'a list');
  if (!rows.length) return new Chart().toInput(checked, '');
  const lists = Array.isArray(rows[0]);
  const keys = new Set<string>();
  for (const [index, row] of rows.entries()) {
    if (!(lists ? Array.isArray : isRecord)(row))
      reject(`row ${index + 1}`, row, lists ? 'a list' : 'an object');
    if (!lists) for (const key of Object.keys(row)) keys.add(key);
  }
  const names = [...keys];
  const cellsOf = (row: object): Cell[] =>
    Array.from(
      lists ? (row as unknown[]) : names.map((key) => own(row as Record<string, unknown>, key)),
      toCell,
    );
  function* body(): Generator<Row> {
    for (let index = +lists; index < rows.length; index++)
      yield { cells: cellsOf(rows[index]), line: index + 1 };
  }
  return readTable(
    { header: { cells: lists ? cellsOf(rows[0]) : names, line: 1 }, rows: body(), plain: !lists },
    checked,
  );
}
