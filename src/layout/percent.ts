// `percent`: the feet become shares of 100, while a ribbon's own value stays the user's.
import { type Axis, readAxis } from '../data/axis.js';
import { type Dataset, type DatasetView, lengthAt } from '../data/dataset.js';
import { settleKeys } from '../data/defaults.js';
import { pathOfRow } from '../data/details.js';
import type { Rules } from '../data/rules.js';
import { reject } from '../options/error.js';
import type { Options } from '../options/index.js';
import { isNumberFormat } from '../options/specifiers.js';
import type { Columns } from './columns.js';

export interface Percent {
  /** For each item, the length that is 100. */
  wholes: number[];
  /** How the user's own values are written. */
  axis: Axis;
}

export function wholesOf({ items, whole }: Dataset, { gMode }: Rules): number[] {
  return items.map((item) => (gMode === 'justify' ? item.whole : whole)?.length ?? 0);
}

/** Points whose values are the rows' shares. */
export function toPercents(columns: Columns, dataset: Dataset, wholes: number[]): Columns {
  const shares = columns.from.map((_, position) => {
    const length = lengthAt(columns, position);
    if (length < 0) reject(pathOfRow(dataset, position), length, 'a value of 0 or more, which percent needs');
    return length && (100 * length) / wholes[dataset.columns.item[position]];
  });
  return { ...columns, from: shares, to: shares, point: new Uint8Array(shares.length).fill(1) };
}

/** Under `percent`, a format such as `.0%` is for the shares, and any other for the user's own values. */
function isForShares(format: unknown): boolean {
  return typeof format === 'string' && /[%p]$/.test(format) && isNumberFormat(format);
}

/** A view's axis. Under `percent` it shows plain shares, whatever the values are. */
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
