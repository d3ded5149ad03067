// The width of points' feet, where `dispersion` does not set it.
import { inRowRuns } from '../data/runs.js';
import type { Work } from '../data/work.js';
import type { Columns } from './columns.js';
import type { Layout } from './layout.js';
import type { Shapes } from './project.js';
import { clamp } from './scale.js';

/** Points are told apart on a grid with this many cells to a pixel. */
const CELLS = 4;
/** How much of the way to its nearest neighbour a foot covers. */
const FILL = 0.75;
/** In pixels, the least and the greatest foot of a heavy ribbon. A wider one would count as a range's. */
export const HEAVY_FOOT = { least: 2.5, most: 8 };
/** More points than this for each pixel are a crowd. */
const CROWD = 4;

/** The nearest cell. `Math.round` takes several times as long, and differs only left of the plot. */
function cellAt(x: number): number {
  return ((x * CELLS + 1.5) | 0) - 1;
}

function takeCells(
  { ids, edges }: Shapes,
  point: Uint8Array,
  taken: Uint8Array,
  first: number,
  end: number,
): void {
  for (let shape = first; shape < end; shape++) {
    // A typed array ignores a place beyond its ends.
    if (point[ids[shape]]) taken[cellAt(edges[shape * 4 + 2])] = 1;
  }
}

/** The cells that points stand on, ascending. */
function* takenCells(shapes: Shapes, point: Uint8Array, width: number): Work<number[]> {
  const taken = new Uint8Array(Math.ceil(width * CELLS) + 1);
  yield* inRowRuns(shapes.ids.length, (first, end) => takeCells(shapes, point, taken, first, end));
  const cells: number[] = [];
  for (let cell = taken.indexOf(1); cell >= 0; cell = taken.indexOf(1, cell + 1)) cells.push(cell);
  return cells;
}

/** For each cell, the ends of the run of taken cells that it is in. A foot reaches no further than `reach` to each side. */
interface Room {
  starts: Float32Array;
  ends: Float32Array;
  reach: number;
}

function fillRoom(
  { ids, edges }: Shapes,
  point: Uint8Array,
  { starts, ends, reach }: Room,
  first: number,
  end: number,
): void {
  for (let shape = first, at = first * 4 + 2; shape < end; shape++, at += 4) {
    const x = edges[at];
    const cell = cellAt(x);
    if (!point[ids[shape]] || cell < 0 || cell >= starts.length) continue;
    edges[at] = x - reach > starts[cell] ? x - reach : starts[cell];
    edges[at + 1] = x + reach < ends[cell] ? x + reach : ends[cell];
  }
}

/** Gives points feet of this `width` or, with weights, as wide as their tops if those are narrower. */
function widenFeet(
  { ids, edges }: Shapes,
  { point, weight }: Columns,
  width: number,
  first: number,
  end: number,
): void {
  for (let shape = first, at = first * 4; shape < end; shape++, at += 4) {
    if (!point[ids[shape]]) continue;
    const top = edges[at + 1] - edges[at];
    const foot = weight && top < width ? top : width;
    edges[at + 2] -= foot / 2;
    edges[at + 3] += foot / 2;
  }
}

/**
 * In a crowd, feet less than a pixel apart run together anyway. Each is as wide as may be within its run, as
 * wide feet hide more of what is behind them, which halves the painter's work.
 */
function* spreadInRuns(shapes: Shapes, point: Uint8Array, cells: number[], widest: number): Work {
  const starts = new Float32Array(cells[cells.length - 1] + 1);
  const ends = new Float32Array(starts.length);
  for (let first = 0, last = 0; first < cells.length; first = ++last) {
    while (cells[last + 1] - cells[last] < CELLS) last++;
    starts.fill((cells[first] - 1) / CELLS, cells[first], cells[last] + 1);
    ends.fill((cells[last] + 1) / CELLS, cells[first], cells[last] + 1);
  }
  const room = { starts, ends, reach: widest / 2 };
  yield* inRowRuns(shapes.ids.length, (first, end) => fillRoom(shapes, point, room, first, end));
}

/**
 * Widens the feet of points, which have no width yet, as far as they stay apart and up to `widest` pixels.
 * The foot of a ribbon with a weight is no wider than its top.
 */
export function* spreadFeet({ ribbons }: Layout, shapes: Shapes, width: number, widest: number): Work {
  const { point, weight } = ribbons.columns;
  if (!point.includes(1)) return;
  const { ids } = shapes;
  const cells = yield* takenCells(shapes, point, width);
  const gap = cells.reduce(
    (least, cell, at) => (at ? Math.min(least, (cell - cells[at - 1]) / CELLS) : least),
    Infinity,
  );
  if (!weight && gap < 1 && ids.length > CROWD * width) {
    yield* spreadInRuns(shapes, point, cells, widest);
    return;
  }
  const foot = weight ? clamp(gap * FILL, HEAVY_FOOT.least, HEAVY_FOOT.most) : Math.min(widest, gap * FILL);
  yield* inRowRuns(ids.length, (first, end) => widenFeet(shapes, ribbons.columns, foot, first, end));
}
