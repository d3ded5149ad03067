import type { Dataset } from '../data/dataset.js';
import { checkLimit } from '../data/limits.js';
import type { Options } from '../options/index.js';
import { keepRows } from './rows.js';

/** Keeps the linear view on show, with its rows. */
export function keepShownView(dataset: Dataset, { linearIndex }: Options): Dataset {
  const { view, ...rest } = dataset;
  const shown = view
    ? keepRows({ ...rest, linear: [dataset.linear[linearIndex]] }, (row) => view[row] === linearIndex)
    : dataset;
  checkLimit(`linear[${linearIndex}]`, 'ribbons', shown.columns.item.length);
  return shown;
}
