import { clamp } from '../../layout/scale.js';
import { type ColoredShapes, ribbonPath, withHairlines } from '../shapes.js';
import type { Box } from '../svg/node.js';

/** More outlines than this would hide the ribbons, so neighbours then share one. */
export const MOST_OUTLINES = 60;
/** A larger item is sampled, so that its outline comes within a frame. */
const SAMPLE = 100_000;

/** The edges of one shape around each run of ribbons whose feet are within a few pixels of each other. */
function bundle({ edges }: ColoredShapes, width: number): number[] {
  // First a bound for each pixel column, around the ribbons whose feet start in it.
  const columns = Math.ceil(width) + 1;
  const topLefts = new Float32Array(columns).fill(Infinity);
  const topRights = new Float32Array(columns);
  const footRights = new Float32Array(columns).fill(-Infinity);
  const step = 4 * Math.ceil(edges.length / 4 / SAMPLE);
  for (let at = 0; at < edges.length; at += step) {
    const column = clamp(edges[at + 2], 0, width) | 0;
    if (edges[at] < topLefts[column]) topLefts[column] = edges[at];
    if (edges[at + 1] > topRights[column]) topRights[column] = edges[at + 1];
    if (edges[at + 3] > footRights[column]) footRights[column] = edges[at + 3];
  }

  const bundles: Record<'topLeft' | 'topRight' | 'footLeft' | 'footRight', number>[] = [];
  topLefts.forEach((topLeft, column) => {
    if (topLeft === Infinity) return;
    const last = bundles.at(-1);
    if (last && column <= last.footRight + width / MOST_OUTLINES) {
      last.topLeft = Math.min(last.topLeft, topLeft);
      last.topRight = Math.max(last.topRight, topRights[column]);
      last.footRight = Math.max(last.footRight, footRights[column]);
    } else {
      bundles.push({ topLeft, topRight: topRights[column], footLeft: column, footRight: footRights[column] });
    }
  });
  return bundles.flatMap(({ topLeft, topRight, footLeft, footRight }) => [
    topLeft,
    topRight,
    footLeft,
    footRight,
  ]);
}

/** One path's data, around all these shapes. */
export function outlinePath(shapes: ColoredShapes, { width, height }: Box): string {
  const edges = shapes.ids.length > MOST_OUTLINES ? bundle(shapes, width) : withHairlines(shapes);
  return Array.from({ length: edges.length / 4 }, (_, shape) => ribbonPath(edges, shape, height)).join('');
}
