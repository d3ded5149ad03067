import type { AxisMarking } from '../../data/axis.js';
import type { Span } from '../../data/input.js';
import { ascending, clamp } from '../../layout/scale.js';
import { type Pose, scaleOf } from '../pose.js';
import { type Box, collide, rect, type SvgNode, text } from '../svg/node.js';
import { shorten } from '../text/fit.js';
import { axisSegments } from '../text/segments.js';
import { fillOf } from '../theme.js';

/** In plot coordinates: bands go under the ribbons, and lines and labels over them. */
export interface Markings {
  under: SvgNode[];
  over: SvgNode[];
  /** The labels and the lines, for other labels to keep clear of. */
  taken: Box[];
}

const LINE_WIDTH = 1.5;
const STRIP_HEIGHT = 3;

/** In plot coordinates, a marking's left and right edge in each segment of the axis that it reaches. */
function placesOf(pose: Pose, { from, to }: AxisMarking): Span[] {
  const scale = scaleOf(pose);
  const [low, high] = ascending([from, to]);
  return axisSegments(pose)
    .filter(({ span }) => high >= span[0] && low <= span[1])
    .map(({ span, shift }) =>
      ascending([low, high].map((end) => scale(clamp(end, ...span) + shift) - pose.frame.x)),
    );
}

/** Adds its box to `taken`. A label for which no row is free is left out. */
function drawLabel({ chart, frame }: Pose, label: string, [left, right]: Span, taken: Box[]): SvgNode[] {
  const { theme } = chart.settings;
  const size = theme.fontSize * 0.85;
  const shown = shorten(theme, label, Math.min(20, frame.width / size - 1));
  const width = (theme.measure(shown) + 0.9) * size;
  const x = clamp((left + right - width) / 2, 0, frame.width - width);
  // Labels stand near the axis, where a place across the plot means a value.
  const box = { x, y: frame.height - size * 3.9, width, height: size * 1.55 };
  while (taken.some((other) => collide(box, other))) box.y -= size * 1.75;
  if (box.y < 0) return [];
  taken.push(box);
  return [
    rect(x, box.y, width, box.height, { rx: 3, fill: theme.background, 'fill-opacity': 0.92 }),
    text(shown, x + width / 2, box.y + box.height / 2, size, { part: 'marking-label', fill: theme.text }),
  ];
}

export function drawMarkings(pose: Pose): Markings {
  const { chart, frame } = pose;
  const { theme } = chart.settings;
  const height = frame.height + frame.lanes;
  const bands: SvgNode[] = [];
  const lines: SvgNode[] = [];
  const labels: SvgNode[] = [];
  const labelBoxes: Box[] = [];
  const lineBoxes: Box[] = [];
  for (const marking of chart.layout.axis.markings) {
    const { from, to, label, color } = marking;
    const fill = color ? fillOf(theme, color) : theme.text;
    for (const [left, right] of placesOf(pose, marking)) {
      if (from === to) {
        const x = clamp(left - LINE_WIDTH / 2, 0, frame.width - LINE_WIDTH);
        lineBoxes.push({ x, y: 0, width: LINE_WIDTH, height });
        lines.push(rect(x, 0, LINE_WIDTH, height, { part: 'marking', fill }));
      } else {
        const width = Math.max(1, right - left);
        bands.push(
          rect(left, 0, width, height, { part: 'marking', fill, 'fill-opacity': color ? 0.2 : 0.09 }),
        );
        // Ribbons may hide all of a band but this strip.
        lines.push(rect(left, height - STRIP_HEIGHT, width, STRIP_HEIGHT, { fill, 'fill-opacity': 0.6 }));
      }
      if (label) labels.push(...drawLabel(pose, label, [left, right], labelBoxes));
    }
  }
  return { under: bands, over: [...lines, ...labels], taken: [...labelBoxes, ...lineBoxes] };
}
