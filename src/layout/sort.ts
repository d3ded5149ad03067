import type { Columns } from '../data/columns.js';
import { type FoundEntry, nameOf } from '../data/entries.js';
import type { Rules } from '../data/rules.js';
import { ascendingOrder, identity } from './order.js';

/** A range's length is never negative; a point's is its own value. */
export function lengthAt({ from, to, point }: Columns, position: number): number {
  return point[position] ? from[position] : Math.abs(to[position] - from[position]);
}

function orderByName(names: (string | undefined)[], direction: number): Uint32Array {
  return identity(names.length).sort((a, b) => {
    const first = names[a];
    const second = names[b];
    if (first === second) return a - b;
    if (first === undefined || second === undefined) return first === undefined ? 1 : -1;
    return first < second ? -direction : direction;
  });
}

function orderByNumber(
  columns: Columns,
  start: number,
  count: number,
  rules: Rules,
  direction: number,
): Uint32Array {
  const { from, to } = columns;
  const byLength = rules.sort?.[0] === '|';
  const keys = new Float64Array(count);
  for (let i = 0, position = start; i < count; i++, position++) {
    const length = rules.mode ? lengthAt(columns, position) : to[position] - from[position];
    keys[i] = direction * (byLength ? Math.abs(length) : Math.max(from[position], to[position]));
  }
  return ascendingOrder(keys);
}

function reorder({ from, to, index, point }: Columns, start: number, order: Uint32Array): void {
  const [oldFrom, oldTo, oldIndex, oldPoint] = [from, to, index, point].map((column) =>
    column.slice(start, start + order.length),
  );
  for (let i = 0; i < order.length; i++) {
    from[start + i] = oldFrom[order[i]];
    to[start + i] = oldTo[order[i]];
    index[start + i] = oldIndex[order[i]];
    point[start + i] = oldPoint[order[i]];
  }
}

/** Applies `sort` within each item. Ribbons with no name come last in a sort by name. */
export function sortRibbons(columns: Columns, entries: readonly FoundEntry[], rules: Rules): void {
  const { sort } = rules;
  if (!sort) return;
  const direction = sort.includes('>') ? 1 : -1;
  entries.forEach((entry, item) => {
    const start = columns.starts[item];
    const end = columns.starts[item + 1];
    if (end - start < 2) return;
    const order =
      sort[0] === 's'
        ? orderByName(
            Array.from(columns.index.subarray(start, end), (index) => nameOf(entry, index)),
            direction,
          )
        : orderByNumber(columns, start, end - start, rules, direction);
    reorder(columns, start, order);
  });
}
