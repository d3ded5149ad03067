import type { SelectionMask } from '../layout/selection.js';
import type { Pose } from './chart.js';
import { channel, css, over, textOn, withAlpha } from './ink.js';
import { LEADING } from './labels.js';
import { node, rect, round, type SvgNode, text, turned } from './node.js';
import { DIMMED } from './ribbons.js';
import { panelText } from './theme.js';

/** A tab with round shoulders that stands on `y`. */
export function tabPath(left: number, right: number, y: number, height: number): string {
  const r = round(Math.min(height / 4, (right - left) / 5, 7));
  const [x0, x1, base, top] = [left, right, y, y - height].map(round);
  return `M${x0},${base}V${round(top + r)}q0,${-r} ${r},${-r}H${round(x1 - r)}q${r},0 ${r},${r}V${base}Z`;
}

/** The left and right edge of an item's tab, from the plot's left edge. */
export function tabSpan({ tabs, frame, chart }: Pose, item: number): number[] {
  const count = chart.layout.items.length;
  // Tabs that are drawn several as one do not morph one by one.
  const tab = chart.tabs.ids.length < count ? -1 : tabs.ids.indexOf(item);
  return tab < 0
    ? [item, item + 1].map((end) => (end * frame.width) / count)
    : [tabs.edges[tab * 4], tabs.edges[tab * 4 + 1]];
}

function drawLabel(pose: Pose, item: number, top: number, fill: string, opacity?: number): SvgNode[] {
  const { labels } = pose.chart;
  const { size, place } = labels;
  const lines = labels.lines[item] ?? [];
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

/** `lifted` is the picked item, or -1. */
export function drawTabs(pose: Pose, mask: SelectionMask | undefined, lifted: number): SvgNode {
  const { frame, tabs, chart } = pose;
  const { theme } = chart.look;
  const framed = theme.classic && theme.panel;
  const ground = theme.ink(framed || theme.background);
  const above = chart.labels.place === 'above';
  const shapes: SvgNode[] = [];
  const labels: SvgNode[] = [];
  tabs.ids.forEach((item, tab) => {
    const height = frame.tab + (item === lifted && item >= 0 && !above ? frame.lift : 0);
    const [left, right] = [0, 1].map((edge) => frame.x + tabs.edges[tab * 4 + edge]);
    const opacity = mask && !mask.items[item] ? DIMMED : undefined;
    const ink = tabs.inks[tab];
    shapes.push(
      node('path', { part: 'item', d: tabPath(left, right, frame.y, height), fill: css(ink), opacity }),
    );
    if (above) return;
    const fading = pose.moving ? channel(ink, 3) / 255 : undefined;
    labels.push(...drawLabel(pose, item, frame.y - height, textOn(over(ink, ground, opacity)), fading));
  });
  if (above) {
    const fill = framed ? panelText(theme) : theme.text;
    chart.labels.lines.forEach((lines, item) => {
      if (lines.length) labels.push(...drawLabel(pose, item, frame.y - frame.tab, fill));
    });
  }
  return node('g', {}, [node('g', {}, shapes), node('g', {}, labels)]);
}

/** The shade under each item, in plot coordinates. */
export function drawPartitions({ chart, tabs, frame }: Pose): SvgNode[] {
  const { partition } = chart.layout.rules;
  const { theme } = chart.look;
  if (!partition) return [];
  return Array.from(tabs.inks, (ink, tab) => {
    const [left, right] = tabs.edges.subarray(tab * 4);
    const grey = withAlpha(theme.ink(theme.text), channel(ink, 3) / 255);
    return rect(left, 0, right - left, frame.height, {
      part: 'partition',
      fill: css(partition === 'color' ? ink : grey),
      'fill-opacity': partition === 'color' ? 0.16 : tab % 2 ? 0.11 : 0.04,
    });
  });
}
