import type { Span } from '../data/input.js';
import type { Layout } from './layout.js';
import { firstFrom } from './order.js';
import { ascending, clamp, createScale } from './scale.js';

/** Ribbons in pixels from the plot's left edge, back to front. */
export interface Shapes {
  /** Each shape's position in the layout's columns. */
  ids: Int32Array;
  /** Four for each shape: top left, top right, foot left, foot right. */
  edges: Float32Array;
}

export interface Projection {
  /** Of the plot. */
  width: number;
  /** How far a point's foot reaches to each side. */
  spread: number;
  zoom: Span | null;
}

/** The ribbons that a zoom leaves in, and for each item the sum of their shares. */
export interface Census {
  /** One ribbon in this many is looked at, and counted. */
  step: number;
  count: number;
  counts: Uint32Array;
  weights: Float64Array;
}

/** Feet further out than this many plot widths are pulled in, which keeps paths drawable. */
const REACH = 100;
/** A stand-in keeps apart what is this many pixels apart at the top. */
const DETAIL = 3;

/** The axis's ends under a zoom, which keeps the direction of the domain. */
export function shownDomain({ domain }: Layout, zoom: Span | null): Span {
  return !zoom ? domain : domain[0] < domain[1] ? zoom : [zoom[1], zoom[0]];
}

/** A range that only touches the window is outside, so that fifty residues are fifty. */
export function overlaps(from: number, to: number, low: number, high: number): boolean {
  return from < to
    ? from < high && to > low
    : from > to
      ? to < high && from > low
      : from >= low && from <= high;
}

/** The share of the ribbons from `first` to `last`, in an item that begins at `start`. */
function weightOf(shares: Float64Array, first: number, last: number, start: number): number {
  return first > start ? shares[last] - shares[first - 1] : shares[last];
}

export function takeCensus({ items, ribbons }: Layout, zoom: Span | null, step = 1): Census {
  const { from, to, starts } = ribbons.columns;
  const { shares } = ribbons;
  const [low, high] = zoom ?? [0, 0];
  const counts = new Uint32Array(items.length);
  const weights = new Float64Array(items.length);
  let total = 0;
  for (let item = 0; item < items.length; item++) {
    const start = starts[item];
    const end = starts[item + 1];
    let count = zoom ? 0 : Math.ceil((end - start) / step);
    let weight = zoom ? 0 : 1;
    for (let position = zoom ? start : end; position < end; position += step) {
      if (!overlaps(from[position], to[position], low, high)) continue;
      count++;
      if (shares) weight += weightOf(shares, position, Math.min(end, position + step) - 1, start);
    }
    total += counts[item] = count;
    weights[item] = shares ? weight : 0;
  }
  return { step, count: total, counts, weights };
}

/**
 * Places the ribbons that are on show. With a `stride` above 1 it gives a coarse stand-in, in which
 * one shape stands for up to that many neighbours.
 */
export function project(
  layout: Layout,
  { width, spread, zoom }: Projection,
  census: Census = takeCensus(layout, zoom),
  stride = 1,
): Shapes {
  const { from, to, point, starts } = layout.ribbons.columns;
  const { shares } = layout.ribbons;
  const shared = !!layout.rules.sharing;
  const { step } = census;
  const slot = width / layout.items.length;
  const domain = shownDomain(layout, zoom);
  const [low, high] = ascending(domain);
  const [origin] = domain;
  const factor = width / (domain[1] - origin);
  // A d3 scale costs ten times the arithmetic, which shows at a million ribbons.
  const curved = /log/.test(layout.axis.scale) && createScale(layout.axis.scale, domain, [0, width]);
  const least = zoom ? 0 : -REACH * width;
  const most = width - least;

  const room = stride > 1 ? Math.ceil(census.count / stride + (2 * width) / DETAIL) + 2 : census.count;
  const ids = new Int32Array(room);
  const edges = new Float32Array(room * 4);
  let count = 0;
  let remaining = census.count;
  // The run of ribbons that the next shape stands for.
  let members = 0;
  let first = 0;
  let left = 0;
  let reach = 0;
  for (let item = 0; item < census.counts.length; item++) {
    const start = starts[item];
    const weight = census.weights[item];
    const inItem = census.counts[item];
    let done = 0;
    for (let position = start, seen = 0; seen < inItem; position += step) {
      if (zoom && !overlaps(from[position], to[position], low, high)) continue;
      const last = step > 1 ? Math.min(starts[item + 1], position + step) - 1 : position;
      if (!members++) {
        first = position;
        left = (item + done) * slot;
        reach = from[position];
      }
      // Ribbons that stand foot to foot are one sheet.
      if (from[position] === reach)
        reach = to[step > 1 && from[position + 1] === to[position] ? last : position];
      seen++;
      if (shared)
        done = shares && weight ? done + weightOf(shares, position, last, start) / weight : seen / inItem;
      const right = (item + (shared ? done : 1)) * slot;
      if (--remaining && members < stride && (right - left < DETAIL || !(shared || seen === inItem)))
        continue;

      const a = curved ? curved(from[first]) : (from[first] - origin) * factor;
      const b = curved ? curved(reach) : (reach - origin) * factor;
      const pad = point[first] ? spread : 0;
      edges[count * 4] = left;
      edges[count * 4 + 1] = right;
      edges[count * 4 + 2] = clamp(a < b ? a : b, least, most) - pad;
      edges[count * 4 + 3] = clamp(a < b ? b : a, least, most) + pad;
      ids[count++] = first;
      members = 0;
    }
  }
  return { ids: ids.subarray(0, count), edges: edges.subarray(0, count * 4) };
}

/** The place among `ids`, which ascend, of the first that is not below `position`. */
export function shapeFrom({ ids }: Shapes, position: number): number {
  return firstFrom(ids, position);
}

/** The place of a ribbon's shape, or -1 when it is not on show. */
export function shapeOf(shapes: Shapes, position: number): number {
  const shape = shapeFrom(shapes, position);
  return shapes.ids[shape] === position ? shape : -1;
}
