import type { Layout } from '../../layout/layout.js';
import { say, sayName, type Words } from '../../options/words.js';
import type { DrawSettings } from '../settings.js';
import { isNarrow } from '../size.js';
import { tightRoom, widthOf } from '../text/fit.js';
import { writeNumber } from '../text/numbers.js';
import type { Theme } from '../theme.js';

/** The size of the lanes' names, in ems. */
export const NAME_SIZE = 0.92;
/** The size of the names of marks, in ems. */
export const MARK_NAME_SIZE = 0.85;
/** In ems: from the chart's edge to a name, and from the name to its lane. */
export const NAME_INDENT = 0.6;
export const NAME_GAP = 0.8;
/** The middle of a name that stands above its lane, as a share of the room for it. */
export const HEADER_MIDDLE = 0.62;
/** Further items fold into the last lane. */
export const MOST_LANES = 32;
/** A longer name is wrapped. */
const WIDEST_GUTTER = { ems: 15, share: 0.2 };

/** In pixels, with its padding. A single letter, as in a sequence, needs none. */
export function barNameWidth(theme: Theme, name: string | undefined): number {
  if (!name) return 0;
  return (name.length > 1 ? widthOf(theme, name) + 0.8 : 0.95) * MARK_NAME_SIZE * theme.fontSize;
}

/** The items of each lane. Where there are too many, the lightest fold into a last one. */
export function groupItems({ items }: Layout, mostLanes: number): number[][] {
  const all = [...items.keys()];
  if (all.length <= mostLanes) return all.map((item) => [item]);
  const totalOf = (item: number): number => items[item].weight ?? items[item].end - items[item].start;
  const kept = new Set(all.toSorted((a, b) => totalOf(b) - totalOf(a)).slice(0, Math.max(0, mostLanes - 1)));
  return [
    ...all.filter((item) => kept.has(item)).map((item) => [item]),
    all.filter((item) => !kept.has(item)),
  ];
}

export function nameLane(layout: Layout, items: number[], words: Words): string {
  if (items.length === 1) return sayName(layout.items[items[0]].name, words);
  return say(items.length < layout.items.length ? words.others : words.all, {
    count: writeNumber(items.length, words),
  });
}

/** The room for the names left of the lanes. A narrow chart has none, and puts each above its lane. */
export function gutterOf(layout: Layout, { theme, width, words }: DrawSettings): number {
  const em = theme.fontSize;
  if (!layout.rules.lanes || !layout.ribbons.length || isNarrow(width, em)) return 0;
  const most = Math.min(WIDEST_GUTTER.ems, (WIDEST_GUTTER.share * width) / em) - NAME_INDENT - NAME_GAP;
  const rooms = groupItems(layout, MOST_LANES).map((items) => {
    const name = nameLane(layout, items, words);
    const whole = widthOf(theme, name) * NAME_SIZE;
    return whole <= most ? whole : Math.min(most, tightRoom(theme, name, 2) * NAME_SIZE);
  });
  if (layout.axis.sequence) rooms.push(Math.min(most, (widthOf(theme, words.sequence) + 0.1) * NAME_SIZE));
  // Four ems hold the name of a lane that is folded for want of height.
  return Math.ceil((Math.max(4, ...rooms) + NAME_INDENT + NAME_GAP) * em) + 1;
}
