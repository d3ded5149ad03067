// Columns that are made of others, and stay packed if those are.
import { type Column, gather } from '../../../data/dataset.js';
import type { Cell, Cells } from '../table.js';
import { PackedCells } from './cells.js';
import { type Packing, Shape } from './shapes.js';

function mapPacking(
  { shapes, numbers, codes, codeCount }: Packing,
  change: <One extends Column>(column: One) => One,
): Packing {
  return {
    shapes: change(shapes),
    numbers: numbers && change(numbers),
    codes: codes && change(codes),
    codeCount,
  };
}

/** The cells of these rows. */
export function takeCells(cells: Cells, rows: Uint32Array): Cells {
  const cellAt = (at: number): Cell => cells.at(rows[at]) as Cell;
  if (!(cells instanceof PackedCells)) return Array.from(rows, (_, at) => cellAt(at));
  const pack = (): Packing => mapPacking(cells.packing, (column) => gather(column, rows));
  return new PackedCells(rows.length, pack, cellAt);
}

/** Those from `first` up to `end`, in the same memory. */
export function sliceCells(cells: PackedCells, first: number, end: number): PackedCells {
  const packing = mapPacking(cells.packing, (column) => column.subarray(first, end) as typeof column);
  return new PackedCells(end - first, packing, (at) => cells.at(first + at) as Cell);
}

/** The same cells, but empty in these rows. */
export function withEmptyRows(cells: Cells, rows: readonly number[]): Cells {
  if (!rows.length) return cells;
  if (!cells.packing) {
    const copy = [...cells];
    for (const row of rows) copy[row] = '';
    return copy;
  }
  const shapes = cells.packing.shapes.slice();
  const numbers = cells.packing.numbers?.slice();
  for (const row of rows) {
    shapes[row] = Shape.empty;
    if (numbers) numbers[row] = NaN;
  }
  return new PackedCells(cells.length, { shapes, numbers }, (row) => cells.at(row) as Cell);
}
