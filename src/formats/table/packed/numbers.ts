// A column's numbers: from the packing where the careful path agrees with it, and else cell by cell.
import { numbersBy, type Work } from '../../../data/work.js';
import type { Cell, Cells } from '../table.js';
import { CELLS_IN_A_STEP } from './search.js';
import { Shape, SHAPE_COUNT } from './shapes.js';

/** It may throw, or take notes, but does nothing new for a cell that is like an earlier one. */
type ReadCell = (cell: Cell, row: number) => number;

/** As `map`, in steps. */
export function mapNumbers(
  numbers: Float64Array,
  change: (number: number, row: number) => number,
): Work<Float64Array> {
  return numbersBy(numbers.length, 10 * CELLS_IN_A_STEP, (row) => change(numbers[row], row));
}

/** The first row from `row` on whose shape is not trusted. */
function skipTrusted(row: number, shapes: Uint8Array, trusted: Uint8Array): number {
  while (row < shapes.length && trusted[shapes[row]]) row++;
  return row;
}

/**
 * A shape in `alike` is trusted once `read` has given its first cell the packing's number. `toZone` moves
 * a time without a zone as `read` does. The result may be the packing's own array.
 */
export function* numbersOf(
  cells: Cells,
  read: ReadCell,
  alike: readonly Shape[],
  toZone?: (time: number) => number,
): Work<Float64Array> {
  const { length, packing } = cells;
  if (!packing) return yield* numbersBy(length, CELLS_IN_A_STEP, (row) => read(cells.at(row) as Cell, row));

  const { shapes, codes } = packing;
  let numbers = packing.numbers ?? new Float64Array(length).fill(NaN);
  if (toZone && shapes.includes(Shape.wallTime)) {
    const inUTC = numbers;
    numbers = yield* mapNumbers(inUTC, (time, row) => (shapes[row] === Shape.wallTime ? toZone(time) : time));
  }
  const trusted = new Uint8Array(SHAPE_COUNT);
  const byCode: number[] = [];
  for (let row = 0, asked = 0; (row = skipTrusted(row, shapes, trusted)) < length; row++) {
    const shape = shapes[row] as Shape;
    const number = (codes && byCode[codes[row]]) ?? read(cells.at(row) as Cell, row);
    if (codes) byCode[codes[row]] = number;
    if (Object.is(number, numbers[row])) {
      if (shape === Shape.empty || alike.includes(shape)) trusted[shape] = 1;
    } else {
      if (numbers === packing.numbers) numbers = numbers.slice();
      numbers[row] = number;
    }
    if (++asked % CELLS_IN_A_STEP === 0) yield;
  }
  return numbers;
}
