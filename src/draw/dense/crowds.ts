// Among very many ribbons of one colour that cross, those that run nearly the same way are painted as one: a crowd.
// The order among ribbons of one colour does not show, so those in thin company are sorted by their feet. Their
// bounds are then tight, and the painter passes over the hidden ones.
import { clamp } from '../../layout/scale.js';
import type { PaintList } from './paint-list.js';

/** What makes a crowd: how many pixels apart its ribbons' tops may be, and how many it has at least. */
export interface Crowding {
  block: number;
  fewest: number;
}

/** It looks as if each ribbon were painted. */
export const FINE: Crowding = { block: 16, fewest: 12 };
/** For a draft. It smooths the grain away, and takes a third of the time. */
export const ROUGH: Crowding = { block: 32, fewest: 2 };

/** In pixels: how far apart the feet of a crowd's ribbons may be. */
const CELL = 4;
/** Fewer neighbours at the top than this can be told apart, and are quick to paint. */
const FEWEST_NEIGHBOURS = 256;
/** A longer block of neighbours is cut, so that the list need not hold it all. */
const MOST_NEIGHBOURS = 16_384;
/** Cells left of the plot, for the feet of points at its edge. */
const MARGIN = 8;

/** The shapes of a block of neighbours, by the cell that their foot begins in. */
interface Cells {
  counts: Int32Array;
  /** Where the foot of its first shape ends. One that ends elsewhere stays out. */
  ends: Float32Array;
  /** Four edges around its shapes, and their two inks. */
  bounds: Float32Array;
  inks: Float64Array;
  /** For each shape of the block, its cell or -1. */
  ofShape: Int32Array;
  /** The edges of the shapes that are in no crowd, while they are sorted. */
  loners: Float32Array;
}

/** The end of the block of neighbours that begins at `first`: they have one colour, and nearly one top. */
function endOfBlock({ edges, colors, count }: PaintList, first: number, block: number): number {
  const most = Math.min(count, first + MOST_NEIGHBOURS);
  let end = first + 1;
  while (
    end < most &&
    colors[end] === colors[first] &&
    Math.abs(edges[end * 4] - edges[first * 4]) < block &&
    Math.abs(edges[end * 4 + 1] - edges[first * 4 + 1]) < block
  ) {
    end++;
  }
  return end;
}

function fillCells({ edges }: PaintList, first: number, end: number, cells: Cells): void {
  const { counts, ends, bounds, inks, ofShape } = cells;
  for (let shape = first, at = first * 4; shape < end; shape++, at += 4) {
    const footLeft = edges[at + 2];
    const footRight = edges[at + 3];
    const place = footLeft / CELL + MARGIN;
    const cell = place | 0;
    ofShape[shape - first] = -1;
    if (place < 0 || cell >= counts.length) continue;
    if (counts[cell] === 0) {
      ends[cell] = footRight;
      for (let edge = 0; edge < 4; edge++) bounds[cell * 4 + edge] = edges[at + edge];
      inks[cell * 2] = inks[cell * 2 + 1] = 0;
    }
    if (Math.abs(footRight - ends[cell]) > CELL) continue;
    ofShape[shape - first] = cell;
    counts[cell]++;
    if (edges[at] < bounds[cell * 4]) bounds[cell * 4] = edges[at];
    if (edges[at + 1] > bounds[cell * 4 + 1]) bounds[cell * 4 + 1] = edges[at + 1];
    if (footLeft < bounds[cell * 4 + 2]) bounds[cell * 4 + 2] = footLeft;
    if (footRight > bounds[cell * 4 + 3]) bounds[cell * 4 + 3] = footRight;
    inks[cell * 2] += edges[at + 1] - edges[at];
    inks[cell * 2 + 1] += footRight - footLeft;
  }
}

