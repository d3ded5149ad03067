// Says which columns a guess has passed over, where they might have been the ones meant.
import { countLabels } from '../packed/labels.js';
import { isPeriod } from '../synonyms.js';
import type { TableColumn } from '../table.js';
import { type Assignment, holds, suits } from './assignment.js';
import { findClosing, findDuration } from './ranges.js';
import { findYears, isTimeColumn } from './years.js';

/** Those that look like values that we cannot read, or whose names promise values that they do not hold. */
export function findUnreadable(assignment: Assignment): TableColumn[] {
  return [
    ...assignment.holding('unread'),
    ...assignment.holding('text').filter(({ name }) => isPeriod(name)),
    ...assignment.holding('empty').filter((column) => suits('value', column)),
  ];
}

function findOthers(assignment: Assignment): TableColumn[] {
  const { measures, timed, aside } = assignment;
  return [...measures.filter((column) => !aside.includes(column)), ...timed];
}

function warnOfRange(assignment: Assignment, start: TableColumn): void {
  const { roles, options } = assignment;
  const end = roles.end ?? roles.duration;
  if (!end) {
    const unused = findClosing(assignment) ?? findDuration(assignment);
    if (!unused) return;
    const option = suits('duration', unused) ? 'duration-column' : 'end-column';
    const advice = `Set ${option} for ranges, or value-column in place of start-column for points.`;
    assignment.warn(
      option,
      `drew the starts as points, and left out ${assignment.referTo(unused)}. ${advice}`,
    );
    return;
  }
  const isChosen =
    (options.startColumn || suits('start', start)) &&
    (options.endColumn || options.durationColumn || suits('end', end));
  const others = isChosen ? [] : findOthers(assignment);
  if (!others.length) return;
  const problem = `drew ranges from ${assignment.referTo(start)} to ${assignment.referTo(end)}, and left out ${assignment.list(others)}.`;
  assignment.warn(
    'start-column',
    `${problem} Set start-column and ${roles.duration ? 'duration' : 'end'}-column to choose, or value-column for points.`,
  );
}

function warnOfValue(assignment: Assignment, value: TableColumn): void {
  const { roles, options } = assignment;
  const years = roles.view ? undefined : findYears(assignment);
  if (years && !assignment.aside.includes(years) && countLabels(years.cells) > 1) {
    const problem = `all the years in ${assignment.referTo(years)} are in one view.`;
    assignment.warn(
      'view-column',
      `${problem} Set view-column for a view of each, or name-column to name them.`,
    );
  }
  if (options.valueColumn) return;
  const others = [
    ...findOthers(assignment).filter((column) => column !== years),
    ...findUnreadable(assignment),
  ];
  if (!others.length) return;
  const mayLast = !holds(value, 'number') && others.some((column) => suits('duration', column));
  const problem = `drew ${assignment.referTo(value)}, and left out ${assignment.list(others)}.`;
  assignment.warn(
    'value-column',
    `${problem} Set value-column to choose${mayLast ? ', or duration-column for ranges' : ''}.`,
  );
}

function warnOfWide(assignment: Assignment, wide: TableColumn[]): void {
  const others = [
    ...findOthers(assignment).filter((column) => !holds(column, 'number')),
    ...findUnreadable(assignment),
  ];
  const hasDates = wide.some((column) => !holds(column, 'number'));
  if (!others.length && !hasDates && !wide.some((column) => isTimeColumn(column, false))) return;
  const leftOut = others.length ? `, and left out ${assignment.list(others)}` : '';
  const advice = `Set value-column${hasDates ? ', start-column and end-column,' : ''} or wide to choose.`;
  assignment.warn('wide', `made a view of each of ${assignment.list(wide)}${leftOut}. ${advice}`);
}

export function warnOfLeftOut(assignment: Assignment): void {
  const { start, value, wide } = assignment.roles;
  if (!assignment.table.lines.length) return;
  if (start) warnOfRange(assignment, start);
  else if (wide) warnOfWide(assignment, wide);
  else if (value) warnOfValue(assignment, value);
}
