// A column of years says when, and is no amount.
import { isDate } from '../cells/dates.js';
import { isBlank } from '../cells/marks.js';
import { isYear } from '../cells/numbers.js';
import { type TableColumn, textAt } from '../table.js';
import type { Assignment } from './assignment.js';

const YEAR_NAME = /year|jahr|ann[ée]e|\ba[ñn]o\b|年|^(view|time|time_period|period|date|cycle|season)$/i;

/** pandas writes `2020.0` in a column that has a gap. */
function holdsYears({ cells }: TableColumn): boolean {
  return cells.every((cell) => isYear(`${cell}`.replace(/[.,]0$/, '')) || isBlank(cell));
}

function hasRepeats({ cells }: TableColumn): boolean {
  return new Set(cells).size < cells.length;
}

/** Counts can lie between 1500 and 2199 too, so a column of years must say so, or be the first. */
export function isTimeColumn(column: TableColumn, isFirst: boolean): boolean {
  return (
    column.cells.every(isDate) || (column.cells.every(isYear) && (isFirst || YEAR_NAME.test(column.name)))
  );
}

/**
 * The years of a long table, in which an item has a row for each: "Entity,Year,Height". Without such a name,
 * items must share their years. In "film,year,gross" each item has one row, and its year is a value.
 */
export function findYears(assignment: Assignment): TableColumn | undefined {
  const { item } = assignment.roles;
  const years = assignment.measures.filter(holdsYears);
  if (!item || years.length !== 1) return undefined;
  const [column] = years;
  if (!YEAR_NAME.test(column.name)) {
    const pairs = { name: '', cells: column.cells.map((year, row) => `${year} ${textAt(item, row)}`) };
    return hasRepeats(item) && hasRepeats(column) && !hasRepeats(pairs) ? column : undefined;
  }
  const [items, distinct] = [item, column].map(({ cells }) => new Set(cells).size);
  const rows = column.cells.length;
  // One item in many years, one year for many items, or both.
  return items * 2 <= rows || (distinct < rows && (items < rows || distinct === 1)) ? column : undefined;
}
