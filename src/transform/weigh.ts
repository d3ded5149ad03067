import { type Dataset, lengthAt } from '../data/dataset.js';
import type { WeightName } from '../data/input.js';
import { readRules, type Rules } from '../data/rules.js';
import { RainbowError } from '../options/error.js';
import type { Options } from '../options/index.js';
import { withoutUndefined } from '../options/values.js';

/** `combine` counts rows. Under a `mode` it adds their lengths up, so those are what must show. */
function measureOf({ weight, combine, mode }: Rules): WeightName | undefined {
  if (weight || !combine) return weight;
  return mode ? 'length' : 'count';
}

/** Gives weights to the rows that have none of their own. */
export function weighRows(dataset: Dataset, options: Options): Dataset {
  const rules = readRules(dataset, options);
  const kind = measureOf(rules);
  if (!kind) return dataset;
  const { columns, details, measure } = dataset;
  if (rules.weight && measure?.kind === 'given') {
    // A format's own weights, such as a bedGraph's signal, yield to the option.
    if (measure.isInferred) {
      const unweighed = withoutUndefined({ ...columns, weight: undefined });
      return weighRows({ ...dataset, measure: undefined, columns: unweighed }, options);
    }
    if (details.kind === 'columns' && !columns.weight?.some(isNaN)) {
      const problem = 'the rows have weights from weight-column already. Set only one of the two.';
      throw new RainbowError('weight', problem);
    }
  }
  const weight = columns.weight?.slice() ?? new Float64Array(columns.from.length).fill(NaN);
  for (let row = 0; row < weight.length; row++) {
    if (!Number.isNaN(weight[row])) continue;
    if (kind === 'count') weight[row] = 1;
    // A point has a length only under a mode, which turns it into a range.
    else weight[row] = columns.point[row] && !rules.mode ? 0 : Math.abs(lengthAt(columns, row));
  }
  return { ...dataset, columns: { ...columns, weight }, measure: measure ?? { kind } };
}
