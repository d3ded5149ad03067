import { type Dataset, lengthAt } from '../data/dataset.js';
import { readRules } from '../data/rules.js';
import type { Options } from '../options/index.js';
import { sortByKey } from './group.js';
import { takeRows } from './rows.js';

/** The dataset with only the items at these places, in this order, and with their rows item by item. */
export function takeItems(dataset: Dataset, order: number[]): Dataset {
  const { items, columns, details } = dataset;
  if (order.length === items.length && order.every((item, place) => item === place)) return dataset;
  // The rows of any other item sort last, and are cut off.
  const places = new Uint32Array(items.length).fill(order.length);
  order.forEach((item, place) => (places[item] = place));
  const item = columns.item.map((before) => places[before]);
  const { rows, starts } = sortByKey(item, order.length + 1);
  const renumbered: Dataset = {
    ...dataset,
    items: order.map((before) => items[before]),
    columns: { ...columns, item },
    details:
      details.kind === 'entries'
        ? { ...details, entries: order.map((before) => details.entries[before]) }
        : details,
  };
  return takeRows(renumbered, rows.subarray(0, starts[order.length]));
}

/** For each item, the sum over its rows. Gaps, and amounts that are NaN, add nothing. */
export function sumByItem(
  { items, columns: { item, from } }: Dataset,
  amountAt: (row: number) => number,
): Float64Array {
  const sums = new Float64Array(items.length);
  for (let row = 0; row < item.length; row++) {
    if (!Number.isNaN(from[row])) sums[item[row]] += amountAt(row) || 0;
  }
  return sums;
}

/** What `totals` shows: each item's stack, its weight, or else its count. */
export function totalsOf(dataset: Dataset, options: Options): Float64Array {
  const { columns } = dataset;
  if (readRules(dataset, options).mode === 'stack') {
    return sumByItem(dataset, (row) => lengthAt(columns, row));
  }
  return sumByItem(dataset, (row) => columns.weight?.[row] ?? 1);
}

export function withoutEmptyItems(dataset: Dataset): Dataset {
  const counts = sumByItem(dataset, () => 1);
  return takeItems(
    dataset,
    [...counts.keys()].filter((item) => counts[item]),
  );
}

/** A party that did not stand in this year has no share in it, and needs no tab. */
export function dropEmptyItems(dataset: Dataset, options: Options): Dataset {
  const isWanted = dataset.sparse || options.filter || readRules(dataset, options).percent;
  return isWanted ? withoutEmptyItems(dataset) : dataset;
}
