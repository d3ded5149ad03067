import type { Work } from '../../../data/work.js';
import type { Cell, Cells } from '../table.js';
import { Shape, SHAPE_COUNT } from './shapes.js';

/** So many cells are made and looked at between two pauses. */
export const CELLS_IN_A_STEP = 1000;

const [UNKNOWN, FAILS, PASSES] = [0, 1, 2];
const NO_SHAPES = new Uint8Array();

const shapeLists = new WeakMap<Uint8Array, Shape[]>();

/** Most columns have one or two, and are asked about many times. */
function shapesIn(shapes: Uint8Array): Shape[] {
  let list = shapeLists.get(shapes);
  if (!list) {
    const isThere = new Uint8Array(SHAPE_COUNT);
    for (let row = 0; row < shapes.length; row++) isThere[shapes[row]] = 1;
    list = Object.values(Shape).filter((shape) => isThere[shape]);
    shapeLists.set(shapes, list);
  }
  return list;
}

/** The first row from `row` on that is not known to fail. */
function skipFailing(row: number, keys: ArrayLike<number>, verdicts: Uint8Array): number {
  while (row < keys.length && verdicts[keys[row]] === FAILS) row++;
  return row;
}

/**
 * The first `most` rows whose cells pass a test. Of packed cells it is asked once for each code, and once for each of the
 * shapes in `alike`, whose cells it must be unable to tell apart.
 */
export function* rowsWhere(
  cells: Cells,
  test: (cell: Cell) => boolean,
  alike: readonly Shape[],
  most = Infinity,
): Work<number[]> {
  const { shapes = NO_SHAPES, codes, codeCount = 0 } = cells.packing ?? {};
  const byShape = new Uint8Array(SHAPE_COUNT);
  const byCode = new Uint8Array(codeCount);
  const rows: number[] = [];
  for (let row = 0, asked = 0; rows.length < most; row++) {
    row = codes ? skipFailing(row, codes, byCode) : skipFailing(row, shapes, byShape);
    if (row >= cells.length) break;
    const shape = shapes[row] as Shape;
    let verdict = codes ? byCode[codes[row]] : (byShape[shape] ?? UNKNOWN);
    if (verdict === UNKNOWN) {
      verdict = test(cells.at(row) as Cell) ? PASSES : FAILS;
      if (codes) byCode[codes[row]] = verdict;
      else if (shape === Shape.empty || alike.includes(shape)) byShape[shape] = verdict;
      if (byShape[shape] === FAILS && shapesIn(shapes).every((one) => byShape[one] === FAILS)) break;
      if (++asked % CELLS_IN_A_STEP === 0) yield;
    }
    if (verdict === PASSES) rows.push(row);
  }
  return rows;
}
