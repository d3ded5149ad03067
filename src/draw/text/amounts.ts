// An item's extent and total, without the rounding errors that placing its ribbons has added.
import type { Span } from '../../data/input.js';
import { movesFeet } from '../../data/rules.js';
import { cellShift } from '../../layout/cells.js';
import { extent } from '../../layout/columns.js';
import type { Layout } from '../../layout/layout.js';
import type { Item } from '../../layout/ribbons.js';
import { cached } from '../../options/cached.js';
import { endsOf } from './format.js';
import { shortestNear } from './numbers.js';

export interface Amounts {
  /** Of the feet. A justified item is read on its own cell's axis. */
  span: Span;
  /** The sum of the lengths. It holds only where the view stacks them. */
  total: number;
}

/** Up to this many ribbons are added up from the user's own values, which are exact but slow to look up. */
const FEW = 1000;

/** Finding them takes most of a frame at a million ribbons. */
const found = new WeakMap<Item, Amounts>();

function rounded({ span, total }: Amounts, error: number): Amounts {
  return {
    span: [shortestNear(span[0], error), shortestNear(span[1], error)],
    total: shortestNear(total, error),
  };
}

function fromFeet(layout: Layout, item: number): Amounts {
  const { start, end } = layout.items[item];
  const { columns } = layout.ribbons;
  const [low, high] = extent(columns, start, end);
  const shift = cellShift(layout, item);
  const amounts: Amounts = {
    span: [low - shift, high - shift],
    total: columns.to[end - 1] - columns.from[start],
  };
  if (!movesFeet(layout.rules)) return amounts;
  // Each ribbon of a stack adds an error as large as the stack, and the shift one as large as the place.
  const ofStack = layout.rules.mode === 'stack' ? (end - start) * (high - low) : 0;
  return rounded(amounts, Number.EPSILON * (ofStack + 2 * Math.max(-low, high)));
}

function fromOwnValues(layout: Layout, item: number): Amounts {
  const { items, ribbons } = layout;
  const { mode, offset } = layout.rules;
  const feet: number[] = [];
  let total = 0;
  let error = 0;
  for (let position = items[item].start; position < items[item].end; position++) {
    const { value } = ribbons.at(position);
    const [from, to] = endsOf(layout, value);
    const length = Array.isArray(value) ? Math.abs(to - from) : from;
    total += length;
    error += (Number.EPSILON * (Math.abs(from) + Math.abs(to) + Math.abs(total))) / 2;
    if (mode) feet.push(offset, offset + (mode === 'stack' ? total : length));
    else feet.push(from, to);
  }
  const amounts: Amounts = { span: [Math.min(...feet), Math.max(...feet)], total };
  return mode ? rounded(amounts, error) : amounts;
}

function findAmounts(layout: Layout, item: number): Amounts {
  const { start, end } = layout.items[item];
  if (end - start > FEW || layout.percent || !movesFeet(layout.rules)) return fromFeet(layout, item);
  const own = fromOwnValues(layout, item);
  // Stacked items share one axis, on which the extent is read.
  return layout.rules.gMode === 'stack' ? { ...own, span: fromFeet(layout, item).span } : own;
}

/** For an item that has ribbons. */
export function amountsOf(layout: Layout, item: number): Amounts {
  return cached(found, layout.items[item], () => findAmounts(layout, item));
}
