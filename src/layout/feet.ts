// The width of points' feet, where `dispersion` does not set it.
import type { Layout } from './layout.js';
import type { Shapes } from './project.js';
import { clamp } from './scale.js';

/** Points are told apart on a grid with this many cells to a pixel. */
const CELLS = 4;
/** How much of the way to its nearest neighbour a foot covers. */
const FILL = 0.75;
/** In pixels, the least and the greatest foot of a heavy ribbon. A wider one would count as a range's. */
export const HEAVY_FOOT = { least: 2.5, most: 8 };

/** In pixels, between the two nearest places that points stand on. Infinity for fewer than two. */
function leastGap({ ids, edges }: Shapes, point: Uint8Array, width: number): number {
  const taken = new Uint8Array(Math.ceil(width * CELLS) + 1);
  for (let shape = 0; shape < ids.length; shape++) {
    // A typed array ignores a place beyond its ends.
    if (point[ids[shape]]) taken[Math.round(edges[shape * 4 + 2] * CELLS)] = 1;
  }
  let gap = Infinity;
  for (let cell = taken.indexOf(1), next; (next = taken.indexOf(1, cell + 1)) >= 0; cell = next) {
    gap = Math.min(gap, next - cell);
  }
  return gap / CELLS;
}

/**
 * Widens the feet of points, which have no width yet, as far as they stay apart and up to `widest` pixels.
 * The foot of a ribbon with a weight is no wider than its top.
 */
export function spreadFeet({ ribbons }: Layout, shapes: Shapes, width: number, widest: number): void {
  const { point, weight } = ribbons.columns;
  if (!point.includes(1)) return;
  const { ids, edges } = shapes;
  const free = Math.min(widest, leastGap(shapes, point, width) * FILL);
  const heavy = clamp(free, HEAVY_FOOT.least, HEAVY_FOOT.most);
  for (let shape = 0, at = 0; shape < ids.length; shape++, at += 4) {
    if (!point[ids[shape]]) continue;
    const foot = weight ? Math.min(heavy, edges[at + 1] - edges[at]) : free;
    edges[at + 2] -= foot / 2;
    edges[at + 3] += foot / 2;
  }
}
