// What a reader can hide, and what is hidden.
import { orderOfClasses } from '../data/classes.js';
import type { Layout } from './layout.js';
import type { Item } from './ribbons.js';

/** An item or a class. One without a colour has that of its slot in the palette. */
export interface Hideable extends Pick<Item, 'name' | 'slot' | 'color'> {
  hidden: boolean;
}

/** From left to right, with the hidden ones where they would stand. */
export function allItems({ items, about }: Layout): Hideable[] {
  const hidden = new Map(about.hiddenItems.map((item) => [item.place, item]));
  let shown = 0;
  return Array.from({ length: items.length + hidden.size }, (_, place) => {
    const { name, slot, color } = hidden.get(place) ?? items[shown++];
    return { name, slot, color, hidden: hidden.has(place) };
  });
}

/** In the order of the legend. The numbers on a ramp are not among them, unless they are hidden. */
export function allClasses({ about: { classes = [], ramp, view }, axis }: Layout): Hideable[] {
  const listed = classes.filter(
    ({ hidden, unused, value = NaN }) => hidden || (!unused && (!ramp || isNaN(value))),
  );
  const legend = ramp ? [] : (view.inferred?.legend ?? axis.legend);
  const order = orderOfClasses(listed, Array.isArray(legend) ? legend.map(({ label }) => label) : []);
  return order.map((place) => {
    const { name, color, hidden = false } = listed[place];
    return { name, color, hidden, slot: place };
  });
}

export function hasHidden({ about }: Layout): boolean {
  return about.hiddenItems.length > 0 || (about.classes ?? []).some(({ hidden }) => hidden);
}

/** `hide` with one name taken out, or put in. */
export function toggleName(hide: readonly string[], name: string): string[] {
  return hide.includes(name) ? hide.filter((one) => one !== name) : [...hide, name];
}

/** `hide` with only this one of its `kin` on show or, if that is so already, with all of them. */
export function onlyName(hide: readonly string[], name: string, kin: Hideable[]): string[] {
  const names = new Set(kin.map((one) => one.name));
  const rest = hide.filter((one) => !names.has(one));
  const isAlone = kin.every((one) => one.hidden === (one.name !== name));
  return isAlone ? rest : [...rest, ...[...names].filter((one) => one !== name)];
}
