import type { Span } from '../../data/input.js';
import { LEAVING } from '../../layout/project.js';
import type { SelectionMask } from '../../layout/selection.js';
import { sharesTabs } from '../chart.js';
import { alphaOf, composite, textColorOn, toCss } from '../color.js';
import type { Pose } from '../pose.js';
import { node, round, type SvgNode, text, turned } from '../svg/node.js';
import { LEADING } from '../text/fit.js';
import { marginGround, marginText } from '../theme.js';
import { DIMMED } from './ribbons.js';

/** A tab with round shoulders that stands on `y`. */
export function tabPath(left: number, right: number, y: number, height: number): string {
  const r = round(Math.min(height / 4, (right - left) / 5, 7));
  const [x0, x1, base, top] = [left, right, y, y - height].map(round);
  return `M${x0},${base}V${round(top + r)}q0,${-r} ${r},${-r}H${round(x1 - r)}q${r},0 ${r},${r}V${base}Z`;
}

/** The left and right edge of an item's tab, from the plot's left edge. */
export function tabSpan({ tabs, frame, chart }: Pose, item: number): Span {
  // Tabs that are drawn several as one do not morph one by one.
  const tab = sharesTabs(chart) ? -1 : tabs.ids.indexOf(item);
  if (tab >= 0) return [tabs.edges[tab * 4], tabs.edges[tab * 4 + 1]];
  const count = chart.layout.items.length;
  return [(item * frame.width) / count, ((item + 1) * frame.width) / count];
}

/** `top` is that of the item's tab. */
function drawLabel(pose: Pose, item: number, top: number, fill: string, opacity?: number): SvgNode[] {
  const { size, place, lines: linesByItem } = pose.chart.labels;
  const lines = linesByItem[item];
  const [left, right] = tabSpan(pose, item);
  const x = pose.frame.x + (left + right) / 2;
  const y = place === 'above' ? top - size * 0.35 : top + pose.frame.tab / 2;
  return lines.map((line, row) =>
    text(line, x, y + (row - (lines.length - 1) / 2) * size * LEADING, size, {
      part: 'item-label',
      fill,
      opacity,
      'text-anchor': place === 'above' ? 'start' : undefined,
      transform: place === 'flat' ? undefined : turned(x, y),
    }),
  );
}

function drawLabelsAbove(pose: Pose): SvgNode[] {
  const { frame, chart } = pose;
  const fill = marginText(chart.settings.theme);
  return chart.labels.lines.flatMap((lines, item) =>
    lines.length ? drawLabel(pose, item, frame.y - frame.tab, fill) : [],
  );
}

/** `picked` is the item whose tab is lifted. */
export function drawTabs(pose: Pose, mask: SelectionMask | undefined, picked?: number): SvgNode {
  const { frame, tabs, chart } = pose;
  const ground = marginGround(chart.settings.theme);
  const labelsAbove = chart.labels.place === 'above';
  const shapes: SvgNode[] = [];
  const labels = labelsAbove ? drawLabelsAbove(pose) : [];
  tabs.ids.forEach((item, tab) => {
    const height = frame.tab + (item === picked && !labelsAbove ? frame.lift : 0);
    const d = tabPath(frame.x + tabs.edges[tab * 4], frame.x + tabs.edges[tab * 4 + 1], frame.y, height);
    const opacity = mask && !mask.items[item] ? DIMMED : undefined;
    const color = tabs.colors[tab];
    shapes.push(node('path', { part: 'item', d, fill: toCss(color), opacity }));
    if (labelsAbove || item === LEAVING) return;
    const fill = textColorOn(composite(color, ground, opacity));
    // During a morph, a label fades with its tab.
    labels.push(...drawLabel(pose, item, frame.y - height, fill, pose.moving ? alphaOf(color) : undefined));
  });
  return node('g', {}, [node('g', {}, shapes), node('g', {}, labels)]);
}
