import { abuts, type Bands, withHairlines } from './bands.js';

/** What the painter paints: shapes back to front, with no ids. */
export interface Strips {
  count: number;
  edges: Float32Array;
  inks: Uint32Array;
}

/** Past this many copies of a ribbon, weighted by their alpha, those behind cannot be seen. */
const COPIES = 12 * 255;

/** Joins neighbours in a sheet until they are `grain` wide, with their colours weighted by width. */
function joinSheets({ edges, inks, count }: Strips, grain: number): Strips {
  const joined = new Uint32Array(count);
  let kept = 0;
  for (let shape = 0; shape < count; kept++) {
    let [topLeft, topRight, footLeft, footRight] = [Infinity, -Infinity, Infinity, -Infinity];
    let [red, green, blue, alpha, total] = [0, 0, 0, 0, 0];
    const first = shape;
    for (let at = shape * 4; shape < count; shape++, at += 4) {
      const top = edges[at + 1] > topRight ? edges[at + 1] : topRight;
      const left = edges[at + 2] < footLeft ? edges[at + 2] : footLeft;
      const right = edges[at + 3] > footRight ? edges[at + 3] : footRight;
      if (shape === first) topLeft = edges[at];
      else if (top - topLeft > grain || right - left > grain || edges[at] < topLeft || !abuts(edges, at))
        break;
      topRight = top;
      footLeft = left;
      footRight = right;
      const ink = inks[shape];
      const width = edges[at + 1] - edges[at] + edges[at + 3] - edges[at + 2] + 1e-9;
      const weight = width * (ink >>> 24);
      red += weight * (ink & 255);
      green += weight * ((ink >> 8) & 255);
      blue += weight * ((ink >> 16) & 255);
      alpha += weight;
      total += width;
    }
    edges[kept * 4] = topLeft;
    edges[kept * 4 + 1] = topRight;
    edges[kept * 4 + 2] = footLeft;
    edges[kept * 4 + 3] = footRight;
    joined[kept] =
      shape === first + 1
        ? inks[first]
        : (red / alpha + 0.5) |
          ((green / alpha + 0.5) << 8) |
          ((blue / alpha + 0.5) << 16) |
          ((alpha / total + 0.5) << 24);
  }
  return { edges, inks: joined, count: kept };
}

/** Makes clear each shape that lies behind many others within `grain` of it, so that the painter skips it. */
function hideCopies({ edges, inks, count }: Strips, grain: number): void {
  for (let shape = count - 1, front = shape * 4, cover = 0; shape >= 0; shape--) {
    const at = shape * 4;
    let near = true;
    for (let edge = 0; near && edge < 4; edge++)
      near = Math.abs(edges[at + edge] - edges[front + edge]) < grain;
    if (!near) {
      front = at;
      cover = 0;
    }
    if (cover > COPIES) inks[shape] = 0;
    else cover += inks[shape] >>> 24;
  }
}

/** Bounds the painter's work by pixels where it can: detail finer than half of one is merged. */
export function mergeBands(bands: Bands, ratio: number): Strips {
  const strips = joinSheets(
    { edges: withHairlines(bands), inks: bands.inks, count: bands.ids.length },
    0.5 / ratio,
  );
  hideCopies(strips, 0.25 / ratio);
  return strips;
}
