// Fits the items' names, and their totals, to the tabs.
import type { Layout } from '../../layout/layout.js';
import { weightedSlots } from '../../layout/slots.js';
import { sayName } from '../../options/words.js';
import type { DrawSettings } from '../settings.js';
import type { Theme } from '../theme.js';
import { isCut, LEADING, shorten, tightRoom, widthOf, wrap } from './fit.js';
import { writeTotal } from './weights.js';

/** How the items' names fit their tabs. */
export interface ItemLabels {
  /** Flat or turned on the tabs or, when these are too narrow, a few of them above. */
  place: 'flat' | 'turned' | 'above';
  size: number;
  /** By item; empty for one that is left out. With weights, they are those of a tab at its least width. */
  lines: string[][];
  /** The height of the tabs, and of the tabs with what stands above them. */
  tab: number;
  height: number;
  /** With weights: the least width of each tab, as a share of the plot. */
  least?: number[];
}

/** What there is to fit, and the room for it in pixels. */
interface Fitting {
  names: string[];
  /** Empty without `totals`. */
  totals: string[];
  theme: Theme;
  chartHeight: number;
  width: number;
  itemWidth: number;
  /** The greatest height of a turned label. */
  tallest: number;
}

/** The size of small labels, in ems. */
const SMALL = 0.85;
/** In a label's ems: the room around it, and between a turned name and its total. */
export const PADDING = 0.8;
/** With weights, the flat labels to try in turn. `leastInk` is the share of the plot that must be left for ribbons. */
const FLAT_CHOICES = [
  { scale: 1, mostLines: 1, leastInk: 0.85 },
  { scale: 1, mostLines: 2, leastInk: 0.75 },
  { scale: SMALL, mostLines: 2, leastInk: 0.6 },
  { scale: SMALL, mostLines: 3, leastInk: 0.5 },
];
/** The tabs' least widths may take this share of the plot. */
export const MOST_FOR_LABELS = 0.85;

/** Names that would be cut to the same text, as "Sample 1" and "Sample 2" may be, show their ends. */
function tellApart({ names, theme }: Fitting, labels: string[][], room: number): string[][] {
  const counts = new Map<string, number>();
  for (const lines of labels) counts.set(lines.join(), (counts.get(lines.join()) ?? 0) + 1);
  return labels.map((lines, item) => {
    if (!lines.at(-1)?.endsWith('…') || counts.get(lines.join()) === 1) return lines;
    return [...lines.slice(0, -1), shorten(theme, names[item], room, 'end')];
  });
}

function tabHeight({ theme, chartHeight }: Fitting, needed: number): number {
  const { top, bottom, marginShare, tabShare } = theme;
  // The chainable class may show a part of its picture, and the tabs keep their share of the whole.
  const isCropped = top !== undefined && bottom !== undefined;
  const whole = isCropped ? (chartHeight - top - bottom) / (1 - 2 * marginShare) : chartHeight;
  return Math.round(Math.max(whole * tabShare, needed));
}

function widest({ theme }: Fitting, texts: string[]): number {
  return texts.reduce((most, text) => Math.max(most, widthOf(theme, text)), 0);
}

/** In a label's ems, what the totals take of a turned label's length. */
function totalRoom(fitting: Fitting): number {
  return fitting.totals.length ? widest(fitting, fitting.totals) + PADDING : 0;
}

function flatLabels(fitting: Fitting, lines: string[][], size: number): ItemLabels {
  const rows = Math.max(1, ...lines.map(({ length }) => length)) + (fitting.totals.length ? 1 : 0);
  const tab = tabHeight(fitting, rows * size * LEADING + 0.75 * fitting.theme.fontSize);
  return { place: 'flat', size, lines, tab, height: tab };
}

function turnedLabels(fitting: Fitting, lines: string[][], size: number): ItemLabels {
  const tab = tabHeight(fitting, (widest(fitting, lines.flat()) + totalRoom(fitting) + PADDING) * size + 0.5);
  return { place: 'turned', size, lines, tab, height: tab };
}

/** Every few names, turned, above low tabs. */
function fitAbove(fitting: Fitting): ItemLabels {
  const { names, totals, theme, itemWidth, tallest } = fitting;
  const em = theme.fontSize;
  const size = em * SMALL;
  const room = tallest / size - 1.6;
  // Where tabs are too thin to tell apart, a crowd of labels would not help.
  const spacing = (itemWidth > 3 ? 1.1 : 3) * em;
  const step = Math.ceil(spacing / itemWidth);
  const some = names.map((name, item) => {
    if (item % step !== Math.floor(step / 2)) return [];
    const withTotal = totals.length ? `${name} (${totals[item]})` : name;
    return [shorten(theme, widthOf(theme, withTotal) <= room ? withTotal : name, room)];
  });
  const lines = tellApart(fitting, some, room);
  const tab = Math.round(em * 0.7);
  const height = tabHeight(fitting, (widest(fitting, lines.flat()) + PADDING) * size) + tab - em * 0.4;
  return { place: 'above', size, lines, tab, height };
}

function mostFlatLines({ theme, chartHeight }: Fitting): number {
  const ems = chartHeight / theme.fontSize;
  if (ems > 16) return 3;
  return ems > 13 ? 2 : 1;
}

function fitFlat(fitting: Fitting, small: boolean): ItemLabels {
  const { names, theme, itemWidth } = fitting;
  const size = theme.fontSize * (small ? SMALL : 1);
  const room = itemWidth / size - (!small && itemWidth > 4 * size ? 0.6 : 0.15);
  const mostLines = Math.min(small ? 3 : 2, mostFlatLines(fitting));
  const labels = names.map((name) => wrap(theme, name, room, mostLines));
  return flatLabels(fitting, tellApart(fitting, labels, room), size);
}

