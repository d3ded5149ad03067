import { RainbowError } from '../options/error.js';
import type { Options } from '../options/index.js';
import { withoutUndefined } from '../options/values.js';
import type { Dataset } from './dataset.js';
import { settleKeys } from './defaults.js';
import { detailsOf } from './details.js';
import type { Input, Interval, Span } from './input.js';
import { writeStructure } from './structures.js';
import { withMark } from './version.js';

type NewEntry = {
  intervals: Interval[];
  names?: (string | null)[];
  colors?: (string | null)[];
  weights?: (number | null)[];
  ids?: (string | null)[];
  links?: (string | null)[];
  fields?: (object | null)[];
  structures?: (object | null)[];
};

/** Keeps a list in step with the intervals, and leaves it out while it would hold only `null`. */
function append<Key extends 'names' | 'colors' | 'ids' | 'links' | 'fields' | 'structures'>(
  entry: NewEntry,
  key: Key,
  member: Required<NewEntry>[Key][number] | undefined,
): void {
  if (member) entry[key] ??= entry.intervals.map(() => null);
  (entry[key] as unknown[] | undefined)?.push(member || null);
}

/** For each view with an `extent`, a domain that holds it and the view's rows. */
function domainsOf({ columns: { from, to }, view, linear }: Dataset): (Span | undefined)[] {
  const domains = linear.map(({ extent }): Span | undefined => extent && [...extent]);
  for (let row = 0; row < from.length; row++) {
    const domain = domains[view?.[row] ?? 0];
    if (!domain) continue;
    for (const end of [from[row], to[row]]) {
      if (end < domain[0]) domain[0] = end;
      if (end > domain[1]) domain[1] = end;
    }
  }
  return domains;
}

/** For each linear view, item name to entry. Only a view that `hasLanes` shows structures, and is given them. */
function gatherEntries(dataset: Dataset, hasLanes: boolean[]): Map<string, NewEntry>[] {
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
    if (columns.record) {
      const { id, link, fields } = details.extrasAt(row, item);
      append(entry, 'ids', id);
      append(entry, 'links', link);
      append(entry, 'fields', fields);
      const structure = hasLanes[view?.[row] ?? 0] ? details.structureAt(row, item) : undefined;
      append(entry, 'structures', structure && writeStructure(structure));
    }
    // Only a gap has a blank weight. Any other row without one is of a source that has none.
    if (columns.weight && (!isNaN(columns.weight[row]) || entry.weights)) {
      (entry.weights ??= entry.intervals.map(() => null)).push(
        isNaN(columns.weight[row]) ? null : columns.weight[row],
      );
    }
    entry.intervals.push(details.valueAt(row, item));
  }
  return views;
}

/** The input that draws as a file's dataset does under these options. */
export function toInput(dataset: Dataset, options: Options): Input {
  const { items, columns } = dataset;
  if (items.some(({ combine }) => combine)) {
    throw new RainbowError('combine', 'an input cannot hold it for one source alone. Set it for all.');
  }
  const colors = items.flatMap(({ name, colors: [color] }) => (color ? [[name, color]] : []));
  // People edit the result, so a view's name comes first. `fromEntries` makes own keys, so that
  // `__proto__` is a name like any other.
  const ordinal = withoutUndefined({
    name: dataset.ordinal.keys.name as string | undefined,
    categories: Object.fromEntries(items.map(({ name }, place) => [name, place])),
    colors: colors.length ? Object.fromEntries(colors) : undefined,
    ...settleKeys('ordinal', dataset.ordinal, options).keys,
  });
  const settled = dataset.linear.map((view) => settleKeys('linear', view, options).keys);
  const entries = gatherEntries(
    dataset,
    settled.map(({ lanes }) => Boolean(lanes)),
  );
  const domains = domainsOf(dataset);
  const linear = dataset.linear.map((view, place) => {
    const keys = settled[place];
    const isPlain = !keys.mode && !keys.gMode && !keys.percent;
    return withoutUndefined({
      name: view.keys.name as string | undefined,
      domain: isPlain ? domains[place] : undefined,
      ...keys,
      sequence: keys.lanes ? keys.sequence : undefined,
      categories: Object.fromEntries(entries[place]),
    });
  });
  const hasOpenEnds =
    columns.to.includes(NaN) && columns.to.some((to, row) => isNaN(to) && !isNaN(columns.from[row]));
  return withMark({ ordinal: [ordinal], linear }, hasOpenEnds);
}
