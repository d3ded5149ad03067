import { scaleLinear, scaleLog, scaleSymlog } from 'd3-scale';
import type { ScaleName, Span } from '../data/input.js';
import { isElapsed } from '../options/durations.js';
import { HOUR } from '../options/iso.js';

/** Between axis units and pixels. */
export interface Scale {
  (value: number): number;
  invert(position: number): number;
}

export function isLogarithmic(name: ScaleName): boolean {
  return name === 'log' || name === 'symlog';
}

export function createScale(name: ScaleName, domain: Span, range: Span): Scale {
  if (name === 'symlog') return scaleSymlog(domain, range);
  return name === 'log' ? scaleLog(domain, range) : scaleLinear(domain, range);
}

/** `least` wins over `most`. Comparing is faster than `Math.min` and `Math.max`, which must mind NaN and -0. */
export function clamp(value: number, least: number, most: number): number {
  const capped = value > most ? most : value;
  return capped < least ? least : capped;
}

export function ascending([a, b]: readonly number[]): Span {
  return a <= b ? [a, b] : [b, a];
}

/** Whether two ends are far enough apart to be told apart at every pixel between them. */
export function isSpan([a, b]: Span): boolean {
  return Math.abs(b - a) > Math.max(1e-200, Math.abs(a) * 1e-13);
}

/** Gives equal ends some room, with their value in the middle. */
export function widen(name: ScaleName, domain: Span): Span {
  if (isSpan(domain)) return domain;
  const [value] = domain;
  // The floor keeps the ends of a tiny value far enough apart for `isSpan`.
  if (name === 'log') return [value / 10, Math.max(value * 10, 1e-190)];
  const room = name === 'time' || name === 'clock' ? HOUR : Math.max(1, Math.abs(value) / 10);
  // The room must not reach into the day before, or below no time at all.
  const floor = isElapsed(name) && value >= 0 ? 0 : -Infinity;
  return [Math.max(floor, value - room), value + room];
}
