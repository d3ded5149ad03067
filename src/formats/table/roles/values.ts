// Which columns hold the points, where no option and no exact name says so.
import { isNamedAsTime, unitInHeader } from '../cells/time-units.js';
import { isCalled } from '../synonyms.js';
import type { TableColumn } from '../table.js';
import { type Assignment, holds, isNumbering, suits } from './assignment.js';
import { isConstant } from './labels.js';
import { findDuration } from './ranges.js';
import { findYears } from './years.js';

/** Numbers and dates, or else times of day: in a timetable the numbers only count the stops. */
function findCandidates(assignment: Assignment): TableColumn[] {
  const { measures, timed, options } = assignment;
  const isAskedFor = options.scale === 'clock' || options.scale === 'duration';
  if (timed.length && (isAskedFor || measures.every(isNumbering))) return timed;
  // `time-unit` is about the column that is named as a time, and not about the latency beside it.
  const times = options.timeUnit
    ? measures.filter((column) => holds(column, 'number') && isNamedAsTime(column))
    : [];
  if (times.length) return times;
  // Eurostat's "LAST UPDATE" is about the file.
  const isStamp = (column: TableColumn): boolean =>
    holds(column, 'date') && isCalled(column, /updated?\b/) && isConstant(column);
  return measures.every(isStamp) ? measures : measures.filter((column) => !isStamp(column));
}

/** With one column of amounts, each year is a view. With several, those are the views, and the years name the ribbons. */
function takeYears(assignment: Assignment, years: TableColumn, amounts: TableColumn[]): void {
  const { roles } = assignment;
  const named = assignment.referTo(years);
  if (amounts.length === 1) {
    Object.assign(roles, { view: years, value: amounts[0] });
    assignment.warn(
      'view-column',
      `took each year in ${named} for a view. Set view-column to confirm it, or value-column to draw the years.`,
    );
  } else {
    Object.assign(roles, { name: roles.name ?? years, wide: amounts });
    const advice = `For a view of each year, set view-column to ${named}, with value-column${assignment.options.itemColumn ? '' : ' or wide="items"'}.`;
    assignment.warn('view-column', `each view holds all the years of one column. ${advice}`);
  }
}

/**
 * The duration in "timestamp,duration_ms" or "Date,Time,Duration". In "date,hours" the hours are an amount, and a
 * long log's events stay points.
 */
function findDurationOf(
  moment: TableColumn | undefined,
  isLong: boolean,
  assignment: Assignment,
): TableColumn | undefined {
  const duration = findDuration(assignment);
  if (!moment || !duration || !holds(moment, 'date') || !isCalled(duration, /\bduration\b/)) return undefined;
  const isKnown = !holds(duration, 'number') || (unitInHeader(duration) ?? assignment.options.timeUnit);
  return isKnown && (!isLong || assignment.timesOfDay.has(moment)) ? duration : undefined;
}

/** One column of values or, in a wide table, several. */
export function guessValueColumns(assignment: Assignment): void {
  const { roles, texts, timed, timesOfDay } = assignment;
  const candidates = findCandidates(assignment);
  const named = candidates.length
    ? candidates.filter((one) => suits('value', one))
    : assignment.alike('value');
  const isLong =
    Boolean(roles.view ?? roles.name ?? roles.color) || texts.length + timed.length + timesOfDay.size > 0;
  const [moment] = assignment.holding('date');
  const duration = findDurationOf(moment, isLong, assignment);
  const years = roles.view || candidates.length < 2 ? undefined : findYears(assignment);
  const amounts = candidates.filter((column) => column !== years);

  if (duration && candidates.every((column) => [moment, duration].includes(column))) {
    Object.assign(roles, { start: moment, duration });
  } else if (named.length === 1 && named[0] !== years && (isLong || candidates.length < 2)) {
    roles.value = named[0];
  } else if (years) takeYears(assignment, years, amounts);
  else if (candidates.length > 1 && !roles.view) roles.wide = candidates;
  else {
    roles.value =
      assignment.only('value', candidates) ??
      roles.weight ??
      assignment.lastResort('value') ??
      // Its first cell then says why it cannot be read.
      assignment.only('value', assignment.holding('unread')) ??
      assignment.lastResort('start') ??
      assignment.cannotTell('value');
  }
}
