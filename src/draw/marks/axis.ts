import { AXIS_HEIGHT, axisY, type Frame, LINE_HEIGHT, TICK_LABEL_MIDDLE } from '../frame.js';
import type { Pose } from '../pose.js';
import { node, rect, type SvgNode, text } from '../svg/node.js';
import { shorten } from '../text/fit.js';
import { type Tick, TICK_SIZE } from '../text/ticks.js';
import { fillOf, marginText } from '../theme.js';

/** The whole pixel that a tick's line fills, which for the last tick is still inside the plot. */
function pixelOf({ x }: Tick, frame: Frame): number {
  return Math.min(Math.round(x - 0.01), frame.x + frame.width - 1);
}

function drawTitle({ chart, frame }: Pose): SvgNode[] {
  const { theme } = chart.settings;
  const em = theme.fontSize;
  const title = shorten(theme, chart.layout.axis.title ?? '', frame.width / em / TICK_SIZE);
  if (!title) return [];
  const y = axisY(frame) + (AXIS_HEIGHT + LINE_HEIGHT / 2 - 0.1) * em;
  return [
    text(title, frame.x + frame.width / 2, y, em * TICK_SIZE, { part: 'title', fill: marginText(theme) }),
  ];
}

export function drawAxis(pose: Pose, ticks: Tick[]): SvgNode[] {
  const { chart, frame } = pose;
  const { axis } = chart.layout;
  if (!axis.shown) return [];
  const { theme } = chart.settings;
  const em = theme.fontSize;
  const y = axisY(frame);
  // A line may be any colour, but text must stay readable, unless an old page counts on its colour.
  const textColor = theme.colorsTicks && axis.color ? fillOf(theme, axis.color) : marginText(theme);
  const lineColor = axis.color ?? theme.axis;
  const bar = theme.axisBar === undefined ? undefined : Math.round(em * theme.axisBar);
  const marks = [
    rect(frame.x, y, frame.width, bar ?? (lineColor ? 2 : 1), {}),
    ...ticks.flatMap((tick) => [
      rect(pixelOf(tick, frame), y, 1, bar ?? em * 0.4, {}),
      text(tick.label, tick.centre, y + em * TICK_LABEL_MIDDLE, em * TICK_SIZE, {
        part: 'tick',
        fill: textColor,
      }),
    ]),
    ...drawTitle(pose),
  ];
  return [node('g', { part: 'axis', fill: lineColor ? fillOf(theme, lineColor) : textColor }, marks)];
}

/** In plot coordinates. */
export function drawGrid({ chart, frame }: Pose, ticks: Tick[]): SvgNode[] {
  const { grid } = chart.layout.axis;
  const { theme } = chart.settings;
  if (!grid) return [];
  const style = grid === true ? { fill: theme.text, 'fill-opacity': 0.14 } : { fill: fillOf(theme, grid) };
  return ticks.map((tick) =>
    rect(pixelOf(tick, frame) - frame.x, 0, 1, frame.height + frame.lanes, { part: 'grid', ...style }),
  );
}
