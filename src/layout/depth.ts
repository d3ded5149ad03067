// Which ribbon lies in front, with weights or lanes.
import { sortByKey } from '../transform/group.js';
import type { Layout } from './layout.js';
import { clamp } from './scale.js';
import { HEAVY_FOOT } from './spread.js';

/** Widths are compared in this many classes, which keeps the sort linear, and like neighbours together. */
const CLASSES = 48;
const CLASSES_PER_DOUBLING = 4;
/** In pixels. Thinner tops are all alike. */
const THINNEST = 0.25;

/** Otherwise later ribbons lie in front of earlier ones. */
export function isLayered({ measure, rules }: Layout): boolean {
  return measure !== undefined || rules.lanes;
}

function classOf(width: number, least: number): number {
  if (width <= least * 1.001) return 0;
  // The offset keeps equal widths in one class, whatever their rounding errors.
  return clamp(Math.ceil(Math.log2(width / least) * CLASSES_PER_DOUBLING - 0.0137), 0, CLASSES - 1);
}

/** Shapes from back to front: wide feet behind narrow ones, and then heavy ribbons in front of light ones. */
export function depthOrder(edges: Float32Array): Uint32Array {
  const depths = new Uint16Array(edges.length / 4);
  for (let shape = 0, at = 0; shape < depths.length; shape++, at += 4) {
    const foot = classOf(edges[at + 3] - edges[at + 2], HEAVY_FOOT.most);
    depths[shape] = (CLASSES - 1 - foot) * CLASSES + classOf(edges[at + 1] - edges[at], THINNEST);
  }
  return sortByKey(depths, CLASSES * CLASSES).rows;
}
