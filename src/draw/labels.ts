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

export const LEADING = 1.25;

export function fitLabels(items: readonly Item[], { theme, height }: Look, width: number): Labels {
  const em = theme.fontSize;
  const slot = width / items.length;
  const least = theme.classic ? height / 10 : 0;
  const on = (place: Labels['place'], size: number, lines: string[][], needed: number): Labels => {
    const tab = Math.round(Math.max(least, needed));
    return { place, size, lines, tab, height: tab };
  };

  // Names that would be cut to the same text, as "Sample 1" and "Sample 2" may be, show their ends.
  const tellApart = (lines: string[][], room: number): string[][] => {
    const counts = new Map<string, number>();
    for (const label of lines) counts.set(`${label}`, (counts.get(`${label}`) ?? 0) + 1);
    return lines.map((label, item) =>
      label.at(-1)?.endsWith('…') && counts.get(`${label}`) !== 1
        ? [...label.slice(0, -1), shorten(theme, items[item].name, room, true)]
        : label,
    );
  };

  const tallest = Math.max(2 * em, Math.min(9 * em, height * 0.24));
  const turn = (
    size: number,
    spare: number,
    label: (name: string, room: number, item: number) => string[],
  ): Labels => {
    const room = tallest / size - spare;
    const lines = tellApart(
      items.map(({ name }, item) => label(name, room, item)),
      room,
    );
    return on('turned', size, lines, (Math.max(...lines.flat().map(theme.measure)) + 0.8) * size);
  };

  if (slot < 0.85 * em) {
    const step = Math.ceil(((slot > 3 ? 1.1 : 3) * em) / slot);
    const some = turn(em * 0.85, 1.6, (name, room, item) =>
      item % step === step >> 1 ? [shorten(theme, name, room)] : [],
    );
    const tab = Math.round(em * 0.7);
    return { ...some, place: 'above', tab, height: some.height + tab - em * 0.4 };
  }

  for (const size of [em, em * 0.85]) {
    const room = slot / size - (size === em && slot > 4 * size ? 0.6 : 0.15);
    const lines = items.map(({ name }) => wrap(theme, name, room, height > 13 * em ? 2 : 1));
    const cut = lines.filter((label) => label.some((line) => line.endsWith('…')) || !label[0]).length;
    const rows = Math.max(1, ...lines.map((label) => label.length));
    // Turning helps only when it gives more room than the tab's width does.
    if (!cut || (size < em && (cut <= items.length / 5 || slot > tallest * 0.8))) {
      return on('flat', size, tellApart(lines, room), rows * size * LEADING + 0.75 * em);
    }
  }
  const size = Math.min(em * (slot > 3 * em ? 0.85 : 0.92), slot * 0.8);
  return turn(size, 0.8, (name, room) => wrap(theme, name, room, slot > 2.6 * size ? 2 : 1));
}
