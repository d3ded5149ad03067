// A column that grows at its end and shrinks at its start. Each state is a copy, as a chart may still show the last.
import { type Column, columnLike, type Lookup } from '../../data/dataset.js';
import { inRuns, type Work } from '../../data/work.js';
import { PackedCells } from '../table/packed/cells.js';
import { CELLS_IN_A_STEP } from '../table/packed/search.js';
import { type Packing, Shape } from '../table/packed/shapes.js';
import { packCell } from '../table/packed/values.js';
import type { Cell, Cells } from '../table/table.js';

/** It has no dictionary, which would have to forget the names that have left. */
export interface GrownCells extends Pick<Packing, 'shapes' | 'numbers'> {
  /** The cells of the added rows, with a hole for each other row. */
  added: Cell[];
  /** The first table's column, until all its rows have left. Its row `skipped` is row 0 here. */
  first?: Lookup<Cell>;
  skipped: number;
}

/** Where `packCell` writes. */
const spare = new Float64Array(1);

function pack(column: GrownCells, row: number, cell: Cell): void {
  const shape = packCell(cell, spare, 0);
  column.shapes[row] = shape;
  if (shape > Shape.text) column.numbers ??= new Float64Array(column.shapes.length).fill(NaN);
  if (column.numbers) column.numbers[row] = spare[0];
}

export function emptyCells(length: number): GrownCells {
  return { shapes: new Uint8Array(length).fill(Shape.empty), added: [], skipped: 0 };
}

/** Each round looks at all ids again, and decoding them from the file would take most of its time. */
function withCache(cells: Cells): Lookup<Cell> {
  const made = new Array<Cell | undefined>(cells.length);
  return { length: cells.length, at: (row) => (made[row] ??= cells.at(row)) };
}

export function* startCells(first: Cells): Work<GrownCells> {
  const { packing } = first;
  const { shapes, numbers } = packing ?? emptyCells(first.length);
  const isText = packing && !packing.codes && shapes[0] === Shape.text;
  const column = { shapes, numbers, added: [], first: isText ? withCache(first) : first, skipped: 0 };
  if (packing) return column;
  yield* inRuns(first.length, CELLS_IN_A_STEP, (from, end) => {
    for (let row = from; row < end; row++) pack(column, row, first.at(row) as Cell);
  });
  return column;
}

/** How a table changes: `dropped` rows leave, and then new row `n` goes to `places[n]`, unless that is negative. */
export interface Change {
  dropped: number;
  length: number;
  places: Int32Array;
}

/** The rows that stay, in an array of the new length. */
export function shift<List extends Column>(old: List, { dropped, length }: Change): List {
  const shifted = columnLike(old, length);
  shifted.set(old.subarray(dropped));
  return shifted;
}

/** Only the new cells are looked at. */
export function* changeCells(
  old: GrownCells,
  change: Change,
  cellAt: (row: number) => Cell,
): Work<GrownCells> {
  const { dropped, length, places } = change;
  const skipped = old.skipped + dropped;
  const column: GrownCells = {
    shapes: shift(old.shapes, change),
    numbers: old.numbers && shift(old.numbers, change),
    added: old.added.slice(dropped),
    first: old.first && skipped < old.first.length ? old.first : undefined,
    skipped,
  };
  column.added.length = length;
  yield* inRuns(places.length, CELLS_IN_A_STEP, (from, end) => {
    for (let row = from; row < end; row++) {
      const place = places[row];
      if (place < 0) continue;
      column.added[place] = cellAt(row);
      pack(column, place, column.added[place]);
    }
  });
  return column;
}

export function toCells({ shapes, numbers, added, first, skipped }: GrownCells): PackedCells {
  const makeCell = (row: number): Cell => added[row] ?? (first?.at(skipped + row) as Cell);
  return new PackedCells(shapes.length, { shapes, numbers }, makeCell);
}
