import { packColor } from '../../options/color.js';
import { abuts, type ColoredShapes, withHairlines } from '../shapes.js';

/** What the painter needs of shapes. A merged one has no id. */
export type Paintable = Pick<ColoredShapes, 'edges' | 'colors'>;

/**
 * Merges shapes from `first` on into the one at `place`, and gives the first that is left. It stands
 * apart because, as a loop inside its caller's loop, engines compile it again and again.
 */
function mergeRun(
  { edges, colors }: Paintable,
  first: number,
  widest: number,
  merged: Paintable,
  place: number,
): number {
  const topLeft = edges[first * 4];
  let topRight = -Infinity;
  let footLeft = Infinity;
  let footRight = -Infinity;
  // Sums of premultiplied colour, weighted by width.
  let red = 0;
  let green = 0;
  let blue = 0;
  let alpha = 0;
  let total = 0;
  let shape = first;
  for (let at = shape * 4; shape < colors.length; shape++, at += 4) {
    if (shape > first && !abuts(edges, at)) break;
    const top = edges[at + 1] > topRight ? edges[at + 1] : topRight;
    const left = edges[at + 2] < footLeft ? edges[at + 2] : footLeft;
    const right = edges[at + 3] > footRight ? edges[at + 3] : footRight;
    if (shape > first && (top - topLeft > widest || right - left > widest || edges[at] < topLeft)) break;
    topRight = top;
    footLeft = left;
    footRight = right;
    const color = colors[shape] | 0;
    // The tiny term keeps shapes of no width from dividing by zero.
    const width = edges[at + 1] - edges[at] + edges[at + 3] - edges[at + 2] + 1e-9;
    const weight = width * (color >>> 24);
    red += weight * (color & 255);
    green += weight * ((color >> 8) & 255);
    blue += weight * ((color >> 16) & 255);
    alpha += weight;
    total += width;
  }
  merged.edges[place * 4] = topLeft;
  merged.edges[place * 4 + 1] = topRight;
  merged.edges[place * 4 + 2] = footLeft;
  merged.edges[place * 4 + 3] = footRight;
  // Packing truncates, so adding a half rounds.
  merged.colors[place] =
    shape === first + 1
      ? colors[first]
      : packColor(red / alpha + 0.5, green / alpha + 0.5, blue / alpha + 0.5, alpha / total + 0.5);
  return shape;
}

/** Merges neighbours in a sheet until they are half a pixel wide, with their colours weighted by width. */
export function mergeShapes(shapes: ColoredShapes, pixelRatio: number): Paintable {
  const { colors } = shapes;
  const edges = withHairlines(shapes);
  const source = { edges, colors };
  const merged = {
    // A copy is ours to overwrite, as a merged shape never lies ahead of its members.
    edges: edges === shapes.edges ? new Float32Array(edges.length) : edges,
    colors: new Uint32Array(colors.length),
  };
  let count = 0;
  for (let shape = 0; shape < colors.length; count++) {
    shape = mergeRun(source, shape, 0.5 / pixelRatio, merged, count);
  }
  return { edges: merged.edges.subarray(0, count * 4), colors: merged.colors };
}
