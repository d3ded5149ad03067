import type { LegendEntry } from '../../data/input.js';
import type { Layout } from '../../layout/layout.js';
import { clamp } from '../../layout/scale.js';
import { LINE_HEIGHT } from '../frame.js';
import type { DrawSettings } from '../settings.js';
import { itemColor, type Theme } from '../theme.js';
import { shorten } from './fit.js';

/** An entry at its place, in ems from the legend's start. One without a colour counts those left out. */
export interface PlacedEntry extends Partial<LegendEntry> {
  label: string;
  x: number;
  row: number;
}

/** The size of the legend's text, in the chart's ems. The other lengths are in the legend's. */
export const LEGEND_SIZE = 0.92;
export const SWATCH_ROOM = 1.25;
const GAP = 1.1;
const LONGEST_LABEL = 30;
/** For the "+3" that counts the entries left out. */
const COUNT_ROOM = 4;
/** A longer legend would be a list, in which no reader finds a colour. */
const MOST_ROWS = 16;

function entriesOf({ axis, items }: Layout, theme: Theme): LegendEntry[] {
  if (axis.legend === true) return items.map((item) => ({ label: item.name, color: itemColor(theme, item) }));
  return axis.legend || [];
}

export function countRows(legend: PlacedEntry[]): number {
  return (legend.at(-1)?.row ?? -1) + 1;
}

/** Fills rows, up to 55% of the chart's height. */
export function fitLegend(layout: Layout, { theme, height }: DrawSettings, width: number): PlacedEntry[] {
  const entries = entriesOf(layout, theme);
  const room = width / theme.fontSize / LEGEND_SIZE;
  const lastRow = clamp(Math.floor((height * 0.55) / theme.fontSize / LINE_HEIGHT), 1, MOST_ROWS) - 1;
  const placed: PlacedEntry[] = [];
  let x = 0;
  let row = 0;
  for (const entry of entries) {
    const label = shorten(theme, entry.label, Math.min(LONGEST_LABEL, room - SWATCH_ROOM - COUNT_ROOM));
    const needed = SWATCH_ROOM + theme.measure(label);
    const remaining = entries.length - placed.length;
    const reserved = row === lastRow && remaining > 1 ? COUNT_ROOM : 0;
    if (x > 0 && x + needed + reserved > room) {
      if (row === lastRow) return [...placed, { label: `+${remaining}`, x, row }];
      row++;
      x = 0;
    }
    placed.push({ label, color: entry.color, x, row });
    x += needed + GAP;
  }
  return placed;
}
