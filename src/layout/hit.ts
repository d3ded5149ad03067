import type { Span } from '../data/input.js';
import type { Shapes } from './project.js';

const BLOCK = 256;
const boundsOf = new WeakMap<Shapes, Float32Array>();

/**
 * How far every edge has come from its top to its foot, at `depth` from 0 to 1 down the plot.
 * It solves the cubic of d3's `curveBumpY`, by Newton's method.
 */
export function blend(depth: number): number {
  let t = depth;
  for (let step = 0; step < 5; step++) t -= (t * (1.5 + t * (t - 1.5)) - depth) / (1.5 + 3 * t * (t - 1));
  return t * t * (3 - 2 * t);
}

/** The left and right edge of a shape at a blend. */
export function spanAt(edges: Float32Array, shape: number, w: number): Span {
  const at = shape * 4;
  return [edges[at] * (1 - w) + edges[at + 2] * w, edges[at + 1] * (1 - w) + edges[at + 3] * w];
}

/** One shape around each block of shapes, so that a search passes over most of them. */
function findBounds(shapes: Shapes): Float32Array {
  const { edges } = shapes;
  const bounds = new Float32Array(Math.ceil(shapes.ids.length / BLOCK) * 4);
  for (let at = 0; at < bounds.length; at++) {
    const sign = at & 1 ? 1 : -1;
    const start = (at >> 2) * BLOCK * 4 + (at & 3);
    let outermost = -Infinity;
    for (let i = start, end = Math.min(edges.length, start + BLOCK * 4); i < end; i += 4) {
      if (edges[i] * sign > outermost) outermost = edges[i] * sign;
    }
    bounds[at] = outermost * sign;
  }
  boundsOf.set(shapes, bounds);
  return bounds;
}

/** How far `x` is outside a shape; not above 0 inside it. */
function distance(edges: Float32Array, at: number, x: number, w: number): number {
  const before = edges[at] * (1 - w) + edges[at + 2] * w - x;
  const after = x - (edges[at + 1] * (1 - w) + edges[at + 3] * w);
  return before > after ? before : after;
}

/** The topmost shape at a place, else the nearest within `slop` pixels, else -1. */
export function hitShape(shapes: Shapes, x: number, w: number, slop = 0): number {
  const { ids, edges } = shapes;
  const bounds = boundsOf.get(shapes) ?? findBounds(shapes);
  let nearest = -1;
  for (let block = bounds.length / 4; block--;) {
    if (distance(bounds, block * 4, x, w) > slop) continue;
    for (let shape = Math.min(ids.length, (block + 1) * BLOCK); shape-- > block * BLOCK;) {
      const gap = distance(edges, shape * 4, x, w);
      // A negative id is a ribbon on its way out.
      if (gap > slop || ids[shape] < 0) continue;
      if (gap <= 0) return shape;
      if (gap < slop || nearest < 0) nearest = shape;
      slop = gap;
    }
  }
  return nearest;
}

/** The next shape beneath that this one hides exactly, or -1. */
export function twinBeneath({ edges }: Shapes, shape: number): number {
  const same = (other: number, edge: number): boolean => edges[other * 4 + edge] === edges[shape * 4 + edge];
  for (let other = shape - 1; other >= 0 && same(other, 0) && same(other, 1); other--) {
    if (same(other, 2) && same(other, 3)) return other;
  }
  return -1;
}

/** A place `[x, depth]` inside a shape: the nearest to its foot where nothing covers it, if there is one. */
export function findSpot(shapes: Shapes, shape: number, width: number): Span {
  let covered: Span | undefined;
  for (const depth of [0.96, 0.9, 0.8, 0.7, 0.6, 0.5, 0.4, 0.3, 0.2, 0.1, 0.03, 1e-4]) {
    const w = blend(depth);
    const [left, right] = spanAt(shapes.edges, shape, w);
    if (right < 0 || left > width) continue;
    for (const across of [0.5, 0.15, 0.85]) {
      const x = Math.max(0, left) * (1 - across) + Math.min(width, right) * across;
      if (hitShape(shapes, x, w, 1) === shape) return [x, depth];
      covered ??= [x, depth];
    }
  }
  return covered ?? [shapes.edges[shape * 4], 0];
}
