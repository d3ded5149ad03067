import type { Dataset } from '../data/dataset.js';
import type { Options } from '../options/index.js';
import { findClasses } from './classify.js';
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

/** Gives a new dataset or, when it has nothing to do, the same one. It never changes what it gets. */
export type Transform = (dataset: Dataset, options: Options) => Dataset;

/** In order. The layout relies on `keepShownView` and `groupByItem`: it takes one view, item by item, without gaps. */
const TRANSFORMS: readonly Transform[] = [
  closeOnSharedAxis,
  keepShownView,
  groupByItem,
  findClasses,
  filterRows,
  dropEmptyItems,
  closeOpenEnds,
  weighRows,
  foldItems,
  combineRows,
  recolor,
  noteWholes,
  hideClasses,
  orderItems,
  hideItems,
];

export function transform(dataset: Dataset, options: Options): Dataset {
  return TRANSFORMS.reduce((result, step) => step(result, options), dataset);
}
