// What hovering or focusing adds: the target's ribbons once more in front, with outlines.
import { shapeFrom } from '../../layout/project.js';
import type { Item } from '../../layout/ribbons.js';
import type { Target } from '../../layout/target.js';
import { mix } from '../../options/color.js';
import { BLACK, isDark, toCss, WHITE, withAlpha } from '../color.js';
import { isPainted, needsPicture } from '../dense/pictures.js';
import type { Pose } from '../pose.js';
import { type ColoredShapes, sliceShapes } from '../shapes.js';
import { clipped, node, type SvgNode } from '../svg/node.js';
import { itemColor, type Theme } from '../theme.js';
import { drawLaneHighlight } from './lane-highlight.js';
import { MOST_OUTLINES, outlinePath } from './outlines.js';
import { drawShapes, ribbonStyle } from './ribbons.js';
import { tabPath, tabSpan } from './tabs.js';

export interface Highlight {
  target: Target;
  /** Those of the target that are on show. */
  shapes: ColoredShapes;
  /** A picked item's ribbons get outlines. */
  outlined: boolean;
  /** The keyboard is on it. */
  focused: boolean;
}

const STROKED = { fill: 'none', 'stroke-linejoin': 'round' };

export function shapesOfTarget({ chart, ribbons }: Pose, target: Target): ColoredShapes {
  const { start, end } =
    target.kind === 'item'
      ? chart.layout.items[target.item]
      : { start: target.position, end: target.position + 1 };
  return sliceShapes(ribbons, shapeFrom(ribbons, start), shapeFrom(ribbons, end));
}

/** Many ribbons that are all there are stand in front already, and need not be drawn again. */
function isInFront({ ribbons }: Pose, { ids }: ColoredShapes): boolean {
  return ids.length > MOST_OUTLINES && ids.length === ribbons.ids.length;
}

/** Whether the highlight lacks a dense item's picture, which is too slow to wait for and is painted later. */
export function awaitsPicture(pose: Pose, shapes: ColoredShapes): boolean {
  return !isInFront(pose, shapes) && needsPicture(pose, shapes) && !isPainted(shapes);
}

function outlineColor(theme: Theme, item: Item): string {
  const color = theme.rgba(item.outline ?? itemColor(theme, item));
  if (item.outline !== item.color) return toCss(color);
  // An outline in the ribbons' own colour would not show on them.
  return toCss(mix(color, isDark(theme.rgba(theme.background)) ? WHITE : BLACK, 0.4));
}

function drawPickedItem(pose: Pose, { target, shapes, outlined, focused }: Highlight): SvgNode[] {
  const { chart, frame } = pose;
  const { theme } = chart.settings;
  const drawAgain = !isInFront(pose, shapes) && !awaitsPicture(pose, shapes);
  const inPlot = [node('g', ribbonStyle(pose), drawAgain ? drawShapes(pose, shapes) : [])];
  if (outlined) {
    const stroke = outlineColor(theme, chart.layout.items[target.item]);
    const d = outlinePath(shapes, frame);
    inPlot.push(node('path', { part: 'outline', ...STROKED, d, stroke, 'stroke-width': 1.5 }));
  }
  const nodes = [clipped(frame, inPlot)];

  // A tab under labels is not lifted, so a ring shows the pick.
  const isLifted = chart.labels.place !== 'above';
  if (focused || !isLifted) {
    const [left, right] = tabSpan(pose, target.item);
    const d = tabPath(frame.x + left, frame.x + right, frame.y, frame.tab + (isLifted ? frame.lift : 0) - 1);
    nodes.push(node('path', { part: 'focus', fill: 'none', stroke: theme.text, 'stroke-width': 2, d }));
  }
  return nodes;
}

function drawActiveRibbon({ chart, frame }: Pose, { shapes, focused }: Highlight): SvgNode[] {
  if (!shapes.ids.length) return [];
  const { theme } = chart.settings;
  const line = { ...STROKED, d: outlinePath(shapes, frame) };
  const fill = toCss(mix(withAlpha(shapes.colors[0], 1), WHITE, 0.2));
  // The halo in the ground's colour sets it off from its neighbours.
  const halo = node('path', { ...line, stroke: theme.background, 'stroke-width': focused ? 6 : 3.5 });
  const ribbon = node('path', {
    part: 'highlight',
    ...line,
    fill,
    stroke: theme.text,
    'stroke-width': focused ? 2.5 : 1.25,
  });
  return [clipped(frame, [halo, ribbon])];
}

export function drawHighlight(pose: Pose, highlight: Highlight): SvgNode[] {
  const { target } = highlight;
  const inPlot = target.kind === 'item' ? drawPickedItem(pose, highlight) : drawActiveRibbon(pose, highlight);
  return [...inPlot, ...drawLaneHighlight(pose, target)];
}
