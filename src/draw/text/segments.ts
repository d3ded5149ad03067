import type { Span } from '../../data/input.js';
import { cellShift } from '../../layout/cells.js';
import { ascending, isLogarithmic } from '../../layout/scale.js';
import type { Pose } from '../pose.js';

/** A part of the axis that is read on its own: all of it, or one item's cell. */
export interface AxisSegment {
  span: Span;
  /** From a value within the segment to its place on the axis. */
  shift: number;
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
