// From the data to the rows on show, sorted. Hiding, which a reader does by a click, starts from half way.
import { type ChartData, datasetOf } from '../data/chart-data.js';
import type { Dataset } from '../data/dataset.js';
import { movesFeet, readRules } from '../data/rules.js';
import { itemColumn, itemStarts } from '../data/runs.js';
import type { Work } from '../data/work.js';
import { changedOptions, type Options, rowOf } from '../options/index.js';
import { applyInSteps, CHOOSING, SHAPING } from '../transform/index.js';
import { sortRibbons } from './sort.js';

/** The sorted rows before anything is hidden. `starts` stands in for their column `item`, which no layout holds. */
interface Kept {
  options: Options;
  dataset: Dataset;
  starts: Uint32Array;
}

const kept = new WeakMap<ChartData, Kept>();

function withItems(dataset: Dataset, item: Uint32Array): Dataset {
  return { ...dataset, columns: { ...dataset.columns, item } };
}

function recall(data: ChartData, options: Options): Dataset | undefined {
  const last = kept.get(data);
  if (!last) return undefined;
  const changed = changedOptions(last.options, options);
  const holds = changed.every(
    (name) => name === 'hide' || (rowOf(name).stage !== 'layout' && !rowOf(name).viewKey),
  );
  return holds ? withItems(last.dataset, itemColumn(last.starts)) : undefined;
}

/**
 * Rows cost no memory to keep where the layout has the same feet, so not under a mode. Open ends move on with the
 * clock, the name of folded items with the language, and the order of items comes from sums in the user's order.
 */
function mayKeep(dataset: Dataset, options: Options): boolean {
  if (movesFeet(readRules(dataset, options))) return false;
  return dataset.openEnd === undefined && !options.maxItems && !options.itemOrder;
}

/** With `keep`, the next call for this data is quick if only `hide` has changed. */
export function* shownRows(data: ChartData, options: Options, { keep }: { keep: boolean }): Work<Dataset> {
  const known = recall(data, options);
  if (known) return yield* applyInSteps(CHOOSING, known, options);
  if (keep) kept.delete(data);

  const shaped = yield* applyInSteps(SHAPING, datasetOf(data, options), options);
  const borrowed = data.kind === 'input' ? undefined : data.dataset;
  if (!keep || !mayKeep(shaped, options)) {
    return yield* sortRibbons(yield* applyInSteps(CHOOSING, shaped, options), options, borrowed);
  }
  const sorted = yield* sortRibbons(shaped, options, borrowed);
  kept.set(data, { options, dataset: withItems(sorted, new Uint32Array()), starts: itemStarts(sorted) });
  return yield* applyInSteps(CHOOSING, sorted, options);
}
