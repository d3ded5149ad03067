// `percent`: the feet become shares of 100, while a ribbon's own value stays the user's.
import type { Axis } from '../data/axis.js';
import { type Dataset, lengthAt } from '../data/dataset.js';
import { pathOfRow } from '../data/details.js';
import type { Rules } from '../data/rules.js';
import { reject } from '../options/error.js';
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
export function toShares(columns: Columns, dataset: Dataset, wholes: number[]): Columns {
  const shares = columns.from.map((_, position) => {
    const length = lengthAt(columns, position);
    if (length < 0) reject(pathOfRow(dataset, position), length, 'a value of 0 or more, which percent needs');
    return length && (100 * length) / wholes[dataset.columns.item[position]];
  });
  return { ...columns, from: shares, to: shares, point: new Uint8Array(shares.length).fill(1) };
}
