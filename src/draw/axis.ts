import type { Pose } from './chart.js';
import { AXIS_HEIGHT, LINE_HEIGHT } from './frame.js';
import { node, rect, type SvgNode, text } from './node.js';
import { shorten } from './text.js';
import { fillOf } from './theme.js';
import { type Tick, TICK_SIZE } from './ticks.js';

/** `color` is that of text on what the axis stands on. */
export function drawAxis({ chart, frame }: Pose, ticks: Tick[], color: string): SvgNode {
  const { axis } = chart.layout;
  const { theme } = chart.look;
  const em = theme.fontSize;
  const y = frame.y + frame.height;
  const own = axis.color ?? theme.axis;
  const fill = own ? fillOf(theme, own) : color;
  const bar = theme.classic ? Math.round(em * 0.55) : own ? 2 : 1;
  const title = axis.title && shorten(theme, axis.title, frame.width / em / TICK_SIZE);
  return node('g', { part: 'axis', fill }, [
    rect(frame.x, y, frame.width, bar, {}),
    ...ticks.flatMap(({ x, centre, label }) => [
      rect(
        Math.min(Math.round(x - 0.01), frame.x + frame.width - 1),
        y,
        1,
        theme.classic ? bar : em * 0.4,
        {},
      ),
      // A line may be any colour, but text must stay readable.
      text(label, centre, y + em * 1.25, em * TICK_SIZE, { part: 'tick', fill: color }),
    ]),
    ...(title
      ? [
          text(
            title,
            frame.x + frame.width / 2,
            y + (AXIS_HEIGHT + LINE_HEIGHT / 2 - 0.1) * em,
            em * TICK_SIZE,
            {
              part: 'title',
              fill: color,
            },
          ),
        ]
      : []),
  ]);
}

/** In plot coordinates. */
export function drawGrid({ chart, frame }: Pose, ticks: Tick[]): SvgNode[] {
  const { grid } = chart.layout.axis;
  const { theme } = chart.look;
  const style =
    grid === true ? { fill: theme.text, 'fill-opacity': 0.14 } : { fill: grid ? fillOf(theme, grid) : '' };
  const line = ({ x }: Tick): SvgNode =>
    rect(Math.min(Math.round(x - 0.01) - frame.x, frame.width - 1), 0, 1, frame.height, {
      part: 'grid',
      ...style,
    });
  return grid ? ticks.map(line) : [];
}
