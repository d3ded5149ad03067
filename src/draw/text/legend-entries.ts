// What the legend holds, and where: the key to the colours, and then what is hidden.
import type { Ramp } from '../../data/dataset.js';
import { allClasses, allItems, hasHidden, type Hideable } from '../../layout/hidden.js';
import type { Layout } from '../../layout/layout.js';
import { clamp } from '../../layout/scale.js';
import { sayName, type Words } from '../../options/words.js';
import { LEGEND_ROW } from '../frame.js';
import type { DrawSettings } from '../settings.js';
import { LEAST_HEIGHT } from '../size.js';
import { itemColor } from '../theme.js';
import { shorten } from './fit.js';
import { writeNumber } from './numbers.js';

/** One with no colour and no ramp is only text. */
interface Entry {
  label: string;
  color?: string;
  ramp?: Ramp;
  /** What a click on it hides or brings back. */
  toggles?: { kind: 'item' | 'class'; name: string; hidden: boolean };
  /** It belongs to the note on what is hidden. */
  isNote?: boolean;
  /** It only keeps room, for a page's button that shows all. */
  isButton?: boolean;
}

/** An entry at its place, in ems from the legend's start. */
export interface PlacedEntry extends Entry {
  x: number;
  width: number;
  row: number;
}

/** The size of the legend's text, in the chart's ems. The other lengths are in the legend's. */
export const LEGEND_SIZE = 0.92;
export const SWATCH_ROOM = 1.25;
export const RAMP_WIDTH = 10;
export const RAMP_GAP = 0.5;
const GAP = 1.1;
/** The room that must be left in a row after "Hidden:". */
const AFTER_NOTE_START = 12;
const LONGEST_LABEL = 30;
/** A longer legend would be a list, in which no reader finds a colour. */
const MOST_ROWS = 16;
/** The note names this many at most, and the menu has the rest. */
const MOST_HIDDEN = 6;

function toEntry({ theme }: DrawSettings, kind: 'item' | 'class', one: Hideable): Entry {
  return {
    label: one.name,
    color: itemColor(theme, one),
    toggles: { kind, name: one.name, hidden: one.hidden },
  };
}

function keyOf(layout: Layout, settings: DrawSettings): Entry[] {
  const { axis, about } = layout;
  if (!axis.legend) return [];
  if (axis.legend === true) return allItems(layout).map((item) => toEntry(settings, 'item', item));
  const classes = allClasses(layout).map((one) => toEntry(settings, 'class', one));
  if (about.ramp) {
    const header = about.headers?.color;
    return [...(header ? [{ label: header }] : []), { label: '', ramp: about.ramp }, ...classes];
  }
  const byName = new Map(classes.map((entry) => [entry.label, entry.toggles]));
  return axis.legend.map(({ label, color }) => ({ label, color, toggles: byName.get(label) }));
}

/** What is hidden and not in the `key`, up to `most` by name, and the button "Show all". */
function noteOf(layout: Layout, settings: DrawSettings, key: Entry[], most: number): Entry[] {
  if (!hasHidden(layout)) return [];
  const { words } = settings;
  const inKey = new Set(key.map(({ toggles }) => toggles?.name));
  const isMissing = ({ name, hidden }: Hideable): boolean => hidden && !inKey.has(name);
  const missing = [
    ...allItems(layout)
      .filter(isMissing)
      .map((item) => toEntry(settings, 'item', item)),
    ...allClasses(layout)
      .filter(isMissing)
      .map((one) => toEntry(settings, 'class', one)),
  ];
  const named = missing.slice(0, most);
  const rest = missing.length - named.length;
  const entries: Entry[] = [
    ...(missing.length ? [{ label: words.hidden }, ...named] : []),
    ...(rest ? [{ label: `${named.length ? '+' : ''}${writeNumber(rest, words)}` }] : []),
    { label: words.showAll, isButton: true },
  ];
  return entries.map((entry) => ({ ...entry, isNote: true }));
}

export function rampLabels({ span }: Ramp, words: Words): string[] {
  return span.map((end) => writeNumber(end, words));
}

/** Fills rows that are `room` ems wide, and stops after the first entry beyond `lastRow`. */
function flow(
  entries: Entry[],
  { theme, words }: DrawSettings,
  room: number,
  lastRow: number,
): PlacedEntry[] {
  const placed: PlacedEntry[] = [];
  let x = 0;
  let row = 0;
  for (const [at, entry] of entries.entries()) {
    const label = shorten(theme, sayName(entry.label, words), Math.min(LONGEST_LABEL, room - SWATCH_ROOM));
    const width = entry.ramp
      ? rampLabels(entry.ramp, words).reduce((sum, end) => sum + theme.measure(end) + RAMP_GAP, RAMP_WIDTH)
      : theme.measure(label) + (entry.color ? SWATCH_ROOM : 0);
    // "Hidden:" stands apart from the key, and never alone at the end of a row.
    const startsNote = entry.isNote && !entry.isButton && !entries[at - 1]?.isNote;
    if (startsNote && x > 0) x += GAP;
    if (x > 0 && x + width + (startsNote ? AFTER_NOTE_START : 0) > room) {
      row++;
      x = 0;
    }
    placed.push({ ...entry, label, x, width, row });
    if (row > lastRow) break;
    x += width + (entry.color || entry.ramp ? GAP : GAP / 2);
  }
  return placed;
}

export function countRows(legend: PlacedEntry[]): number {
  return (legend.at(-1)?.row ?? -1) + 1;
}

/**
 * The legend may take 55% of the chart's height, or all that is beyond a chart's least height. Entries that have no
 * room are counted, as "+3", but "Show all" always stays.
 */
export function fitLegend(layout: Layout, settings: DrawSettings, width: number): PlacedEntry[] {
  const em = settings.theme.fontSize;
  const room = width / em / LEGEND_SIZE;
  const height = settings.height / em;
  const mostRows = clamp(
    Math.floor(Math.max(height * 0.55, height - LEAST_HEIGHT.wide) / LEGEND_ROW),
    1,
    MOST_ROWS,
  );
  const key = keyOf(layout, settings);
  const place = (entries: Entry[]): PlacedEntry[] => flow(entries, settings, room, mostRows - 1);
  const whole = place([...key, ...noteOf(layout, settings, key, MOST_HIDDEN)]);
  if (countRows(whole) <= mostRows) return whole;

  for (let count = Math.min(key.length, whole.length); ; count--) {
    const kept = key.slice(0, count);
    const rest = count < key.length ? [{ label: `+${writeNumber(key.length - count, settings.words)}` }] : [];
    const entries = [...kept, ...rest, ...noteOf(layout, settings, kept, 0)];
    if (!count) return flow(entries, settings, room, Infinity);
    const placed = place(entries);
    if (countRows(placed) <= mostRows) return placed;
  }
}
