import { reject } from '../options/error.js';
import type { Options } from '../options/index.js';
import { asList, isGap, readPlace, toPlace, withoutUndefined } from '../options/values.js';
import { readScale } from './axis.js';
import { type Dataset, type DatasetView, type EntryLists, firstRows, type RowColumns } from './dataset.js';
import { settleKeys } from './defaults.js';
import { findEntry, pathInEntry } from './entries.js';
import type { Input, ScaleName } from './input.js';
import { readItemColors, readItemNames } from './items.js';
import { checkLimit } from './limits.js';
import { checkLinks } from './links.js';
import type { PaletteSlots } from './palette-slots.js';
import { endOfRun } from './runs.js';
import { isFormat2, NEW_VIEW_KEYS } from './version.js';
import { entryPath, findView, type FoundView } from './views.js';
import { withWeights } from './weights.js';
import { finish } from './work.js';

// Any other key is the user's, may hold anything, and stays out of the dataset.
const ORDINAL_KEYS = ['mode', 'partition'];
const LINEAR_KEYS = [
  ...['name', 'sort', 'mode', 'gMode', 'partition', 'glyph'],
  ...['scale', 'domain', 'axis', 'format', 'timeZone', 'ticks', 'title', 'grid', 'markings', 'legend'],
];

function pickKeys({ index, keys }: FoundView, known: string[]): DatasetView {
  return { index, keys: withoutUndefined(Object.fromEntries(known.map((key) => [key, keys[key]]))) };
}

/** Finds out what is wrong with an interval, which the fast loop has only noticed. */
function rejectInterval(path: string, interval: unknown, scale: ScaleName): void {
  if (!Array.isArray(interval)) {
    readPlace(path, interval, scale);
    return;
  }
  if (!interval.length || interval.length > 2) reject(path, interval, 'a point, or a range of two ends');
  for (const [end, value] of interval.entries()) readPlace(`${path}[${end}]`, value, scale);
}

interface Reading {
  scale: ScaleName;
  /** `[start, null]` is a range that is still going. */
  mayBeOpen: boolean;
}

/** Points need only one column for both ends. At the first range, in this `row`, `to` gets its own. */
function partEnds(columns: RowColumns, row: number): Float64Array {
  columns.to = new Float64Array(columns.from.length);
  columns.to.set(columns.from.subarray(0, row));
  return columns.to;
}

/** Writes a run of an entry's intervals, from index `first` and from `row` on, without its gaps. Gives the next free row. */
function readEntry(
  entry: EntryLists,
  item: string,
  columns: RowColumns,
  first: number,
  row: number,
  { scale, mayBeOpen }: Reading,
): number {
  const { from, index, point } = columns;
  let { to } = columns;
  const intervals = asList(entry.intervals);
  for (let i = first, count = endOfRun(first, intervals.length); i < count; i++) {
    const interval = intervals[i];
    let start: number;
    let end: number;
    if (Array.isArray(interval)) {
      if (to === from) to = partEnds(columns, row);
      start = toPlace(interval[0], scale);
      end = interval.length > 2 ? NaN : toPlace(interval[interval.length - 1], scale);
    } else {
      if (typeof interval !== 'number' && isGap(interval)) continue;
      start = end = toPlace(interval, scale);
      point[row] = 1;
    }
    if (isNaN(start + end)) {
      const isOpen =
        mayBeOpen && !isNaN(start) && asList(interval).length === 2 && isGap(asList(interval)[1]);
      if (!isOpen) rejectInterval(pathInEntry(entry, item, i), interval, scale);
    }
    from[row] = start;
    to[row] = end;
    index[row] = i;
    row++;
  }
  return row;
}

function readColumns(path: string, names: string[], entries: EntryLists[], reading: Reading): RowColumns {
  const size = entries.reduce((sum, entry) => sum + asList(entry.intervals).length, 0);
  checkLimit(path, 'ribbons', size);
  const from = new Float64Array(size);
  const columns = {
    item: new Uint32Array(size),
    index: new Uint32Array(size),
    from,
    to: from,
    point: new Uint8Array(size),
  };
  let row = 0;
  entries.forEach((entry, item) => {
    const start = row;
    const { length } = asList(entry.intervals);
    for (let first = 0; first < length; first = endOfRun(first, length)) {
      row = readEntry(entry, names[item], columns, first, row, reading);
    }
    if (item) columns.item.fill(item, start, row);
  });
  return firstRows(columns, row);
}

/** The two views on show. No other is read, so that a thousand cost nothing and a bad one hides no other. */
export function fromInput(input: Input, options: Options, slots: PaletteSlots): Dataset {
  const ordinal = findView(input, 'ordinal', options.ordinalIndex);
  const linear = findView(input, 'linear', options.linearIndex);
  const view = pickKeys(linear, isFormat2(input) ? [...LINEAR_KEYS, ...NEW_VIEW_KEYS] : LINEAR_KEYS);
  const scale = readScale(settleKeys('linear', view, options));
  const mayBeOpen = isFormat2(input) || options.openEnd === true;
  const names = readItemNames(ordinal);
  const entries = names.map((name) => findEntry(input, linear, name));
  const items = slots.of(names, ordinal.index).map((slot, item) => ({
    name: names[item],
    slot,
    colors: readItemColors(ordinal, names[item]),
  }));
  const columns = withWeights(readColumns(linear.path, names, entries, { scale, mayBeOpen }), names, entries);
  return {
    ordinal: pickKeys(ordinal, ORDINAL_KEYS),
    linear: [view],
    items,
    columns,
    details: { kind: 'entries', entries },
    measure: columns.weight && { kind: 'given' },
    warnings: entries.flatMap(({ view, links = [] }, item) =>
      finish(checkLinks(links, (at) => `${entryPath(view, names[item])}.links[${at}]`)),
    ),
    hasStrays: Object.keys(linear.categories).some((name) => !Object.hasOwn(ordinal.categories, name)),
  };
}
