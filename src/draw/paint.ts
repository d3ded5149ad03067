import { blend } from '../layout/hit.js';
import type { Strips } from './merge.js';

/** RGBA bytes, row by row, as in an `ImageData`. */
export interface Picture {
  width: number;
  height: number;
  data: Uint8ClampedArray<ArrayBuffer>;
}

/** Rows are painted this many at a time, so that one test can pass over a hidden shape in all of them. */
const ROWS = 8;
/** A pixel that lets less than this through is opaque. */
const OPAQUE = 0.004;

/** Some rows of the picture, while they are being painted. */
interface Rows {
  width: number;
  count: number;
  /** The blend at each boundary between rows. */
  blends: Float64Array;
  /** For each pixel: red, green and blue so far, and how much still shows through. */
  light: Float32Array;
  /** For each row, and then for all rows together: from a pixel towards the next that is not opaque. */
  next: Int32Array;
  /** For each column, in how many rows it is opaque. */
  closed: Uint8Array;
}

function nextOpen(next: Int32Array, at: number): number {
  while (next[at] !== at) at = next[at] = next[next[at]];
  return at;
}

/** The area within a row, left of `x`, that lies right of an edge running from `low` to `high`. */
function areaPast(x: number, low: number, high: number): number {
  return x <= low ? 0 : x >= high ? x - (low + high) / 2 : ((x - low) * (x - low)) / (2 * (high - low));
}

/** Paints one shape behind what the rows hold, with the exact area that it covers in each pixel. */
function paintShape(
  rows: Rows,
  edges: Float32Array,
  at: number,
  scale: number,
  ink: number,
  opacity: number,
): void {
  const { width, count, blends, light, next, closed } = rows;
  const left = edges[at] * scale;
  const right = edges[at + 1] * scale;
  const leftRun = edges[at + 2] * scale - left;
  const rightRun = edges[at + 3] * scale - right;
  const alpha = ((ink >>> 24) / 255) * opacity;
  for (let row = 0, base = 0; row < count; row++, base += width + 1) {
    const leftLow = left + leftRun * blends[leftRun < 0 ? row + 1 : row];
    const rightHigh = right + rightRun * blends[rightRun < 0 ? row : row + 1];
    if (leftLow >= width) continue;
    const end = rightHigh < width ? rightHigh : width;
    let x = nextOpen(next, base + (leftLow > 0 ? leftLow | 0 : 0)) - base;
    if (x >= end) continue;
    const leftHigh = left + leftRun * blends[leftRun < 0 ? row : row + 1];
    const rightLow = right + rightRun * blends[rightRun < 0 ? row + 1 : row];
    for (; x < end; x = nextOpen(next, base + x + 1) - base) {
      const cover =
        x >= leftHigh && x + 1 <= rightLow
          ? 1
          : areaPast(x + 1, leftLow, leftHigh) -
            areaPast(x, leftLow, leftHigh) -
            areaPast(x + 1, rightLow, rightHigh) +
            areaPast(x, rightLow, rightHigh);
      const pixel = (base + x) * 4;
      const share = light[pixel + 3] * cover * alpha;
      light[pixel] += share * (ink & 255);
      light[pixel + 1] += share * ((ink >> 8) & 255);
      light[pixel + 2] += share * ((ink >> 16) & 255);
      if ((light[pixel + 3] -= share) > OPAQUE) continue;
      next[base + x]++;
      if (++closed[x] === count) next[ROWS * (width + 1) + x]++;
    }
  }
}

function paintRows(rows: Rows, { edges, inks, count }: Strips, scale: number, opacity: number): void {
  const { width, next, light } = rows;
  const all = ROWS * (width + 1);
  const first = rows.blends[0];
  const last = rows.blends[rows.count];
  rows.closed.fill(0);
  light.fill(0);
  for (let at = 0; at < next.length; at++) {
    next[at] = at;
    if (at < all) light[at * 4 + 3] = 1;
  }
  for (let shape = count - 1, at = shape * 4; shape >= 0; shape--, at -= 4) {
    if (!inks[shape]) continue;
    const leftRun = edges[at + 2] - edges[at];
    const rightRun = edges[at + 3] - edges[at + 1];
    const low = (edges[at] + leftRun * (leftRun < 0 ? last : first)) * scale;
    const high = (edges[at + 1] + rightRun * (rightRun < 0 ? first : last)) * scale;
    if (low >= width) continue;
    const open = nextOpen(next, all + (low > 0 ? low | 0 : 0)) - all;
    if (open < high && open < width) paintShape(rows, edges, at, scale, inks[shape] | 0, opacity);
  }
}

function copyRows({ width, count, light }: Rows, data: Uint8ClampedArray, to: number): void {
  for (let row = 0; row < count; row++) {
    for (let x = 0, from = row * (width + 1) * 4; x < width; x++, from += 4, to += 4) {
      const alpha = 1 - light[from + 3];
      if (alpha < 0.002) continue;
      data[to] = light[from] / alpha;
      data[to + 1] = light[from + 1] / alpha;
      data[to + 2] = light[from + 2] / alpha;
      data[to + 3] = alpha * 255;
    }
  }
}

/**
 * Composites shapes front to back, so that a pixel is done as soon as it is opaque. It pauses after
 * every few rows, for a caller that must not block. `scale` is picture pixels for each CSS pixel.
 */
export function* paint(picture: Picture, strips: Strips, scale: number, opacity: number): Generator<void> {
  const { width, height, data } = picture;
  const rows: Rows = {
    width,
    count: 0,
    blends: new Float64Array(ROWS + 1),
    light: new Float32Array(ROWS * (width + 1) * 4),
    next: new Int32Array((ROWS + 1) * (width + 1)),
    closed: new Uint8Array(width),
  };
  for (let top = 0; top < height; top += ROWS) {
    rows.count = Math.min(ROWS, height - top);
    for (let row = 0; row <= rows.count; row++) rows.blends[row] = blend((top + row) / height);
    paintRows(rows, strips, scale, opacity);
    copyRows(rows, data, top * width * 4);
    yield;
  }
}
