import { RainbowError } from '../options/error.js';

export const LIMITS = { ribbons: 5_000_000, items: 50_000, bytes: 200_000_000 };

export function checkLimit(path: string, kind: keyof typeof LIMITS, count: number): void {
  if (count <= LIMITS[kind]) return;
  const limit =
    kind === 'bytes' ? `${LIMITS.bytes / 1e6} MB` : `${LIMITS[kind].toLocaleString('en')} ${kind} in a view`;
  throw new RainbowError(path, `found ${count.toLocaleString('en')} ${kind}, over the limit of ${limit}.`);
}

export const MOST_CELLS = 50_000_000;
/** Short rows under a long header take memory that the file's size does not show, so a large table must have one cell in so many. */
const SPARSE = { from: 1_000_000, most: 100 };

/** `given` is how many of a table's cells its file spells out. */
export function checkCells(path: string, cells: number, given = cells): void {
  if (cells > MOST_CELLS) {
    throw new RainbowError(
      path,
      `found ${cells.toLocaleString('en')} cells, over the limit of ${MOST_CELLS.toLocaleString('en')} cells.`,
    );
  }
  if (cells > SPARSE.from && cells > given * SPARSE.most) {
    throw new RainbowError(
      path,
      'the rows have under 1% of the columns, which is too few for so large a table.',
    );
  }
}
