import type { Span } from '../data/input.js';
import type { Selected } from '../options/types.js';
import type { Layout } from './layout.js';
import { overlaps } from './project.js';

/** 1 for each selected ribbon, and for each item that is selected or has a selected ribbon. */
export interface SelectionMask {
  ribbons: Uint8Array;
  items: Uint8Array;
}

/** Item name to the selected indices, among which `undefined` stands for the whole item. */
function indicesByItem(selection: readonly Selected[]): Map<string, Set<number | undefined>> {
  const byItem = new Map<string, Set<number | undefined>>();
  for (const { item, index } of selection) {
    if (!byItem.has(item)) byItem.set(item, new Set());
    byItem.get(item)?.add(index);
  }
  return byItem;
}

/** Gives nothing when no part of the selection is in this layout. */
export function maskOf(
  { items, ribbons }: Layout,
  selection: readonly Selected[],
): SelectionMask | undefined {
  if (!selection.length) return undefined;
  const wanted = indicesByItem(selection);
  const mask = { ribbons: new Uint8Array(ribbons.length), items: new Uint8Array(items.length) };
  items.forEach(({ name, start, end }, item) => {
    const indices = wanted.get(name);
    if (!indices) return;
    if (indices.has(undefined)) {
      mask.items[item] = 1;
      mask.ribbons.fill(1, start, end);
      return;
    }
    for (let position = start; position < end; position++) {
      const isWanted =
        indices.has(ribbons.columns.index[position]) ||
        ribbons.indicesAt(position)?.some((index) => indices.has(index));
      if (!isWanted) continue;
      mask.items[item] = 1;
      mask.ribbons[position] = 1;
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
      if (overlaps(from[position], to[position], low, high)) {
        selection.push({ item: name, index: index[position] });
      }
    }
  }
  return selection;
}

export function isSameSelected(a: Selected, b: Selected): boolean {
  return a.item === b.item && a.index === b.index;
}

export function isSameSelection(a: readonly Selected[], b: readonly Selected[]): boolean {
  return a.length === b.length && a.every((selected, at) => isSameSelected(selected, b[at]));
}

/** A selection with those of `more` that it lacks. */
export function union(selection: readonly Selected[], more: readonly Selected[]): Selected[] {
  const present = indicesByItem(selection);
  return [...selection, ...more.filter(({ item, index }) => !present.get(item)?.has(index))];
}

/** A click selects one thing alone, or with `add` beside the others; a second click takes it out. */
export function toggle(selection: readonly Selected[], chosen: Selected, add: boolean): Selected[] {
  const others = selection.filter((selected) => !isSameSelected(selected, chosen));
  const wasSelected = others.length < selection.length;
  if (add) return wasSelected ? others : [...others, chosen];
  return wasSelected && !others.length ? [] : [chosen];
}
