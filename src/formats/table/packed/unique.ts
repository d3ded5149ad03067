import { inRuns, type Work } from '../../../data/work.js';
import type { Cells } from '../table.js';
import { CELLS_IN_A_STEP } from './search.js';

/** FNV-1a. */
function hashOf(text: string): number {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return hash;
}

function ascends(numbers: Float64Array): boolean {
  for (let row = 1; row < numbers.length; row++) if (!(numbers[row] > numbers[row - 1])) return false;
  return true;
}

/** Whether no cell comes twice. A `Set` of a million ids would take more memory than the whole chart. */
export function* areUnique(cells: Cells): Work<boolean> {
  const { length, packing } = cells;
  if (!packing) return new Set(cells).size === length;
  if (packing.numbers && ascends(packing.numbers)) return true;
  if (packing.codes && length > (packing.codeCount ?? 0)) return false;

  const hashes = new Int32Array(length);
  yield* inRuns(length, CELLS_IN_A_STEP, (first, end) => {
    for (let row = first; row < end; row++) hashes[row] = hashOf(`${cells.at(row)}`);
  });
  // Open addressing. A slot holds one more than a row.
  const slots = new Uint32Array(2 ** Math.ceil(Math.log2(length * 1.5 + 1)));
  let isUnique = true;
  yield* inRuns(length, 50 * CELLS_IN_A_STEP, (first, end) => {
    for (let row = first; row < end && isUnique; row++) {
      let slot = (hashes[row] ^ (hashes[row] >>> 15)) & (slots.length - 1);
      for (; slots[slot] && isUnique; slot = (slot + 1) & (slots.length - 1)) {
        const other = slots[slot] - 1;
        // As in a `Set`, NaN is the same as NaN.
        isUnique = hashes[other] !== hashes[row] || ![cells.at(other)].includes(cells.at(row));
      }
      slots[slot] = row + 1;
    }
  });
  return isUnique;
}
