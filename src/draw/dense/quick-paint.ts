// A rasteriser for thin ribbons in motion. It blends bytes from back to front, and samples each pixel at its middle.
// That is several times as fast as `paint`, but it skips nothing that is hidden, so it suits only ribbons with little overdraw.
import { blend } from '../../layout/hit.js';
import type { Picture } from './paint.js';
import type { Paintable } from './paint-list.js';

/** Edges that are less than this many CSS pixels apart meet. */
const MEETING = 0.4;
/** With more layers of ink than this over the average pixel, `paint` is faster. */
const MOST_OVERDRAW = 8;
/** Two of a pixel's bytes are blended in one multiplication. */
const EVEN_BYTES = 0x00ff00ff;

/** It cannot paint a crowd, whose bounds are wider than its ink. */
export function suitsQuickPaint({ edges, inks }: Paintable, width: number): boolean {
  if (inks?.subarray(0, edges.length / 2).some(Boolean)) return false;
  let ink = 0;
  for (let at = 0; at < edges.length; at += 2) ink += Math.min(width, edges[at + 1] - edges[at]) / 2;
  return ink <= MOST_OVERDRAW * width;
}

/** Blends all shapes into a row of premultiplied pixels, between the blends at its upper and lower side. */
function paintRow(
  row: Int32Array,
  { edges, colors }: Paintable,
  [upper, lower]: number[],
  scale: number,
  opacity: number,
): void {
  const width = row.length;
  const footShare = ((upper + lower) / 2) * scale;
  const topShare = scale - footShare;
  const slant = (lower - upper) * scale;
  const meeting = MEETING * scale;
  for (let at = 0; at < edges.length; at += 4) {
    const color = colors[at >> 2] | 0;
    const left = edges[at] * topShare + edges[at + 2] * footShare;
    // An edge fades in over the pixels that it slants across, and over one if it is upright.
    const leftSlant = Math.abs(edges[at + 2] - edges[at]) * slant;
    let right = edges[at + 1] * topShare + edges[at + 3] * footShare;
    // Shapes of one colour that stand side by side are one, as they would leave seams and moiré as several.
    while (at + 4 < edges.length && (colors[(at >> 2) + 1] | 0) === color) {
      if (Math.abs(edges[at + 4] * topShare + edges[at + 6] * footShare - right) > meeting) break;
      at += 4;
      right = edges[at + 1] * topShare + edges[at + 3] * footShare;
    }
    const rightSlant = Math.abs(edges[at + 3] - edges[at + 1]) * slant;
    const leftRun = leftSlant > 1 ? leftSlant : 1;
    const rightRun = rightSlant > 1 ? rightSlant : 1;
    const start = left - leftRun / 2 + 0.5;
    const stop = right + rightRun / 2 + 0.5;
    if (start >= width || stop <= 0) continue;
    const first = start > 0 ? start | 0 : 0;
    const end = stop < width ? stop | 0 : width;

    // How far a pixel is past each edge, in 65,536ths.
    const leftStep = (65536 / leftRun) | 0;
    const rightStep = (65536 / rightRun) | 0;
    let pastLeft = ((first + 0.5 - left) * leftStep + 32768) | 0;
    let pastRight = ((first + 0.5 - right) * rightStep + 32768) | 0;
    const alpha = ((color >>> 24) * opacity * (256 / 255)) | 0;
    const redBlue = color & EVEN_BYTES;
    const greenAlpha = ((color >> 8) & 255) | 0xff0000;
    for (let x = first; x < end; x++) {
      const covered = atLeastZero(65536 - atLeastZero(65536 - pastLeft) - atLeastZero(pastRight));
      const share = (Math.imul(covered, alpha) + 32768) >> 16;
      const rest = 256 - share;
      const pixel = row[x];
      const even = (Math.imul(pixel & EVEN_BYTES, rest) + Math.imul(redBlue, share) + 0x800080) | 0;
      const odd = (Math.imul((pixel >> 8) & EVEN_BYTES, rest) + Math.imul(greenAlpha, share) + 0x800080) | 0;
      row[x] = ((even >> 8) & EVEN_BYTES) | (odd & ~EVEN_BYTES);
      pastLeft = (pastLeft + leftStep) | 0;
      pastRight = (pastRight + rightStep) | 0;
    }
  }
}

/** Without a branch, which a processor could not predict here. */
function atLeastZero(integer: number): number {
  return integer & ~(integer >> 31);
}

/** For each alpha, what undoes premultiplying, in 256ths. */
const GAINS = Int32Array.from({ length: 256 }, (_, alpha) => (alpha ? (255 * 256) / alpha : 0));

function unpremultiply(row: Int32Array): void {
  for (let x = 0; x < row.length; x++) {
    const pixel = row[x];
    const gain = GAINS[pixel >>> 24];
    const redBlue = (Math.imul(pixel & EVEN_BYTES, gain) >> 8) & EVEN_BYTES;
    row[x] = (pixel & 0xff000000) | redBlue | (Math.imul((pixel >> 8) & 255, gain) & 0xff00);
  }
}

/** `scale` is picture pixels for each CSS pixel. */
export function paintQuickly(
  { width, height, data }: Picture,
  shapes: Paintable,
  scale: number,
  opacity: number,
): void {
  for (let y = 0; y < height; y++) {
    const row = new Int32Array(data.buffer, y * width * 4, width);
    paintRow(row, shapes, [blend(y / height), blend((y + 1) / height)], scale, opacity);
    unpremultiply(row);
  }
}
