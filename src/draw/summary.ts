import type { Span } from '../data/input.js';
import type { Target } from '../layout/activity.js';
import type { Layout } from '../layout/layout.js';
import { shownDomain } from '../layout/project.js';
import type { Item } from '../layout/ribbons.js';
import { extent } from '../layout/scale.js';
import {
  type Format,
  showsDurations,
  valueFormat,
  writeDuration,
  writeInterval,
  writeNumber,
} from './format.js';
import { say, type Words } from './words.js';

/** An item as a whole. */
export interface ItemSummary {
  item: string;
  /** Of its ribbons. */
  count: number;
  /** The extent of their feet, when it has any. */
  from?: number;
  to?: number;
  /** The sum of their lengths, when the view stacks them. */
  total?: number;
}

/** Finding one takes most of a frame at a million ribbons. */
const extents = new WeakMap<Item, Span>();

export function summarizeItem({ items, ribbons, rules, cell }: Layout, item: number): ItemSummary {
  const { name, start, end } = items[item];
  const summary: ItemSummary = { item: name, count: end - start };
  if (end > start) {
    // A justified item is read on its own cell's axis.
    const shift = cell && !rules.mode ? item * (cell[1] - cell[0]) : 0;
    const span = extents.get(items[item]) ?? extent(ribbons.columns, start, end);
    extents.set(items[item], span);
    [summary.from, summary.to] = span.map((value) => value - shift);
    if (rules.mode === 'stack') summary.total = ribbons.columns.to[end - 1] - ribbons.columns.from[start];
  }
  return summary;
}

function placedFormat(layout: Layout, words: Words): Format {
  return showsDurations(layout) ? writeDuration : valueFormat(layout, words);
}

/** What a tooltip shows and a screen reader says: the item, a ribbon's name, and the value. */
export function describeTarget(layout: Layout, { item, position }: Target, words: Words): string[] {
  if (position >= 0) {
    const ribbon = layout.ribbons.at(position);
    return [ribbon.item, ribbon.name ?? '', writeInterval(ribbon.value, valueFormat(layout, words), words)];
  }
  const { item: name, count, from, to, total } = summarizeItem(layout, item);
  const write = placedFormat(layout, words);
  const writeTotal = layout.axis.scale === 'time' ? writeDuration : write;
  let amount = count ? writeInterval([from, to] as number[], write, words) : '';
  // Twelve digits hide what adding up in binary leaves behind.
  if (total !== undefined) amount = say(words.total, { value: writeTotal(+total.toPrecision(12)) });
  return [name, count === 1 ? words.ribbon : say(words.ribbons, { count: writeNumber(count) }), amount];
}

export function describeChart(layout: Layout, zoom: Span | null, words: Words): string {
  const write = placedFormat(layout, words);
  const [from, to] = shownDomain(layout, zoom).map((end) => write(+end.toPrecision(13)));
  const [items, ribbons] = [layout.items.length, layout.ribbons.length].map((count) => writeNumber(count));
  return layout.ribbons.length ? say(words.summary, { items, ribbons, from, to }) : words.mismatch;
}
