import type { Span } from '../../data/input.js';
import type { Pose } from '../pose.js';
import { rect, type SvgNode } from '../svg/node.js';

/** The part of the plot that is being dragged over, where 0 to 1 is all of it. */
export function drawBrush({ frame, chart }: Pose, [from, to]: Span): SvgNode[] {
  const { text } = chart.settings.theme;
  const style = { part: 'brush', fill: text, 'fill-opacity': 0.12, stroke: text, 'stroke-opacity': 0.5 };
  return [
    rect(frame.x + from * frame.width, frame.y, (to - from) * frame.width, frame.height + frame.lanes, style),
  ];
}
