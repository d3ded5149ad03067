import type { Span } from '../data/input.js';
import type { Layout } from './layout.js';
import { overlaps } from './project.js';

/** A whole item, or with `index` one of its ribbons. */
export interface Selected {
  item: string;
  /** In the entry's own intervals. */
  index?: number;
}

/** 1 for each selected ribbon, and for each item that is selected or has a selected ribbon. */
export interface SelectionMask {
  ribbons: Uint8Array;
  items: Uint8Array;
}

/** Gives nothing when no part of the selection is in this layout. */
export function maskOf(
  { items, ribbons }: Layout,
  selection: readonly Selected[],
): SelectionMask | undefined {
  if (!selection.length) return undefined;
  const wanted = new Map<string, Set<number>>();
  for (const { item, index } of selection)
    wanted.set(item, (wanted.get(item) ?? new Set<number>()).add(index ?? -1));
  const mask = { ribbons: new Uint8Array(ribbons.length), items: new Uint8Array(items.length) };
  items.forEach(({ name, start, end }, item) => {
    const indices = wanted.get(name);
    if (indices?.has(-1)) mask.ribbons.fill((mask.items[item] = 1), start, end);
    else if (indices) {
      for (let position = start; position < end; position++) {
        if (indices.has(ribbons.columns.index[position])) mask.items[item] = mask.ribbons[position] = 1;
      }
    }
  });
  return mask.items.includes(1) ? mask : undefined;
}

/** The ribbons whose feet reach into a span of the axis. */
export function selectSpan({ items, ribbons }: Layout, [low, high]: Span): Selected[] {
  const { from, to, index } = ribbons.columns;
  const selection: Selected[] = [];
  for (const { name, start, end } of items) {
    for (let position = start; position < end; position++) {
      if (overlaps(from[position], to[position], low, high))
        selection.push({ item: name, index: index[position] });
    }
  }
  return selection;
}

export function isSame(a: Selected, b: Selected): boolean {
  return a.item === b.item && a.index === b.index;
}

/** A click selects one thing alone, or with `add` beside the others; a second click takes it out. */
export function toggle(selection: readonly Selected[], chosen: Selected, add: boolean): Selected[] {
  const others = selection.filter((selected) => !isSame(selected, chosen));
  if (add) return others.length < selection.length ? others : [...others, chosen];
  return selection.length && !others.length ? [] : [chosen];
}
