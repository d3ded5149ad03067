// With weights or lanes, ribbons stand in the order of their feet, so thin neighbours can be painted as one.
import { depthOrder } from '../../layout/depth.js';
import { mix } from '../../options/color.js';
import { inOrder } from '../layers.js';
import { type ColoredShapes, createShapes, dilute, sliceShapes, withHairlines } from '../shapes.js';
import type { Paintable } from './merge.js';

/** In pixels: the widest top of a bundle, and how far the ends of its feet may lie from those of its first. */
const WIDEST_TOP = 1;
const FOOT_SLACK = 1;

/** Bundles shapes from `first` on into the one at `place`, and gives the first that is left. */
function bundleRun(
  { edges, colors }: ColoredShapes,
  first: number,
  bundles: ColoredShapes,
  place: number,
): number {
  const start = first * 4;
  let footLeft = edges[start + 2];
  let footRight = edges[start + 3];
  let color = colors[first];
  let shape = first + 1;
  for (let at = shape * 4; shape < colors.length; shape++, at += 4) {
    const width = edges[at + 1] - edges[start];
    if (width > WIDEST_TOP || edges[at] !== edges[at - 3]) break;
    const isNear =
      (Math.abs(edges[at + 2] - edges[start + 2]) <= FOOT_SLACK || edges[at + 2] === footRight) &&
      Math.abs(edges[at + 3] - edges[start + 3]) <= FOOT_SLACK;
    if (!isNear) break;
    if (edges[at + 2] < footLeft) footLeft = edges[at + 2];
    if (edges[at + 3] > footRight) footRight = edges[at + 3];
    // A running mean, weighted by width.
    if (width > 0) color = mix(color, colors[shape], (edges[at + 1] - edges[at]) / width);
  }
  bundles.edges[place * 4] = edges[start];
  bundles.edges[place * 4 + 1] = edges[shape * 4 - 3];
  bundles.edges[place * 4 + 2] = footLeft;
  bundles.edges[place * 4 + 3] = footRight;
  bundles.colors[place] = color;
  return shape;
}

/** From back to front. With `weighted`, a bundle has no more ink than its weight. */
export function bundleShapes(shapes: ColoredShapes, weighted: boolean): Paintable {
  const all = createShapes(shapes.ids.length);
  let count = 0;
  for (let shape = 0; shape < shapes.ids.length; count++) shape = bundleRun(shapes, shape, all, count);
  const bundles = sliceShapes(all, 0, count);
  const edges = withHairlines(bundles);
  const colors = weighted ? bundles.colors.map((_, shape) => dilute(bundles, edges, shape)) : bundles.colors;
  return inOrder({ ids: bundles.ids, edges, colors }, depthOrder(bundles.edges));
}
