import { placeOn } from '../data/axis-options.js';
import type { ScaleName, Span } from '../data/input.js';
import { isElapsed } from '../options/durations.js';
import { reject } from '../options/error.js';
import type { Options } from '../options/index.js';
import { readPlace, toNumber, toPlace } from '../options/values.js';
import type { Layout } from './layout.js';
import { overlaps, shownDomain } from './project.js';
import { ascending, clamp, createScale, isSpan } from './scale.js';

/** A value that a page gives for a place on the axis. Text and `Date`s may be times. */
export function toAxisValue(value: unknown, scale: ScaleName): number {
  return isElapsed(scale) ? toPlace(value, scale) : toNumber(value, typeof value !== 'number');
}

/** A zoom as a page gave it, as ascending numbers. An open end is the axis's. */
export function readZoom(layout: Layout, { zoom, timeZone }: Options): Span | null {
  if (zoom == null) return null;
  const { scale } = layout.axis;
  const log = scale === 'log';
  const readEnd = (end: unknown, side: number): number => {
    if (end === null) return ascending(layout.domain)[side];
    if (isElapsed(scale)) return readPlace('zoom', end, scale);
    const value = toAxisValue(end, scale);
    // As text, a time may be a year, or on the clocks of `time-zone`.
    const isTimeText = scale === 'time' && typeof end === 'string' && !isNaN(value);
    return isTimeText ? placeOn(scale, timeZone)('zoom', end) : value;
  };
  const ends = Array.isArray(zoom) ? zoom.map(readEnd) : [];
  const span = ascending(ends);
  if (ends.length !== 2 || !isSpan(span) || (log && span[0] <= 0)) {
    reject('zoom', zoom, `null, or two different ends${log ? ' above 0' : ''}`);
  }
  return span;
}

export function isSameSpan(a: Span | null, b: Span | null): boolean {
  return a?.[0] === b?.[0] && a?.[1] === b?.[1];
}

/** A zoom is kept for new data whose domain it overlaps, and for another view with the same domain. */
export function keepsZoom(zoom: Span, before: Layout, after: Layout): boolean {
  if (before.axis.scale !== after.axis.scale) return false;
  const isSameView = before.linear === after.linear && before.rules.mode === after.rules.mode;
  return isSameView ? overlaps(...zoom, ...ascending(after.domain)) : isSameSpan(before.domain, after.domain);
}

/**
 * The zoom that shows the part `[from, to]` of the plot, where 0 to 1 is what it shows now.
 * It stays within the domain, and is null when it holds all of it.
 */
export function zoomTo(layout: Layout, zoom: Span | null, part: Span): Span | null {
  const shown = createScale(layout.axis.scale, shownDomain(layout, zoom), [0, 1]);
  const whole = createScale(layout.axis.scale, layout.domain, [0, 1]);
  const [from, to] = ascending(part.map((end) => whole(shown.invert(end))));
  const size = to - from;
  if (Number.isNaN(size) || size >= 1 - 1e-9) return null;
  const start = clamp(from, 0, 1 - size);
  const next = ascending([whole.invert(start), whole.invert(start + size)]);
  // Closer in, ticks would be fractions of a millisecond, or the rounding errors of doubles.
  const smallest = ['time', 'clock'].includes(layout.axis.scale) ? 5 : Math.abs(next[0]) * 1e-11;
  return size > 1e-12 && next[1] - next[0] > smallest ? next : zoom;
}

/** Widens what is shown by `factor`, around a place from 0 to 1 across the plot. */
export function zoomBy(layout: Layout, zoom: Span | null, factor: number, around: number): Span | null {
  return zoomTo(layout, zoom, [around * (1 - factor), around + (1 - around) * factor]);
}

/** The zoom a share `t` of the way from one to another. */
export function zoomBetween(layout: Layout, from: Span | null, to: Span | null, t: number): Span {
  const [a, b] = [from, to].map((zoom) => zoom ?? ascending(layout.domain));
  const end = (i: number): number => createScale(layout.axis.scale, [a[i], b[i]], [0, 1]).invert(t);
  return [end(0), end(1)];
}
