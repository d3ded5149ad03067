import type { Dataset } from '../data/dataset.js';
import type { Options } from '../options/index.js';
import { combineRows } from './combine.js';
import { groupByItem } from './group.js';
import { keepShownView } from './view.js';
import { weighRows } from './weigh.js';

/** Gives a new dataset or, when it has nothing to do, the same one. It never changes what it gets. */
export type Transform = (dataset: Dataset, options: Options) => Dataset;

/** In order. The layout relies on the first two: it takes one view, item by item, without gaps. */
const TRANSFORMS: readonly Transform[] = [keepShownView, groupByItem, weighRows, combineRows];

export function transform(dataset: Dataset, options: Options): Dataset {
  return TRANSFORMS.reduce((result, step) => step(result, options), dataset);
}
