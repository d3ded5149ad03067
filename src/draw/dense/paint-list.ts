/** What the painter needs of shapes. A merged one has no id. */
export interface Paintable {
  edges: Float32Array;
  colors: Uint32Array;
  /** Two for each shape: of a crowd, the sums of its ribbons' widths at the top and at the foot, and else 0. */
  inks?: Float32Array;
}

/** Most charts merge into fewer shapes than this. */
const USUAL_ROOM = 1 << 17;

/** The shapes to paint, while they are listed. */
export class PaintList {
  count = 0;
  edges: Float32Array;
  colors: Uint32Array;
  inks: Float32Array;
  readonly #most: number;

  constructor(most: number) {
    const room = Math.min(most, USUAL_ROOM);
    this.#most = most;
    this.edges = new Float32Array(room * 4);
    this.colors = new Uint32Array(room);
    this.inks = new Float32Array(room * 2);
  }

  add(topLeft: number, topRight: number, footLeft: number, footRight: number, color: number): void {
    if (this.count === this.colors.length) this.#grow();
    const { edges, count } = this;
    edges[count * 4] = topLeft;
    edges[count * 4 + 1] = topRight;
    edges[count * 4 + 2] = footLeft;
    edges[count * 4 + 3] = footRight;
    this.colors[count] = color;
    this.count++;
  }

  done(): Paintable {
    const { edges, colors, inks, count } = this;
    return { edges: edges.subarray(0, count * 4), colors: colors.subarray(0, count), inks };
  }

  /** Once, to the most that there can be: memory that is never written to costs nothing. */
  #grow(): void {
    const { edges, colors, inks } = this;
    this.edges = new Float32Array(this.#most * 4);
    this.colors = new Uint32Array(this.#most);
    this.inks = new Float32Array(this.#most * 2);
    this.edges.set(edges);
    this.colors.set(colors);
    this.inks.set(inks);
  }
}
