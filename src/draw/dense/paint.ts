// A scanline rasteriser for ribbons, with analytic antialiasing and front-to-back compositing.
import { boundsTree, FANOUT } from '../../layout/bounds.js';
import { blend } from '../../layout/hit.js';
import type { Paintable } from './merge.js';

/** RGBA bytes, row by row, as in an `ImageData`. */
export interface Picture {
  width: number;
  height: number;
  data: Uint8ClampedArray<ArrayBuffer>;
}

/** A pixel that lets less than this through is opaque, and nothing behind it is painted. */
const OPAQUE = 0.01;
/** A pixel with less alpha than this rounds to transparent. */
const CLEAR = 0.002;

/** A row of the picture, while it is being painted. */
interface Scanline {
  tree: Float32Array[];
  colors: Uint32Array;
  width: number;
  /** Picture pixels for each CSS pixel. */
  scale: number;
  /** What a colour's alpha byte is multiplied by. */
  opacity: number;
  /** The blends at its upper and lower side. */
  upper: number;
  lower: number;
  /** Four for each pixel: premultiplied red, green and blue so far, and the transmittance that is left. */
  light: Float32Array;
  /**
   * Thin shapes of one colour are taken to lie side by side until they fill a pixel. As independent layers they
   * would leave seams and moiré. For each pixel: that colour, the area that is still free, and what an area takes of the light.
   */
  layerColor: Int32Array;
  layerFree: Float32Array;
  layerLight: Float32Array;
  /** Union-find skip links: an opaque pixel points further right, and any other at itself. */
  skip: Int32Array;
}

/** The first pixel from `x` on that is not opaque: union-find's "find", with path halving. */
function nextOpen(skip: Int32Array, x: number): number {
  while (skip[x] !== x) {
    skip[x] = skip[skip[x]];
    x = skip[x];
  }
  return x;
}

/**
 * Within a scanline an edge is a straight line that slants across `run` pixels. This is the area to its
 * right, up to `x` pixels past its left end: a triangle, and beyond the slant a rectangle as well.
 */
function areaPast(x: number, run: number): number {
  if (x <= 0) return 0;
  return x >= run ? x - run / 2 : (x * x) / (2 * run);
}

/** Paints what a bound holds behind what the scanline holds, with the exact area that it covers in each pixel. */
function paintBound(line: Scanline, level: number, bound: number): void {
  const { width, scale, upper, lower, light, skip, colors, layerColor, layerFree, layerLight } = line;
  const edges = line.tree[level];
  const first = bound * FANOUT;
  for (let member = Math.min(edges.length >> 2, first + FANOUT) - 1; member >= first; member--) {
    const at = member * 4;
    // How far each edge travels from top to foot, and its outermost place within this scanline.
    const leftWay = edges[at + 2] - edges[at];
    const rightWay = edges[at + 3] - edges[at + 1];
    const left = (edges[at] + leftWay * (leftWay < 0 ? lower : upper)) * scale;
    const right = (edges[at + 1] + rightWay * (rightWay < 0 ? upper : lower)) * scale;
    if (left >= width) continue;
    const end = right < width ? right : width;
    let x = nextOpen(skip, left > 0 ? left | 0 : 0);
    // Occlusion culling: all that it would cover is opaque.
    if (x >= end) continue;
    if (level > 0) {
      paintBound(line, level - 1, member);
      continue;
    }

    const leftRun = Math.abs(leftWay) * (lower - upper) * scale;
    const rightRun = Math.abs(rightWay) * (lower - upper) * scale;
    const color = colors[member] | 0;
    const alpha = (color >>> 24) * line.opacity;
    // A pixel's coverage is the shape's area left of its right side, less that left of its left side.
    // `before` is the area left of `known`, so that a pixel can reuse its neighbour's result.
    let before = 0;
    let known = left < 0 ? -1 : left | 0;
    while (x < end) {
      if (x !== known) before = areaPast(x - left, leftRun) - areaPast(x - right + rightRun, rightRun);
      known = x + 1;
      const after = areaPast(known - left, leftRun) - areaPast(known - right + rightRun, rightRun);
      const pixel = x * 4;
      const area = after - before;
      before = after;
      const free = layerColor[x] === color ? layerFree[x] : 0;
      let share = (area < free ? area : free) * layerLight[x];
      layerFree[x] = free - area;
      if (area > free) {
        // The rest starts a new layer.
        layerColor[x] = color;
        layerFree[x] += 1;
        layerLight[x] = (light[pixel + 3] - share) * alpha;
        share += (area - free) * layerLight[x];
      }
      light[pixel] += share * (color & 255);
      light[pixel + 1] += share * ((color >> 8) & 255);
      light[pixel + 2] += share * ((color >> 16) & 255);
      const transmittance = light[pixel + 3] - share;
      light[pixel + 3] = transmittance;
      if (transmittance < OPAQUE) skip[x] = known;
      x = nextOpen(skip, known);
    }
  }
}

function clear({ width, light, skip, layerFree }: Scanline): void {
  light.fill(0);
  layerFree.fill(0);
  for (let x = 0; x < width; x++) {
    light[x * 4 + 3] = 1;
    skip[x] = x;
  }
  // A sentinel, at which every search ends.
  skip[width] = width;
}

/** Writes the scanline's pixels from `offset` on, no longer premultiplied. */
function writeOut({ width, light, skip }: Scanline, pixels: Int32Array, offset: number): void {
  for (let x = 0, at = 0; x < width; x++, at += 4) {
    const alpha = 1 - light[at + 3];
    if (alpha <= CLEAR) continue;
    const gain = 1 / alpha;
    // The shifts truncate. Adding a little under a half rounds, and cannot overflow a byte.
    pixels[offset + x] =
      (light[at] * gain + 0.4) |
      ((light[at + 1] * gain + 0.4) << 8) |
      ((light[at + 2] * gain + 0.4) << 16) |
      ((skip[x] > x ? 255 : alpha * 255 + 0.5) << 24);
  }
}

/** It pauses after every row, for a caller that must not block. `scale` is picture pixels for each CSS pixel. */
export function* paint(
  picture: Picture,
  { edges, colors }: Paintable,
  scale: number,
  opacity: number,
): Generator<void> {
  const { width, height } = picture;
  const pixels = new Int32Array(picture.data.buffer);
  const tree = boundsTree(edges);
  const line: Scanline = {
    tree,
    colors,
    width,
    scale,
    opacity: opacity / 255,
    // Fractions from the start, so that the engine does not store them as integers first.
    upper: 0.5,
    lower: 0.5,
    light: new Float32Array(width * 4),
    layerColor: new Int32Array(width),
    layerFree: new Float32Array(width),
    layerLight: new Float32Array(width),
    skip: new Int32Array(width + 1),
  };
  for (let y = 0; y < height; y++) {
    clear(line);
    line.upper = blend(y / height);
    line.lower = blend((y + 1) / height);
    paintBound(line, tree.length - 1, 0);
    writeOut(line, pixels, y * width);
    yield;
  }
}
