import type { Span } from '../../data/input.js';
import type { Layout } from '../../layout/layout.js';
import { ascending, clamp, isLogarithmic } from '../../layout/scale.js';
import type { Pose } from '../pose.js';

/** A part of the axis that is read on its own: all of it, or one item's cell. */
export interface AxisSegment {
  span: Span;
  /** From a value within the segment to its place on the axis. */
  shift: number;
}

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

export function wholeAxis({ domain }: Pose): AxisSegment {
  return { span: ascending(domain), shift: 0 };
}

/** The segments on show. A justified view's cells each count from their own start, as the values in them do. */
export function axisSegments(pose: Pose): AxisSegment[] {
  const { layout, settings, frame } = pose.chart;
  const { cell, axis } = layout;
  if (!cell || !settings.theme.cellTicks || isLogarithmic(axis.scale)) return [wholeAxis(pose)];
  const [low, high] = ascending(pose.domain);
  const size = cell[1] - cell[0];
  const cellWidth = (frame.width * Math.abs(size)) / (high - low);
  if (cellWidth < settings.theme.fontSize) return [];
  const [first, last] = ascending(cell);
  return layout.items
    .map((_, item): AxisSegment => {
      const shift = cellShift(layout, item);
      return { span: [Math.max(first, low - shift), Math.min(last, high - shift)], shift };
    })
    .filter(({ span }) => span[0] < span[1]);
}
