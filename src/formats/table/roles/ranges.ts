// Which columns hold a range: a start and an end, a usual pair such as created and resolved, or a start and a duration.
import { finish } from '../../../data/work.js';
import { unlessRefused } from '../../../options/error.js';
import { kindOf } from '../cells/kinds.js';
import { isNamedAsTime, unitInHeader, unitOfRecentTimes } from '../cells/time-units.js';
import { readValues } from '../cells/values.js';
import { isCalled } from '../synonyms.js';
import type { TableColumn } from '../table.js';
import { type Assignment, holds, isNumbering, suits } from './assignment.js';

/** The word alone, or as in `date opened`, `incident resolved at` and `due date`. */
function eventName(words: string): RegExp {
  return new RegExp(`(^| )(${words})( at| on| by| date| time| datetime| timestamp| ts| utc)*$`);
}

// These count only for columns of times, as "resolved" may hold yes and no. The earlier in a list is the better.
const OPENINGS = [
  'detected|triggered|opened|open|reported',
  'created|creation|submitted|received|issued?|filed|order|ordered|scheduled for',
  'beginn|anfang|von|début|inicio|início|since|first seen',
  'born|birth|admitted|admission|hired|(check|clock)?in',
].map(eventName);
const CLOSINGS = [
  'resolved|resolution|recovered|restored|fixed|mitigated',
  'closed|close|completed|completion|done|stopped|merged|delivered|delivery|ship|shipped',
  'due|deadline|expires|expiry|expiration|until',
  'ende|bis|fin|fim|last seen',
  'died|death|discharged|discharge|(check|clock)?out',
].map(eventName);
/** A journey departs first, and a stay arrives first. */
const ARRIVAL_OR_DEPARTURE = eventName('arrival|arrives?|departure|departs?');

/** Dates, times of day, or numbers that count them. */
function holdsTimes(column: TableColumn, { options }: Assignment): boolean {
  if (holds(column, 'date', 'clock')) return true;
  if (!holds(column, 'number')) return false;
  if (options.timeUnit || options.scale === 'time') return true;
  // A price of 45,000 is too like a spreadsheet's day number, and "bytes in" too like Unix seconds.
  const isEvent = isNamedAsTime(column) || isCalled(column, /(ed|start|end|due)$/);
  return isEvent && (unitOfRecentTimes(column) ?? 'spreadsheet') !== 'spreadsheet';
}

function findBest(names: RegExp[], columns: TableColumn[]): TableColumn | undefined {
  return names.flatMap((name) => columns.filter((column) => isCalled(column, name)))[0];
}

/** It is empty while nothing has been resolved. */
export function findClosing(assignment: Assignment): TableColumn | undefined {
  const times = assignment.free.filter((column) => holds(column, 'empty') || holdsTimes(column, assignment));
  return (
    findBest(
      CLOSINGS,
      times.filter((column) => !holds(column, 'empty')),
    ) ?? findBest(CLOSINGS, times)
  );
}

/** By its name or, where `time-unit` says that numbers are times, the only such column beside dates. */
export function findDuration(assignment: Assignment): TableColumn | undefined {
  const { options, roles } = assignment;
  const named = assignment.alike('duration').filter((column) => !holds(column, 'text', 'date'));
  const [start] = roles.start ? [roles.start] : assignment.alike('start');
  const mayCount = options.timeUnit && start && holds(start, 'date') && !named.length;
  const fitting = mayCount ? assignment.measures.filter((column) => holds(column, 'number')) : named;
  return fitting.length === 1 ? fitting[0] : undefined;
}

/** "Start" and "End" may be places, beside a column of distances. */
function findStart(assignment: Assignment): TableColumn | undefined {
  const starts = assignment.alike('start');
  if (starts.every((column) => holds(column, 'text')) && assignment.measures.length) return undefined;
  // "low, medium, high" are three columns of a wide table.
  return /^(min|low)/i.test(starts[0]?.name) && assignment.measures.length > 2 ? undefined : starts[0];
}

/** In a table without names, the first column gives the items, so a guess must not take it for a range. */
function isNeededForItems({ roles, texts, free }: Assignment, ends: (TableColumn | undefined)[]): boolean {
  return !roles.item && !texts.length && ends.includes(free.find((column) => !holds(column, 'empty')));
}

