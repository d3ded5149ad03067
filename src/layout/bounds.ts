/** How many shapes one bound stands around. */
export const FAN = 16;

/** One shape around each `FAN` shapes. */
function enclose(edges: Float32Array): Float32Array {
  const bounds = new Float32Array(Math.ceil(edges.length / 4 / FAN) * 4);
  for (let at = 0; at < bounds.length; at += 2) {
    let least = Infinity;
    let greatest = -Infinity;
    const start = (at & ~3) * FAN + (at & 3);
    for (let i = start, end = Math.min(edges.length, start + FAN * 4); i < end; i += 4) {
      if (edges[i] < least) least = edges[i];
      if (edges[i + 1] > greatest) greatest = edges[i + 1];
    }
    bounds[at] = least;
    bounds[at + 1] = greatest;
  }
  return bounds;
}

/**
 * The shapes' edges, then bounds around them, then bounds around those, up to a level of at most `FAN`.
 * All edges share one blend, so a bound holds its shapes at every depth, and a search passes over most.
 */
export function treeOf(edges: Float32Array): Float32Array[] {
  return edges.length > FAN * 4 ? [edges, ...treeOf(enclose(edges))] : [edges];
}
