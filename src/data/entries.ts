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

/** An item's entry, with references followed. It is empty for an item that the view lacks. */
export function findEntry(input: Input, view: FoundView, item: string): EntryLists {
  let entry = own(view.categories, item);
  if (entry == null) return { view: view.index, intervals: [], names: [], colors: [] };
  const path = (): string => entryPath(view.index, item);
  const visited = new Set([view.index]);
  while (!isRecord(entry)) {
    if (isNaN(toNumber(entry))) reject(path(), entry, '{ intervals }, or the index of another linear view');
    const next = findView(input, 'linear', entry, path());
    if (visited.has(next.index)) {
      const circle = [...visited, next.index].join(' → ');
      throw new RainbowError(path(), `the references run in a circle: ${circle}.`);
    }
    const target = own(next.categories, item);
    if (target == null) reject(path(), entry, `a view with an entry for this item, which ${next.path} lacks`);
    visited.add(next.index);
    view = next;
    entry = target;
  }
  const { intervals, names, colors } = entry;
  if (intervals === undefined) reject(`${path()}.intervals`, intervals, 'a list of points and ranges');
  if (isRecord(names)) reject(`${path()}.names`, names, 'a list with a name for each interval');
  const lists = entry;
  const readNewList = (key: string): readonly unknown[] | undefined => {
    const list = isFormat2(input) ? (lists[key] ?? undefined) : undefined;
    if (list === undefined) return undefined;
    const isBare = !Array.isArray(intervals);
    return Array.isArray(list) || isBare
      ? asList(list)
      : reject(`${path()}.${key}`, list, 'a list with one for each interval');
  };
  return {
    view: view.index,
    intervals,
    ids: readNewList('ids'),
    links: readNewList('links'),
    fields: readNewList('fields'),
    structures: readNewList('structures')?.map((one, at) =>
      readStructure(`${path()}.structures[${at}]`, one),
    ),
    names: asList(names),
    colors: readColors(() => `${path()}.colors`, colors),
    weights: isFormat2(input) ? (entry.weights ?? undefined) : undefined,
  };
}
