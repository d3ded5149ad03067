// Finds the bin of a place.
import { cached } from '../../options/cached.js';
import type { Layout } from '../layout.js';
import { ascending, createScale } from '../scale.js';
import { pixelScale, type Viewport } from './feet.js';

export interface Bins extends Viewport {
  /** In pixels, ascending from 0 to the width. */
  edges: number[];
}

export interface Grid {
  edges: Float64Array;
  /** For each whole pixel, the bin at or just before it. */
  binOfPixel: Int32Array;
  /** Two for each bin: values between them are in it, whatever the rounding. */
  insides: Float64Array;
  toPixel(value: number): number;
}

/** In pixels. */
const MARGIN = 1e-3;

/** All lanes have the same. */
const grids = new WeakMap<Bins, Grid>();

export function binAt({ edges, binOfPixel }: Grid, x: number): number {
  let bin = binOfPixel[x | 0];
  while (bin < edges.length - 2 && x >= edges[bin + 1]) bin++;
  return bin;
}

function createGrid(layout: Layout, bins: Bins): Grid {
  const edges = Float64Array.from(bins.edges);
  const binOfPixel = new Int32Array(Math.ceil(bins.width) + 1);
  const insides = new Float64Array((edges.length - 1) * 2);
  const toPixel = pixelScale(layout, bins);
  const { invert } = createScale(layout.axis.scale, bins.domain, [0, bins.width]);
  for (let bin = 0; bin < edges.length - 1; bin++) {
    const [left, right] = [edges[bin], edges[bin + 1]];
    binOfPixel.fill(bin, Math.floor(left) + 1, Math.floor(right) + 2);
    const ends = [invert(left + MARGIN), invert(right - MARGIN)];
    if (ends.every((end) => toPixel(end) > left && toPixel(end) < right)) {
      insides.set(ascending(ends), bin * 2);
    }
  }
  return { edges, binOfPixel, insides, toPixel };
}

export function gridOf(layout: Layout, bins: Bins): Grid {
  return cached(grids, bins, () => createGrid(layout, bins));
}
