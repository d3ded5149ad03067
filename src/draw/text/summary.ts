// What the chart says in words: in tooltips, in the table, in the panel and to a screen reader.
import { type ChartData, viewNames } from '../../data/chart-data.js';
import type { Field } from '../../data/dataset.js';
import type { Span, ViewKind } from '../../data/input.js';
import { movesFeet } from '../../data/rules.js';
import { endsInCells } from '../../layout/cells.js';
import { hasHidden } from '../../layout/hidden.js';
import type { Layout } from '../../layout/layout.js';
import { shownDomain } from '../../layout/project.js';
import { weightKey } from '../../layout/ribbons.js';
import type { Target } from '../../layout/target.js';
import { isTemporal } from '../../options/durations.js';
import { say, sayName, type Words } from '../../options/words.js';
import { amountsOf } from './amounts.js';
import { cutName, cutShort } from './cut.js';
import {
  joinEnds,
  showsDurations,
  valueFormat,
  withOwnAxis,
  writeEnds,
  writeTimeLength,
  writeValue,
} from './format.js';
import { shortestNear, writeNumber } from './numbers.js';
import { describeWeight, lengthFormat } from './weights.js';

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
  /** The sum of their weights, when they have any. */
  weight?: number;
}

export function summarizeItem(layout: Layout, item: number): ItemSummary {
  const { name, start, end, weight } = layout.items[item];
  if (start === end) return { item: name, count: 0 };
  const { span, total } = amountsOf(layout, item);
  const summary: ItemSummary = {
    item: name,
    count: end - start,
    from: span[0],
    to: span[1],
    ...weightKey(weight),
  };
  if (layout.rules.mode === 'stack') summary.total = total;
  return summary;
}

/** For values as the layout has placed them. */
function writePlaced(layout: Layout, ends: Span, words: Words): string[] {
  return showsDurations(layout)
    ? ends.map((end) => writeTimeLength(layout, end, words))
    : writeEnds(layout, ends, words);
}

/** An item's total or, when it is not stacked, its extent. */
function writeTotalOrExtent(layout: Layout, { from, to, total }: ItemSummary, words: Words): string {
  if (from === undefined || to === undefined) return '';
  if (total === undefined) return joinEnds(writePlaced(layout, [from, to], words), words);
  const value = isTemporal(layout.axis.scale)
    ? writeTimeLength(layout, total, words)
    : valueFormat(layout, words)(total);
  return say(words.total, { value });
}

/** An item with a range that is still going has no end either. Under a mode, its extent is of lengths. */
function isOngoing({ items, ribbons, rules }: Layout, item: number): boolean {
  const { start, end } = items[item];
  return !movesFeet(rules) && ribbons.columns.open?.subarray(start, end).includes(1) === true;
}

/** The item, then a ribbon's name or the item's count, then the value. */
function nameAndValue(layout: Layout, target: Target, words: Words): string[] {
  if (target.kind === 'ribbon') {
    const { item, name = '', value } = layout.ribbons.at(target.position);
    return [sayName(item, words), name, writeValue(layout, value, words)].map(cutShort);
  }
  const summary = summarizeItem(layout, target.item);
  const count =
    summary.count === 1 ? words.ribbon : say(words.ribbons, { count: writeNumber(summary.count, words) });
  const amount = isOngoing(layout, target.item)
    ? say(words.since, { from: valueFormat(layout, words)(summary.from as number) })
    : writeTotalOrExtent(layout, summary, words);
  return [sayName(summary.item, words), count, amount].map(cutShort);
}

