import type { Axis } from '../data/axis.js';
import { type ChartData, inputData } from '../data/chart-data.js';
import type { Dataset, DatasetView, HiddenItem, Measure, Whole } from '../data/dataset.js';
import { settleKeys } from '../data/defaults.js';
import { type Figure, readFigure } from '../data/figure.js';
import type { Input, Span } from '../data/input.js';
import { isScriptAddress } from '../data/links.js';
import type { Rules } from '../data/rules.js';
import type { ViewKeys } from '../data/views.js';
import { finish, type Work } from '../data/work.js';
import { isElapsed } from '../options/durations.js';
import { reject, type Warning, warning } from '../options/error.js';
import { type Options, readOptions } from '../options/index.js';
import { readText } from '../options/values.js';
import { checkNames } from '../transform/names.js';
import { extent } from './columns.js';
import { findDomain, spanAround } from './domain.js';
import { justifyItems } from './modes.js';
import { axisOf, ownAxisOf, type Percent } from './percent.js';
import { placeRibbons } from './place.js';
import { type Item, itemsOf, Ribbons } from './ribbons.js';
import { sharedReach } from './shared-domain.js';
import { shareItems } from './shares.js';
import { shownRows } from './shown-rows.js';
import { equalSlots, type Slots, weightedSlots } from './slots.js';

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
  /** The heading, the subheading and the caption. */
  figure: Figure;
  /** @internal */
  percent?: Percent;
  /** @internal */
  about: About;
}

/** What else the drawing and its words need of the dataset, without its rows. */
export interface About extends Pick<
  Dataset,
  'classes' | 'ramp' | 'headers' | 'openEnd' | 'whole' | 'translatedOther'
> {
  view: DatasetView;
  /** For each item, its sums from before anything was hidden. */
  wholes: (Whole | undefined)[];
  hiddenItems: HiddenItem[];
  warnings: Warning[];
}

function aboutOf(dataset: Dataset, more: Warning[]): About {
  const { classes, ramp, headers, openEnd, whole, items, hiddenItems = [], warnings = [] } = dataset;
  return {
    classes,
    ramp,
    headers,
    openEnd,
    whole,
    translatedOther: dataset.translatedOther,
    view: dataset.linear[0],
    wholes: items.map((item) => item.whole),
    hiddenItems,
    warnings: [...warnings, ...more],
  };
}

function checkZone({ scale }: Axis, { timeZone }: Options): Warning[] {
  if (!timeZone || !isElapsed(scale)) return [];
  return [warning('time-zone', `it does not move an axis of scale "${scale}", whose values have no date.`)];
}

function readGlyph({ path, keys }: ViewKeys): { glyph?: string; warnings: Warning[] } {
  const glyph = readText(`${path}.glyph`, keys.glyph);
  if (!isScriptAddress(glyph)) return { glyph, warnings: [] };
  return { warnings: [warning(`${path}.glyph`, 'left out, as it is a script and no picture.')] };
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

/** Lays out the views on show, with every transform applied. */
export function layoutOf(data: ChartData, options: Options, leastWidths?: LeastWidths): Layout {
  return finish(layOutInSteps(data, options, leastWidths));
}

export function* layOutInSteps(data: ChartData, options: Options, leastWidths?: LeastWidths): Work<Layout> {
  const dataset = yield* shownRows(data, options, { keep: true });
  const [view] = dataset.linear;
  const linear = settleKeys('linear', view, options);
  const { rules, axis, given, stacked, wholes } = yield* placeRibbons(dataset, options);
  const shares = given.weight || rules.sharing === 'length' ? yield* shareItems(given) : undefined;

  // With both ends given, a million feet need not be looked at.
  const own = axis.domain ?? extent(stacked, 0, stacked.from.length);
  yield;
  const reach = axis.shared ? spanAround([own, sharedReach(data, options, axis.scale)]) : own;
  const ends = findDomain(reach, axis, rules, view.extent);
  const cell = rules.gMode === 'justify' && dataset.items.length ? ends : undefined;
  const { columns, domain } = cell
    ? justifyItems(stacked, cell, axis.scale)
    : { columns: stacked, domain: ends };

  const items = itemsOf(dataset, columns);
  const { glyph, warnings } = readGlyph(linear);
  return {
    ordinal: dataset.ordinal.index,
    linear: view.index,
    domain,
    items,
    ribbons: new Ribbons(columns, shares, items, dataset, rules.sharing, placeItems(items, leastWidths)),
    cell,
    glyph,
    axis,
    rules,
    measure: dataset.measure,
    mismatch: !columns.from.length && dataset.hasStrays === true && !options.filter && !options.hide.length,
    figure: readFigure(linear),
    percent: wholes && { wholes, axis: ownAxisOf(view, options) },
    about: aboutOf(dataset, [...checkNames(data, options), ...checkZone(axis, options), ...warnings]),
  };
}

/** The same ribbons with the axis and the text read again, for an option such as `format` that moves none of them. */
export function withNewAxis(layout: Layout, options: Options): Layout {
  const { view } = layout.about;
  return {
    ...layout,
    axis: axisOf(view, options, layout.rules),
    figure: readFigure(settleKeys('linear', view, options)),
    percent: layout.percent && { ...layout.percent, axis: ownAxisOf(view, options) },
  };
}

/** Lays out one ordinal view with one linear view. Throws a `RainbowError` for bad input. */
export function layout(input: Input, { ordinal, linear, leastWidths }: LayoutOptions = {}): Layout {
  const options = readOptions({ ordinalIndex: ordinal, linearIndex: linear }, 'toSVG');
  return layoutOf(inputData(input), options, leastWidths);
}
