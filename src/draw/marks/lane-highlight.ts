// What hovering or focusing adds in the lanes.
import { shapeOf } from '../../layout/project.js';
import { clamp } from '../../layout/scale.js';
import type { Target } from '../../layout/target.js';
import { toCss, withAlpha } from '../color.js';
import type { Pose } from '../pose.js';
import { node, rect, type SvgNode } from '../svg/node.js';
import { boxPath, headsOf, markPath } from './lane-paths.js';

/** A picked item's lane is shaded. A ribbon's mark is outlined or, in a histogram, its foot. */
export function drawLaneHighlight(pose: Pose, target: Target): SvgNode[] {
  const { frame, chart, lanes, ribbons } = pose;
  const { theme } = chart.settings;
  const lane = chart.lanes.find(({ items }) => items.includes(target.item));
  if (!lane) return [];
  const top = frame.y + frame.height + lane.top;
  if (target.kind === 'item') {
    const left = lane.header || frame.panel ? frame.x : 0;
    return [
      rect(left, top, frame.x + frame.width - left, lane.height, { fill: theme.text, 'fill-opacity': 0.07 }),
    ];
  }
  const mark = shapeOf(lanes.marks, target.position);
  if (mark >= 0) {
    const heads = headsOf(pose);
    const d = markPath(pose, lanes.marks, mark, heads);
    // The outline goes around all of a gene's blocks.
    const line = {
      d: boxPath(pose, lanes.marks, mark, heads.has(target.position) ? 'head' : 'mark'),
      'stroke-linejoin': 'round',
    };
    return [
      node('path', { ...line, stroke: theme.background, 'stroke-width': 5 }),
      node('path', { ...line, stroke: theme.text, 'stroke-width': 2.5 }),
      node('path', { part: 'mark-highlight', d, fill: toCss(withAlpha(lanes.marks.colors[mark], 1)) }),
    ];
  }
  const shape = shapeOf(ribbons, target.position);
  if (shape < 0) return [];
  const [left, right] = ribbons.edges
    .subarray(shape * 4 + 2, shape * 4 + 4)
    .map((x) => clamp(x, 0, frame.width));
  const style = {
    part: 'mark-highlight',
    fill: theme.text,
    'fill-opacity': 0.12,
    stroke: theme.text,
    'stroke-width': 1,
  };
  return [
    rect(
      frame.x + left,
      top + lane.header + 1,
      Math.max(1, right - left),
      lane.height - lane.header - 2,
      style,
    ),
  ];
}
