// Ranges that are still going end in an arrow, and say so.
import { shapeOf } from '../../layout/project.js';
import type { SelectionMask } from '../../layout/selection.js';
import { toCss, withAlpha } from '../color.js';
import { HEADER_MIDDLE } from '../lanes/names.js';
import { type Pose, scaleOf } from '../pose.js';
import { type Box, collide, node, type Point, round, type SvgNode, text } from '../svg/node.js';
import { BOLD, shorten } from '../text/fit.js';
import { DIMMED } from './ribbons.js';

/** In ems. */
const ARROW = { length: 0.7, height: 0.95 };
const WORD_SIZE = 0.85;
/** More would only cover each other. */
const MOST_ARROWS = 200;

function openPositions({ chart, ribbons }: Pose): number[] {
  const { open } = chart.layout.ribbons.columns;
  if (!open) return [];
  const positions: number[] = [];
  for (let at = open.indexOf(1); at >= 0 && positions.length < MOST_ARROWS; at = open.indexOf(1, at + 1)) {
    if (shapeOf(ribbons, at) >= 0) positions.push(at);
  }
  return positions;
}

/** The middle of a ribbon's bar, else the foot of its lane's histogram, else its own foot. `above` is free for text. */
function placeOfArrow({ chart, frame, lanes }: Pose, position: number): { y: number; above?: number } {
  const { marks, views } = lanes;
  const item = chart.layout.ribbons.itemAt(position);
  const view = views.find(({ lane }) => lane.items.includes(item));
  const top = frame.y + frame.height;
  const half = (ARROW.height * chart.settings.theme.fontSize) / 2;
  if (!view) return { y: top - half - 1 };
  const mark = shapeOf(marks, position);
  const y = mark < 0 ? view.baseline - half : (marks.edges[mark * 4 + 2] + marks.edges[mark * 4 + 3]) / 2;
  return {
    y: top + y,
    above: view.lane.header ? top + view.lane.top + view.lane.header * HEADER_MIDDLE : undefined,
  };
}

interface Arrow {
  position: number;
  /** The middle of its base. */
  x: number;
  y: number;
  /** Negative on a reversed axis. */
  length: number;
  above?: number;
}

function arrowsOf(pose: Pose): Arrow[] {
  const { layout, settings } = pose.chart;
  if (pose.moving || layout.about.openEnd === undefined) return [];
  const { to } = layout.ribbons.columns;
  const scale = scaleOf(pose);
  const length = Math.sign(pose.domain[1] - pose.domain[0]) * ARROW.length * settings.theme.fontSize;
  // A zoom may show only a part of the range from before its end.
  return openPositions(pose)
    .filter((position) => to[position] <= Math.max(...pose.domain))
    .map((position) => ({ position, length, x: scale(to[position]), ...placeOfArrow(pose, position) }));
}

/** The position of the ribbon whose arrow is at a place in the chart. Its bar may be much harder to hit. */
export function arrowAt(pose: Pose, point: Point, slop: number): number | undefined {
  const half = (ARROW.height * pose.chart.settings.theme.fontSize) / 2;
  const isOn = ({ x, y, length }: Arrow): boolean =>
    Math.abs(point.y - y) <= half &&
    Math.abs(point.x - x - (length + Math.sign(length) * slop) / 2) <= (Math.abs(length) + slop) / 2;
  return arrowsOf(pose).findLast(isOn)?.position;
}

export function drawOpenEnds(pose: Pose, mask: SelectionMask | undefined): SvgNode[] {
  const { layout, settings } = pose.chart;
  const { theme, words, width } = settings;
  const em = theme.fontSize;
  const half = (ARROW.height * em) / 2;
  const taken: Box[] = [];

  return arrowsOf(pose).map(({ position, x, y, length, above }) => {
    const d = `M${round(x)},${round(y - half)}l${round(length)},${round(half)} ${round(-length)},${round(half)}Z`;
    const fill = toCss(withAlpha(pose.ribbons.colors[shapeOf(pose.ribbons, position)], 1));
    const nodes = [
      node('path', { d, fill, stroke: theme.text, 'stroke-width': 1, 'stroke-linejoin': 'round' }),
    ];

    const word = shorten(theme, words.ongoing, 8 / WORD_SIZE);
    const wordWidth = theme.measure(word) * WORD_SIZE * em * BOLD;
    const beside = x + length + 0.25 * em;
    const place =
      beside + wordWidth <= width ? { x: beside, y } : { x: x + length - wordWidth, y: above ?? NaN };
    const box = { ...place, width: wordWidth, height: em };
    // In a stack, the next range follows at once.
    if (length > 0 && !layout.rules.mode && !isNaN(box.y) && !taken.some((other) => collide(box, other))) {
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
