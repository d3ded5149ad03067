import type { LegendEntry } from '../data/input.js';
import type { Layout } from '../layout/layout.js';
import type { Chart, Look } from './chart.js';
import { LINE_HEIGHT } from './frame.js';
import { node, rect, type SvgNode, text } from './node.js';
import { shorten } from './text.js';
import { fillOf, itemColor } from './theme.js';

/** An entry at its place, in ems from the legend's start. One without a colour counts those left out. */
export interface PlacedEntry extends Partial<LegendEntry> {
  label: string;
  x: number;
  row: number;
}

const SIZE = 0.92;
const SWATCH = 1.25;

export function fitLegend({ axis, items }: Layout, { theme, height }: Look, width: number): PlacedEntry[] {
  const entries =
    axis.legend === true
      ? items.map((item) => ({ label: item.name, color: itemColor(theme, item) }))
      : axis.legend || [];
  const room = width / theme.fontSize / SIZE;
  const rows = Math.max(1, Math.floor(height / 5 / theme.fontSize / LINE_HEIGHT));
  const placed: PlacedEntry[] = [];
  let x = 0;
  let row = 0;
  for (const { label: whole, color } of entries) {
    const label = shorten(theme, whole, Math.min(20, room - SWATCH - 4));
    const needed = SWATCH + theme.measure(label);
    const spare = row === rows - 1 && placed.length < entries.length - 1 ? 4 : 0;
    if (x && x + needed + spare > room) {
      if (row === rows - 1) return [...placed, { label: `+${entries.length - placed.length}`, x, row }];
      row++;
      x = 0;
    }
    placed.push({ label, color, x, row });
    x += needed + 1.1;
  }
  return placed;
}

export function drawLegend(
  { legend, look: { theme } }: Chart,
  left: number,
  top: number,
  fill: string,
): SvgNode {
  const size = theme.fontSize * SIZE;
  const nodes = legend.flatMap(({ label, color, x, row }) => {
    const start = left + x * size;
    const y = top + (row + 0.5) * LINE_HEIGHT * theme.fontSize;
    if (!color) return text(label, start, y, size);
    return [
      rect(start, y - size * 0.45, size * 0.9, size * 0.9, { rx: 2, fill: fillOf(theme, color) }),
      text(label, start + SWATCH * size, y, size),
    ];
  });
  return node('g', { part: 'legend', fill, 'text-anchor': 'start' }, nodes);
}
