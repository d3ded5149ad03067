// Packs one column, cell by cell.
import { withRoom } from '../../../data/dataset.js';
import { APOSTROPHE } from '../../text/ascii.js';
import { isTotal, TOTAL_STARTS } from '../cells/total.js';
import { type Packing, Shape } from '../packed/shapes.js';
import type { CellCursor } from './cursor.js';
import { Dictionary } from './dictionary.js';
import { readPlain } from './plain.js';

/** A column is coded until it has so many different cells. Values need it less, as their numbers are at hand. */
const MOST = { texts: 65_535, values: 2048, bytes: 4_000_000 };

/** One of 32,768 for three bytes, whatever the case of their letters. */
function keyOfStart(bytes: Uint8Array, at: number): number {
  return ((bytes[at] & 31) << 10) | ((bytes[at + 1] & 31) << 5) | (bytes[at + 2] & 31);
}

/** By `keyOfStart`. It is made when first needed, as Jest's jsdom has no `TextEncoder` and must still import this. */
let totalStarts: Uint8Array | undefined;

function markTotalStarts(): Uint8Array {
  const marks = new Uint8Array(2 ** 15);
  for (const start of TOTAL_STARTS.flatMap((lower) => [lower, lower.toUpperCase()])) {
    marks[keyOfStart(new TextEncoder().encode(start), 0)] = 1;
  }
  return marks;
}

function shapeOfText(cursor: CellCursor): Shape {
  const { bytes, start, end } = cursor;
  // It may guard a formula, and is then no part of the cell.
  if (bytes[start] === APOSTROPHE) return Shape.other;
  totalStarts ??= markTotalStarts();
  const isOne = end - start >= 3 && totalStarts[keyOfStart(bytes, start)] && isTotal(cursor.text());
  return isOne ? Shape.other : Shape.text;
}

/** Where a column has no numbers yet, `readPlain` writes here. */
const spare = new Float64Array(1);

export class ColumnPacker {
  #shapes = new Uint8Array();
  #numbers: Float64Array | undefined;
  #codes: Uint16Array | undefined = new Uint16Array();
  #dictionary: Dictionary | undefined = new Dictionary();

  reserve(rows: number): void {
    this.#shapes = withRoom(this.#shapes, rows);
    this.#numbers &&= withRoom(this.#numbers, rows);
    this.#codes &&= withRoom(this.#codes, rows);
  }

  /** Takes the cell that the cursor has just read. */
  set(row: number, cursor: CellCursor): Shape {
    const { bytes, start, end } = cursor;
    const numbers = this.#numbers;
    let shape =
      start === end ? Shape.empty : readPlain(bytes, start, end, numbers ?? spare, numbers ? row : 0);
    if (shape === Shape.text) shape = shapeOfText(cursor);
    if (shape <= Shape.text) {
      if (numbers) numbers[row] = NaN;
    } else if (!numbers) {
      this.#numbers = new Float64Array(this.#shapes.length).fill(NaN, 0, row);
      this.#numbers[row] = spare[0];
    }
    this.#shapes[row] = shape;
    if (this.#dictionary) this.#setCode(row, cursor, this.#dictionary, shape);
    return shape;
  }

  finish(rows: number): Packing {
    return {
      shapes: this.#shapes.subarray(0, rows),
      numbers: this.#numbers?.subarray(0, rows),
      codes: this.#codes?.subarray(0, rows),
      codeCount: this.#dictionary?.size,
    };
  }

  #setCode(
    row: number,
    { bytes, start, end, isQuoted }: CellCursor,
    dictionary: Dictionary,
    shape: Shape,
  ): void {
    // The quotes count, as `""` is one quote only between them.
    const code = isQuoted
      ? dictionary.codeOf(bytes, start - 1, end + 1)
      : dictionary.codeOf(bytes, start, end);
    (this.#codes as Uint16Array)[row] = code;
    if (code + 1 < dictionary.size) return;
    const most = shape > Shape.text ? MOST.values : MOST.texts;
    if (code >= most || dictionary.byteLength > MOST.bytes) this.#codes = this.#dictionary = undefined;
  }
}
