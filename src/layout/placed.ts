// The passes that give each ribbon its foot, before the axis has its ends.
import { type Axis, readAxis } from '../data/axis.js';
import type { Dataset, DatasetView } from '../data/dataset.js';
import { settleKeys } from '../data/defaults.js';
import { readRules, type Rules } from '../data/rules.js';
import type { Options } from '../options/index.js';
import { type Columns, columnsOf } from './columns.js';
import { checkPositive } from './domain.js';
import { toShares, wholesOf } from './percent.js';
import { stackRibbons } from './place.js';
import { sortRibbons } from './sort.js';

export interface Placed {
  rules: Rules;
  axis: Axis;
  sorted: Dataset;
  /** The user's own feet, and those that the modes make of them. */
  given: Columns;
  stacked: Columns;
  /** Under `percent`. */
  wholes?: number[];
}

/** Under `percent` it shows plain shares, whatever the values are, and `format` is for those. */
export function axisOf(view: DatasetView, options: Options, { percent }: Rules): Axis {
  const { path, keys } = settleKeys('linear', view, options);
  if (!percent) return readAxis({ path, keys });
  const format = view.keys.format ?? options.format;
  return readAxis({ path, keys: { ...keys, scale: 'linear', format } });
}

/** The axis that the user's own values would have without `percent`. */
export function ownAxisOf(view: DatasetView, options: Options): Axis {
  const { path, keys } = settleKeys('linear', view, { ...options, format: undefined });
  const format = view.keys.format === undefined ? keys.format : undefined;
  return readAxis({ path, keys: { scale: keys.scale, timeZone: keys.timeZone, format } });
}

export function placeRibbons(dataset: Dataset, options: Options): Placed {
  const rules = readRules(dataset, options);
  const axis = axisOf(dataset.linear[0], options, rules);
  const sorted = sortRibbons(dataset, rules, axis);
  const given = columnsOf(sorted);
  const wholes = rules.percent ? wholesOf(sorted, rules) : undefined;
  const stacked = stackRibbons(wholes ? toShares(given, sorted, wholes) : given, rules);
  if (axis.scale === 'log') checkPositive(stacked, sorted, rules.mode);
  return { rules, axis, sorted, given, stacked, wholes };
}
