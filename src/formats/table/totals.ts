// A row of totals stays, as it may be wanted. But it doubles every sum and halves every share, so we say so.
import type { Work } from '../../data/work.js';
import { describe, type Warning, warning } from '../../options/error.js';
import { quote } from '../../options/grammar.js';
import { isTotal } from './cells/total.js';
import type { Foot } from './feet.js';
import { addressOf } from './find.js';
import { rowsWhere } from './packed/search.js';
import { Shape, VALUE_SHAPES } from './packed/shapes.js';
import { type Roles, type Table, type TableColumn, textAt } from './table.js';

/** `Total votes`, `All parties`, or no name. */
const MAY_BE_TOTAL = /\b(totals?|all|sum)\b|^$/i;
/** With fewer, any other row that equals the sum of the others is too often chance. */
const LEAST_ADDENDS = 4;

/** The first or the last row, if it is the sum of the others in each column: "Germany" below its states. */
function findSum(feet: Foot[], labels: TableColumn | undefined): number | undefined {
  const count = feet[0].numbers[0].length;
  const isSum = (row: number, numbers: Float64Array): boolean => {
    let all = 0;
    for (let at = 0; at < count; at++) all += numbers[at] || 0;
    return numbers[row] > 0 && Math.abs(all - 2 * numbers[row]) < 1e-9 * all;
  };
  const hasEnough = (row: number): boolean =>
    count > (MAY_BE_TOTAL.test(textAt(labels, row)) ? 2 : LEAST_ADDENDS);
  return [0, count - 1].find((row) => hasEnough(row) && feet.every(({ numbers }) => isSum(row, numbers[0])));
}

function warnOfRow({ lines, columns }: Table, row: number, column: TableColumn): Warning {
  const label = textAt(column, row);
  const name = addressOf(column, columns) ?? column.name;
  const problem = `${describe(label)} looks like a total, and is drawn as any other row.`;
  return warning(
    `row ${lines[row]}`,
    `${problem} To leave it out, set filter to: ${quote(name)} != ${quote(label)}`,
  );
}

function* findNamed(labels: TableColumn[]): Work<{ column: TableColumn; row: number } | undefined> {
  for (const column of labels) {
    const [row] = yield* rowsWhere(
      column.cells,
      (cell) => isTotal(`${cell}`),
      [Shape.text, ...VALUE_SHAPES],
      1,
    );
    if (row !== undefined) return { column, row };
  }
  return undefined;
}

export function* warnOfTotals(table: Table, roles: Roles, feet: Foot[]): Work<Warning[]> {
  if (table.picture) return [];
  const areAmounts = !roles.start && feet[0].inferred?.scale !== 'time';
  const warnings: Warning[] = [];
  const labels = [roles.item, roles.name, roles.color].filter((column) => column !== undefined);
  const named = yield* findNamed(labels);
  const row = named?.row ?? (areAmounts ? findSum(feet, labels[0]) : undefined);
  if (row !== undefined && labels.length) warnings.push(warnOfRow(table, row, named?.column ?? labels[0]));

  const column = roles.item ? undefined : roles.wide?.find(({ name }) => isTotal(name));
  if (column) {
    const problem = `column ${describe(column.name)} looks like a total, and is drawn as any other item.`;
    warnings.push(
      warning('wide', `${problem} To take it out, set tooltip-columns to: ${quote(column.name)}`),
    );
  }
  return warnings;
}
