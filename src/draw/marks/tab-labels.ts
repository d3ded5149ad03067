import { sayName } from '../../options/words.js';
import type { Pose } from '../pose.js';
import { type Attributes, type Box, type SvgNode, text, turned } from '../svg/node.js';
import { isCut, LEADING, wrap } from '../text/fit.js';
import { PADDING } from '../text/item-labels.js';
import { totalWordings } from '../text/weights.js';

interface Label {
  lines: string[];
  flat: boolean;
}

/** With weights a tab's width changes with the zoom, so its name is fitted to the tab as it is. */
function labelOf({ chart }: Pose, item: number, { width, height }: Box, total: string): Label {
  const { size, place, lines, least } = chart.labels;
  const planned = { lines: lines[item], flat: place === 'flat' };
  if (!least) return planned;
  const { theme } = chart.settings;
  const name = sayName(chart.layout.items[item].name, chart.settings.words);
  const mostLines = Math.floor((height - theme.fontSize / 2) / (size * LEADING)) - (total ? 1 : 0);
  const room = width / size - PADDING * 0.9;
  if (mostLines > 0 && theme.measure(total) <= room + PADDING / 2) {
    const flat = wrap(theme, name, room, Math.min(3, mostLines));
    if (!isCut(flat, name)) return { lines: flat, flat: true };
  }
  if (planned.flat) return planned;
  const across = Math.min(3, Math.floor(width / (size * LEADING) + 0.01));
  if (across < 1) return { lines: [], flat: false };
  if (across === planned.lines.length) return planned;
  const length = height / size - PADDING - (total ? theme.measure(total) + PADDING : 0);
  return { lines: wrap(theme, name, length + 0.05, across), flat: false };
}

/** An item's name and its total, within its tab. */
export function drawTabLabel(pose: Pose, item: number, tab: Box, style: Attributes): SvgNode[] {
  const { layout, settings, labels } = pose.chart;
  const { size } = labels;
  const { measure } = settings.theme;
  const totals = layout.rules.totals
    ? totalWordings(layout, item, pose.zoom ? pose.totals[item] : undefined, settings.words)
    : [];
  const { lines, flat } = labelOf(pose, item, tab, totals.at(-1) ?? '');
  if (!lines.length) return [];
  const room = flat ? tab.width / size : tab.height / size - Math.max(...lines.map(measure)) - PADDING * 1.5;
  const total = totals.find((one, at) => measure(one) + (at < totals.length - 1 ? PADDING / 2 : 0) <= room);

  const x = tab.x + tab.width / 2;
  const y = tab.y + tab.height / 2;
  const transform = flat ? undefined : turned(x, y);
  const rows = lines.length + (flat && total ? 1 : 0);
  const rowY = (row: number): number => y + (row - (rows - 1) / 2) * size * LEADING;
  // Turned, the name starts at the tab's foot and the total ends at its top.
  const reach = total && !flat ? (tab.height - PADDING * size) / 2 : 0;
  const nameStyle = { part: 'item-label', ...style, 'text-anchor': reach ? 'start' : undefined, transform };
  const nodes = lines.map((line, row) => text(line, x - reach, rowY(row), size, nameStyle));
  if (!total) return nodes;
  const totalStyle = { part: 'total', ...style, 'text-anchor': reach ? 'end' : undefined, transform };
  return [...nodes, text(total, x + reach, flat ? rowY(lines.length) : y, size, totalStyle)];
}
