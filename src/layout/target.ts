import type { Selected } from '../options/types.js';
import type { Layout } from './layout.js';

/** What can be hovered or focused: an item by its place in the layout, or one of its ribbons by position. */
export type Target = { kind: 'item'; item: number } | { kind: 'ribbon'; item: number; position: number };

export function itemTarget(item: number): Target {
  return { kind: 'item', item };
}

export function ribbonTarget({ ribbons }: Layout, position: number): Target {
  return { kind: 'ribbon', item: ribbons.itemAt(position), position };
}

export function isSameTarget(a: Target | undefined, b: Target | undefined): boolean {
  if (a?.kind === 'ribbon' && b?.kind === 'ribbon') return a.position === b.position;
  return a?.kind === b?.kind && a?.item === b?.item;
}

/** The target that a page means by an item's name and, for a ribbon, the user's own index. */
export function findTarget({ items, ribbons }: Layout, { item: name, index }: Selected): Target | undefined {
  const item = items.findIndex((candidate) => candidate.name === `${name}`);
  if (item < 0) return undefined;
  if (index == null) return itemTarget(item);
  const position = ribbons.find(item, Number(index));
  return position < 0 ? undefined : { kind: 'ribbon', item, position };
}

/** A target as a page names it, which holds in other layouts too. */
export function nameTarget({ items, ribbons }: Layout, target: Target): Selected {
  const item = items[target.item].name;
  return target.kind === 'item' ? { item } : { item, index: ribbons.columns.index[target.position] };
}
