// HTML's table model: which cell covers which row and column.
import { RainbowError } from '../../options/error.js';

export interface HtmlCell {
  /** What a reader sees of it, or would if the cell were not hidden. */
  text: string;
  isHeading: boolean;
  columns: number;
  /** It ends within its `<thead>`, `<tbody>` or `<tfoot>`. */
  rows: number;
  hidden: boolean;
}

export interface HtmlRow {
  part: 'head' | 'body' | 'foot';
  cells: HtmlCell[];
  hidden: boolean;
}

export interface PlacedRow extends HtmlRow {
  /** The cell in each column, which may reach in from the left or from above. */
  slots: (HtmlCell | undefined)[];
}

/** A few cells can span far more slots than their markup shows. */
const MOST_COLUMNS = 10_000;
const MOST_SLOTS = 5_000_000;

/** For each row, the column in which each of its cells starts. */
function findStarts(rows: HtmlRow[]): number[][] {
  const takenUntil: number[] = [];
  return rows.map(({ cells }, y) => {
    let x = 0;
    return cells.map((cell) => {
      while (takenUntil[x] > y) x++;
      const start = x;
      x += cell.columns;
      if (x > MOST_COLUMNS) throw new RainbowError(`row ${y + 1}`, 'over the limit of 10,000 columns.');
      if (cell.rows > 1) for (let at = start; at < x; at++) takenUntil[at] = y + cell.rows;
      return start;
    });
  });
}

/** As in a browser, there is no column in which no cell starts, so `colspan="100"` adds none. */
export function placeCells(rows: HtmlRow[]): PlacedRow[] {
  const starts = findStarts(rows);
  const columns = [...new Set(starts.flat())].sort((a, b) => a - b);
  if (columns.length * rows.length > MOST_SLOTS) {
    throw new RainbowError('<table>', 'over the limit of 5,000,000 cells.');
  }
  const columnOf = new Map(columns.map((start, column) => [start, column]));
  const placed = rows.map((row): PlacedRow => ({ ...row, slots: columns.map(() => undefined) }));
  rows.forEach(({ cells }, y) => {
    cells.forEach((cell, at) => {
      const start = starts[y][at];
      for (let x = columnOf.get(start) as number; columns[x] < start + cell.columns; x++) {
        // Where cells overlap, the one from above stays.
        for (let below = y; below < y + cell.rows && !placed[below].slots[x]; below++) {
          placed[below].slots[x] = cell;
        }
      }
    });
  });
  return placed;
}
