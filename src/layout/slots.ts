// Shares the plot's width among the items.
import type { Span } from '../data/input.js';

/** Where the items stand along the top, from 0 to 1. */
export interface Slots {
  /** Item `i`'s tab reaches from `edges[i]` to `edges[i + 1]`. */
  edges: Float64Array;
  /** For each item, the width of all its ribbons, which stand in the middle of its tab. */
  ink: Float64Array;
}

/** How much of its tab the ribbons of an item without weights take, beside items that have some. */
const UNWEIGHTED_INK = 0.6;

export function equalSlots(count: number): Slots {
  return {
    edges: Float64Array.from({ length: count + 1 }, (_, item) => item / (count || 1)),
    ink: new Float64Array(count).fill(1 / count),
  };
}

/** The width for each unit of weight at which the tabs fill the plot, with none below its least width. */
function fitScale(weights: number[], least: number[]): number {
  // From the item that is first to need its least width. Each that does leaves less for the others.
  const order = [...weights.keys()].filter((item) => least[item] > 0);
  order.sort((a, b) => weights[a] / least[a] - weights[b] / least[b]);
  const isHeld = new Set<number>();
  let weight = weights.reduce((sum, one) => sum + one, 0);
  let room = 1;
  for (const item of order) {
    if (weights[item] * room >= least[item] * weight * (1 - 1e-9)) break;
    isHeld.add(item);
    weight -= weights[item];
    room -= least[item];
  }
  // Summed again, as the subtractions may have left a rounding error.
  return room / weights.reduce((sum, one, item) => (isHeld.has(item) ? sum : sum + one), 0);
}

/**
 * Tabs as wide as their weights, all on one scale, but none narrower than its least width. An item whose
 * weight is NaN has none, and gets just that. Least widths that do not fit shrink alike.
 */
export function weightedSlots(totals: ArrayLike<number>, leastWidths: ArrayLike<number>): Slots {
  const count = totals.length;
  const heaviest = Array.from(totals).reduce((most, total) => (total > most ? total : most), 0);
  if (!heaviest) {
    const { edges, ink } = equalSlots(count);
    return { edges, ink: ink.map((width, item) => (isNaN(totals[item]) ? width * UNWEIGHTED_INK : 0)) };
  }
  const weights = Array.from(totals, (total) => total / heaviest || 0);
  const wanted = Array.from(leastWidths).reduce((sum, width) => sum + width, 0);
  // The weights must be left some room, also when all of them are in items with no least width.
  const least = Array.from(leastWidths, (width) => width * Math.min(1, 0.999 / wanted));
  const scale = fitScale(weights, least);

  const edges = new Float64Array(count + 1);
  const ink = new Float64Array(count);
  for (let item = 0; item < count; item++) {
    ink[item] = isNaN(totals[item]) ? least[item] * UNWEIGHTED_INK : weights[item] * scale;
    edges[item + 1] = edges[item] + Math.max(ink[item], least[item]);
  }
  edges[count] = 1;
  return { edges, ink };
}

/** Where an item's ribbons begin and end. */
export function inkSpan({ edges, ink }: Slots, item: number): Span {
  const spare = edges[item + 1] - edges[item] - ink[item];
  // Ribbons that fill their tab have its very edges, without a rounding error.
  if (spare < 1e-15) return [edges[item], edges[item + 1]];
  return [edges[item] + spare / 2, edges[item] + spare / 2 + ink[item]];
}
