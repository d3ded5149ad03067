// Ranges that are still going end in an arrow, and say so.
import { shapeOf } from '../../layout/project.js';
import { ascending } from '../../layout/scale.js';
import type { SelectionMask } from '../../layout/selection.js';
import { toCss, withAlpha } from '../color.js';
import { type Pose, scaleOf } from '../pose.js';
import { type Box, collide, node, round, type SvgNode, text } from '../svg/node.js';
import { BOLD, shorten } from '../text/fit.js';
import { DIMMED } from './ribbons.js';

/** In ems. */
const ARROW = { length: 0.7, height: 0.95 };
const WORD_SIZE = 0.85;
/** More would only cover each other. */
const MOST_ARROWS = 200;

function openPositions({ chart, ribbons }: Pose): number[] {
  const { open } = chart.layout.ribbons.columns;
  const positions: number[] = [];
  for (
    let at = open?.indexOf(1) ?? -1;
    open && at >= 0 && positions.length < MOST_ARROWS;
    at = open.indexOf(1, at + 1)
  ) {
    if (shapeOf(ribbons, at) >= 0) positions.push(at);
  }
  return positions;
}

/** The middle of a ribbon's bar, else the foot of its lane's histogram, else its own foot. `above` is free for text. */
function heightOf({ chart, frame, lanes }: Pose, position: number): { y: number; above?: number } {
  const { marks, views } = lanes;
  const item = chart.layout.ribbons.itemAt(position);
  const view = views.find(({ lane }) => lane.items.includes(item));
  const top = frame.y + frame.height;
  const half = (ARROW.height * chart.settings.theme.fontSize) / 2;
  if (!view) return { y: top - half - 1 };
  const mark = shapeOf(marks, position);
  const y = mark < 0 ? view.baseline - half : (marks.edges[mark * 4 + 2] + marks.edges[mark * 4 + 3]) / 2;
  return { y: top + y, above: view.lane.header ? top + view.lane.top + view.lane.header * 0.62 : undefined };
}

export function drawOpenEnds(pose: Pose, mask: SelectionMask | undefined): SvgNode[] {
  const { layout, settings } = pose.chart;
  const { theme, words, width } = settings;
  if (pose.moving || layout.about.openEnd === undefined) return [];
  const em = theme.fontSize;
  const scale = scaleOf(pose);
  const [, high] = ascending(pose.domain);
  const direction = pose.domain[0] < pose.domain[1] ? 1 : -1;
  const word = shorten(theme, words.ongoing, 8 / WORD_SIZE);
  const wordWidth = theme.measure(word) * WORD_SIZE * em * BOLD;
  const taken: Box[] = [];

  return openPositions(pose).flatMap((position) => {
    const end = layout.ribbons.columns.to[position];
    // A zoom may show a part of the range from before its end.
    if (end > high) return [];
    const x = scale(end);
    const { y, above } = heightOf(pose, position);
    const [length, half] = [direction * ARROW.length * em, (ARROW.height * em) / 2];
    const d = `M${round(x)},${round(y - half)}l${round(length)},${round(half)} ${round(-length)},${round(half)}Z`;
    const fill = toCss(withAlpha(pose.ribbons.colors[shapeOf(pose.ribbons, position)], 1));
    const nodes = [
      node('path', { d, fill, stroke: theme.text, 'stroke-width': 1, 'stroke-linejoin': 'round' }),
    ];

    const beside = x + length + 0.25 * em;
    const fitsBeside = beside + wordWidth <= width;
    const box = {
      x: fitsBeside ? beside : x + length - wordWidth,
      y: fitsBeside ? y : (above ?? NaN),
      width: wordWidth,
      height: em,
    };
    if (direction > 0 && !layout.rules.mode && !isNaN(box.y) && !taken.some((other) => collide(box, other))) {
      taken.push(box);
      nodes.push(
        text(word, box.x, box.y, WORD_SIZE * em, {
          fill: theme.text,
          'font-weight': 600,
          'text-anchor': 'start',
        }),
      );
    }
    return node(
      'g',
      { part: 'open-end', opacity: mask?.ribbons[position] === 0 ? DIMMED : undefined },
      nodes,
    );
  });
}
