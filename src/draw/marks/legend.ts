import { axisRoom, axisY, LINE_HEIGHT } from '../frame.js';
import type { Pose } from '../pose.js';
import { node, rect, type SvgNode, text } from '../svg/node.js';
import { LEGEND_SIZE, SWATCH_ROOM } from '../text/legend-entries.js';
import { fillOf, marginGround, marginText } from '../theme.js';
import { edgeOf } from './edge.js';

export function drawLegend({ chart, frame }: Pose): SvgNode[] {
  if (!chart.legend.length) return [];
  const { theme } = chart.settings;
  const size = theme.fontSize * LEGEND_SIZE;
  const top = axisY(frame) + frame.note + axisRoom(chart.layout, frame) * theme.fontSize;
  const entries = chart.legend.flatMap(({ label, color, x, row }) => {
    const left = frame.x + x * size;
    const y = top + (row + 0.5) * LINE_HEIGHT * theme.fontSize;
    if (!color) return text(label, left, y, size);
    return [
      rect(left, y - size * 0.45, size * 0.9, size * 0.9, {
        rx: 2,
        fill: fillOf(theme, color),
        ...edgeOf(theme, theme.rgba(color), marginGround(theme)),
      }),
      text(label, left + SWATCH_ROOM * size, y, size),
    ];
  });
  return [node('g', { part: 'legend', fill: marginText(theme), 'text-anchor': 'start' }, entries)];
}
