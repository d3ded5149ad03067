// The feet that a lane has on show, in pixels.
import type { Span } from '../../data/input.js';
import type { Columns } from '../columns.js';
import type { Layout } from '../layout.js';
import { overlaps } from '../project.js';
import { ascending, createScale, isLogarithmic } from '../scale.js';

/** The part of the axis on show. */
export interface Viewport {
  /** The axis's ends, from left to right. */
  domain: Span;
  width: number;
}

/** From the plot's left edge, and cut off at its edges. */
export interface Foot {
  position: number;
  left: number;
  right: number;
}

export function pixelScale(
  { axis: { scale } }: Layout,
  { domain, width }: Viewport,
): (value: number) => number {
  if (isLogarithmic(scale)) return createScale(scale, domain, [0, width]);
  // A d3 scale costs ten times the arithmetic.
  const [origin] = domain;
  const factor = width / (domain[1] - origin);
  return (value) => (value - origin) * factor;
}

/** How many of an item's ribbons are between `low` and `high`. It stops when they are more than `most`. */
function countShown(
  { from, to, starts }: Columns,
  item: number,
  low: number,
  high: number,
  most: number,
): number {
  let count = 0;
  for (let position = starts[item], end = starts[item + 1]; position < end && count <= most; position++) {
    if (overlaps(from[position], to[position], low, high)) count++;
  }
  return count;
}

/** The positions of some items' ribbons that are on show, or nothing if they are more than `most`. */
export function positionsIn(
  layout: Layout,
  items: number[],
  { domain }: Viewport,
  most: number,
): number[] | undefined {
  const { from, to, starts } = layout.ribbons.columns;
  const [low, high] = ascending(domain);
  // Counting first spares a crowded lane its list.
  let count = 0;
  for (const item of items) {
    count += countShown(layout.ribbons.columns, item, low, high, most - count);
    if (count > most) return undefined;
  }
  const positions: number[] = [];
  for (const item of items) {
    for (let position = starts[item], end = starts[item + 1]; position < end; position++) {
      if (overlaps(from[position], to[position], low, high)) positions.push(position);
    }
  }
  return positions;
}

/** From left to right, and of two that start together the longer first. Each reaches `reach` further to each side. */
export function feetOf(layout: Layout, positions: number[], viewport: Viewport, reach = 0): Foot[] {
  const { from, to } = layout.ribbons.columns;
  const toPixel = pixelScale(layout, viewport);
  return positions
    .map((position) => {
      const [low, high] = ascending([from[position], to[position]]);
      const [left, right] = ascending([toPixel(low - reach), toPixel(high + reach)]);
      return { position, left: Math.max(0, left), right: Math.min(viewport.width, right) };
    })
    .sort((a, b) => a.left - b.left || b.right - a.right);
}

/** What a ribbon adds to a stem or a bin. One without a weight counts as one. */
export function weightAt({ ribbons }: Layout, position: number): number {
  const weight = ribbons.columns.weight?.[position] ?? 1;
  return Number.isNaN(weight) ? 1 : weight;
}
