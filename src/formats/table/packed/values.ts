// Packs values that were never in a file. They are copied, so a later change in place does not show.
import { gather } from '../../../data/dataset.js';
import { MINUS, ZERO } from '../../text/ascii.js';
import { isTotal } from '../cells/total.js';
import { readPlain } from '../scan/plain.js';
import { type Cell, toCell } from '../table.js';
import { PackedCells } from './cells.js';
import { Shape, shapeOfNumber } from './shapes.js';

/** A column with more different values is not worth a dictionary. */
const MOST_CODES = 20_000;
/** The years from 1000 to 9999, which the shapes of times are for. */
const [FIRST_TIME, LAST_TIME] = [Date.UTC(1000, 0), Date.UTC(10_000, 0) - 1];

/** It holds any plain number or time. */
const bytes = new Uint8Array(64);

function shapeOfText(text: string, numbers: Float64Array, row: number): Shape {
  const first = text.charCodeAt(0);
  const startsAsValue = first === MINUS || (first >= ZERO && first <= ZERO + 9);
  if (!startsAsValue) return isTotal(text) ? Shape.other : Shape.text;
  if (text.length > bytes.length) return Shape.other;
  for (let at = 0; at < text.length; at++) bytes[at] = Math.min(text.charCodeAt(at), 255);
  return readPlain(bytes, 0, text.length, numbers, row);
}

/** Gives a cell's shape, and writes its number or NaN into `numbers[row]`. */
export function packCell(cell: Cell, numbers: Float64Array, row: number): Shape {
  numbers[row] = NaN;
  if (typeof cell === 'string') return cell ? shapeOfText(cell, numbers, row) : Shape.empty;
  const shape = shapeOfNumber(cell);
  if (shape !== Shape.other) numbers[row] = cell;
  return shape;
}

function isPlainTime(time: number): boolean {
  return time >= FIRST_TIME && time <= LAST_TIME;
}

/** `times` are whole milliseconds, and NaN for none. Their text is written only when it is asked for. */
export function packTimes(times: Float64Array, shape: Shape, write: (time: number) => string): PackedCells {
  const shapes = new Uint8Array(times.length);
  for (let row = 0; row < times.length; row++) {
    if (isPlainTime(times[row])) shapes[row] = shape;
    else if (Number.isNaN(times[row])) shapes[row] = Shape.empty;
  }
  return packNumbers(times, shapes, write);
}

/** A packing has NaN for a cell of no known shape, so the cell's own number is then kept apart. */
function packNumbers(own: Float64Array, shapes: Uint8Array, write: (number: number) => Cell): PackedCells {
  const numbers = shapes.includes(Shape.other)
    ? own.map((number, row) => (shapes[row] === Shape.other ? NaN : number))
    : own;
  return new PackedCells(own.length, { shapes, numbers }, (row) => write(own[row]));
}

function shapesOf(numbers: Float64Array): Uint8Array {
  const shapes = new Uint8Array(numbers.length);
  for (let row = 0; row < numbers.length; row++) shapes[row] = shapeOfNumber(numbers[row]);
  return shapes;
}

/** A BigInt's cell is its digits. Nothing if a double cannot hold them all. */
function packBigInts(values: BigInt64Array | BigUint64Array): PackedCells | undefined {
  const numbers = new Float64Array(values.length);
  for (let row = 0; row < values.length; row++) {
    numbers[row] = Number(values[row]);
    if (!Number.isSafeInteger(numbers[row])) return undefined;
  }
  return packNumbers(numbers, shapesOf(numbers), String);
}

function packTyped(values: ArrayLike<unknown>): PackedCells | undefined {
  if (typeof values[0] === 'bigint') return packBigInts(values as BigInt64Array);
  const numbers = new Float64Array(values as ArrayLike<number>);
  return packNumbers(numbers, shapesOf(numbers), Number);
}

/** The cell of a number or a `Date` is not kept, as the packing has all of it. */
function packEach(values: ArrayLike<unknown>): PackedCells {
  const { length } = values;
  const shapes = new Uint8Array(length);
  const numbers = new Float64Array(length);
  let kept: (Cell | undefined)[] | undefined;
  for (let row = 0; row < length; row++) {
    const value = values[row];
    if (value instanceof Date && isPlainTime((numbers[row] = value.getTime()))) {
      shapes[row] = Shape.instant;
      continue;
    }
    const cell = toCell(value);
    shapes[row] = packCell(cell, numbers, row);
    if (cell !== '' && cell !== numbers[row]) (kept ??= new Array(length))[row] = cell;
  }
  const makeCell = (row: number): Cell =>
    kept?.[row] ?? (shapes[row] === Shape.instant ? toCell(new Date(numbers[row])) : numbers[row]);
  const hasNumbers = !numbers.every(Number.isNaN);
  if (hasNumbers) return new PackedCells(length, { shapes, numbers }, makeCell);
  return packTexts(shapes, kept ?? []);
}

/** Apart from `packEach`, whose unused numbers a closure of its own would keep alive. */
function packTexts(shapes: Uint8Array, cells: (Cell | undefined)[]): PackedCells {
  return new PackedCells(shapes.length, { shapes }, (row) => cells[row] as Cell);
}

/** Dictionary encoding, for a column of texts of which few differ. */
function packRepeated(values: ArrayLike<unknown>): PackedCells | undefined {
  const byValue = new Map<unknown, number>();
  const codes = new Uint16Array(values.length);
  for (let row = 0; row < values.length; row++) {
    const value = values[row];
    let code = byValue.get(value);
    if (code === undefined) {
      code = byValue.size;
      if (code === MOST_CODES || (typeof value !== 'string' && value != null)) return undefined;
      byValue.set(value, code);
    }
    codes[row] = code;
  }
  return spreadCells(packEach([...byValue.keys()]), codes);
}

/** Row `r` holds the entry at `codes[r]`. */
function spreadCells(entries: PackedCells, codes: Uint16Array): PackedCells {
  const { shapes, numbers } = entries.packing;
  return new PackedCells(
    codes.length,
    {
      shapes: gather(shapes, codes),
      numbers: numbers && gather(numbers, codes),
      codes,
      codeCount: entries.length,
    },
    (row) => entries.at(codes[row]) as Cell,
  );
}

/** An array or a typed array, with the cells that `toCell` makes of its values. */
export function packValues(values: ArrayLike<unknown>): PackedCells {
  return (ArrayBuffer.isView(values) ? packTyped(values) : packRepeated(values)) ?? packEach(values);
}
