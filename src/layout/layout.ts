import { type Axis, readAxis } from '../data/axis.js';
import { type ChartData, datasetOf, inputData } from '../data/chart-data.js';
import type { Dataset, DatasetView, Measure } from '../data/dataset.js';
import { settleKeys } from '../data/defaults.js';
import type { Input, Span } from '../data/input.js';
import { readRules, type Rules } from '../data/rules.js';
import { reject } from '../options/error.js';
import { type Options, readOptions } from '../options/index.js';
import { readText } from '../options/values.js';
import { transform } from '../transform/index.js';
import { columnsOf } from './columns.js';
import { checkPositive, findDomain } from './domain.js';
import { justifyItems, shareItems, stackRibbons } from './place.js';
import { type Item, itemsOf, Ribbons } from './ribbons.js';
import { equalSlots, type Slots, weightedSlots } from './slots.js';
import { sortRibbons } from './sort.js';

/** The indices of the two views to show. */
export interface ViewChoice {
  ordinal?: number;
  linear?: number;
}

/** The least width of a tab, as a share of the plot: one for all items, or a function of an item's name. */
export type LeastWidths = number | ((item: string) => number);

export interface LayoutOptions extends ViewChoice {
  /** For a view with weights. Absent: none, and an even share for an item without weights. */
  leastWidths?: LeastWidths;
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
  /** What the weights measure. Absent when there are none. */
  measure?: Measure;
  /** It has no ribbons because the two views have other items, and not for want of data. */
  mismatch: boolean;
}

/** The dataset of the views on show, with every transform applied. */
export function shownDataset(data: ChartData, options: Options): Dataset {
  return transform(datasetOf(data, options), options);
}

function placeItems(items: Item[], leastWidths: LeastWidths | undefined): Slots {
  if (!items.some(({ weight }) => weight !== undefined)) return equalSlots(items.length);
  const least = items.map(({ name, weight }) => {
    const given = typeof leastWidths === 'function' ? leastWidths(name) : leastWidths;
    if (given === undefined) return weight === undefined ? 1 / items.length : 0;
    return given >= 0 && given <= 1 ? Number(given) : reject('leastWidths', given, 'a number from 0 to 1');
  });
  return weightedSlots(
    items.map(({ weight }) => weight ?? NaN),
    least,
  );
}

/** Lays out a dataset that `shownDataset` has given. */
export function layOut(dataset: Dataset, options: Options, leastWidths?: LeastWidths): Layout {
  const [view] = dataset.linear;
  const linear = settleKeys('linear', view, options);
  const rules = readRules(dataset, options);
  const axis = readAxis(linear);

  const sorted = sortRibbons(dataset, rules, axis);
  const given = columnsOf(sorted);
  const shares = given.weight || rules.sharing === 'length' ? shareItems(given) : undefined;
  const stacked = stackRibbons(given, rules);
  if (axis.scale === 'log') checkPositive(stacked, sorted, rules.mode);

  const ends = findDomain(stacked, axis, rules);
  const cell = rules.gMode === 'justify' && dataset.items.length ? ends : undefined;
  const { columns, domain } = cell
    ? justifyItems(stacked, cell, axis.scale)
    : { columns: stacked, domain: ends };

  const items = itemsOf(sorted, columns);
  return {
    ordinal: dataset.ordinal.index,
    linear: view.index,
    domain,
    items,
    ribbons: new Ribbons(columns, shares, items, sorted, rules.sharing, placeItems(items, leastWidths)),
    cell,
    glyph: readText(`${linear.path}.glyph`, linear.keys.glyph),
    axis,
    rules,
    measure: dataset.measure,
    mismatch: !columns.from.length && dataset.hasStrays === true,
  };
}

/** The same ribbons on an axis whose keys are read again, for an option such as `format` that moves none of them. */
export function withNewAxis(layout: Layout, view: DatasetView, options: Options): Layout {
  return { ...layout, axis: readAxis(settleKeys('linear', view, options)) };
}

export function layoutOf(data: ChartData, options: Options): Layout {
  return layOut(shownDataset(data, options), options);
}

/** Lays out one ordinal view with one linear view. Throws a `RainbowError` for bad input. */
export function layout(input: Input, { ordinal, linear, leastWidths }: LayoutOptions = {}): Layout {
  const options = readOptions({ ordinalIndex: ordinal, linearIndex: linear }, 'toSVG');
  return layOut(shownDataset(inputData(input), options), options, leastWidths);
}
