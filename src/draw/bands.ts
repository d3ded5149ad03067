import { curveBumpY } from 'd3-shape';
import type { Shapes } from '../layout/project.js';
import { round } from './node.js';

/** Shapes with their colours. Tabs are bands too, whose ids are items, so that one morph serves both. */
export interface Bands extends Shapes {
  inks: Uint32Array;
}

/** The least width at which a ribbon on its own is drawn. */
const HAIRLINE = 0.75;

let written = '';

function write(command: string, ...numbers: number[]): void {
  written += command + numbers.map(round).join();
}

// Writing the path here is faster and smaller than d3's area generator.
const curve = curveBumpY({
  moveTo: (...to: number[]) => write('M', ...to),
  lineTo: (...to: number[]) => write('L', ...to),
  bezierCurveTo: (...through: number[]) => write('C', ...through),
  closePath: () => write('Z'),
} as unknown as CanvasRenderingContext2D);

/** Down the right edge and up the left. */
export function outline(edges: ArrayLike<number>, shape: number, height: number): string {
  const at = shape * 4;
  written = '';
  curve.areaStart();
  curve.lineStart();
  curve.point(edges[at + 1], 0);
  curve.point(edges[at + 3], height);
  curve.lineEnd();
  curve.lineStart();
  curve.point(edges[at + 2], height);
  curve.point(edges[at], 0);
  curve.lineEnd();
  return written;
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
 * The edges as they are drawn, so that no ribbon is too thin to see. Ribbons that stand foot to
 * foot show as a sheet, and keep their widths, so that the small ones take no ink from the large.
 */
export function withHairlines(shapes: Shapes): Float32Array {
  let { edges } = shapes;
  for (let start = 0, at = 0, sheet = 0; at < edges.length;) {
    sheet += edges[at + 3] - edges[at + 2];
    at += 4;
    if (at < edges.length && abuts(edges, at)) continue;
    for (; sheet < HAIRLINE && start < at; start += 4) {
      // A copy of a million ribbons takes a frame, so it waits until one is too thin.
      if (edges === shapes.edges) edges = edges.slice();
      widen(edges, start, HAIRLINE - sheet);
      widen(edges, start + 2, HAIRLINE);
    }
    start = at;
    sheet = 0;
  }
  return edges;
}
