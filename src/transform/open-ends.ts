import { readAxis } from '../data/axis.js';
import type { Dataset } from '../data/dataset.js';
import { settleKeys } from '../data/defaults.js';
import { readRules } from '../data/rules.js';
import type { Options } from '../options/index.js';

/** Now, but no later than the axis's end if that is set. On an axis of numbers with no set end, the last of the data. */
function findEnd(dataset: Dataset, options: Options): number {
  const { scale, domain, ends } = readAxis(settleKeys('linear', dataset.linear[0], options));
  const given = domain ? Math.max(...domain) : ends?.[1];
  // The axis of a stack is not that of its values.
  const axisEnd = readRules(dataset, options).mode ? undefined : given;
  if (scale === 'time') return Math.min(Date.now(), axisEnd ?? Infinity);
  if (axisEnd !== undefined) return axisEnd;
  const { from, to } = dataset.columns;
  return from.reduce(
    (most, start, row) => Math.max(most, ...[start, to[row]].filter((end) => !isNaN(end))),
    -Infinity,
  );
}

/** Gives each range that is still going an end, and marks it as open. */
export function closeOpenEnds(dataset: Dataset, options: Options): Dataset {
  const { from } = dataset.columns;
  // Most data has none, which the engine's own search finds out much sooner than a loop.
  if (!dataset.columns.to.includes(NaN)) return dataset;
  const isOpen = (row: number): boolean => Number.isNaN(dataset.columns.to[row]) && !Number.isNaN(from[row]);
  let first = 0;
  while (first < from.length && !isOpen(first)) first++;
  if (first === from.length) return dataset;

  const openEnd = findEnd(dataset, options);
  const to = dataset.columns.to.slice();
  const open = new Uint8Array(to.length);
  // Rows from a source were weighed before the other sources' ends were known.
  const weight = dataset.measure?.kind === 'length' ? dataset.columns.weight?.slice() : undefined;
  for (let row = first; row < to.length; row++) {
    if (!isOpen(row)) continue;
    to[row] = Math.max(from[row], openEnd);
    open[row] = 1;
    if (weight && !isNaN(weight[row])) weight[row] = to[row] - from[row];
  }
  return { ...dataset, columns: { ...dataset.columns, to, open, ...(weight && { weight }) }, openEnd };
}

/** An axis that all views share ends where the last of them does. */
export function closeOnSharedAxis(dataset: Dataset, options: Options): Dataset {
  return options.domain === 'shared' ? closeOpenEnds(dataset, options) : dataset;
}
