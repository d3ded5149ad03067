// The passes that give each ribbon its foot, before the axis has its ends.
import type { Axis } from '../data/axis.js';
import type { Dataset } from '../data/dataset.js';
import { readRules, type Rules } from '../data/rules.js';
import type { Work } from '../data/work.js';
import type { Options } from '../options/index.js';
import { type Columns, columnsOf } from './columns.js';
import { checkPositive } from './domain.js';
import { stackRibbons } from './modes.js';
import { axisOf, toPercents, wholesOf } from './percent.js';

export interface Placed {
  rules: Rules;
  axis: Axis;
  /** The user's own feet, and those that the modes make of them. */
  given: Columns;
  stacked: Columns;
  /** Under `percent`. */
  wholes?: number[];
}

/** The dataset's rows are sorted. */
export function* placeRibbons(dataset: Dataset, options: Options): Work<Placed> {
  const rules = readRules(dataset, options);
  const axis = axisOf(dataset.linear[0], options, rules);
  const given = columnsOf(dataset);
  const wholes = rules.percent ? wholesOf(dataset, rules) : undefined;
  const stacked = yield* stackRibbons(wholes ? toPercents(given, dataset, wholes) : given, rules);
  if (axis.scale === 'log') checkPositive(stacked, dataset, rules.mode);
  return { rules, axis, given, stacked, wholes };
}
