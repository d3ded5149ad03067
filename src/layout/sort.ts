import type { Axis } from '../data/axis.js';
import { type Dataset, lengthAt } from '../data/dataset.js';
import { detailsOf } from '../data/details.js';
import type { SortName } from '../data/input.js';
import type { Rules } from '../data/rules.js';
import { takeRows } from '../transform/rows.js';
import { ascendingOrder, identity } from './arrays.js';
import { type Columns, columnsOf } from './columns.js';

interface Order {
  by: 'start' | 'end' | 'length' | 'value' | 'name';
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
  const keyAt = (position: number): number => {
    if (by === 'start') return Math.min(from[position], to[position]);
    if (by === 'end') return Math.max(from[position], to[position]);
    if (by === 'value') return lengthAt(columns, position);
    // A point has a length only under a mode, which turns it into a range.
    return Math.abs(rules.mode ? lengthAt(columns, position) : to[position] - from[position]);
  };
  for (let rank = 0; rank < keys.length; rank++) keys[rank] = direction * keyAt(starts[item] + rank);
  return ascendingOrder(keys);
}

/** With weights or lanes, ribbons stand in the order of their feet. A stack's feet follow its ribbons anyway. */
function orderOf({ measure }: Dataset, { sort, mode, lanes }: Rules, { domain }: Axis): Order | undefined {
  if (sort) return ORDERS[sort];
  if (mode === 'stack' || !(measure || lanes)) return undefined;
  const isReversed = domain !== undefined && domain[0] > domain[1];
  if (mode) return { by: 'value', direction: isReversed ? -1 : 1 };
  return isReversed ? { by: 'end', direction: -1 } : { by: 'start', direction: 1 };
}

/** Sorts within each item. It is stable in both directions. */
export function sortRibbons(dataset: Dataset, rules: Rules, axis: Axis): Dataset {
  const order = orderOf(dataset, rules, axis);
  if (!order) return dataset;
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