/** In a long table, a column such as "amount" is what is drawn, and its dates are not. `open-end` asks for ranges. */
function hasOwnValues(assignment: Assignment, start: TableColumn): boolean {
  const { roles, texts, options } = assignment;
  const isLong = Boolean(roles.view ?? roles.name ?? roles.color) || texts.length > (roles.item ? 0 : 1);
  const isDayOfStart = (column: TableColumn): boolean => holds(column, 'date') && holds(start, 'clock');
  const values = isLong ? assignment.alike('value') : assignment.exact('value');
  return !options.openEnd && !values.every(isDayOfStart);
}

/** The earlier of two columns first, by most of their rows. */
function inOrder(columns: TableColumn[], { table, options }: Assignment): TableColumn[] {
  if (columns.length !== 2) return [];
  const [first, second] = unlessRefused(() => finish(readValues(columns, table, options)).numbers) ?? [];
  const balance = first?.reduce((sum, time, row) => sum + (Math.sign(second[row] - time) || 0), 0);
  return balance < 0 ? [columns[1], columns[0]] : columns;
}

function assignUsualPair(assignment: Assignment): void {
  const { roles, options } = assignment;
  const times = assignment.free.filter((column) => holdsTimes(column, assignment));
  const [first, second] = inOrder(
    times.filter((column) => isCalled(column, ARRIVAL_OR_DEPARTURE)),
    assignment,
  );
  const start = findBest(OPENINGS, times) ?? first;
  if (!start || hasOwnValues(assignment, start)) return;
  // In "clock in,clock out,pay" the times are labels, beside the one amount.
  const [amount, more] = assignment.measures;
  const isOneAmount =
    amount && !more && holds(amount, 'number') && !isNumbering(amount) && !suits('duration', amount);
  if (holds(start, 'clock') && isOneAmount && !options.openEnd && options.scale !== 'clock') return;
  const named = assignment.alike('end').filter((column) => holdsTimes(column, assignment));
  const end = start === first ? second : (named[0] ?? findClosing(assignment));
  if ((!end && !options.openEnd) || isNeededForItems(assignment, [start, end])) return;
  roles.start = start;
  roles.end = end;
}

/** "start,length" is a range of plain numbers, but a player's "starts,minutes" are two amounts. */
function hasDuration(assignment: Assignment, start: TableColumn): boolean {
  const duration = findDuration(assignment);
  if (!duration) return false;
  // A length beside a date may be in metres.
  const mayBeDistance =
    isCalled(duration, /^length/) &&
    holds(duration, 'number') &&
    !unitInHeader(duration) &&
    !assignment.options.timeUnit;
  if (holdsTimes(start, assignment)) return !mayBeDistance;
  return isCalled(start, /^(start|begin)\b/) && isCalled(duration, /duration|length/);
}

function hasGuessedEnd(assignment: Assignment, start: TableColumn): boolean {
  const closing = holdsTimes(start, assignment) ? findClosing(assignment) : undefined;
  const end = closing ?? (hasDuration(assignment, start) ? findDuration(assignment) : undefined);
  return end !== undefined && !hasOwnValues(assignment, start) && !isNeededForItems(assignment, [start, end]);
}

function assignByNames(assignment: Assignment): void {
  const { roles, options } = assignment;
  const start = findStart(assignment);
  const isRange =
    start && (options.openEnd || assignment.alike('end').length || hasGuessedEnd(assignment, start));
  if (isRange) roles.start = assignment.byName('start');
  else if (!start) assignUsualPair(assignment);
  roles.value = assignment.only('value', assignment.exact('value'));
}

/** For an end or a duration that an option names. */
function guessStart(assignment: Assignment): TableColumn {
  const times = assignment.free.filter((column) => holdsTimes(column, assignment));
  const counted = times.filter((column) => kindOf(column) !== 'number' || isNamedAsTime(column));
  return (
    assignment.byName('start') ??
    findBest(OPENINGS, times) ??
    assignment.only('start', counted) ??
    assignment.lastResort('start') ??
    assignment.cannotTell('start')
  );
}

export function assignRange(assignment: Assignment): void {
  const { roles, options } = assignment;
  if (!roles.value && !roles.start && !roles.end && !roles.duration) assignByNames(assignment);
  if (!roles.start && !roles.end && !roles.duration) return;
  roles.start ??= guessStart(assignment);
  if (roles.duration) return;
  roles.end ??= assignment.byName('end');
  // A start that an option names alone gives points.
  if (roles.end || (options.startColumn && !options.openEnd)) return;
  roles.end = findClosing(assignment);
  if (!roles.end) roles.duration = findDuration(assignment);
}
