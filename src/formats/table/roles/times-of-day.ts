// A column of dates beside the column of their times: "Start date" and "Start time", or "Date" with "Start" and "End".
import { DAY } from '../../../options/iso.js';
import { DATE_ORDERS } from '../../../options/table.js';
import { readDate } from '../cells/dates.js';
import { sampleOf } from '../cells/kinds.js';
import { isNamedAsTime, unitOfRecentTimes } from '../cells/time-units.js';
import { wordsOf } from '../synonyms.js';
import type { TableColumn } from '../table.js';
import { type Assignment, holds, suits } from './assignment.js';

const DATE_OR_TIME = /(date|day|datum|tag|fecha|time|hour|uhrzeit|zeit|heure|hora)(?= |$)/g;

/** What a name says beside "date" or "time": `start` for both "Start date" and "StartTime". */
function stemOf({ name }: TableColumn): string {
  return wordsOf(name.split(' (')[0])
    .replace(DATE_OR_TIME, '')
    .replace(/\b(of|local)\b| /g, '');
}

/** Dates that have no times of their own, or a spreadsheet's day numbers. */
function holdsDays(column: TableColumn): boolean {
  if (holds(column, 'number')) return isNamedAsTime(column) && unitOfRecentTimes(column) === 'spreadsheet';
  const hasTime = (cell: string | number): boolean =>
    DATE_ORDERS.some((order) => readDate(cell, order) % DAY);
  return holds(column, 'date') && !sampleOf(column).some(hasTime);
}

export function pairTimesOfDay(assignment: Assignment): void {
  const { value, start, end } = assignment.roles;
  if (assignment.options.scale === 'clock') return;
  const clocks = assignment.holding('clock').filter((column) => !suits('duration', column));
  if (!clocks.length) return;
  const clocksByStem = new Map(clocks.reverse().map((column) => [stemOf(column), column]));
  for (const dates of [value, start, end, ...assignment.free]) {
    const times = dates && clocksByStem.get(stemOf(dates));
    if (!dates || !times || !holdsDays(dates)) continue;
    assignment.timesOfDay.set(dates, times);
    clocksByStem.delete(stemOf(dates));
  }
}

/** The one column of dates that both ends of a range are on. Times that options name alone stay on a clock axis. */
function findSharedDay(assignment: Assignment, start: TableColumn): TableColumn | undefined {
  const { startColumn, scale } = assignment.options;
  const days = assignment.holding('date', 'number').filter(holdsDays);
  return holds(start, 'clock') && !startColumn && scale !== 'clock' && days.length === 1
    ? days[0]
    : undefined;
}

export function joinTimesOfDay(assignment: Assignment): void {
  const { roles, timesOfDay } = assignment;
  for (const role of ['value', 'start', 'end'] as const) {
    roles[`${role}Time`] = roles[role] && timesOfDay.get(roles[role]);
  }
  const { start, end } = roles;
  const day = start && findSharedDay(assignment, start);
  if (day) Object.assign(roles, { start: day, startTime: start });
  if (roles.startTime && end && (holds(end, 'clock') || (day && holds(end, 'empty')))) {
    Object.assign(roles, { end: roles.start, endTime: end });
  }
}