/** Under `percent`: a ribbon's share, or the sum that an item's share stands for. */
function describeShare(layout: Layout, target: Target, words: Words): string[] {
  const { percent, items, rules } = layout;
  const { name, start, end } = items[target.item];
  if (!percent || start === end) return [];
  if (target.kind === 'item') {
    const sum = (amountsOf(layout, target.item).total * percent.wholes[target.item]) / 100;
    return rules.mode === 'stack' ? [lengthFormat(withOwnAxis(layout), words)(sum)] : [];
  }
  const share = writeShare(layout, target.position, words);
  return [
    say(rules.gMode === 'justify' ? words.shareOf : words.shareOfAll, { share, item: cutName(name, words) }),
  ];
}

export function writeShare(layout: Layout, position: number, words: Words): string {
  const { from, to } = layout.ribbons.columns;
  return valueFormat(layout, words)(to[position] - from[position]);
}

/** A number that was never text is written as the chart writes its own. */
export function writeField(field: Field, words: Words): string {
  return typeof field === 'number' && isFinite(field) ? writeNumber(field, words) : cutShort(`${field}`);
}

/** A ribbon's class and its fields, each after the name of its column. */
function describeFields({ ribbons, items, about }: Layout, target: Target, words: Words): string[] {
  if (target.kind === 'item') return [];
  const { fields = {} } = ribbons.extrasAt(target.position);
  const name = ribbons.classAt(target.position);
  const header = about.headers?.color;
  const isSaid =
    name === undefined || name === items[target.item].name || (header && Object.hasOwn(fields, header));
  const named = Object.entries(fields).filter(([, field]) => field !== '');
  if (!isSaid) named.unshift([header ?? '', sayName(name, words)]);
  return named.map(([column, field]) => {
    const value = writeField(field, words);
    return column ? say(words.pair, { name: cutShort(column), value }) : value;
  });
}

/** The lines of a tooltip, which a screen reader hears too. */
export function describeTarget(layout: Layout, target: Target, words: Words): string[] {
  return [
    ...nameAndValue(layout, target, words),
    ...describeShare(layout, target, words),
    ...describeWeight(layout, target, words),
    ...describeFields(layout, target, words),
  ];
}

/** Why a chart has no ribbons. */
export function describeEmpty(layout: Layout, words: Words): string {
  if (hasHidden(layout)) return words.allHidden;
  if (layout.about.view.keys.filtered) return words.filtered;
  return layout.mismatch ? words.mismatch : words.empty;
}

/** The chart's accessible name. */
export function nameChart(layout: Layout | undefined, label: string | undefined, words: Words): string {
  return cutShort(label ?? layout?.figure.heading ?? words.label);
}

/** "2 of 5": an item among the items, or a ribbon among those of its item. */
export function describePlace({ items }: Layout, target: Target, words: Words): string {
  const { start, end } = items[target.item];
  const [place, count] =
    target.kind === 'item' ? [target.item, items.length] : [target.position - start, end - start];
  return say(words.place, { place: writeNumber(place + 1, words), count: writeNumber(count, words) });
}

export function describeChart(layout: Layout, zoom: Span | null, words: Words): string {
  if (!layout.ribbons.length) return describeEmpty(layout, words);
  const shown = shownDomain(layout, zoom);
  // Zooming and justifying leave rounding errors, but the ends must still differ.
  const errorAt = (place: number): number =>
    Math.min(Math.abs(place) * 1e-13, Math.abs(shown[1] - shown[0]) / 1000);
  const ends = endsInCells(layout, shown).map((end, side) => shortestNear(end, errorAt(shown[side]))) as Span;
  const [from, to] = writePlaced(layout, ends, words).map(cutShort);
  const items = writeNumber(layout.items.length, words);
  return say(words.summary, { items, ribbons: writeNumber(layout.ribbons.length, words), from, to });
}

/** A view without a name goes by its number, unless it is the only one. */
export function viewLabels(data: ChartData, kind: ViewKind, words: Words): string[] {
  const names = viewNames(data, kind);
  return names.map(
    (name = '', index) =>
      cutName(name, words) ||
      (names.length > 1 ? say(words.view, { place: writeNumber(index + 1, words) }) : ''),
  );
}
