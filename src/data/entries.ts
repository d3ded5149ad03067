import { keyPath, RainbowError, reject } from './error.js';
import type { Input } from './input.js';
import { readColors } from './items.js';
import { asList, isRecord, own, toNumber } from './values.js';
import { findView, type FoundView } from './views.js';

/** An item's entry, with references followed. The lists are the user's own, not copies. */
export interface FoundEntry {
  intervals: readonly unknown[];
  names: readonly unknown[];
  colors: readonly (string | null | undefined)[];
  /** The path to one interval, for a message. */
  place(index: number): string;
}

const NO_ENTRY: FoundEntry = { intervals: [], names: [], colors: [], place: () => '' };

export function findEntry(input: Input, view: FoundView, item: string): FoundEntry {
  let entry = own(view.categories, item);
  if (entry == null) return NO_ENTRY;
  const path = (): string => keyPath(`${view.path}.categories`, item);
  const visited = new Set([view.index]);
  while (!isRecord(entry)) {
    if (isNaN(toNumber(entry))) reject(path(), entry, '{ intervals }, or the index of another linear view');
    const next = findView(input, 'linear', entry, path());
    if (visited.has(next.index)) {
      throw new RainbowError(
        path(),
        `the references run in a circle: ${[...visited, next.index].join(' → ')}.`,
      );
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
  return {
    intervals: asList(intervals),
    names: asList(names),
    colors: readColors(() => `${path()}.colors`, colors),
    place: (index) => `${path()}.intervals${Array.isArray(intervals) ? `[${index}]` : ''}`,
  };
}

export function nameOf(entry: FoundEntry, index: number): string | undefined {
  const name = entry.names[index];
  return name == null ? undefined : String(name);
}
