import { area, curveBumpY } from 'd3-shape';
import type { Shapes } from '../layout/project.js';

/** Shapes with their colours. Tabs are bands too, whose ids are items, so that one morph serves both. */
export interface Bands extends Shapes {
  inks: Uint32Array;
}

/** The least width at which a ribbon on its own is drawn. */
const HAIRLINE = 0.75;

const curve = area<number[]>()
  .y((end) => end[0])
  .x0((end) => end[1])
  .x1((end) => end[2])
  .curve(curveBumpY);
// d3-shape's types lack `digits` on an area.
(curve as unknown as { digits(count: number): void }).digits(2);

export function outline(edges: ArrayLike<number>, shape: number, height: number): string {
  const at = shape * 4;
  return curve([
    [0, edges[at], edges[at + 1]],
    [height, edges[at + 2], edges[at + 3]],
  ]) as string;
}

export function emptyBands(count: number): Bands {
  return { ids: new Int32Array(count), edges: new Float32Array(count * 4), inks: new Uint32Array(count) };
}

export function slice({ ids, edges, inks }: Bands, start: number, end: number): Bands {
  return {
    ids: ids.subarray(start, end),
    edges: edges.subarray(start * 4, end * 4),
    inks: inks.subarray(start, end),
  };
}

/** The bands whose id has `value` in a mask. */
export function subset({ ids, edges, inks }: Bands, mask: Uint8Array, value: number): Bands {
  const part = emptyBands(ids.reduce((sum, id) => sum + +((mask[id] ?? 0) === value), 0));
  for (let shape = 0, count = 0; count < part.ids.length; shape++) {
    if ((mask[ids[shape]] ?? 0) !== value) continue;
    for (let edge = 0; edge < 4; edge++) part.edges[count * 4 + edge] = edges[shape * 4 + edge];
    part.inks[count] = inks[shape];
    part.ids[count++] = ids[shape];
  }
  return part;
}

/** Whether the shape whose edges start at `at` stands foot to foot with the one before it. */
export function abuts(edges: Float32Array, at: number): boolean {
  return Math.abs(edges[at + 2] - edges[at - 1]) < 1e-4 || Math.abs(edges[at + 3] - edges[at - 2]) < 1e-4;
}

function widen(edges: Float32Array, at: number, width: number): void {
  const more = (width - (edges[at + 1] - edges[at])) / 2;
  if (more <= 0) return;
  edges[at] -= more;
  edges[at + 1] += more;
}

/**
 * The edges as they are drawn: a copy in which no ribbon is too thin to see. Ribbons that stand foot to
 * foot show as a sheet, and keep their widths, so that the small ones take no ink from the large.
 */
export function withHairlines(shapes: Shapes): Float32Array {
  const edges = shapes.edges.slice();
  for (let start = 0, at = 0, sheet = 0; at < edges.length;) {
    sheet += edges[at + 3] - edges[at + 2];
    at += 4;
    if (at < edges.length && abuts(edges, at)) continue;
    for (; sheet < HAIRLINE && start < at; start += 4) {
      widen(edges, start, HAIRLINE - sheet);
      widen(edges, start + 2, HAIRLINE);
    }
    start = at;
    sheet = 0;
  }
  return edges;
}
