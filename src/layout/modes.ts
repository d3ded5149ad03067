// Moves the feet as `mode` and `gMode` say.
import { lengthAt } from '../data/dataset.js';
import type { ScaleName, Span } from '../data/input.js';
import type { Rules } from '../data/rules.js';
import type { Work } from '../data/work.js';
import type { Columns } from './columns.js';

/** Columns for the same ribbons at other places. A dataset's own are never written to. */
function withNewFeet(columns: Columns): Columns {
  const { length } = columns.from;
  return { ...columns, from: new Float64Array(length), to: new Float64Array(length) };
}

/** Writes one item's ribbons, shifted, into `target`. Gives their greatest end before the shift. */
function shiftItem({ from, to, starts }: Columns, target: Columns, item: number, shift: number): number {
  let greatest = -Infinity;
  for (let position = starts[item], end = starts[item + 1]; position < end; position++) {
    greatest = Math.max(greatest, from[position], to[position]);
    target.from[position] = from[position] + shift;
    target.to[position] = to[position] + shift;
  }
  return greatest;
}

/** As `shiftItem`, with each ribbon moved to start at 0 first. */
function intervalizeItem(source: Columns, target: Columns, item: number, shift: number): number {
  let greatest = 0;
  for (let position = source.starts[item], end = source.starts[item + 1]; position < end; position++) {
    const length = lengthAt(source, position);
    greatest = Math.max(greatest, length);
    target.from[position] = shift;
    target.to[position] = length + shift;
  }
  return greatest;
}

/** As `shiftItem`, with the ribbons end to end from 0 first. Gives the end of the stack. */
function stackItem(source: Columns, target: Columns, item: number, shift: number): number {
  let stack = 0;
  for (let position = source.starts[item], end = source.starts[item + 1]; position < end; position++) {
    target.from[position] = stack + shift;
    stack += lengthAt(source, position);
    target.to[position] = stack + shift;
  }
  return stack;
}

/** Applies `mode`, and `gMode` when it stacks. Justifying waits for the domain. */
export function* stackRibbons(columns: Columns, { mode, offset, gMode }: Rules): Work<Columns> {
  if (!mode && gMode !== 'stack') return columns;
  const stacked = withNewFeet(columns);
  // A mode turns every point into a range.
  if (mode) stacked.point = new Uint8Array(columns.point.length);
  const placeItem = mode ? { stack: stackItem, intervalize: intervalizeItem }[mode] : shiftItem;
  let before = 0;
  for (let item = 0; item < columns.starts.length - 1; item++) {
    if (columns.starts[item] === columns.starts[item + 1]) continue;
    const reach = placeItem(columns, stacked, item, offset + before);
    if (gMode === 'stack') before += reach;
    yield;
  }
  return stacked;
}

/** Gives each item a cell as wide as `cell`, in a domain that holds them all. */
export function justifyItems(
  columns: Columns,
  cell: Span,
  scale: ScaleName,
): { columns: Columns; domain: Span } {
  const count = columns.starts.length - 1;
  const width = cell[1] - cell[0];
  // A reversed log axis has no room below zero, so its cells grow upwards from the last item.
  const first = scale === 'log' && width < 0 ? (1 - count) * width : 0;
  const justified = withNewFeet(columns);
  for (let item = 0; item < count; item++) shiftItem(columns, justified, item, first + item * width);
  return { columns: justified, domain: [first + cell[0], first + cell[0] + count * width] };
}
