import { FAN, treeOf } from '../layout/bounds.js';
import { blend } from '../layout/hit.js';
import type { Strips } from './merge.js';

/** RGBA bytes, row by row, as in an `ImageData`. */
export interface Picture {
  width: number;
  height: number;
  data: Uint8ClampedArray<ArrayBuffer>;
}

/** A pixel that lets less than this through is opaque. */
const OPAQUE = 0.01;

/** A row of the picture, while it is being painted. */
interface Row {
  tree: Float32Array[];
  inks: Uint32Array;
  width: number;
  /** Picture pixels for each CSS pixel. */
  scale: number;
  /** What an ink's alpha byte is multiplied by. */
  opacity: number;
  /** The blends at its upper and lower side. */
  upper: number;
  lower: number;
  /** For each pixel: red, green and blue so far, and how much still shows through. */
  light: Float32Array;
  /** From a pixel towards the next that is not opaque. */
  next: Int32Array;
}

function nextOpen(next: Int32Array, at: number): number {
  while (next[at] !== at) at = next[at] = next[next[at]];
  return at;
}

/** The area within a row that lies right of an edge and left of a place `x` past its start. It slants by `run`. */
function areaPast(x: number, run: number): number {
  return x <= 0 ? 0 : x >= run ? x - run / 2 : (x * x) / (2 * run);
}

/** Paints what a bound holds behind what the row holds, with the exact area that it covers in each pixel. */
function paintRow(row: Row, level: number, bound: number): void {
  const { width, scale, upper, lower, light, next, inks } = row;
  const edges = row.tree[level];
  for (let shape = Math.min(edges.length >> 2, (bound + 1) * FAN); shape-- > bound * FAN;) {
    const at = shape * 4;
    const leftWay = edges[at + 2] - edges[at];
    const rightWay = edges[at + 3] - edges[at + 1];
    const left = (edges[at] + leftWay * (leftWay < 0 ? lower : upper)) * scale;
    const right = (edges[at + 1] + rightWay * (rightWay < 0 ? upper : lower)) * scale;
    if (left >= width) continue;
    const end = right < width ? right : width;
    let x = nextOpen(next, left > 0 ? left | 0 : 0);
    if (x >= end) continue;
    if (level) {
      paintRow(row, level - 1, shape);
      continue;
    }
    const leftRun = Math.abs(leftWay) * (lower - upper) * scale;
    const rightRun = Math.abs(rightWay) * (lower - upper) * scale;
    const ink = inks[shape] | 0;
    const alpha = (ink >>> 24) * row.opacity;
    // The shape's area left of the pixel, which a neighbour hands on.
    for (let before = 0, known = left < 0 ? -1 : left | 0; x < end; x = nextOpen(next, known)) {
      if (x !== known) before = areaPast(x - left, leftRun) - areaPast(x - right + rightRun, rightRun);
      known = x + 1;
      const after = areaPast(known - left, leftRun) - areaPast(known - right + rightRun, rightRun);
      const pixel = x * 4;
      const share = light[pixel + 3] * (after - before) * alpha;
      before = after;
      light[pixel] += share * (ink & 255);
      light[pixel + 1] += share * ((ink >> 8) & 255);
      light[pixel + 2] += share * ((ink >> 16) & 255);
      if ((light[pixel + 3] -= share) < OPAQUE) next[x] = known;
    }
  }
}

/** Writes the row's pixels out, and makes it clear again. */
function flush({ width, light, next }: Row, pixels: Int32Array, to: number): void {
  for (let x = 0, at = 0; x < width; x++, at += 4) {
    const alpha = 1 - light[at + 3];
    const gain = 1 / alpha;
    if (alpha > 0.002) {
      pixels[to + x] =
        (light[at] * gain + 0.4) |
        ((light[at + 1] * gain + 0.4) << 8) |
        ((light[at + 2] * gain + 0.4) << 16) |
        ((next[x] > x ? 255 : alpha * 255 + 0.5) << 24);
    }
    light[at] = light[at + 1] = light[at + 2] = 0;
    light[at + 3] = 1;
    next[x] = x;
  }
}

/**
 * Composites shapes front to back, so that a pixel is done as soon as it is opaque. It pauses after
 * every row, for a caller that must not block. `scale` is picture pixels for each CSS pixel.
 */
export function* paint(
  picture: Picture,
  { edges, inks }: Strips,
  scale: number,
  opacity: number,
): Generator<void> {
  const { width, height } = picture;
  const pixels = new Int32Array(picture.data.buffer);
  const tree = treeOf(edges);
  const light = new Float32Array(width * 4).fill(1);
  const next = new Int32Array(width + 1);
  next[width] = width;
  const row = { tree, inks, width, scale, opacity: opacity / 255, upper: 0.5, lower: 0.5, light, next };
  flush(row, pixels, 0);
  for (let y = 0; y < height; y++) {
    row.upper = blend(y / height);
    row.lower = blend((y + 1) / height);
    paintRow(row, tree.length - 1, 0);
    flush(row, pixels, y * width);
    yield;
  }
}
