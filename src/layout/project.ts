// From axis units to pixels.
import type { Span } from '../data/input.js';
import { lowerBound } from './arrays.js';
import type { Layout } from './layout.js';
import { ascending, clamp, createScale, isLogarithmic } from './scale.js';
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
/** A preview keeps apart what is this many pixels apart at the top. */
const DETAIL = 3;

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
function shareOf(shares: Float64Array, first: number, last: number, start: number): number {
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

/**
 * Places the ribbons that are on show. With a `stride` above 1 it gives a coarse preview, in which one
 * shape stands for a run of up to that many neighbours. It is one loop, as it runs a million times.
 */
export function project(
  layout: Layout,
  { width, spread, zoom, slots }: Projection,
  visible: VisibleCounts = countVisible(layout, zoom),
  stride = 1,
): Shapes {
  const { from, to, point, starts } = layout.ribbons.columns;
  const { shares } = layout.ribbons;
  const shared = shares !== undefined || layout.rules.sharing !== undefined;
  const { step } = visible;
  const domain = shownDomain(layout, zoom);
  const [low, high] = ascending(domain);
  const [origin] = domain;
  const factor = width / (domain[1] - origin);
  // A d3 scale costs ten times the arithmetic, which shows at a million ribbons.
  const { scale } = layout.axis;
  const logScale = isLogarithmic(scale) ? createScale(scale, domain, [0, width]) : undefined;
  const least = zoom ? 0 : -REACH * width;
  const most = width - least;

  // A run ends when it is full, or when it is `DETAIL` wide.
  const capacity = stride > 1 ? Math.ceil(visible.total / stride + (2 * width) / DETAIL) + 2 : visible.total;
  const ids = new Int32Array(capacity);
  const edges = new Float32Array(capacity * 4);
  let count = 0;
  let remaining = visible.total;

  // The run that the next shape stands for.
  let runLength = 0;
  let runFirst = 0;
  let runLeft = 0;
  let runEnd = 0;

  for (let item = 0; item < visible.byItem.length; item++) {
    const start = starts[item];
    const itemShare = visible.shareByItem[item];
    const inItem = visible.byItem[item];
    const [inkStart, inkEnd] = inkSpan(slots, item);
    const itemLeft = inkStart * width;
    const itemWidth = (inkEnd - inkStart) * width;
    // How much of the item's width is given out, from 0 to 1.
    let used = 0;
    for (let position = start, seen = 0; seen < inItem; position += step) {
      if (zoom && !overlaps(from[position], to[position], low, high)) continue;
      // A sampled ribbon speaks for those up to the next sample.
      const last = step > 1 ? Math.min(starts[item + 1], position + step) - 1 : position;
      if (runLength === 0) {
        runFirst = position;
        runLeft = itemLeft + used * itemWidth;
        runEnd = from[position];
      }
      // Ribbons that stand foot to foot are one sheet, whose foot is all of theirs.
      if (from[position] === runEnd) {
        const sheetGoesOn = step > 1 && from[position + 1] === to[position];
        runEnd = to[sheetGoesOn ? last : position];
      }
      runLength++;
      seen++;
      remaining--;

      if (shares && itemShare) used += shareOf(shares, position, last, start) / itemShare;
      else if (shared) used = seen / inItem;
      const right = itemLeft + (shared ? used : 1) * itemWidth;

      // Ribbons that each span their item are all as wide as it, and part only where it ends.
      const isWide = right - runLeft >= DETAIL && (shared || seen === inItem);
      if (remaining > 0 && runLength < stride && !isWide) continue;

      const a = logScale ? logScale(from[runFirst]) : (from[runFirst] - origin) * factor;
      const b = logScale ? logScale(runEnd) : (runEnd - origin) * factor;
      const pad = point[runFirst] ? spread : 0;
      edges[count * 4] = runLeft;
      edges[count * 4 + 1] = right;
      edges[count * 4 + 2] = clamp(a < b ? a : b, least, most) - pad;
      edges[count * 4 + 3] = clamp(a < b ? b : a, least, most) + pad;
      ids[count] = runFirst;
      count++;
      runLength = 0;
    }
  }
  return { ids: ids.subarray(0, count), edges: edges.subarray(0, count * 4) };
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
