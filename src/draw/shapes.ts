import { area, curveBumpY } from 'd3-shape';
import type { Shapes } from '../layout/project.js';
import type { Rgba } from '../options/color.js';
import { alphaOf, withAlpha } from './color.js';

/** Tabs are such shapes too, whose ids are items, so that one morph serves both. */
export interface ColoredShapes extends Shapes {
  /** An `Rgba` for each. */
  colors: Uint32Array;
}

/** The least width at which a ribbon on its own is drawn. */
export const HAIRLINE = 0.75;
/** A hairline of any weight keeps this opacity. */
const FAINTEST_HAIRLINE = 0.3;

const ribbonArea = area<{ left: number; right: number; y: number }>()
  .x0(({ left }) => left)
  .x1(({ right }) => right)
  .y(({ y }) => y)
  .curve(curveBumpY)
  .digits(2);

/** The path data of one shape, in a plot of this height. */
export function ribbonPath(edges: ArrayLike<number>, shape: number, height: number): string {
  const at = shape * 4;
  const top = { left: edges[at], right: edges[at + 1], y: 0 };
  const foot = { left: edges[at + 2], right: edges[at + 3], y: height };
  return ribbonArea([top, foot]) as string;
}

export function createShapes(count: number): ColoredShapes {
  return { ids: new Int32Array(count), edges: new Float32Array(count * 4), colors: new Uint32Array(count) };
}

/** In the same memory. */
export function sliceShapes(
  { ids, edges, colors }: ColoredShapes,
  start: number,
  end: number,
): ColoredShapes {
  return {
    ids: ids.subarray(start, end),
    edges: edges.subarray(start * 4, end * 4),
    colors: colors.subarray(start, end),
  };
}

/** The shapes whose id is, or is not, set in a mask. One that is leaving never is. */
export function maskShapes(
  { ids, edges, colors }: ColoredShapes,
  mask: Uint8Array,
  set: boolean,
): ColoredShapes {
  const isWanted = (id: number): boolean => (mask[id] === 1) === set;
  const kept = createShapes(ids.reduce((count, id) => (isWanted(id) ? count + 1 : count), 0));
  for (let shape = 0, count = 0; count < kept.ids.length; shape++) {
    if (!isWanted(ids[shape])) continue;
    for (let edge = 0; edge < 4; edge++) kept.edges[count * 4 + edge] = edges[shape * 4 + edge];
    kept.colors[count] = colors[shape];
    kept.ids[count] = ids[shape];
    count++;
  }
  return kept;
}

/** Whether the shape whose edges start at `at` stands foot to foot with the one before it, on either side. */
export function abuts(edges: Float32Array, at: number): boolean {
  return Math.abs(edges[at + 2] - edges[at - 1]) < 1e-4 || Math.abs(edges[at + 3] - edges[at - 2]) < 1e-4;
}

/** Moves the pair of edges at `at` apart, until they are `width` wide. */
function widen(edges: Float32Array, at: number, width: number): void {
  const more = (width - (edges[at + 1] - edges[at])) / 2;
  if (more <= 0) return;
  edges[at] -= more;
  edges[at + 1] += more;
}

/** Widens the shape whose edges start at `at`, of a sheet that is too thin to see. */
export function toHairline(edges: Float32Array, at: number, sheetWidth: number): void {
  widen(edges, at, HAIRLINE - sheetWidth);
  widen(edges, at + 2, HAIRLINE);
}

/**
 * The edges as they are drawn, so that no ribbon is too thin to see. Ribbons that stand foot to
 * foot show as a sheet, and keep their widths, so that the small ones take no ink from the large.
 */
export function withHairlines(shapes: Pick<Shapes, 'edges'>): Float32Array {
  let { edges } = shapes;
  let sheetStart = 0;
  let sheetWidth = 0;
  for (let at = 0; at < edges.length; at += 4) {
    sheetWidth += edges[at + 3] - edges[at + 2];
    const next = at + 4;
    if (next < edges.length && abuts(edges, next)) continue;
    if (sheetWidth < HAIRLINE) {
      if (edges === shapes.edges) edges = edges.slice();
      for (let thin = sheetStart; thin < next; thin += 4) toHairline(edges, thin, sheetWidth);
    }
    sheetStart = next;
    sheetWidth = 0;
  }
  return edges;
}

/** The colour of a shape that is `drawn` wider than it is, so that it has no more ink than its weight. */
export function dilute({ edges, colors }: ColoredShapes, drawn: Float32Array, shape: number): Rgba {
  const at = shape * 4;
  const widthIn = (all: Float32Array): number => all[at + 1] - all[at] + all[at + 3] - all[at + 2];
  const alpha = alphaOf(colors[shape]);
  const diluted = (alpha * widthIn(edges)) / widthIn(drawn);
  return diluted < alpha
    ? withAlpha(colors[shape], Math.max(diluted, Math.min(alpha, FAINTEST_HAIRLINE)))
    : colors[shape];
}
