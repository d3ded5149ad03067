// Ribbons as paths. Where two meet, antialiasing lets the ground through by chance, which shows as uneven
// seams and as moiré. So wide neighbours of one colour get a line between them, and thin ones overlap.
import { depthOrder, isLayered } from '../../layout/depth.js';
import { identity } from '../../layout/number-sort.js';
import type { Rgba } from '../../options/color.js';
import { alphaOf, toCss, withAlpha } from '../color.js';
import type { Pose } from '../pose.js';
import { type ColoredShapes, dilute, ribbonPath, withHairlines } from '../shapes.js';
import { node, round, type SvgNode } from '../svg/node.js';
import { ribbonOpacity } from '../theme.js';
import { edgeOf } from './edge.js';

/** In pixels: the width of a seam, and the least of a ribbon that has one. */
const SEAM = 1;
const WIDE = 4;
/** Fewer thin neighbours than this make no pattern, and are not worth a layer of their own. */
const LEAST_SHEET = 8;

/** The two ends of a shape are at these offsets among its edges. */
const ENDS = [0, 2];

function widthAt(edges: Float32Array, shape: number, end: number): number {
  return edges[shape * 4 + end + 1] - edges[shape * 4 + end];
}

/** Whether a shape's right edge is the next one's left, at one end. */
function meetsNext(edges: Float32Array, shape: number, end: number): boolean {
  return Math.abs(edges[shape * 4 + end + 1] - edges[shape * 4 + 4 + end]) < 1e-3;
}

/** Whether the next shape stands beside this one, in the same hue, without crossing it. */
function isBesideNext({ edges, colors }: ColoredShapes, shape: number): boolean {
  const at = shape * 4;
  const sameHue = ((colors[shape] ^ colors[shape + 1]) & 0xffffff) === 0;
  return (
    sameHue &&
    meetsNext(edges, shape, 0) &&
    (edges[at + 6] >= edges[at + 2] || edges[at + 7] >= edges[at + 3])
  );
}

function isWide(edges: Float32Array, shape: number): boolean {
  return widthAt(edges, shape, 0) >= WIDE;
}

/** The line between a shape and the next. Where their feet part, it tapers off along the edge of `along`. */
function drawSeam({ chart, frame }: Pose, shapes: ColoredShapes, shape: number, along: number): SvgNode[] {
  const { edges, colors } = shapes;
  if (!isWide(edges, shape) && !isWide(edges, shape + 1)) return [];
  if (!isBesideNext(shapes, shape)) return [];
  const seam = ENDS.flatMap((end) => {
    const x = edges[along * 4 + end + (along === shape ? 1 : 0)];
    const hasRoom =
      meetsNext(edges, shape, end) &&
      Math.max(widthAt(edges, shape, end), widthAt(edges, shape + 1, end)) >= 2 * SEAM;
    return hasRoom ? [x - SEAM / 2, x + SEAM / 2] : [x, x];
  });
  const fill = chart.settings.theme.background;
  // During a morph, a seam fades with its ribbons.
  const opacity = Math.min(1, 3 * alphaOf(colors[along]));
  return [node('path', { d: ribbonPath(seam, 0, frame.height), fill, 'fill-opacity': opacity })];
}

/** The place in `order` after the thin neighbours of one colour that start at `first`. */
function endOfSheet(shapes: ColoredShapes, order: Uint32Array, first: number): number {
  const { edges, colors } = shapes;
  let end = first + 1;
  for (let shape = order[first]; order[end] === shape + 1; shape++, end++) {
    const isThin = !isWide(edges, shape) && !isWide(edges, shape + 1);
    if (!isThin || colors[shape] !== colors[shape + 1] || !isBesideNext(shapes, shape)) break;
  }
  return end;
}

/** How far one end of a shape reaches under the next shape. */
function underlap({ edges }: ColoredShapes, shape: number, end: number): number {
  return meetsNext(edges, shape, end) ? Math.min(SEAM, widthAt(edges, shape + 1, end)) : 0;
}

/** A shape's edges, with its right one moved under the next shape. */
function underNext(edges: Float32Array, shapes: ColoredShapes, shape: number): number[] {
  const at = shape * 4;
  return [
    edges[at],
    edges[at + 1] + underlap(shapes, shape, 0),
    edges[at + 2],
    edges[at + 3] + underlap(shapes, shape, 2),
  ];
}

/** Without `part`, a page's CSS cannot reach them. */
export function drawPaths(pose: Pose, shapes: ColoredShapes, part: string | undefined): SvgNode[] {
  const { layout, settings } = pose.chart;
  const { theme } = settings;
  const edges = withHairlines(shapes);
  const order = isLayered(layout) ? depthOrder(shapes.edges) : identity(shapes.ids.length);
  const isDrawn = new Uint8Array(order.length);
  // Ribbons are many and their colours few, so each colour's path is worked out once.
  const models = new Map<Rgba, SvgNode>();
  const path = (d: string, color: Rgba, opacity?: number): SvgNode => {
    let model = models.get(color);
    if (!model) {
      model = node('path', { part, d, fill: toCss(color), 'fill-opacity': opacity, ...edgeOf(theme, color) });
      models.set(color, model);
    }
    const attributes = { ...model.attributes };
    attributes.d = d;
    attributes['fill-opacity'] = opacity && round(opacity);
    return { tag: 'path', attributes, content: model.content };
  };
  const nodes: SvgNode[] = [];

  for (let place = 0; place < order.length;) {
    const first = order[place];
    const end = endOfSheet(shapes, order, place);
    const count = end - place >= LEAST_SHEET ? end - place : 1;
    const last = first + count - 1;
    const color = layout.measure ? dilute(shapes, edges, first) : shapes.colors[first];
    const opacity = ribbonOpacity(theme, color);
    if (count === 1) {
      nodes.push(
        path(
          ribbonPath(edges, first, pose.frame.height),
          color,
          opacity === theme.opacity ? undefined : opacity,
        ),
      );
    } else {
      // They are opaque within a group that is not, so their overlaps do not show.
      const members = Array.from({ length: count }, (_, rank) => {
        const own = first + rank < last ? underNext(edges, shapes, first + rank) : edges.subarray(last * 4);
        return path(ribbonPath(own, 0, pose.frame.height), withAlpha(color, 1));
      });
      nodes.push(node('g', { opacity: opacity * alphaOf(shapes.colors[first]), 'fill-opacity': 1 }, members));
    }
    if (isDrawn[first - 1]) nodes.push(...drawSeam(pose, shapes, first - 1, first));
    if (isDrawn[last + 1]) nodes.push(...drawSeam(pose, shapes, last, last));
    isDrawn.fill(1, first, last + 1);
    place += count;
  }
  return nodes;
}
