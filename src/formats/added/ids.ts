// Where new rows go: to the end, or in place of the row that has their id.
import { inRuns, type Work } from '../../data/work.js';
import { CELLS_IN_A_STEP } from '../table/packed/search.js';
import type { Cells } from '../table/table.js';
import type { Change } from './cells.js';

/** The last row that has each of these ids. */
function* findRows(cells: Cells, ids: ReadonlySet<string>): Work<Map<string, number>> {
  const rows = new Map<string, number>();
  // A whole number's cell need not be made to see that it is none of them. A time's number is not what it spells.
  const wholes = new Set(Array.from(ids, Number));
  const numbers = wholes.has(NaN) ? undefined : cells.packing?.numbers;
  yield* inRuns(cells.length, 5 * CELLS_IN_A_STEP, (first, end) => {
    for (let row = first; row < end; row++) {
      if (numbers && Number.isInteger(numbers[row]) && !wholes.has(numbers[row])) continue;
      const id = `${cells.at(row)}`;
      if (ids.has(id)) rows.set(id, row);
    }
  });
  return rows;
}

/** `ids` has an empty text for a new row without one. The outcome is as if each row had come alone. */
export function* planChange(
  length: number,
  known: Cells | undefined,
  ids: readonly string[],
  most = Infinity,
): Work<Change> {
  const wanted = new Set(ids);
  wanted.delete('');
  const rows = known && wanted.size ? yield* findRows(known, wanted) : new Map<string, number>();
  const places = new Int32Array(ids.length);
  yield* inRuns(ids.length, 5 * CELLS_IN_A_STEP, (first, end) => {
    for (let at = first; at < end; at++) {
      const row = rows.get(ids[at]);
      places[at] = row !== undefined && row >= length - most ? row : length++;
      if (ids[at]) rows.set(ids[at], places[at]);
    }
  });
  const dropped = Math.max(0, length - most);
  return { dropped, length: length - dropped, places: places.map((place) => place - dropped) };
}
