import type { Dataset } from '../data/dataset.js';
import type { Work } from '../data/work.js';
import type { Options } from '../options/index.js';
import { classifyByLegend } from './classify.js';
import { combineRows } from './combine.js';
import { filterRows } from './filter.js';
import { foldItems } from './fold.js';
import { groupByItem } from './group.js';
import { hideClasses, hideItems, noteWholes } from './hide.js';
import { dropEmptyItems } from './items.js';
import { closeOnSharedAxis, closeOpenEnds } from './open-ends.js';
import { orderItems } from './order.js';
import { recolor } from './recolor.js';
import { keepShownView } from './view.js';
import { weighRows } from './weigh.js';

/**
 * Gives a new dataset or, when it has nothing to do, the same one. It never changes what it gets.
 * One that takes long on a large file works in steps.
 */
export type Transform = (dataset: Dataset, options: Options) => Dataset | Work<Dataset>;

/** In order. The layout relies on `keepShownView` and `groupByItem`: it takes one view, item by item, without gaps. */
export const SHAPING: readonly Transform[] = [
  closeOnSharedAxis,
  keepShownView,
  groupByItem,
  classifyByLegend,
  filterRows,
  dropEmptyItems,
  closeOpenEnds,
  weighRows,
  foldItems,
  combineRows,
  recolor,
];

/** These follow, and are done again alone when `hide` changes. They keep the order of an item's rows. */
export const CHOOSING: readonly Transform[] = [noteWholes, hideClasses, orderItems, hideItems];

export function* applyInSteps(
  transforms: readonly Transform[],
  given: Dataset,
  options: Options,
): Work<Dataset> {
  let dataset = given;
  for (const step of transforms) {
    yield;
    const result = step(dataset, options);
    dataset = 'next' in result ? yield* result : result;
  }
  return dataset;
}
