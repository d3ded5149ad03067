import type { ChartData } from '../../data/chart-data.js';
import type { ViewKind } from '../../data/input.js';
import { VIEW_KINDS } from '../../data/views.js';
import type { Layout } from '../../layout/layout.js';
import { AXIS_HEIGHT, axisY } from '../frame.js';
import { NAME_INDENT } from '../lanes/names.js';
import type { Pose } from '../pose.js';
import { type Box, node, type Point, rect, type SvgNode, text } from '../svg/node.js';
import { BOLD, LEADING, widthOf, wrap } from '../text/fit.js';
import { viewLabels } from '../text/summary.js';
import { fillOf, panelText } from '../theme.js';

const CORNER = 7;

/** The panel's ground and, where the theme has one, the frame that it makes around the plot. */
export function drawPanelGround({ chart, frame }: Pose): SvgNode[] {
  const { width, height, theme } = chart.settings;
  if (!theme.panelColor) return [];
  const style = { part: 'frame', rx: CORNER, fill: fillOf(theme, theme.panelColor) };
  if (!theme.framed) {
    const tall = frame.row || height - frame.head - frame.foot;
    return frame.panel || frame.row ? [rect(0, frame.head, frame.panel || width, tall, style)] : [];
  }
  const bottom = axisY(frame);
  // The side reaches over the round corners of the parts above and below it.
  const overlap = CORNER + 1;
  return [
    rect(0, 0, width, frame.y, style),
    rect(0, bottom, width, height - bottom, style),
    rect(0, frame.y - overlap, frame.panel, bottom - frame.y + 2 * overlap, { ...style, rx: 0 }),
    ...[frame.y, bottom].map((y) =>
      rect(0, y - 1, frame.panel, 1, { fill: panelText(theme), 'fill-opacity': 0.2 }),
    ),
  ];
}

export function glyphBox({ frame }: Pose): Box {
  const width = Math.min(frame.panel, frame.height) * 0.6;
  return { x: (frame.panel - width) / 2, y: frame.y + (frame.height - width) / 2, width, height: width };
}

/** Where a view's name starts: in a folded panel after what is `taken`, or beside the tabs or the axis. */
function namePlace({ chart, frame }: Pose, kind: ViewKind, taken: number): Point {
  const em = chart.settings.theme.fontSize;
  const indent = em * NAME_INDENT;
  if (frame.row) {
    return { x: taken + (frame.head ? chart.figure.left : indent), y: frame.head + frame.row / 2 };
  }
  if (kind === 'ordinal') return { x: indent, y: frame.y - Math.min(frame.tab, 2 * em) / 2 };
  // The lanes' names have the room beside the axis.
  return { x: indent, y: frame.y + frame.height + ((frame.lanes ? -1 : 1) * AXIS_HEIGHT * em) / 2 };
}

function drawViewName(pose: Pose, kind: ViewKind, name: string, taken: number): SvgNode[] {
  const { panel, row } = pose.frame;
  const { width, theme } = pose.chart.settings;
  const em = theme.fontSize;
  const room = (panel || (kind === 'ordinal' ? width / 2 : width - taken)) / em - 1.4;
  const lines = wrap(theme, name, room / BOLD, row ? 1 : 3);
  const { x, y } = namePlace(pose, kind, taken);
  const centred = theme.framed && panel > 0;
  const style = { fill: panelText(theme), 'font-weight': 600, 'text-anchor': centred ? undefined : 'start' };
  // The ordinal view's name grows downwards, and the linear view's upwards.
  const firstLine = kind === 'ordinal' ? 0 : 1 - lines.length;
  return lines.map((line, at) =>
    text(line, centred ? panel / 2 : x, y + (firstLine + at) * em * LEADING, em, style),
  );
}

/** Under a heading, a view is named only if there are others. */
export function isNamedInPanel({ figure }: Layout, names: string[]): boolean {
  return names.length > 1 || figure.heading === undefined;
}

/** The panel as a file shows it: the views' names, where the pickers are on a page, and the glyph. */
export function drawPanelContent(pose: Pose, data: ChartData, glyph: string | undefined): SvgNode[] {
  const { layout, settings } = pose.chart;
  const { theme, words, width } = settings;
  if (!pose.frame.panel && !pose.frame.row) return [];
  const [ordinal, linear] = VIEW_KINDS.map((kind) => {
    const names = viewLabels(data, kind, words);
    return isNamedInPanel(layout, names) ? names[layout[kind]] : '';
  });
  const taken = ordinal ? Math.min(width / 2, (widthOf(theme, ordinal) * BOLD + 1.2) * theme.fontSize) : 0;
  const nodes = [
    ...drawViewName(pose, 'ordinal', ordinal, 0),
    ...drawViewName(pose, 'linear', linear, taken),
  ];
  if (glyph && pose.frame.panel) nodes.push(node('image', { ...glyphBox(pose), href: glyph }));
  return nodes;
}
