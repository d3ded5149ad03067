// lexicon-rainbow 0.0.27 checked nothing, so old pages hold data that the element would refuse.
import { readAxis } from '../data/axis.js';
import { findEntry, intervalPath } from '../data/entries.js';
import type { Input, LinearView, OrdinalView } from '../data/input.js';
import { readItemNames } from '../data/items.js';
import { isFormat2 } from '../data/version.js';
import { entryPath, findView } from '../data/views.js';
import { describe, unlessRefused } from '../options/error.js';
import { SORTS } from '../options/table.js';
import { asList, isGap, isRecord, readText, toNumber, toPlace } from '../options/values.js';

type Keys = Record<string, unknown>;

/** An interval or an entry that cannot be drawn. */
export interface LeftOut {
  path: string;
  found: string;
}

/** 0.0.27 did not read these, so they may be the user's own. The others are read on the axis that `scale` chooses. */
const LATER_KEYS = ['scale', 'timeZone', 'ticks', 'title', 'grid', 'markings', 'legend'];

function isReadable(read: () => object): boolean {
  return unlessRefused(read) !== undefined;
}

/** These two give back what they got if nothing changes, so that a sound input is not copied. */
function mapList(
  list: readonly unknown[],
  change: (member: unknown, at: number) => unknown,
): readonly unknown[] {
  const changed = list.map(change);
  return changed.some((member, at) => !Object.is(member, list[at])) ? changed : list;
}

function mapRecord(record: Keys, change: (value: unknown, key: string) => unknown): Keys {
  const entries = Object.entries(record).map(([key, value]) => [key, change(value, key)] as const);
  return entries.some(([key, value]) => !Object.is(value, record[key]))
    ? Object.fromEntries(entries)
    : record;
}

function mapOneOrList(value: unknown, change: (member: unknown, at?: number) => unknown): unknown {
  return Array.isArray(value) ? mapList(value, change) : change(value);
}

/** An object such as `d3.rgb()` gives writes itself as CSS. What is no colour leaves the choice to the palette. */
function toColor(color: unknown): unknown {
  if (color == null || typeof color === 'string') return color;
  const text = isRecord(color) && color.toString?.();
  return text && !text.startsWith('[object') ? text : undefined;
}

/** As `+value` reads `true` or a `Date`. */
function toEnd(value: unknown, scale: unknown): unknown {
  if (!isNaN(toPlace(value, scale))) return value;
  return typeof value === 'boolean' || value instanceof Date ? toNumber(Number(value)) : NaN;
}

/** Whatever follows a range's two ends is the user's. It gives NaN for what cannot be drawn. */
function toInterval(interval: unknown, scale: unknown): unknown {
  if (!Array.isArray(interval)) return toEnd(interval, scale);
  const ends = mapList(interval.length > 2 ? interval.slice(0, 2) : interval, (end) => toEnd(end, scale));
  return ends.length && !ends.includes(NaN) ? ends : NaN;
}

function canOrder(categories: Keys): boolean {
  return isReadable(() => readItemNames({ index: 0, path: '', keys: {}, categories }));
}

/** An item whose value is no number stays beside the one that is given before it. */
function tolerateOrder(categories: Keys): Keys {
  if (canOrder(categories)) return categories;
  const isSound = (value: unknown): boolean => canOrder({ value });
  const numbers = mapRecord(categories, (value) => (typeof value === 'boolean' ? Number(value) : value));
  let before: unknown = Object.values(numbers).find(isSound) ?? 0;
  return mapRecord(numbers, (value) => {
    if (isSound(value)) before = value;
    return before;
  });
}

function tolerateOrdinal(view: Keys): Keys {
  return mapRecord(view, (value, key) => {
    if (key === 'categories' && isRecord(value)) return tolerateOrder(value);
    if (key !== 'colors' || !value) return value;
    return isRecord(value) ? mapRecord(value, (colors) => mapOneOrList(colors, toColor)) : undefined;
  });
}

