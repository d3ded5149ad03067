// A bounding volume hierarchy over shapes.

/** How many shapes one bound stands around. */
export const FANOUT = 16;

/** One shape around each `FANOUT` shapes. */
function enclose(edges: Float32Array): Float32Array {
  const bounds = new Float32Array(Math.ceil(edges.length / 4 / FANOUT) * 4);
  // Each turn fills one pair of a bound's edges: its top at offset 0, or its foot at offset 2.
  for (let at = 0; at < bounds.length; at += 2) {
    let least = Infinity;
    let greatest = -Infinity;
    const offset = at % 4;
    const start = (at - offset) * FANOUT + offset;
    for (let i = start, end = Math.min(edges.length, start + FANOUT * 4); i < end; i += 4) {
      if (edges[i] < least) least = edges[i];
      if (edges[i + 1] > greatest) greatest = edges[i + 1];
    }
    bounds[at] = least;
    bounds[at + 1] = greatest;
  }
  return bounds;
}

/**
 * The shapes' edges, then bounds around them, then bounds around those, up to a level of at most `FANOUT`.
 * All edges share one blend, so a bound holds its shapes at every depth, and a search passes over most.
 */
export function boundsTree(edges: Float32Array): Float32Array[] {
  return edges.length > FANOUT * 4 ? [edges, ...boundsTree(enclose(edges))] : [edges];
}
