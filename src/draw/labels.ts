import type { Item } from '../layout/ribbons.js';
import type { Look } from './chart.js';
import { shorten, wrap } from './text.js';

/** How the items' names fit their tabs. */
export interface Labels {
  /** Flat or turned on the tabs or, when these are too narrow, a few of them above. */
  place: 'flat' | 'turned' | 'above';
  size: number;
  /** By item; empty for one that is left out. */
  lines: string[][];
  /** The height of the tabs, and of the tabs with what stands above them. */
  tab: number;
  height: number;
}

export const LEADING = 1.2;

export function fitLabels(items: readonly Item[], { theme, height }: Look, width: number): Labels {
  const em = theme.fontSize;
  const slot = width / items.length;
  const least = theme.classic ? height / 10 : 0;
  const on = (place: Labels['place'], size: number, lines: string[][], needed: number): Labels => {
    const tab = Math.round(Math.max(least, needed));
    return { place, size, lines, tab, height: tab };
  };

  if (slot < 0.85 * em) {
    const size = em * 0.85;
    const sample = items.filter((_, item) => item % Math.ceil(items.length / 40) === 0);
    const room = Math.min(
      10,
      width / size / 2,
      Math.max(...sample.map(({ name }) => theme.measure(name))) + 0.6,
    );
    const step = Math.ceil(((room + 1) * size) / slot);
    const labelled = (item: number): boolean => item % step === 0 && item * slot + room * size <= width;
    const lines = items.map(({ name }, item) => (labelled(item) ? [shorten(theme, name, room)] : []));
    return { place: 'above', size, lines, tab: Math.round(em * 0.9), height: em * 2.2 };
  }

  const tallest = Math.max(2 * em, Math.min(9 * em, height * 0.24));
  let flat: Labels | undefined;
  for (const size of [em, em * 0.85]) {
    const room = slot / size - (slot > 4 * size ? 0.6 : 0.15);
    const lines = items.map(({ name }) => wrap(theme, name, room, height > 13 * em ? 2 : 1));
    const cut = lines.filter((label) => label.some((line) => !line || line.endsWith('…'))).length;
    const rows = Math.max(1, ...lines.map((label) => label.length));
    flat = on('flat', size, lines, rows * size * LEADING + 0.75 * em);
    // Turning helps only when it gives more room than the tab's width does.
    if (cut <= (size === em ? 0 : items.length / 5) || (size < em && slot * rows > tallest)) return flat;
  }
  const size = Math.min(em * 0.92, slot * 0.85);
  const lines = items.map(({ name }) => wrap(theme, name, tallest / size - 0.8, slot > 2.6 * size ? 2 : 1));
  const longest = Math.max(...lines.flat().map((line) => theme.measure(line)));
  return on('turned', size, lines, (longest + 0.8) * size);
}
