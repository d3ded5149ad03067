import type { SelectionMask } from '../layout/selection.js';
import { drawAxis, drawGrid } from './axis.js';
import { type Pose, scaleOf } from './chart.js';
import { AXIS_HEIGHT, hasTitle, LINE_HEIGHT } from './frame.js';
import { drawLegend } from './legend.js';
import { drawMarkings } from './markings.js';
import { drawNames } from './names.js';
import { type Attributes, type Box, clipped, rect, type SvgNode, text } from './node.js';
import { drawRibbons } from './ribbons.js';
import { drawPartitions } from './tabs.js';
import { wrap } from './text.js';
import { fillOf, panelText, type Theme } from './theme.js';
import { findTicks } from './ticks.js';

/** The layers of a chart, but for its tabs. A page's own marks and the highlights go between them. */
export interface Scene {
  back: SvgNode[];
  ribbons: SvgNode[];
  front: SvgNode[];
}

/** What all text inherits from the root. */
export function textStyle({ font }: Theme): Attributes {
  return { 'font-family': font, 'text-anchor': 'middle' };
}

/** The panel's ground or, in the classic theme, the frame around the plot. */
function drawGround({ chart: { look }, frame }: Pose): SvgNode[] {
  const { width, height, theme } = look;
  if (!theme.panel) return [];
  const style = { part: 'frame', rx: 7, fill: fillOf(theme, theme.panel) };
  if (!theme.classic) return [rect(0, 0, frame.panel || width, frame.row || height, style)];
  const bottom = frame.y + frame.height;
  return [
    rect(0, 0, width, frame.y, style),
    rect(0, bottom, width, height - bottom, style),
    rect(0, frame.y - 8, frame.panel, frame.height + 16, { ...style, rx: 0 }),
    ...[frame.y, bottom].map((y) =>
      rect(0, y - 1, frame.panel, 1, { fill: panelText(theme), 'fill-opacity': 0.2 }),
    ),
  ];
}

function drawMismatch({ chart: { look }, frame }: Pose): SvgNode[] {
  const { theme, words } = look;
  const em = theme.fontSize;
  return wrap(theme, words.mismatch, frame.width / em - 1, 3).map((line, row, { length }) =>
    text(line, frame.width / 2, frame.height / 2 + (row - (length - 1) / 2) * em * LINE_HEIGHT, em, {
      part: 'mismatch',
      fill: theme.text,
    }),
  );
}

export function drawScene(pose: Pose, mask: SelectionMask | undefined): Scene {
  const { chart, frame } = pose;
  const { layout } = chart;
  const { theme } = chart.look;
  const color = theme.classic ? panelText(theme) : theme.text;
  const ticks =
    layout.ribbons.length || layout.axis.domain ? findTicks(chart, pose.domain, scaleOf(pose)) : [];
  const taken: Box[] = [];
  const markings = drawMarkings(pose, taken);
  const named = !theme.classic && !pose.dense && !pose.moving;
  const front = [
    clipped(frame, [
      ...markings.over,
      ...(named ? drawNames(pose, mask, taken) : []),
      ...(layout.ribbons.length ? [] : drawMismatch(pose)),
    ]),
  ];
  if (layout.axis.shown) front.push(drawAxis(pose, ticks, color));
  if (chart.legend.length) {
    const above = (layout.axis.shown || frame.panel ? AXIS_HEIGHT : 0.3) + +hasTitle(layout) * LINE_HEIGHT;
    front.push(drawLegend(chart, frame.x, frame.y + frame.height + above * theme.fontSize, color));
  }
  return {
    back: [
      clipped(frame, [...drawPartitions(pose), ...markings.under, ...drawGrid(pose, ticks)]),
      ...drawGround(pose),
    ],
    ribbons: [drawRibbons(pose, mask)],
    front,
  };
}
