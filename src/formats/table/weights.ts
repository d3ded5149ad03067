import type { Measure } from '../../data/dataset.js';
import { WEIGHT_EXPECTED } from '../../data/weights.js';
import type { Work } from '../../data/work.js';
import { reject } from '../../options/error.js';
import type { Options } from '../../options/index.js';
import { isBlank } from './cells/marks.js';
import { isNumber } from './cells/numbers.js';
import { readValues } from './cells/values.js';
import { rowsWhere } from './packed/search.js';
import { VALUE_SHAPES } from './packed/shapes.js';
import { placeOfCell, type Table, type TableColumn } from './table.js';

/** The numbers of the weight column, in which a blank is NaN. */
export function* readWeights(
  column: TableColumn,
  table: Table,
  options: Options,
): Work<{ weights: Float64Array; measure: Measure }> {
  const { name, cells } = column;
  const check = (badRow: number): void => {
    if (badRow >= 0) reject(placeOfCell(table, badRow, column), cells.at(badRow), WEIGHT_EXPECTED);
  };
  // Dates are values, but no weights.
  const [other = -1] = yield* rowsWhere(cells, (cell) => !isNumber(cell) && !isBlank(cell), VALUE_SHAPES, 1);
  check(other);
  const { numbers, unit } = yield* readValues([column], table, options, 'number');
  const [weights] = numbers;
  check(weights.findIndex((weight) => weight < 0));
  return { weights, measure: { kind: 'given', name, unit } };
}
