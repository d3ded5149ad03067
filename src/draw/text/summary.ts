// What the chart says in words: in tooltips, in the table, in the panel and to a screen reader.
import { type ChartData, viewNames } from '../../data/chart-data.js';
import type { Span, ViewKind } from '../../data/input.js';
import { extent } from '../../layout/columns.js';
import type { Layout } from '../../layout/layout.js';
import { shownDomain } from '../../layout/project.js';
import type { Item } from '../../layout/ribbons.js';
import type { Target } from '../../layout/target.js';
import type { Format } from '../../options/types.js';
import { say, type Words } from '../../options/words.js';
import { showsDurations, valueFormat, writeInterval } from './format.js';
import { writeDuration, writeNumber } from './numbers.js';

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
  if (start === end) return { item: name, count: 0 };
  const span = extents.get(items[item]) ?? extent(ribbons.columns, start, end);
  extents.set(items[item], span);
  // A justified item is read on its own cell's axis.
  const shift = cell && !rules.mode ? item * (cell[1] - cell[0]) : 0;
  const summary: ItemSummary = { item: name, count: end - start, from: span[0] - shift, to: span[1] - shift };
  if (rules.mode === 'stack') summary.total = ribbons.columns.to[end - 1] - ribbons.columns.from[start];
  return summary;
}

/** For values as the layout has placed them. */
function placedFormat(layout: Layout, words: Words): Format {
  return showsDurations(layout) ? writeDuration : valueFormat(layout, words);
}

/** An item's total or, when it is not stacked, its extent. */
function writeAmount(layout: Layout, { from, to, total }: ItemSummary, words: Words): string {
  if (from === undefined || to === undefined) return '';
  const write = placedFormat(layout, words);
  if (total === undefined) return writeInterval([from, to], write, words);
  const writeTotal = layout.axis.scale === 'time' ? writeDuration : write;
  // Twelve digits hide the rounding errors of a floating-point sum.
  return say(words.total, { value: writeTotal(Number(total.toPrecision(12))) });
}

/** The item, then a ribbon's name or the item's count, then the value. */
export function describeTarget(layout: Layout, target: Target, words: Words): string[] {
  if (target.kind === 'ribbon') {
    const { item, name = '', value } = layout.ribbons.at(target.position);
    return [item, name, writeInterval(value, valueFormat(layout, words), words)];
  }
  const summary = summarizeItem(layout, target.item);
  const count =
    summary.count === 1 ? words.ribbon : say(words.ribbons, { count: writeNumber(summary.count) });
  return [summary.item, count, writeAmount(layout, summary, words)];
}

/** "2 of 5": an item among the items, or a ribbon among those of its item. */
export function describePlace({ items }: Layout, target: Target, words: Words): string {
  const { start, end } = items[target.item];
  const [place, count] =
    target.kind === 'item' ? [target.item, items.length] : [target.position - start, end - start];
  return say(words.place, { place: writeNumber(place + 1), count: writeNumber(count) });
}

export function describeChart(layout: Layout, zoom: Span | null, words: Words): string {
  if (!layout.ribbons.length) return words.mismatch;
  const write = placedFormat(layout, words);
  const [from, to] = shownDomain(layout, zoom).map((end) => write(Number(end.toPrecision(13))));
  const items = writeNumber(layout.items.length);
  return say(words.summary, { items, ribbons: writeNumber(layout.ribbons.length), from, to });
}

/** A view without a name goes by its number, unless it is the only one. */
export function viewLabels(data: ChartData, kind: ViewKind, words: Words): string[] {
  const names = viewNames(data, kind);
  return names.map((name, index) => name || (names.length > 1 ? say(words.view, { place: index + 1 }) : ''));
}
