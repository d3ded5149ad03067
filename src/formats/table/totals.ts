// A row of totals stays, as it may be wanted. But it doubles every sum and halves every share, so we say so.
import { anyOf } from '../../options/patterns.js';
import { describe, type Warning, warning } from '../../options/error.js';
import { quote } from '../../options/grammar.js';
import type { Foot } from './feet.js';
import { addressOf } from './find.js';
import { type Roles, type Table, type TableColumn, textAt } from './table.js';

/** `Total`, `Grand total`, `Total (all parties)`, `Subtotal`, `All`, and their like in a few languages. */
const TOTAL = new RegExp(
  `^${anyOf(
    /(grand |sub-? ?)?totals?( (all|of|for|général|general|geral)\b.*| \(.*\))?|sum|all|overall/,
    /insgesamt|gesamt|(gesamt|zwischen)?summe|zusammen|ensemble|totale|totaal|totalt|razem|ogółem|итого|всего/,
    /合計|合计|总计|總計|総計|総数|計/,
  )}[:*]?$`,
  'i',
);
/** `Total votes`, `All parties`, or no name. */
const MAY_BE_TOTAL = /\b(totals?|all|sum)\b|^$/i;
/** With fewer, any other row that equals the sum of the others is too often chance. */
const LEAST_ADDENDS = 4;

function isTotal(label: string): boolean {
  return label.length < 60 && TOTAL.test(label);
}

/** The first or the last row, if it is the sum of the others in each column: "Germany" below its states. */
function findSum(feet: Foot[], labels: TableColumn | undefined): number | undefined {
  const count = feet[0].numbers[0].length;
  const isSum = (row: number, numbers: Float64Array): boolean => {
    const all = numbers.reduce((sum, number) => sum + (number || 0), 0);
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

export function warnOfTotals(table: Table, roles: Roles, feet: Foot[]): Warning[] {
  if (table.picture) return [];
  const areAmounts = !roles.start && feet[0].inferred?.scale !== 'time';
  const warnings: Warning[] = [];
  const labels = [roles.item, roles.name, roles.color].filter((column) => column !== undefined);
  const named = labels
    .map((column) => ({ column, row: column.cells.findIndex((cell) => isTotal(`${cell}`)) }))
    .find(({ row }) => row >= 0);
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
