// The cells of a justified view.
import type { Span } from '../data/input.js';
import type { Layout } from './layout.js';
import { clamp, isLogarithmic } from './scale.js';

/** How far justifying has moved an item's ribbons. */
export function cellShift({ cell, domain }: Layout, item: number): number {
  return cell ? domain[0] - cell[0] + item * (cell[1] - cell[0]) : 0;
}

/** The two ends of a part of the axis, each as its own cell counts it. */
export function endsInCells(layout: Layout, [from, to]: Span): Span {
  const { cell, axis, items } = layout;
  if (!cell || isLogarithmic(axis.scale)) return [from, to];
  const cellsBefore = (place: number): number => (place - cell[0]) / (cell[1] - cell[0]);
  const inCell = (place: number, item: number): number =>
    place - cellShift(layout, clamp(item, 0, items.length - 1));
  return [inCell(from, Math.floor(cellsBefore(from))), inCell(to, Math.ceil(cellsBefore(to)) - 1)];
}
