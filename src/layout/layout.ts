import { type Axis, readAxis } from '../data/axis.js';
import { type ChartData, datasetOf, inputData } from '../data/chart-data.js';
import type { Dataset, DatasetView } from '../data/dataset.js';
import { settleKeys } from '../data/defaults.js';
import type { Input, Span } from '../data/input.js';
import { readRules, type Rules } from '../data/rules.js';
import { type Options, readOptions } from '../options/index.js';
import { readText } from '../options/values.js';
import { transform } from '../transform/index.js';
import { columnsOf } from './columns.js';
import { checkPositive, findDomain } from './domain.js';
import { justifyItems, shareByLength, stackRibbons } from './place.js';
import { type Item, itemsOf, Ribbons } from './ribbons.js';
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

/** The dataset of the views on show, with every transform applied. */
export function shownDataset(data: ChartData, options: Options): Dataset {
  return transform(datasetOf(data, options), options);
}

/** Lays out a dataset that `shownDataset` has given. */
export function layOut(dataset: Dataset, options: Options): Layout {
  const [view] = dataset.linear;
  const linear = settleKeys('linear', view, options);
  const rules = readRules(settleKeys('ordinal', dataset.ordinal, options), linear);
  const axis = readAxis(linear);

  const sorted = sortRibbons(dataset, rules);
  const given = columnsOf(sorted);
  const shares = rules.sharing === 'length' ? shareByLength(given) : undefined;
  const stacked = stackRibbons(given, rules);
  if (axis.scale === 'log') checkPositive(stacked, sorted, rules.mode);

  const ends = findDomain(stacked, axis);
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
    ribbons: new Ribbons(columns, shares, items, sorted, rules.sharing),
    cell,
    glyph: readText(`${linear.path}.glyph`, linear.keys.glyph),
    axis,
    rules,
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
export function layout(input: Input, views: ViewChoice = {}): Layout {
  const options = readOptions({ ordinalIndex: views.ordinal, linearIndex: views.linear }, 'toSVG');
  return layoutOf(inputData(input), options);
}
