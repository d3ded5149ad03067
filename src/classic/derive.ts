import { followReferences } from '../data/entries.js';
import type { Entry, Input, LinearView, Span } from '../data/input.js';
import { findView } from '../data/views.js';
import { layout, type ViewChoice } from '../layout/layout.js';
import type { Ribbon } from '../layout/ribbons.js';
import { unlessRefused } from '../options/error.js';

/** Called with two arguments for an item, and with four for a ribbon. */
export type ColorScale = (slot: number, item: string, rank?: number, interval?: number | Span) => unknown;

/** The user's own entry, at the end of any references. Nothing if they lead nowhere, or in a circle. */
export function entryOf(input: Input, linear: number, item: string): Entry | undefined {
  const found = unlessRefused(() => followReferences(input, findView(input, 'linear', linear), item));
  return found?.entry as Entry | undefined;
}

/** An interval as it is placed, which is a number for as long as it is a point. */
export function placed({ value, from, to }: Pick<Ribbon, 'value' | 'from' | 'to'>): number | Span {
  return from === to && !Array.isArray(value) ? from : [from, to];
}

/** A copy of the input in which the linear view on show has these keys. */
export function withKeys(input: Input, shown: number, keys: Partial<LinearView>): Input {
  return { ...input, linear: input.linear.map((view, at) => (at === shown ? { ...view, ...keys } : view)) };
}

/** A copy of the input in which the scale has coloured what the views on show leave open. */
export function withColors(input: Input, views: Required<ViewChoice>, scale: ColorScale): Input {
  const shown = unlessRefused(() => layout(input, views));
  // The element shows what is wrong.
  if (!shown) return input;
  const { items, ribbons } = shown;
  const view = input.ordinal[views.ordinal];
  const colors = Object.entries(view.colors ?? {});
  const entries = Object.entries(input.linear[views.linear].categories);
  items.forEach(({ name, color, start, end }, slot) => {
    if (color) return;
    colors.push([name, `${scale(slot, name)}`]);
    const ribbonColors: string[] = [];
    for (let position = start; position < end; position++) {
      const ribbon = ribbons.at(position);
      ribbonColors[ribbon.index] =
        ribbons.colorAt(position) ?? `${scale(slot, name, ribbon.rank, placed(ribbon))}`;
    }
    if (end > start) {
      entries.push([name, { ...(entryOf(input, views.linear, name) as Entry), colors: ribbonColors }]);
    }
  });
  return {
    ...withKeys(input, views.linear, { categories: Object.fromEntries(entries) }),
    ordinal: input.ordinal.with(views.ordinal, { ...view, colors: Object.fromEntries(colors) }),
  };
}
