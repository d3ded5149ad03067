import type { Dataset } from '../data/dataset.js';
import { checkLimit } from '../data/limits.js';
import type { Work } from '../data/work.js';
import type { Options } from '../options/index.js';
import { keepRowsInSteps } from './rows.js';

/** Keeps the linear view on show, with its rows. */
export function* keepShownView(dataset: Dataset, { linearIndex }: Options): Work<Dataset> {
  const { view, ...rest } = dataset;
  const shown = view
    ? yield* keepRowsInSteps(
        { ...rest, linear: [dataset.linear[linearIndex]] },
        (row) => view[row] === linearIndex,
      )
    : dataset;
  checkLimit(`linear[${linearIndex}]`, 'ribbons', shown.columns.item.length);
  return shown;
}
