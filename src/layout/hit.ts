import type { Span } from '../data/input.js';
import { cached } from '../options/cached.js';
import { boundsTree, FANOUT } from './bounds.js';
import { LEAVING, type Shapes } from './project.js';

const trees = new WeakMap<Shapes, Float32Array[]>();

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

/** The topmost shape at a place, else the nearest within `slop` pixels, else -1. */
export function hitShape(shapes: Shapes, x: number, w: number, slop = 0): number {
  const tree = cached(trees, shapes, () => boundsTree(shapes.edges));
  let nearest = -1;
  /** Goes through a bound's members from front to back. Gives true once a shape holds the place. */
  const search = (level: number, bound: number): boolean => {
    const edges = tree[level];
    const first = bound * FANOUT;
    for (let member = Math.min(edges.length / 4, first + FANOUT) - 1; member >= first; member--) {
      const [left, right] = spanAt(edges, member, w);
      const gap = Math.max(left - x, x - right);
      if (gap > slop) continue;
      if (level > 0) {
        if (search(level - 1, member)) return true;
        continue;
      }
      if (shapes.ids[member] === LEAVING) continue;
      // Of two that are equally near, the one in front stays.
      if (gap <= 0 || gap < slop || nearest < 0) nearest = member;
      if (gap <= 0) return true;
      slop = gap;
    }
    return false;
  };
  search(tree.length - 1, 0);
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

/** A place in the plot, with its depth from 0 to 1. */
interface Spot {
  x: number;
  depth: number;
}

/** A place inside a shape: the nearest to its foot where nothing covers it, if there is one. */
export function findSpot(shapes: Shapes, shape: number, width: number): Spot {
  let covered: Spot | undefined;
  for (const depth of [0.96, 0.9, 0.8, 0.7, 0.6, 0.5, 0.4, 0.3, 0.2, 0.1, 0.03, 1e-4]) {
    const w = blend(depth);
    const [left, right] = spanAt(shapes.edges, shape, w);
    if (right < 0 || left > width) continue;
    for (const across of [0.5, 0.15, 0.85]) {
      const x = Math.max(0, left) * (1 - across) + Math.min(width, right) * across;
      if (hitShape(shapes, x, w, 1) === shape) return { x, depth };
      covered ??= { x, depth };
    }
  }
  return covered ?? { x: shapes.edges[shape * 4], depth: 0 };
}
