import { ascending, clamp } from '../layout/scale.js';
import { type Pose, scaleOf } from './chart.js';
import { type Box, collide, rect, type SvgNode, text } from './node.js';
import { shorten } from './text.js';
import { fillOf } from './theme.js';
import { stretches } from './ticks.js';

/** In plot coordinates: bands go under the ribbons, and lines and labels over them. */
export interface Markings {
  under: SvgNode[];
  over: SvgNode[];
}

/** Adds the boxes of its labels to `taken`. */
export function drawMarkings(pose: Pose, taken: Box[]): Markings {
  const { chart, frame } = pose;
  const { theme } = chart.look;
  const size = theme.fontSize * 0.85;
  const scale = scaleOf(pose);
  const under: SvgNode[] = [];
  const lines: SvgNode[] = [];
  const labels: SvgNode[] = [];
  for (const { from, to, label, color } of chart.layout.axis.markings) {
    const [low, high] = ascending([from, to]);
    const fill = color ? fillOf(theme, color) : theme.text;
    for (const { span, shift } of stretches(chart, pose.domain)) {
      if (high < span[0] || low > span[1]) continue;
      const [left, right] = ascending([low, high].map((end) => scale(clamp(end, ...span) + shift) - frame.x));
      if (from === to) {
        lines.push(
          rect(clamp(left - 0.75, 0, frame.width - 1.5), 0, 1.5, frame.height, { part: 'marking', fill }),
        );
      } else {
        const width = Math.max(1, right - left);
        under.push(
          rect(left, 0, width, frame.height, { part: 'marking', fill, 'fill-opacity': color ? 0.2 : 0.09 }),
        );
        // Ribbons may hide all of a band but this.
        lines.push(rect(left, frame.height - 3, width, 3, { fill, 'fill-opacity': 0.6 }));
      }
      if (!label) continue;
      const shown = shorten(theme, label, Math.min(20, frame.width / size - 1));
      const width = (theme.measure(shown) + 0.9) * size;
      const box = {
        x: clamp((left + right - width) / 2, 0, frame.width - width),
        y: 0,
        width,
        height: size * 1.55,
      };
      // Labels stand near the axis, where a place across the plot means a value.
      box.y = frame.height - size * 3.9;
      while (taken.some((other) => collide(box, other))) box.y -= size * 1.75;
      if (box.y < 0) continue;
      taken.push(box);
      labels.push(
        rect(box.x, box.y, width, box.height, { rx: 3, fill: theme.background, 'fill-opacity': 0.92 }),
        text(shown, box.x + width / 2, box.y + box.height / 2, size, {
          part: 'marking-label',
          fill: theme.text,
        }),
      );
    }
  }
  return { under, over: [...lines, ...labels] };
}
