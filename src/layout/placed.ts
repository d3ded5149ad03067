// The passes that give each ribbon its foot, before the axis has its ends.
import { type Axis, readAxis } from '../data/axis.js';
import type { Dataset, DatasetView } from '../data/dataset.js';
import { settleKeys } from '../data/defaults.js';
import { readRules, type Rules } from '../data/rules.js';
import type { Work } from '../data/work.js';
import type { Options } from '../options/index.js';
import { isNumberFormat } from '../options/specifiers.js';
import { type Columns, columnsOf } from './columns.js';
import { checkPositive } from './domain.js';
import { toShares, wholesOf } from './percent.js';
import { stackRibbons } from './place.js';

export interface Placed {
  rules: Rules;
  axis: Axis;
  /** The user's own feet, and those that the modes make of them. */
  given: Columns;
  stacked: Columns;
  /** Under `percent`. */
  wholes?: number[];
}

/** Under `percent`, a format such as `.0%` is for the shares, and any other for the user's own values. */
function isForShares(format: unknown): boolean {
  return typeof format === 'string' && /[%p]$/.test(format) && isNumberFormat(format);
}

/** Under `percent` it shows plain shares, whatever the values are. */
export function axisOf(view: DatasetView, options: Options, { percent }: Rules): Axis {
  const { path, keys } = settleKeys('linear', view, options);
  if (!percent) return readAxis({ path, keys });
  return readAxis({
    path,
    keys: { ...keys, scale: 'linear', format: isForShares(keys.format) && keys.format },
  });
}

/** The axis that the user's own values would have without `percent`. */
export function ownAxisOf(view: DatasetView, options: Options): Axis {
  const { path, keys } = settleKeys('linear', view, {
    ...options,
    format: isForShares(options.format) ? undefined : options.format,
  });
  const format = !isForShares(keys.format) && keys.format;
  return readAxis({ path, keys: { scale: keys.scale, timeZone: keys.timeZone, format } });
}

/** The dataset's rows are sorted. */
export function* placeRibbons(dataset: Dataset, options: Options): Work<Placed> {
  const rules = readRules(dataset, options);
  const axis = axisOf(dataset.linear[0], options, rules);
  const given = columnsOf(dataset);
  const wholes = rules.percent ? wholesOf(dataset, rules) : undefined;
  const stacked = yield* stackRibbons(wholes ? toShares(given, dataset, wholes) : given, rules);
  if (axis.scale === 'log') checkPositive(stacked, dataset, rules.mode);
  return { rules, axis, given, stacked, wholes };
}
