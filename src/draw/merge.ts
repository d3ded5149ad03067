import { abuts, type Bands, withHairlines } from './bands.js';

/** What the painter paints: shapes back to front, with no ids. */
export type Strips = Omit<Bands, 'ids'>;

/**
 * Joins shapes from `first` on into the strip at `place`, and gives the first that is left. It stands
 * apart because, as a loop inside its caller's loop, engines compile it again and again.
 */
function joinRun(
  { edges, inks }: Strips,
  first: number,
  grain: number,
  strips: Strips,
  place: number,
): number {
  const topLeft = edges[first * 4];
  let topRight = -Infinity;
  let footLeft = Infinity;
  let footRight = -Infinity;
  let red = 0;
  let green = 0;
  let blue = 0;
  let alpha = 0;
  let total = 0;
  let shape = first;
  for (let at = shape * 4; shape < inks.length; shape++, at += 4) {
    if (shape > first && !abuts(edges, at)) break;
    const top = edges[at + 1] > topRight ? edges[at + 1] : topRight;
    const left = edges[at + 2] < footLeft ? edges[at + 2] : footLeft;
    const right = edges[at + 3] > footRight ? edges[at + 3] : footRight;
    if (shape > first && (top - topLeft > grain || right - left > grain || edges[at] < topLeft)) break;
    topRight = top;
    footLeft = left;
    footRight = right;
    const ink = inks[shape] | 0;
    const width = edges[at + 1] - edges[at] + edges[at + 3] - edges[at + 2] + 1e-9;
    const weight = width * (ink >>> 24);
    red += weight * (ink & 255);
    green += weight * ((ink >> 8) & 255);
    blue += weight * ((ink >> 16) & 255);
    alpha += weight;
    total += width;
  }
  strips.edges[place * 4] = topLeft;
  strips.edges[place * 4 + 1] = topRight;
  strips.edges[place * 4 + 2] = footLeft;
  strips.edges[place * 4 + 3] = footRight;
  strips.inks[place] =
    shape === first + 1
      ? inks[first]
      : (red / alpha + 0.5) |
        ((green / alpha + 0.5) << 8) |
        ((blue / alpha + 0.5) << 16) |
        ((alpha / total + 0.5) << 24);
  return shape;
}

/** Joins neighbours in a sheet until they are half a pixel wide, with their colours weighted by width. */
export function mergeBands(bands: Bands, ratio: number): Strips {
  const { inks } = bands;
  const edges = withHairlines(bands);
  const shapes = { edges, inks };
  const strips = {
    // A copy is ours to overwrite, as a strip never lies ahead of its shapes.
    edges: edges === bands.edges ? new Float32Array(edges.length) : edges,
    inks: new Uint32Array(inks.length),
  };
  let kept = 0;
  for (let shape = 0; shape < inks.length;) shape = joinRun(shapes, shape, 0.5 / ratio, strips, kept++);
  return { edges: strips.edges.subarray(0, kept * 4), inks: strips.inks };
}
