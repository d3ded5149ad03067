// A column of years says when, and is no amount.
import { finish } from '../../../data/work.js';
import { isDate } from '../cells/dates.js';
import { isBlank } from '../cells/marks.js';
import { isYear } from '../cells/numbers.js';
import { countLabels, labelsOf } from '../packed/labels.js';
import { rowsWhere } from '../packed/search.js';
import { TIME_SHAPES } from '../packed/shapes.js';
import { indicesOf } from '../ribbons.js';
import type { TableColumn } from '../table.js';
import type { Assignment } from './assignment.js';

/** "Year" in a few languages, anywhere in a name, or a whole name such as SDMX's `TIME_PERIOD`. */
const YEAR_NAME = /year|jahr|ann[ée]e|\ba[ñn]o\b|年|^(view|time|time_period|period|date|cycle|season)$/i;

/** pandas writes `2020.0` in a column that has a gap. */
function holdsYears({ cells }: TableColumn): boolean {
  return cells.every((cell) => isYear(`${cell}`.replace(/[.,]0$/, '')) || isBlank(cell));
}

function hasRepeats({ cells }: TableColumn): boolean {
  return countLabels(cells) < cells.length;
}

function hasRepeatedPairs(columns: [TableColumn, TableColumn]): boolean {
  const [first, second] = columns.map(({ cells }) => finish(labelsOf(cells)));
  return indicesOf(first.codes, first.texts.length, second.codes, second.texts.length).includes(1);
}

/** Counts can lie between 1500 and 2199 too, so a column of years must say so, or be the first. */
export function isTimeColumn(column: TableColumn, isFirst: boolean): boolean {
  const others = finish(rowsWhere(column.cells, (cell) => !isDate(cell), TIME_SHAPES, 1));
  return !others.length || (column.cells.every(isYear) && (isFirst || YEAR_NAME.test(column.name)));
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
    return hasRepeats(item) && hasRepeats(column) && !hasRepeatedPairs([item, column]) ? column : undefined;
  }
  const [items, distinct] = [item, column].map(({ cells }) => countLabels(cells));
  const rows = column.cells.length;
  // One item in many years, one year for many items, or both.
  return items * 2 <= rows || (distinct < rows && (items < rows || distinct === 1)) ? column : undefined;
}
