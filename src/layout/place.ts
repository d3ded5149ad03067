import type { ScaleName, Span } from '../data/input.js';
import type { Rules } from '../data/rules.js';
import { type Columns, lengthAt } from './columns.js';

/** Where each ribbon ends within its item, from 0 to 1, when they share it by length. */
export function shareByLength(columns: Columns): Float64Array {
  const { starts } = columns;
  const ends = new Float64Array(columns.from.length);
  for (let item = 0; item < starts.length - 1; item++) {
    const start = starts[item];
    const end = starts[item + 1];
    let total = 0;
    for (let position = start; position < end; position++) {
      total += Math.abs(lengthAt(columns, position));
      ends[position] = total;
    }
    for (let position = start; position < end; position++) {
      ends[position] = total ? ends[position] / total : (position - start + 1) / (end - start);
    }
  }
  return ends;
}

/** The passes below write into their columns, so they get a copy when they have work to do. */
export function movableColumns(columns: Columns, { mode, gMode }: Rules): Columns {
  if (!mode && !gMode) return columns;
  const { from, to, point } = columns;
  return { ...columns, from: from.slice(), to: to.slice(), point: mode ? point.slice() : point };
}

function shiftItem({ from, to, starts }: Columns, item: number, shift: number): void {
  if (!shift) return;
  for (let position = starts[item], end = starts[item + 1]; position < end; position++) {
    from[position] += shift;
    to[position] += shift;
  }
}

/** Applies `mode` to one item, without its offset, and gives the item's reach. */
function placeItem(columns: Columns, item: number, mode: Rules['mode']): number {
  const { from, to, point, starts } = columns;
  let stack = 0;
  let greatest = -Infinity;
  for (let position = starts[item], end = starts[item + 1]; position < end; position++) {
    if (mode) {
      const length = lengthAt(columns, position);
      from[position] = stack;
      to[position] = stack + length;
      point[position] = 0;
      if (mode === 'stack') stack += length;
    }
    greatest = Math.max(greatest, from[position], to[position]);
  }
  return mode === 'stack' || greatest === -Infinity ? stack : greatest;
}

/** Applies `mode`, and `gMode` when it stacks. Justifying waits for the domain. */
export function stackRibbons(columns: Columns, { mode, offset, gMode }: Rules): void {
  if (!mode && gMode !== 'stack') return;
  let before = 0;
  for (let item = 0; item < columns.starts.length - 1; item++) {
    const reach = placeItem(columns, item, mode);
    shiftItem(columns, item, offset + before);
    if (gMode === 'stack') before += reach;
  }
}

/** Gives each item a cell as wide as `cell`, and returns the domain that holds them all. */
export function justifyItems(columns: Columns, cell: Span, scale: ScaleName): Span {
  const count = columns.starts.length - 1;
  const width = cell[1] - cell[0];
  // A reversed log axis has no room below zero, so its cells grow upwards from the last item.
  const first = scale === 'log' && width < 0 ? (1 - count) * width : 0;
  for (let item = 0; item < count; item++) shiftItem(columns, item, first + item * width);
  return [first + cell[0], first + cell[0] + count * width];
}