function fitTurned(fitting: Fitting): ItemLabels {
  const { names, theme, itemWidth, tallest } = fitting;
  const em = theme.fontSize;
  const size = Math.min(em * (itemWidth > 2 * em ? SMALL : 0.92), itemWidth * 0.8);
  const mostLines = Math.max(1, Math.min(3, Math.floor(itemWidth / (size * LEADING))));
  // The tabs are no taller than the longest name needs.
  const needed = Math.max(...names.map((name) => tightRoom(theme, name, mostLines)));
  const room = Math.min(needed, Math.max(3, tallest / size - PADDING - totalRoom(fitting)));
  const labels = names.map((name) => wrap(theme, name, room, mostLines));
  return turnedLabels(fitting, tellApart(fitting, labels, room), size);
}

/** The first way that loses least: flat, small or turned. */
function fitEqual(fitting: Fitting): ItemLabels {
  const { names, totals, theme, itemWidth } = fitting;
  if (itemWidth < SMALL * theme.fontSize) return fitAbove(fitting);
  const lossOf = ({ lines, place, size }: ItemLabels): number => {
    const cut = names.filter((name, item) => isCut(lines[item], name) || lines[item].at(-1)?.startsWith('…'));
    const hidden = place === 'flat' ? totals.filter((total) => theme.measure(total) * size > itemWidth) : [];
    // Of two ways that cut as many names, the one that keeps more letters wins.
    return cut.length + hidden.length + (cut.length ? 1 / (2 + lines.flat().join('').length) : 0);
  };
  let best = fitFlat(fitting, false);
  for (const fit of [() => fitFlat(fitting, true), () => fitTurned(fitting)]) {
    if (lossOf(best) === 0) break;
    const next = fit();
    if (lossOf(next) < lossOf(best)) best = next;
  }
  return best;
}

/** Flat labels, if the tabs that they widen leave the ribbons enough of the plot. */
function fitWeightedFlat(fitting: Fitting, weights: number[]): ItemLabels | undefined {
  const { names, totals, theme, width } = fitting;
  for (const { scale, mostLines, leastInk } of FLAT_CHOICES) {
    if (mostLines > mostFlatLines(fitting)) continue;
    const size = theme.fontSize * scale;
    const rooms = names.map((name, item) =>
      Math.max(1, tightRoom(theme, name, mostLines), theme.measure(totals[item] ?? '') - PADDING / 2),
    );
    const least = rooms.map((room) => ((room + PADDING) * size) / width);
    const { ink } = weightedSlots(weights, least);
    // An item with no weight to show needs no ink, and is content with its least width.
    const used = least.reduce((sum, one, item) => sum + (weights[item] > 0 ? ink[item] : one / 2), 0);
    const fits = least.reduce((sum, one) => sum + one, 0) < 1;
    if (!fits || (used < leastInk && weights.some((weight) => weight > 0))) continue;
    const lines = names.map((name, item) => wrap(theme, name, rooms[item], mostLines));
    return { ...flatLabels(fitting, lines, size), least };
  }
  return undefined;
}

/** Each tab is wide enough for its name, turned. Of too many items, only the heavy ones get names. */
function fitWeightedTurned(fitting: Fitting, weights: number[]): ItemLabels {
  const { names, theme, width, tallest } = fitting;
  const size = theme.fontSize * SMALL;
  const line = (size * LEADING) / width;
  const sum = weights.reduce((total, weight) => total + (weight || 0), 0);
  const hasRoom = names.length * line <= MOST_FOR_LABELS;
  const isNamed = weights.map((weight) => hasRoom || weight / sum >= line);
  const least = weights.map((weight) => {
    if (hasRoom) return line;
    // An item without weights would else have no tab at all.
    return isNaN(weight) ? 1 / names.length : 0;
  });
  if (!isNamed.includes(true)) return { ...fitAbove(fitting), least };

  const room = Math.max(3, tallest / size - PADDING - totalRoom(fitting));
  const isLong = names.map((name, item) => isNamed[item] && widthOf(theme, name) > room);
  const wraps = (names.length + isLong.filter(Boolean).length) * line <= MOST_FOR_LABELS;
  const labels = names.map((name, item) => (isNamed[item] ? wrap(theme, name, room, wraps ? 2 : 1) : []));
  const forAllLines = wraps ? least.map((share, item) => share * labels[item].length) : least;
  return { ...turnedLabels(fitting, tellApart(fitting, labels, room), size), least: forAllLines };
}

export function fitItemLabels(
  layout: Layout,
  { theme, height, words }: DrawSettings,
  width: number,
): ItemLabels {
  const { items, rules, measure } = layout;
  const em = theme.fontSize;
  const fitting: Fitting = {
    names: items.map(({ name }) => sayName(name, words)),
    totals: rules.totals ? items.map((_, item) => writeTotal(layout, item, words)) : [],
    theme,
    chartHeight: height,
    width,
    itemWidth: width / items.length,
    tallest: Math.max(2 * em, Math.min((rules.totals ? 15 : 12) * em, height * (rules.totals ? 0.42 : 0.38))),
  };
  if (!measure) return fitEqual(fitting);
  const weights = items.map(({ weight }) => weight ?? NaN);
  const flat = fitting.itemWidth > em ? fitWeightedFlat(fitting, weights) : undefined;
  return flat ?? fitWeightedTurned(fitting, weights);
}
