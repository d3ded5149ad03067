// A long column as typed arrays, which makes a cell only when it is asked for.
import { finish } from '../../../data/work.js';
import type { Cell, Cells } from '../table.js';
import { rowsWhere } from './search.js';
import { type Packing, Shape } from './shapes.js';

export class PackedCells implements Cells {
  readonly #makeCell: (row: number) => Cell;
  readonly #byCode: Cell[] = [];
  #packing: Packing | (() => Packing);

  /** A function gives the packing when it is first needed. `makeCell` is not asked for an empty cell. */
  constructor(
    readonly length: number,
    packing: Packing | (() => Packing),
    makeCell: (row: number) => Cell,
  ) {
    this.#packing = packing;
    this.#makeCell = makeCell;
  }

  get packing(): Packing {
    if (typeof this.#packing === 'function') this.#packing = this.#packing();
    return this.#packing;
  }

  at(row: number): Cell | undefined {
    if (!(row >= 0 && row < this.length)) return undefined;
    const { shapes, codes } = this.packing;
    if (shapes[row] === Shape.empty) return '';
    return codes ? (this.#byCode[codes[row]] ??= this.#makeCell(row)) : this.#makeCell(row);
  }

  findIndex(test: (cell: Cell) => boolean): number {
    return finish(rowsWhere(this, test, [], 1))[0] ?? -1;
  }

  some(test: (cell: Cell) => boolean): boolean {
    return this.findIndex(test) >= 0;
  }

  every(test: (cell: Cell) => boolean): boolean {
    return !this.some((cell) => !test(cell));
  }

  map<Result>(change: (cell: Cell, row: number) => Result): Result[] {
    return Array.from(this, change);
  }

  *[Symbol.iterator](): Iterator<Cell> {
    for (let row = 0; row < this.length; row++) yield this.at(row) as Cell;
  }
}
