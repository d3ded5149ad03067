import type { Options } from '../options/index.js';
import { withoutUndefined } from '../options/values.js';
import type { Dataset } from './dataset.js';
import { settleKeys } from './defaults.js';
import { detailsOf } from './details.js';
import type { Input, Interval } from './input.js';
import { withMark } from './version.js';

type NewEntry = {
  intervals: Interval[];
  names?: (string | null)[];
  colors?: (string | null)[];
  weights?: (number | null)[];
};

/** Keeps a list in step with the intervals, and leaves it out while it would hold only `null`. */
function append(entry: NewEntry, key: 'names' | 'colors', text: string | null | undefined): void {
  if (text) entry[key] ??= entry.intervals.map(() => null);
  entry[key]?.push(text || null);
}

/** For each linear view, item name to entry. */
function gatherEntries(dataset: Dataset): Map<string, NewEntry>[] {
  const { linear, items, columns, view } = dataset;
  const details = detailsOf(dataset);
  const views = linear.map(() => new Map<string, NewEntry>());
  for (let row = 0; row < columns.item.length; row++) {
    const item = columns.item[row];
    const entries = views[view?.[row] ?? 0];
    let entry = entries.get(items[item].name);
    if (!entry) {
      entry = { intervals: [] };
      entries.set(items[item].name, entry);
    }
    append(entry, 'names', details.nameAt(row, item));
    append(entry, 'colors', details.colorsOf(item)?.(row));
    if (columns.weight) (entry.weights ??= []).push(isNaN(columns.weight[row]) ? null : columns.weight[row]);
    entry.intervals.push(details.valueAt(row, item));
  }
  return views;
}

/** The input that draws as a file's dataset does under these options. */
export function toInput(dataset: Dataset, options: Options): Input {
  const { items } = dataset;
  const colors = items.flatMap(({ name, colors: [color] }) => (color ? [[name, color]] : []));
  // People edit the result, so a view's name comes first. `fromEntries` makes own keys, so that
  // `__proto__` is a name like any other.
  const ordinal = withoutUndefined({
    name: dataset.ordinal.keys.name as string | undefined,
    categories: Object.fromEntries(items.map(({ name }, place) => [name, place])),
    colors: colors.length ? Object.fromEntries(colors) : undefined,
    ...settleKeys('ordinal', dataset.ordinal, options).keys,
  });
  const entries = gatherEntries(dataset);
  const linear = dataset.linear.map((view, place) =>
    withoutUndefined({
      name: view.keys.name as string | undefined,
      ...settleKeys('linear', view, options).keys,
      categories: Object.fromEntries(entries[place]),
    }),
  );
  return withMark({ ordinal: [ordinal], linear });
}
