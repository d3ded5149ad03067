import { type Dataset, lengthAt } from '../data/dataset.js';
import { readRules } from '../data/rules.js';
import { itemColumn, itemStarts, startsOf } from '../data/runs.js';
import { finish } from '../data/work.js';
import type { Options } from '../options/index.js';
import { isAscending, sortByKey } from './group.js';
import { copyRows, takeRows } from './rows.js';

/** Of rows that are grouped by item, each item's are copied as a block. */
function takeBlocks(dataset: Dataset, order: number[]): Dataset {
  const before = itemStarts(dataset);
  const starts = startsOf(order.map((item) => before[item + 1] - before[item]));
  if (isAscending(order) && starts[order.length] === dataset.columns.item.length) {
    // Only items without rows are left out.
    return { ...dataset, columns: { ...dataset.columns, item: itemColumn(starts) } };
  }
  return finish(
    copyRows(dataset, starts, function* (column, copy) {
      order.forEach((item, place) =>
        copy.set(column.subarray(before[item], before[item + 1]), starts[place]),
      );
      yield;
    }),
  );
}

function takeScattered(dataset: Dataset, order: number[]): Dataset {
  // The rows of any other item sort last, and are cut off.
  const places = new Uint32Array(dataset.items.length).fill(order.length);
  order.forEach((item, place) => (places[item] = place));
  const item = dataset.columns.item.map((before) => places[before]);
  const { rows, starts } = sortByKey(item, order.length + 1);
  return takeRows(
    { ...dataset, columns: { ...dataset.columns, item } },
    rows.subarray(0, starts[order.length]),
  );
}

/** The dataset with only the items at these places, in this order, and with their rows item by item. */
export function takeItems(dataset: Dataset, order: number[]): Dataset {
  const { items, columns } = dataset;
  if (order.length === items.length && order.every((item, place) => item === place)) return dataset;
  const take = isAscending(columns.item) ? takeBlocks : takeScattered;
  const { details, ...taken } = take(dataset, order);
  return {
    ...taken,
    items: order.map((before) => items[before]),
    details:
      details.kind === 'entries'
        ? { ...details, entries: order.map((before) => details.entries[before]) }
        : details,
  };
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

/** For a source, whose rows are in any order and may be gaps. */
export function withoutEmptyItems(dataset: Dataset): Dataset {
  const counts = sumByItem(dataset, () => 1);
  return takeItems(
    dataset,
    [...counts.keys()].filter((item) => counts[item]),
  );
}

/** A party that did not stand in this year has no share in it, and needs no tab. The rows are grouped by item. */
export function dropEmptyItems(dataset: Dataset, options: Options): Dataset {
  const isWanted = dataset.sparse || options.filter || readRules(dataset, options).percent;
  if (!isWanted) return dataset;
  const starts = itemStarts(dataset);
  return takeItems(
    dataset,
    [...dataset.items.keys()].filter((item) => starts[item + 1] > starts[item]),
  );
}
