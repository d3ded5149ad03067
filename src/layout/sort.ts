import type { Axis } from '../data/axis.js';
import { type Column, type Dataset, lengthAt } from '../data/dataset.js';
import { detailsOf } from '../data/details.js';
import type { SortName } from '../data/input.js';
import { readRules, type Rules } from '../data/rules.js';
import { itemStarts } from '../data/runs.js';
import type { Work } from '../data/work.js';
import type { Options } from '../options/index.js';
import { columnsIn, isUniform, mapRows } from '../transform/rows.js';
import { createSortSpace, identity, sortByNumber, type SortSpace } from './number-sort.js';
import { axisOf } from './percent.js';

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

function keyAt(columns: Dataset['columns'], row: number, by: Order['by'], { mode }: Rules): number {
  const from = columns.from[row];
  const to = columns.to[row];
  if (by === 'start') return from < to ? from : to;
  if (by === 'end') return from < to ? to : from;
  if (by === 'value') return lengthAt(columns, row);
  // A point has a length only under a mode, which turns it into a range.
  return Math.abs(mode ? lengthAt(columns, row) : to - from);
}

function isInOrder(
  { columns }: Dataset,
  start: number,
  end: number,
  { by, direction }: Order,
  rules: Rules,
): boolean {
  let before = -Infinity;
  for (let row = start; row < end; row++) {
    const key = direction * keyAt(columns, row, by, rules);
    if (key < before) return false;
    before = key;
  }
  return true;
}

/** Writes the keys of the rows from `start` on. */
function findKeys({ columns }: Dataset, start: number, keys: Float64Array, order: Order, rules: Rules): void {
  const { by, direction } = order;
  for (let rank = 0; rank < keys.length; rank++) {
    keys[rank] = direction * keyAt(columns, start + rank, by, rules);
  }
}

/** Puts the rows from `start` on in the order of `ranks`. `spare` is as long. */
function reorder(column: Column, start: number, ranks: Uint32Array, spare: Float64Array): void {
  spare.set(column.subarray(start, start + spare.length));
  for (let at = 0; at < spare.length; at++) column[start + at] = spare[ranks[at]];
}

/** The dataset in memory of its own, but for the columns that sorting leaves as they are, and the other columns. */
function* ownColumns(dataset: Dataset, borrowed: Dataset | undefined): Work<[Dataset, Column[]]> {
  const theirs = new Set(Array.from(borrowed ? columnsIn(borrowed) : [], ({ buffer }) => buffer));
  const own = new Map<Column, Column>();
  for (const column of columnsIn(dataset)) {
    if (column === dataset.columns.item || isUniform(column)) continue;
    own.set(column, theirs.has(column.buffer) ? column.slice() : column);
    yield;
  }
  return [mapRows(dataset, (column) => (own.get(column) ?? column) as typeof column), [...own.values()]];
}

/** With weights or lanes, ribbons stand in the order of their feet. A stack's feet follow its ribbons anyway. */
function orderOf({ measure }: Dataset, { sort, mode, lanes }: Rules, { domain }: Axis): Order | undefined {
  if (sort) return ORDERS[sort];
  if (mode === 'stack' || !(measure || lanes)) return undefined;
  const isReversed = domain !== undefined && domain[0] > domain[1];
  if (mode) return { by: 'value', direction: isReversed ? -1 : 1 };
  return isReversed ? { by: 'end', direction: -1 } : { by: 'start', direction: 1 };
}

/**
 * Sorts within each item. It is stable in both directions. To spare a copy of all rows, it sorts in place the
 * columns that were made for this layout: all but those of the file's own dataset, which is `borrowed`.
 */
export function* sortRibbons(
  dataset: Dataset,
  options: Options,
  borrowed: Dataset | undefined,
): Work<Dataset> {
  const rules = readRules(dataset, options);
  const order = orderOf(dataset, rules, axisOf(dataset.linear[0], options, rules));
  if (!order) return dataset;
  const starts = itemStarts(dataset);
  const counts = dataset.items.map((_, item) => starts[item + 1] - starts[item]);
  const most = counts.reduce((longest, count) => Math.max(longest, count), 0);
  let space: SortSpace | undefined;
  const details = detailsOf(dataset);
  let sorted = dataset;
  let moving: Column[] | undefined;
  for (const [item, length] of counts.entries()) {
    const start = starts[item];
    yield;
    if (order.by !== 'name' && isInOrder(dataset, start, start + length, order, rules)) continue;
    space ??= createSortSpace(most);
    const keys = space.keys.subarray(0, length);
    if (order.by === 'name') {
      const names = Array.from({ length }, (_, rank) => details.nameAt(start + rank, item));
      space.order.set(orderByName(names, order));
    } else {
      findKeys(dataset, start, keys, order, rules);
      yield;
      yield* sortByNumber(space, length);
    }
    if (!moving) [sorted, moving] = yield* ownColumns(dataset, borrowed);
    for (const column of moving) {
      yield;
      reorder(column, start, space.order, keys);
    }
  }
  return sorted;
}
