// A scanline rasteriser for ribbons, with analytic antialiasing and front-to-back compositing.
import { boundsTree, FANOUT } from '../../layout/bounds.js';
import { blend } from '../../layout/hit.js';
import type { Paintable } from './paint-list.js';

/** RGBA bytes, row by row, as in an `ImageData`. */
export interface Picture {
  width: number;
  height: number;
  /** `Uint8ClampedArray<ArrayBuffer>`, spelt so that TypeScript before 5.7, as in Angular 17, can read our types. */
  data: ReturnType<typeof Uint8ClampedArray.of>;
}

/** A pixel that lets less than this through is opaque, and nothing behind it is painted. */
const OPAQUE = 0.01;
/** A pixel with less alpha than this rounds to transparent. */
const CLEAR = 0.002;
/** Edges that are less than this many CSS pixels apart meet. */
const MEETING = 0.4;

/** A row of the picture, while it is being painted. */
interface Scanline {
  tree: Float32Array[];
  colors: Uint32Array;
  inks: Float32Array | undefined;
  width: number;
  /** Picture pixels for each CSS pixel. */
  scale: number;
  /** What a colour's alpha byte is multiplied by. */
  opacity: number;
  /** For each alpha byte, the optical depth of one layer. */
  depths: Float32Array;
  /** The blends at its upper and lower side. */
  upper: number;
  lower: number;
  /** Four for each pixel: premultiplied red, green and blue so far, and the transmittance that is left. */
  light: Float32Array;
  /**
   * Shapes of one colour that stand side by side are one layer, as they would leave seams and moiré as several.
   * The number of the present layer, and for each pixel the layer that last touched it, the area that this has
   * left free, and how much light a unit of that area takes.
   */
  layer: number;
  layers: Int32Array;
  free: Float32Array;
  strength: Float32Array;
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

/** Whether the shape whose edges start at `at` ends where the next begins, at a blend. */
function meetsNext(edges: Float32Array, at: number, w: number): boolean {
  const gap = (edges[at + 4] - edges[at + 1]) * (1 - w) + (edges[at + 6] - edges[at + 3]) * w;
  return gap < MEETING && gap > -MEETING;
}

/** The light that an area of the present layer takes in a pixel. What no longer fits starts another layer. */
function shareInLayer(
  { layer, layers, free, strength, light }: Scanline,
  x: number,
  area: number,
  alpha: number,
): number {
  const room = layers[x] === layer ? free[x] : 0;
  free[x] = room - area;
  if (area <= room) return area * strength[x];
  const share = room * strength[x];
  layers[x] = layer;
  free[x] += 1;
  strength[x] = (light[x * 4 + 3] - share) * alpha;
  return share + (area - room) * strength[x];
}

/** At a blend, a crowd is as opaque as the layers that its ribbons would make if they filled it evenly. */
function crowdAlpha(
  edges: Float32Array,
  inks: Float32Array,
  shape: number,
  w: number,
  depth: number,
): number {
  const at = shape * 4;
  const ink = inks[shape * 2] * (1 - w) + inks[shape * 2 + 1] * w;
  const width = (edges[at + 1] - edges[at]) * (1 - w) + (edges[at + 3] - edges[at + 2]) * w;
  const x = (depth * ink) / width;
  // The series of e to the x, as `Math.exp` would take a third of the painter's time.
  return 1 - 1 / (1 + x * (1 + x * (0.5 + x * (1 / 6 + x / 24))));
}

/** Paints what a bound holds behind what the scanline holds, with the exact area that it covers in each pixel. */
function paintBound(line: Scanline, level: number, bound: number): void {
  const { width, scale, upper, lower, light, skip, colors, inks } = line;
  const edges = line.tree[level];
  const count = edges.length >> 2;
  const first = bound * FANOUT;
  for (let member = Math.min(count, first + FANOUT) - 1; member >= first; member--) {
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
    const isCrowd = inks !== undefined && inks[member * 2 + 1] > 0;
    const alpha = isCrowd
      ? crowdAlpha(edges, inks, member, (upper + lower) / 2, line.depths[color >>> 24])
      : (color >>> 24) * line.opacity;
    const goesOn =
      !isCrowd && member + 1 < count && (colors[member + 1] | 0) === color && meetsNext(edges, at, lower);
    const isLayer =
      goesOn ||
      (!isCrowd && member > 0 && (colors[member - 1] | 0) === color && meetsNext(edges, at - 4, lower));
    if (!goesOn) line.layer++;
    // A pixel's coverage is the shape's area left of its right side, less that left of its left side.
    // `before` is the area left of `known`, so that a pixel can reuse its neighbour's result.
    let before = 0;
    let known = left < 0 ? -1 : left | 0;
    while (x < end) {
      if (x !== known) before = areaPast(x - left, leftRun) - areaPast(x - right + rightRun, rightRun);
      known = x + 1;
      const after = areaPast(known - left, leftRun) - areaPast(known - right + rightRun, rightRun);
      const pixel = x * 4;
      const share = isLayer
        ? Math.min(light[pixel + 3], shareInLayer(line, x, after - before, alpha))
        : light[pixel + 3] * (after - before) * alpha;
      before = after;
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

function clear({ width, light, skip, free }: Scanline): void {
  light.fill(0);
  free.fill(0);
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
  { edges, colors, inks }: Paintable,
  scale: number,
  opacity: number,
): Generator<void> {
  const { width, height } = picture;
  const pixels = new Int32Array(picture.data.buffer);
  const tree = boundsTree(edges);
  const line: Scanline = {
    tree,
    colors,
    inks,
    width,
    scale,
    opacity: opacity / 255,
    depths: Float32Array.from(
      { length: 256 },
      (_, byte) => -Math.log(Math.max(OPAQUE, 1 - (byte * opacity) / 255)),
    ),
    // Fractions from the start, so that the engine does not store them as integers first.
    upper: 0.5,
    lower: 0.5,
    light: new Float32Array(width * 4),
    layer: 0,
    layers: new Int32Array(width),
    free: new Float32Array(width),
    strength: new Float32Array(width),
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
