import type { Dataset } from '../data/dataset.js';
import { detailsOf } from '../data/details.js';
import type { SortName } from '../data/input.js';
import type { Rules } from '../data/rules.js';
import { takeRows } from '../transform/rows.js';
import { ascendingOrder, identity } from './arrays.js';
import { type Columns, columnsOf, lengthAt } from './columns.js';

interface Order {
  by: 'end' | 'length' | 'name';
  direction: 1 | -1;
}

const ORDERS: Record<SortName, Order> = {
  '>': { by: 'end', direction: 1 },
  '<': { by: 'end', direction: -1 },
  '|>|': { by: 'length', direction: 1 },
  '|<|': { by: 'length', direction: -1 },
  's>': { by: 'name', direction: 1 },
  's<': { by: 'name', direction: -1 },
};

/** In code-unit order. Ribbons with no name come last in either direction. */
function orderByName(names: (string | undefined)[], { direction }: Order): Uint32Array {
  return identity(names.length).sort((a, b) => {
    const first = names[a];
    const second = names[b];
    if (first === second) return a - b;
    if (first === undefined) return 1;
    if (second === undefined) return -1;
    return first < second ? -direction : direction;
  });
}

function orderByNumber(columns: Columns, item: number, { by, direction }: Order, rules: Rules): Uint32Array {
  const { from, to, starts } = columns;
  const keys = new Float64Array(starts[item + 1] - starts[item]);
  const byLength = by === 'length';
  for (let rank = 0, position = starts[item]; rank < keys.length; rank++, position++) {
    // A point has a length only under a mode, which turns it into a range.
    const length = rules.mode ? lengthAt(columns, position) : to[position] - from[position];
    keys[rank] = direction * (byLength ? Math.abs(length) : Math.max(from[position], to[position]));
  }
  return ascendingOrder(keys);
}

/** Applies `sort` within each item. It is stable in both directions. */
export function sortRibbons(dataset: Dataset, rules: Rules): Dataset {
  if (!rules.sort) return dataset;
  const order = ORDERS[rules.sort];
  const columns = columnsOf(dataset);
  const details = detailsOf(dataset);
  const rows = new Uint32Array(columns.from.length);
  for (let item = 0; item < dataset.items.length; item++) {
    const start = columns.starts[item];
    const length = columns.starts[item + 1] - start;
    const nameAt = (_: unknown, rank: number): string | undefined => details.nameAt(start + rank, item);
    const ranks =
      order.by === 'name'
        ? orderByName(Array.from({ length }, nameAt), order)
        : orderByNumber(columns, item, order, rules);
    for (let at = 0; at < length; at++) rows[start + at] = start + ranks[at];
  }
  return takeRows(dataset, rows);
}
