// With weights or lanes, ribbons stand in the order of their feet, so thin neighbours can be painted as one.
import { endOfRun } from '../../data/runs.js';
import type { Work } from '../../data/work.js';
import { depthOrder } from '../../layout/depth.js';
import { packColor } from '../../options/color.js';
import { inOrder } from '../layers.js';
import { type ColoredShapes, dilute, withHairlines } from '../shapes.js';
import { type Paintable, PaintList } from './paint-list.js';

/** In pixels: the widest top of a bundle, and how far the ends of its feet may lie from those of its first. */
const WIDEST_TOP = 1;
const FOOT_SLACK = 1;

/** Bundles shapes from `first` on into one, and gives the first that is left. */
function bundleRun({ edges, colors }: ColoredShapes, first: number, list: PaintList): number {
  const start = first * 4;
  let footLeft = edges[start + 2];
  let footRight = edges[start + 3];
  // Sums of colour, weighted by width.
  let red = 0;
  let green = 0;
  let blue = 0;
  let alpha = 0;
  let shape = first;
  for (let at = start; shape < colors.length; shape++, at += 4) {
    if (shape > first) {
      if (edges[at + 1] - edges[start] > WIDEST_TOP || edges[at] !== edges[at - 3]) break;
      const isNear =
        (Math.abs(edges[at + 2] - edges[start + 2]) <= FOOT_SLACK || edges[at + 2] === footRight) &&
        Math.abs(edges[at + 3] - edges[start + 3]) <= FOOT_SLACK;
      if (!isNear) break;
    }
    if (edges[at + 2] < footLeft) footLeft = edges[at + 2];
    if (edges[at + 3] > footRight) footRight = edges[at + 3];
    const color = colors[shape] | 0;
    const width = edges[at + 1] - edges[at];
    red += width * (color & 255);
    green += width * ((color >> 8) & 255);
    blue += width * ((color >> 16) & 255);
    alpha += width * (color >>> 24);
  }
  const topRight = edges[shape * 4 - 3];
  const total = topRight - edges[start];
  // Packing truncates, so adding a half rounds.
  const color =
    total > 0
      ? packColor(red / total + 0.5, green / total + 0.5, blue / total + 0.5, alpha / total + 0.5)
      : colors[first];
  list.add(edges[start], topRight, footLeft, footRight, color | 0);
  return shape;
}

function bundleRuns(shapes: ColoredShapes, first: number, end: number, list: PaintList): number {
  let shape = first;
  while (shape < end) shape = bundleRun(shapes, shape, list);
  return shape;
}

/** From back to front. With `weighted`, a bundle has no more ink than its weight. */
export function* bundleShapes(shapes: ColoredShapes, weighted: boolean): Work<Paintable> {
  const { length } = shapes.ids;
  const list = new PaintList(length);
  for (let shape = 0; shape < length;) {
    shape = bundleRuns(shapes, shape, endOfRun(shape, length), list);
    yield;
  }
  const bundles = { ...list.done(), ids: new Int32Array(list.count) };
  const edges = withHairlines(bundles);
  yield;
  const colors = weighted ? bundles.colors.map((_, shape) => dilute(bundles, edges, shape)) : bundles.colors;
  yield;
  const order = depthOrder(bundles.edges);
  yield;
  return inOrder({ ids: bundles.ids, edges, colors }, order);
}
