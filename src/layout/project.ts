// From axis units to pixels.
import type { Span } from '../data/input.js';
import { inItemRuns, inRowRuns, startsOf } from '../data/runs.js';
import { lowerBound } from '../data/search.js';
import type { Work } from '../data/work.js';
import type { Columns } from './columns.js';
import type { Layout } from './layout.js';
import { createScale, isLogarithmic, type Scale } from './scale.js';
import { inkSpan, type Slots } from './slots.js';

/** Ribbons in pixels from the plot's left edge. */
export interface Shapes {
  /** Each shape's position in the layout's columns, or `LEAVING`. They ascend. */
  ids: Int32Array;
  /** Four for each shape: top left, top right, foot left, foot right. */
  edges: Float32Array;
}

/** The id of a shape that fades out during a morph, and has no ribbon in the layout. */
export const LEAVING = -1;

export interface Projection {
  /** Of the plot. */
  width: number;
  /** How far a point's foot reaches to each side. */
  spread: number;
  zoom: Span | null;
  slots: Slots;
}

/** How many ribbons a zoom leaves on show. */
export interface VisibleCounts {
  /** Only one ribbon in this many was looked at, and counted. */
  step: number;
  total: number;
  byItem: Uint32Array;
  /** For each item, the sum of their shares, when ribbons share it by weight or by length. */
  shareByItem: Float64Array;
}

/** Feet further out than this many plot widths are pulled in, which keeps paths drawable. */
const REACH = 100;

/** The axis's ends under a zoom, which keeps the direction of the domain. */
export function shownDomain({ domain }: Layout, zoom: Span | null): Span {
  if (!zoom) return domain;
  return domain[0] < domain[1] ? zoom : [zoom[1], zoom[0]];
}

/** A range that only touches the window is outside, so that fifty residues are fifty. */
export function overlaps(from: number, to: number, low: number, high: number): boolean {
  if (from < to) return from < high && to > low;
  if (from > to) return to < high && from > low;
  return from >= low && from <= high;
}

/** The share of the ribbons from `first` to `last`, in an item that begins at `start`. */
export function shareOf(shares: Float64Array, first: number, last: number, start: number): number {
  return first > start ? shares[last] - shares[first - 1] : shares[last];
}

export function countVisible({ items, ribbons }: Layout, zoom: Span | null, step = 1): VisibleCounts {
  const { from, to, starts } = ribbons.columns;
  const { shares } = ribbons;
  const byItem = new Uint32Array(items.length);
  const shareByItem = new Float64Array(items.length);
  let total = 0;
  for (let item = 0; item < items.length; item++) {
    const start = starts[item];
    const end = starts[item + 1];
    let count = 0;
    let share = 0;
    if (zoom) {
      const [low, high] = zoom;
      for (let position = start; position < end; position += step) {
        if (!overlaps(from[position], to[position], low, high)) continue;
        count++;
        if (shares) share += shareOf(shares, position, Math.min(end, position + step) - 1, start);
      }
    } else {
      count = Math.ceil((end - start) / step);
      share = 1;
    }
    byItem[item] = count;
    shareByItem[item] = share;
    total += count;
  }
  return { step, total, byItem, shareByItem };
}

/** All that it takes to place a foot. */
interface Ruler {
  origin: number;
  factor: number;
  /** A d3 scale costs ten times the arithmetic, which shows at a million ribbons. */
  logScale: Scale | undefined;
  least: number;
  most: number;
  spread: number;
}

export function rulerOf(layout: Layout, { width, zoom, spread }: Projection): Ruler {
  const domain = shownDomain(layout, zoom);
  const { scale } = layout.axis;
  const least = zoom ? 0 : -REACH * width;
  return {
    origin: domain[0],
    factor: width / (domain[1] - domain[0]),
    logScale: isLogarithmic(scale) ? createScale(scale, domain, [0, width]) : undefined,
    least,
    most: width - least,
    spread,
  };
}

/**
 * Places the feet of some shapes, each from its ribbon's start to the end of the ribbon in `lasts`. The loop calls
 * nothing on a linear axis, as a call that passes fractions makes garbage until the engine has inlined it.
 */
