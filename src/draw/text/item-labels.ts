import type { Item } from '../../layout/ribbons.js';
import type { DrawSettings } from '../settings.js';
import type { Theme } from '../theme.js';
import { LEADING, shorten, wrap } from './fit.js';

/** How the items' names fit their tabs. */
export interface ItemLabels {
  /** Flat or turned on the tabs or, when these are too narrow, a few of them above. */
  place: 'flat' | 'turned' | 'above';
  size: number;
  /** By item; empty for one that is left out. */
  lines: string[][];
  /** The height of the tabs, and of the tabs with what stands above them. */
  tab: number;
  height: number;
}

/** What there is to fit, and the room for it in pixels. */
interface Fitting {
  names: string[];
  theme: Theme;
  chartHeight: number;
  itemWidth: number;
  /** The greatest height of a turned label. */
  tallest: number;
}

/** The size of small labels, in ems. */
const SMALL = 0.85;

function isCut(line: string | undefined): boolean {
  return line?.endsWith('…') ?? false;
}

/** Names that would be cut to the same text, as "Sample 1" and "Sample 2" may be, show their ends. */
function tellApart({ names, theme }: Fitting, labels: string[][], room: number): string[][] {
  const counts = new Map<string, number>();
  for (const lines of labels) counts.set(lines.join(), (counts.get(lines.join()) ?? 0) + 1);
  return labels.map((lines, item) => {
    if (!isCut(lines.at(-1)) || counts.get(lines.join()) === 1) return lines;
    return [...lines.slice(0, -1), shorten(theme, names[item], room, 'end')];
  });
}

function tabHeight({ theme, chartHeight }: Fitting, needed: number): number {
  return Math.round(Math.max(chartHeight * theme.tabShare, needed));
}

function turnedHeight(fitting: Fitting, lines: string[][], size: number): number {
  const longest = Math.max(...lines.flat().map(fitting.theme.measure));
  return tabHeight(fitting, (longest + 0.8) * size);
}

/** Every few names, turned, above low tabs. */
function fitAbove(fitting: Fitting): ItemLabels {
  const { names, theme, itemWidth, tallest } = fitting;
  const em = theme.fontSize;
  const size = em * SMALL;
  const room = tallest / size - 1.6;
  // Where tabs are too thin to tell apart, a crowd of labels would not help.
  const spacing = (itemWidth > 3 ? 1.1 : 3) * em;
  const step = Math.ceil(spacing / itemWidth);
  const some = names.map((name, item) =>
    item % step === Math.floor(step / 2) ? [shorten(theme, name, room)] : [],
  );
  const lines = tellApart(fitting, some, room);
  const tab = Math.round(em * 0.7);
  return { place: 'above', size, lines, tab, height: turnedHeight(fitting, lines, size) + tab - em * 0.4 };
}

/** Gives nothing when a smaller size, or turning, would show more. */
function fitFlat(fitting: Fitting, small: boolean): ItemLabels | undefined {
  const { names, theme, chartHeight, itemWidth, tallest } = fitting;
  const em = theme.fontSize;
  const size = small ? em * SMALL : em;
  const padding = !small && itemWidth > 4 * size ? 0.6 : 0.15;
  const room = itemWidth / size - padding;
  const labels = names.map((name) => wrap(theme, name, room, chartHeight > 13 * em ? 2 : 1));
  const cut = labels.filter((lines) => lines.some(isCut) || !lines[0]).length;
  // Turning helps only when many are cut, and when it gives more room than the tab's width does.
  const turningHelps = cut > names.length / 5 && itemWidth <= tallest * 0.8;
  if (small ? turningHelps : cut > 0) return undefined;
  const rows = Math.max(1, ...labels.map((lines) => lines.length));
  const tab = tabHeight(fitting, rows * size * LEADING + 0.75 * em);
  return { place: 'flat', size, lines: tellApart(fitting, labels, room), tab, height: tab };
}

function fitTurned(fitting: Fitting): ItemLabels {
  const { names, theme, itemWidth, tallest } = fitting;
  const em = theme.fontSize;
  const size = Math.min(em * (itemWidth > 3 * em ? SMALL : 0.92), itemWidth * 0.8);
  const room = tallest / size - 0.8;
  const labels = names.map((name) => wrap(theme, name, room, itemWidth > 2.6 * size ? 2 : 1));
  const lines = tellApart(fitting, labels, room);
  const tab = turnedHeight(fitting, lines, size);
  return { place: 'turned', size, lines, tab, height: tab };
}

export function fitItemLabels(
  items: readonly Item[],
  { theme, height }: DrawSettings,
  width: number,
): ItemLabels {
  const em = theme.fontSize;
  const fitting: Fitting = {
    names: items.map(({ name }) => name),
    theme,
    chartHeight: height,
    itemWidth: width / items.length,
    tallest: Math.max(2 * em, Math.min(9 * em, height * 0.24)),
  };
  if (fitting.itemWidth < SMALL * em) return fitAbove(fitting);
  return fitFlat(fitting, false) ?? fitFlat(fitting, true) ?? fitTurned(fitting);
}
