import type { Dataset } from '../data/dataset.js';
import type { Options } from '../options/index.js';
import type { ItemOrder } from '../options/name-types.js';
import { wordsFor } from '../options/words.js';
import { sumByItem, takeItems, totalsOf } from './items.js';

/** The mean of the middles of each item's feet, by their weights. */
function positionsOf(dataset: Dataset): Float64Array {
  const { from, to, weight } = dataset.columns;
  const weightAt = (row: number): number => (weight && !Number.isNaN(weight[row]) ? weight[row] : 1);
  const weights = sumByItem(dataset, weightAt);
  const sums = sumByItem(dataset, (row) => (weightAt(row) * (from[row] + to[row])) / 2);
  return sums.map((sum, item) => (weights[item] ? sum / weights[item] : Number.MAX_VALUE));
}

function comparerOf(dataset: Dataset, order: ItemOrder, options: Options): (a: number, b: number) => number {
  const { items } = dataset;
  if (order === 'name') {
    // "Room 2" comes before "Room 10".
    const { compare } = new Intl.Collator(wordsFor(options).locale, { numeric: true });
    return (a, b) => compare(items[a].name, items[b].name);
  }
  if (Array.isArray(order)) {
    const places = new Map(order.map((name, place) => [name, place]));
    const placeOf = (item: number): number => places.get(items[item].name) ?? order.length;
    return (a, b) => placeOf(a) - placeOf(b);
  }
  const keys = order === 'total' ? totalsOf(dataset, options).map((total) => -total) : positionsOf(dataset);
  return (a, b) => keys[a] - keys[b];
}

/** Items that tie keep their order. The item that others are folded into stays last, unless a list names it. */
export function orderItems(dataset: Dataset, options: Options): Dataset {
  const { itemOrder, maxItems } = options;
  if (!itemOrder) return dataset;
  const compare = comparerOf(dataset, itemOrder, options);
  const last = maxItems && !Array.isArray(itemOrder) ? wordsFor(options).other : undefined;
  const isLast = (item: number): number => Number(dataset.items[item].name === last);
  return takeItems(
    dataset,
    [...dataset.items.keys()].sort((a, b) => isLast(a) - isLast(b) || compare(a, b)),
  );
}
