// Which columns name the items and the ribbons.
import { isCalled, isNamed, isPeriod } from '../synonyms.js';
import type { TableColumn } from '../table.js';
import { type Assignment, holds, suits } from './assignment.js';

/** `Code`, `Country Code`, `iso3`, `trip_id`: another spelling of a name that stands beside it. */
const CODE = /(^| )(code|id|iso ?\d?|abbr|abbrev|abbreviation|url|link)$/;

/** "Indicator Name", where the whole file is of one indicator. */
export function isConstant({ cells }: TableColumn): boolean {
  const first = cells.at(0);
  return cells.length > 1 && cells.every((cell) => cell === first);
}

/** Those that pass the test, or all if none does. */
function preferring(columns: TableColumn[], test: (column: TableColumn) => boolean): TableColumn[] {
  const passing = columns.filter(test);
  return passing.length ? passing : columns;
}

function couldBeItems(column: TableColumn): boolean {
  return !suits('name', column) && !suits('value', column);
}

export function findNameColumn(assignment: Assignment): TableColumn | undefined {
  return (
    assignment.exact('name')[0] ??
    assignment.alike('name').find((column) => !assignment.aside.includes(column))
  );
}

/** The only column of text that is no code and tells rows apart: `Entity` beside `Code` and `Unit`. */
function findLabels(assignment: Assignment): TableColumn | undefined {
  const all = preferring(assignment.texts.filter(couldBeItems), ({ name }) => !isNamed(name, 'id'));
  const labels = preferring(all, (column) => !isCalled(column, CODE) && !isConstant(column));
  const found = assignment.only('item', labels);
  const others = all.filter((column) => column !== found);
  const doubts = [
    // "<5" and "250 ms" are values that we cannot read, and "18-24" is a label.
    found && (holds(found, 'unread') || isPeriod(found.name)) && ', though it seems to hold values',
    others.length > 0 && `, and left out ${assignment.list(others)}`,
  ].filter(Boolean);
  if (found && doubts.length) {
    assignment.warn(
      'item-column',
      `took ${assignment.referTo(found)} for the items${doubts.join('')}. Set item-column to choose.`,
    );
  }
  return found;
}

/** Times of day name the items where there is something else to draw: "09:00,12". */
function findTimedLabels(assignment: Assignment): TableColumn | undefined {
  const { roles, timed, measures } = assignment;
  const hasValues = roles.value || roles.start || measures.length;
  const found = hasValues && timed.length === 1 ? timed.find(couldBeItems) : undefined;
  if (found && holds(found, 'duration')) {
    assignment.warn(
      'item-column',
      `took ${assignment.referTo(found)} for the items, though it holds durations. Set item-column to choose.`,
    );
  }
  return found;
}

/** Years or doses down the side of a table of numbers. */
function takeFirstColumn(assignment: Assignment): TableColumn | undefined {
  const { free, roles } = assignment;
  const filled = free.filter((column) => !column.isNested && !holds(column, 'empty'));
  // An empty column will do where the only other one is needed for the values.
  const isSpare = filled.length > (roles.value || roles.start ? 0 : 1);
  const first = isSpare ? filled[0] : (free.find((column) => holds(column, 'empty')) ?? free[0]);
  if (first && holds(first, 'number', 'date') && first.name) {
    assignment.warn(
      'item-column',
      `no column holds names, so ${assignment.referTo(first)} gives the items. Set item-column to choose.`,
    );
  }
  return first;
}

export function guessItemColumn(assignment: Assignment): TableColumn {
  return (
    findLabels(assignment) ??
    findTimedLabels(assignment) ??
    assignment.roles.name ??
    findNameColumn(assignment) ??
    assignment.lastResort('item') ??
    takeFirstColumn(assignment) ??
    assignment.cannotTell('item')
  );
}