/** The view without the keys whose values we cannot use. */
function tolerateKeys(view: Keys): Keys {
  const domain = Array.isArray(view.domain) ? toInterval(view.domain, view.scale) : NaN;
  const usable: Keys = { format: view.format, domain: Array.isArray(domain) ? domain : view.domain };
  for (const key of LATER_KEYS) {
    if (view[key] == null) continue;
    const keys = { ...usable, [key]: view[key] };
    if (isReadable(() => readAxis({ path: '', keys }))) usable[key] = view[key];
  }
  return mapRecord(view, (value, key) => {
    if (!value) return value;
    if (key === 'sort') return SORTS.find((sort) => sort === value);
    if (key === 'glyph') return unlessRefused(() => readText(key, value));
    return key === 'domain' || LATER_KEYS.includes(key) ? usable[key] : value;
  });
}

/** A view with nothing but bad intervals is left as it is, so that the chart says what is wrong. */
function tolerateEntries(view: Keys, index: number, leftOut: LeftOut[]): Keys {
  if (!isRecord(view.categories)) return view;
  const bad: LeftOut[] = [];
  let hasGood = false;
  const tolerateInterval = (item: string, interval: unknown, at?: number): unknown => {
    if (isGap(interval)) return interval;
    const drawn = toInterval(interval, view.scale);
    hasGood ||= !Number.isNaN(drawn);
    if (!Number.isNaN(drawn)) return drawn;
    bad.push({ path: intervalPath(index, item, at), found: describe(interval) });
    return null;
  };
  const categories = mapRecord(view.categories, (entry, item) => {
    if (!isRecord(entry)) {
      hasGood = true;
      return entry;
    }
    return mapRecord(entry, (value, key) => {
      if (key === 'intervals') return mapOneOrList(value, (one, at) => tolerateInterval(item, one, at));
      if (key === 'colors') return mapOneOrList(value, toColor);
      return key === 'names' && isRecord(value) ? asList(entry.intervals).map((_, at) => value[at]) : value;
    });
  });
  if (bad.length && !hasGood) return view;
  for (const one of bad) leftOut.push(one);
  return categories === view.categories ? view : { ...view, categories };
}

/** Without the entries that have no intervals, and the references that lead to none. */
function withoutDeadEnds(input: Input, index: number, leftOut: LeftOut[]): unknown {
  const view = unlessRefused(() => findView(input, 'linear', index));
  if (!view) return input.linear[index];
  const dead = Object.keys(view.categories).filter((item) => !isReadable(() => findEntry(input, view, item)));
  if (!dead.length || dead.length === Object.keys(view.categories).length) return view.keys;
  for (const item of dead) {
    leftOut.push({ path: entryPath(index, item), found: describe(view.categories[item]) });
  }
  const alive = Object.entries(view.categories).filter(([item]) => !dead.includes(item));
  return { ...view.keys, categories: Object.fromEntries(alive) };
}

/**
 * The input as the element can draw it, with every interval at its own index. All views are seen to, as the panel
 * may show any. A sound input comes back as it is, and so does one that is no input at all.
 */
export function tolerate(given: Input): { input: Input; leftOut: LeftOut[] } {
  const leftOut: LeftOut[] = [];
  if (!Array.isArray(given.ordinal) || !Array.isArray(given.linear) || isFormat2(given)) {
    return { input: given, leftOut };
  }
  const ordinal = mapList(given.ordinal, (view) => (isRecord(view) ? tolerateOrdinal(view) : view));
  const views = mapList(given.linear, (view, index) =>
    isRecord(view) ? tolerateEntries(tolerateKeys(view), index, leftOut) : view,
  );
  const mended = { ...given, linear: views as LinearView[] };
  const linear = mapList(views, (_, index) => withoutDeadEnds(mended, index, leftOut));
  const isSound = ordinal === given.ordinal && linear === given.linear;
  const input = isSound
    ? given
    : { ...given, ordinal: ordinal as OrdinalView[], linear: linear as LinearView[] };
  return { input, leftOut };
}