/** Copies out the shapes of a block that are in no crowd, and gives their count. */
function findLoners({ edges }: PaintList, first: number, end: number, cells: Cells, fewest: number): number {
  const { counts, ofShape, loners } = cells;
  let count = 0;
  for (let shape = first; shape < end; shape++) {
    const cell = ofShape[shape - first];
    if (cell >= 0 && counts[cell] >= fewest) continue;
    for (let edge = 0; edge < 4; edge++) loners[count * 4 + edge] = edges[shape * 4 + edge];
    count++;
  }
  return count;
}

/** Writes them from `first` on, by a stable counting sort, which leaves a sheet as it is. Gives the place after them. */
function writeLoners({ edges }: PaintList, first: number, count: number, { counts, loners }: Cells): number {
  const cellOf = (loner: number): number =>
    clamp((loners[loner * 4 + 2] / CELL + MARGIN) | 0, 0, counts.length - 1);
  const next = new Int32Array(counts.length + 1);
  for (let loner = 0; loner < count; loner++) next[cellOf(loner) + 1]++;
  for (let cell = 1; cell < next.length; cell++) next[cell] += next[cell - 1];
  for (let loner = 0; loner < count; loner++) {
    const shape = first + next[cellOf(loner)]++;
    for (let edge = 0; edge < 4; edge++) edges[shape * 4 + edge] = loners[loner * 4 + edge];
  }
  return first + count;
}

/** Bounds are a little narrower than their block, which would show as dots along the top. So wide ones get all of it. */
function evenTops({ counts, bounds }: Cells): void {
  let left = Infinity;
  let right = -Infinity;
  for (let cell = 0; cell < counts.length; cell++) {
    if (!counts[cell]) continue;
    left = Math.min(left, bounds[cell * 4]);
    right = Math.max(right, bounds[cell * 4 + 1]);
  }
  for (let at = 0; at < bounds.length; at += 4) {
    if (bounds[at + 1] - bounds[at] < (right - left) / 2) continue;
    bounds[at] = left;
    bounds[at + 1] = right;
  }
}

/** Writes a block's crowds from `place` on, empties the cells, and gives the place after them. */
function writeCrowds(
  list: PaintList,
  place: number,
  { counts, bounds, inks }: Cells,
  fewest: number,
): number {
  let next = place;
  for (let cell = 0; cell < counts.length; cell++) {
    if (counts[cell] >= fewest) {
      for (let edge = 0; edge < 4; edge++) list.edges[next * 4 + edge] = bounds[cell * 4 + edge];
      list.inks[next * 2] = inks[cell * 2];
      list.inks[next * 2 + 1] = inks[cell * 2 + 1];
      next++;
    }
    counts[cell] = 0;
  }
  return next;
}

function createCells(width: number): Cells {
  const count = Math.ceil(width / CELL) + MARGIN + 1;
  return {
    counts: new Int32Array(count),
    ends: new Float32Array(count),
    bounds: new Float32Array(count * 4),
    inks: new Float64Array(count * 2),
    ofShape: new Int32Array(MOST_NEIGHBOURS),
    loners: new Float32Array(MOST_NEIGHBOURS * 4),
  };
}

/** Gives a function that gathers the crowds among the shapes that were added to the list since it was last called. */
export function gatherCrowds(
  list: PaintList,
  width: number,
  { block, fewest }: Crowding,
): (isLast: boolean) => void {
  let cells: Cells | undefined;
  let first = 0;
  return (isLast) => {
    while (first < list.count) {
      const end = endOfBlock(list, first, block);
      // The next shapes may belong to this block.
      if (end === list.count && !isLast) return;
      if (end - first < FEWEST_NEIGHBOURS) {
        first = end;
        continue;
      }
      cells ??= createCells(width);
      fillCells(list, first, end, cells);
      evenTops(cells);
      first = writeLoners(list, first, findLoners(list, first, end, cells, fewest), cells);
      first = writeCrowds(list, first, cells, fewest);
      list.edges.copyWithin(first * 4, end * 4, list.count * 4);
      list.colors.copyWithin(first, end, list.count);
      list.count -= end - first;
    }
  };
}
