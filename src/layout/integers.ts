import { cached } from '../options/cached.js';
import { cellShift } from './cells.js';
import type { Layout } from './layout.js';
import type { Ribbons } from './ribbons.js';

/** A layout that has only got a new axis keeps its ribbons, and so its answer. */
const answers = new WeakMap<Ribbons, boolean>();

/** Adding the shift back repeats the rounding of justifying, so the comparison is exact. */
function isInteger(place: number, shift: number): boolean {
  return Number.isInteger(place - shift) || Math.round(place - shift) + shift === place;
}

function hasFraction(layout: Layout): boolean {
  const { from, to } = layout.ribbons.columns;
  return layout.items.some(({ start, end }, item) => {
    const shift = cellShift(layout, item);
    for (let position = start; position < end; position++) {
      if (!isInteger(from[position], shift) || !isInteger(to[position], shift)) return true;
    }
    return false;
  });
}

/** Whether a view has ribbons, and all their feet are at whole numbers. */
export function hasOnlyIntegers(layout: Layout): boolean {
  const { ribbons } = layout;
  return cached(answers, ribbons, () => ribbons.length > 0 && !hasFraction(layout));
}
