import type { Span } from '../../data/input.js';
import { LEAVING, shapeFrom, shapeOf } from '../../layout/project.js';
import type { SelectionMask } from '../../layout/selection.js';
import { alphaOf, composite, textColorOn, toCss } from '../color.js';
import type { Pose } from '../pose.js';
import { node, round, type SvgNode, text, turned } from '../svg/node.js';
import { slotSpan } from '../tabs.js';
import { marginGround, marginText } from '../theme.js';
import { edgeOf } from './edge.js';
import { DIMMED } from './ribbons.js';
import { drawTabLabel } from './tab-labels.js';

/** A tab with round shoulders that stands on `y`. */
export function tabPath(left: number, right: number, y: number, height: number): string {
  const r = round(Math.min(height / 4, (right - left) / 5, 7));
  const [x0, x1, base, top] = [left, right, y, y - height].map(round);
  return `M${x0},${base}V${round(top + r)}q0,${-r} ${r},${-r}H${round(x1 - r)}q${r},0 ${r},${r}V${base}Z`;
}

/** Whether items are so many that several share a tab. */
export function sharesTabs({ tabs, chart }: Pose): boolean {
  return tabs.ids.length - shapeFrom(tabs, 0) < chart.layout.items.length;
}

/** The left and right edge of an item's tab, from the plot's left edge. */
export function tabSpan(pose: Pose, item: number): Span {
  const { tabs, slots, frame } = pose;
  // Tabs that are drawn several as one do not morph one by one.
  const tab = sharesTabs(pose) ? -1 : shapeOf(tabs, item);
  return tab < 0 ? slotSpan(slots, item, frame.width) : [tabs.edges[tab * 4], tabs.edges[tab * 4 + 1]];
}

function drawLabelsAbove(pose: Pose): SvgNode[] {
  const { frame, chart } = pose;
  const { size, lines } = chart.labels;
  const style = { part: 'item-label', fill: marginText(chart.settings.theme), 'text-anchor': 'start' };
  const y = frame.y - frame.tab - size * 0.35;
  let free = -Infinity;
  return lines.flatMap(([line], item) => {
    if (line === undefined) return [];
    const [left, right] = tabSpan(pose, item);
    const x = frame.x + (left + right) / 2;
    // Weights may bring two of them too near.
    if (x < free) return [];
    free = x + size;
    return text(line, x, y, size, { ...style, transform: turned(x, y) });
  });
}

/** `picked` is the item whose tab is lifted. */
export function drawTabs(pose: Pose, mask: SelectionMask | undefined, picked?: number): SvgNode {
  const { frame, tabs, chart } = pose;
  const { theme } = chart.settings;
  const ground = marginGround(theme);
  const labelsAbove = chart.labels.place === 'above';
  const shapes: SvgNode[] = [];
  const labels = labelsAbove ? drawLabelsAbove(pose) : [];
  tabs.ids.forEach((item, tab) => {
    const height = frame.tab + (item === picked && !labelsAbove ? frame.lift : 0);
    const [left, right] = [frame.x + tabs.edges[tab * 4], frame.x + tabs.edges[tab * 4 + 1]];
    // Neighbours of one colour need a gap to be told apart.
    const gap = (other: number): number =>
      tabs.colors[other] === tabs.colors[tab] && right - left > 4 ? 0.5 : 0;
    const d = tabPath(left + gap(tab - 1), right - gap(tab + 1), frame.y, height);
    const opacity = mask && !mask.items[item] ? DIMMED : undefined;
    const color = tabs.colors[tab];
    shapes.push(
      node('path', { part: 'item', d, fill: toCss(color), opacity, ...edgeOf(theme, color, ground) }),
    );
    if (labelsAbove || item === LEAVING) return;
    const fill = textColorOn(composite(color, ground, opacity));
    // During a morph, a label fades with its tab.
    const box = { x: left, y: frame.y - height, width: right - left, height: frame.tab };
    labels.push(
      ...drawTabLabel(pose, item, box, { fill, opacity: pose.moving ? alphaOf(color) : undefined }),
    );
  });
  return node('g', {}, [node('g', {}, shapes), node('g', {}, labels)]);
}