export function placeFeet(
  { from, to, point }: Columns,
  { origin, factor, logScale, least, most, spread }: Ruler,
  { ids, edges }: Shapes,
  lasts: Int32Array,
  first: number,
  end: number,
): void {
  for (let shape = first; shape < end; shape++) {
    const position = ids[shape];
    let a = logScale ? logScale(from[position]) : (from[position] - origin) * factor;
    let b = logScale ? logScale(to[lasts[shape]]) : (to[lasts[shape]] - origin) * factor;
    if (a < least) a = least;
    else if (a > most) a = most;
    if (b < least) b = least;
    else if (b > most) b = most;
    const pad = point[position] * spread;
    edges[shape * 4 + 2] = (a < b ? a : b) - pad;
    edges[shape * 4 + 3] = (a < b ? b : a) + pad;
  }
}

/** An item's part of the top, while it is given out to its ribbons. */
interface Top {
  left: number;
  width: number;
  /** The position of the item's first ribbon, and the place of its first shape. */
  start: number;
  firstShape: number;
  /** Of its ribbons that are on show: their count, and the sum of their shares. */
  count: number;
  share: number;
  /** How much is given out, from 0 to 1. */
  used: number;
}

export function topOf(
  { items }: Layout,
  { slots, width }: Projection,
  visible: VisibleCounts,
  item: number,
  firstShape: number,
): Top {
  const [inkStart, inkEnd] = inkSpan(slots, item);
  return {
    left: inkStart * width,
    width: (inkEnd - inkStart) * width,
    start: items[item].start,
    firstShape,
    count: visible.byItem[item],
    share: visible.shareByItem[item],
    used: 0,
  };
}

/** Whether an item's ribbons stand side by side at the top. Else each spans all of it. */
export function isShared({ ribbons, rules }: Layout): boolean {
  return ribbons.shares !== undefined || rules.sharing !== undefined;
}

function placeTops(layout: Layout, top: Top, { ids, edges }: Shapes, first: number, end: number): number {
  const { left, width, start, firstShape, count, share } = top;
  const shares = share ? layout.ribbons.shares : undefined;
  const shared = isShared(layout);
  let { used } = top;
  for (let shape = first; shape < end; shape++) {
    edges[shape * 4] = left + used * width;
    const position = ids[shape];
    if (shares) used += (shares[position] - (position > start ? shares[position - 1] : 0)) / share;
    else if (shared) used = (shape - firstShape + 1) / count;
    edges[shape * 4 + 1] = left + (shared ? used : 1) * width;
  }
  return used;
}

/** Lists the positions on show among some, from place `count` of `ids` on. Gives the next free place. */
function listVisible(
  { from, to }: Columns,
  zoom: Span | null,
  ids: Int32Array,
  count: number,
  first: number,
  end: number,
): number {
  let next = count;
  for (let position = first; position < end; position++) {
    if (!zoom || overlaps(from[position], to[position], zoom[0], zoom[1])) ids[next++] = position;
  }
  return next;
}

/** Places each ribbon that is on show. */
export function* projectInSteps(
  layout: Layout,
  projection: Projection,
  visible: VisibleCounts,
): Work<Shapes> {
  const { columns, length } = layout.ribbons;
  const shapes = { ids: new Int32Array(visible.total), edges: new Float32Array(visible.total * 4) };
  let count = 0;
  yield* inRowRuns(length, (first, end) => {
    count = listVisible(columns, projection.zoom, shapes.ids, count, first, end);
  });
  const ruler = rulerOf(layout, projection);
  const starts = startsOf(visible.byItem);
  let top: Top;
  yield* inItemRuns(starts, (item, first, end) => {
    if (first === starts[item]) top = topOf(layout, projection, visible, item, first);
    top.used = placeTops(layout, top, shapes, first, end);
    placeFeet(columns, ruler, shapes, shapes.ids, first, end);
  });
  return shapes;
}

/** The first shape of a ribbon at or after `position`. */
export function shapeFrom({ ids }: Shapes, position: number): number {
  return lowerBound(ids, position);
}

/** The place of a ribbon's shape, or -1 when it is not on show. */
export function shapeOf(shapes: Shapes, position: number): number {
  const shape = shapeFrom(shapes, position);
  return shapes.ids[shape] === position ? shape : -1;
}
