import type { Measure } from '../../data/dataset.js';
import { WEIGHT_EXPECTED } from '../../data/weights.js';
import { describe, reject } from '../../options/error.js';
import type { Options } from '../../options/index.js';
import { isNumber } from './numbers.js';
import type { TableColumn } from './table.js';
import { isBlank, readValues } from './values.js';

/** The numbers of the weight column, in which a blank is NaN. `lines` holds each row's line in the file. */
export function readWeights(
  column: TableColumn,
  lines: readonly number[],
  options: Options,
  prefersPoint: boolean,
): { weights: Float64Array; measure: Measure } {
  const { name, cells } = column;
  const check = (badRow: number): void => {
    if (badRow >= 0) reject(`row ${lines[badRow]}, column ${describe(name)}`, cells[badRow], WEIGHT_EXPECTED);
  };
  // Dates are values, but no weights.
  check(cells.findIndex((cell) => !isNumber(cell) && !isBlank(cell)));
  const { numbers, unit } = readValues([column], lines, { ...options, scale: undefined }, prefersPoint);
  const [weights] = numbers;
  check(weights.findIndex((weight) => weight < 0));
  return { weights, measure: { kind: 'given', name, unit } };
}
