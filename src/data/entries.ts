import { RainbowError, reject } from '../options/error.js';
import { asList, isRecord, own, toNumber } from '../options/values.js';
import type { EntryLists } from './dataset.js';
import type { Input } from './input.js';
import { readColors } from './items.js';
import { readStructure } from './structures.js';
import { isFormat2 } from './version.js';
import { entryPath, findView, type FoundView } from './views.js';

/** The path to one of an item's intervals, for a message. `index` is absent for a bare point. */
export function intervalPath(view: number, item: string, index?: number): string {
  return `${entryPath(view, item)}.intervals${index === undefined ? '' : `[${index}]`}`;
}

/** As `intervalPath`, in the view that holds the entry. */
export function pathInEntry({ view, intervals }: EntryLists, item: string, index: number): string {
  return intervalPath(view, item, Array.isArray(intervals) ? index : undefined);
}

/** An entry may be the index of the view that holds the real one. Gives that, with its view. */
export function followReferences(
  input: Input,
  start: FoundView,
  item: string,
): { view: number; entry: Record<string, unknown> } {
  let view = start.index;
  let entry = own(start.categories, item);
  const visited = new Set([view]);
  while (!isRecord(entry)) {
    const path = entryPath(view, item);
    if (isNaN(toNumber(entry))) reject(path, entry, '{ intervals }, or the index of another linear view');
    const next = findView(input, 'linear', entry, path);
    if (visited.has(next.index)) {
      const circle = [...visited, next.index].join(' → ');
      throw new RainbowError(path, `the references run in a circle: ${circle}.`);
    }
    const target = own(next.categories, item);
    if (target == null) reject(path, entry, `a view with an entry for this item, which ${next.path} lacks`);
    visited.add(next.index);
    view = next.index;
    entry = target;
  }
  return { view, entry };
}

/** An item's entry, with references followed. It is empty for an item that the view lacks. */
export function findEntry(input: Input, shown: FoundView, item: string): EntryLists {
  if (own(shown.categories, item) == null) return { view: shown.index, intervals: [], names: [], colors: [] };
  const { view, entry } = followReferences(input, shown, item);
  const pathTo = (key: string): string => `${entryPath(view, item)}.${key}`;
  const { intervals, names, colors } = entry;
  if (intervals === undefined) reject(pathTo('intervals'), intervals, 'a list of points and ranges');
  if (isRecord(names)) reject(pathTo('names'), names, 'a list with a name for each interval');
  // In format 1 the keys that came later are the user's.
  const newKeys = isFormat2(input) ? entry : {};
  const readNewList = (key: string): readonly unknown[] | undefined => {
    const list = newKeys[key];
    if (list == null) return undefined;
    const isBare = !Array.isArray(intervals);
    return Array.isArray(list) || isBare
      ? asList(list)
      : reject(pathTo(key), list, 'a list with one for each interval');
  };
  return {
    view,
    intervals,
    ids: readNewList('ids'),
    links: readNewList('links'),
    fields: readNewList('fields'),
    structures: readNewList('structures')?.map((one, at) => readStructure(pathTo(`structures[${at}]`), one)),
    names: asList(names),
    colors: readColors(() => pathTo('colors'), colors),
    weights: newKeys.weights ?? undefined,
  };
}
