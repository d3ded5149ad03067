import { type Axis, readAxis } from '../data/axis.js';
import { readColumns } from '../data/columns.js';
import { findEntry } from '../data/entries.js';
import type { Input, Span } from '../data/input.js';
import { readItemColors, readItemNames } from '../data/items.js';
import { readRules, type Rules } from '../data/rules.js';
import { findView, readText } from '../data/views.js';
import { checkPositive, findDomain } from './domain.js';
import { shareByLength, shiftItem, stackRibbons } from './place.js';
import { type Item, Ribbons } from './ribbons.js';
import { PaletteSlots } from './slots.js';
import { sortRibbons } from './sort.js';

/** The indices of the two views to show. */
export interface ViewChoice {
  ordinal?: number;
  linear?: number;
}

export interface Layout {
  ordinal: number;
  linear: number;
  /** The axis's ends, after `justify`. */
  domain: Span;
  /** From left to right. */
  items: Item[];
  /** Item by item, in sorted order. */
  ribbons: Ribbons;
  /** The first item's cell, when the view is justified. */
  cell?: Span;
  glyph?: string;
  axis: Axis;
  rules: Rules;
}

/** Lays out one ordinal view with one linear view. Throws a `RainbowError` for bad input. */
export function layout(input: Input, views: ViewChoice = {}): Layout {
  return layoutWith(new PaletteSlots(input), input, views);
}

/** As `layout`, for a caller that keeps the slots between views of one input. */
export function layoutWith(slots: PaletteSlots, input: Input, views: ViewChoice): Layout {
  const ordinal = findView(input, 'ordinal', views.ordinal ?? 0);
  const linear = findView(input, 'linear', views.linear ?? 0);
  const rules = readRules(ordinal, linear);
  const axis = readAxis(linear);
  const names = readItemNames(ordinal);
  const sources = names.map((name) => ({
    ...findEntry(input, linear, name),
    itemColors: readItemColors(ordinal, name),
  }));
  const columns = readColumns(linear.path, sources, axis.scale === 'time');

  sortRibbons(columns, sources, rules);
  // Stacking forgets which ribbons were points, so their lengths are taken first.
  const shares = rules.sharing === 'length' ? shareByLength(columns) : undefined;
  stackRibbons(columns, rules);
  if (axis.scale === 'log') checkPositive(columns, sources, rules.mode);

  let domain = findDomain(columns, axis);
  const cell = rules.gMode === 'justify' && names.length ? domain : undefined;
  if (cell) {
    const width = cell[1] - cell[0];
    // A reversed log axis has no room below zero, so its cells grow upwards from the last item.
    const first = axis.scale === 'log' && width < 0 ? (1 - names.length) * width : 0;
    names.forEach((_, item) => shiftItem(columns, item, first + item * width));
    domain = [first + cell[0], first + cell[0] + names.length * width];
  }

  const items = slots.of(names, ordinal.index).map((slot, item) => ({
    name: names[item],
    slot,
    color: sources[item].itemColors[0] || undefined,
    outline: sources[item].itemColors.at(-1) || undefined,
    start: columns.starts[item],
    end: columns.starts[item + 1],
  }));
  return {
    ordinal: ordinal.index,
    linear: linear.index,
    domain,
    items,
    ribbons: new Ribbons(columns, shares, items, sources, rules.sharing),
    cell,
    glyph: readText(`${linear.path}.glyph`, linear.keys.glyph),
    axis,
    rules,
  };
}
