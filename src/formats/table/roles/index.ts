// Tells what each column is for: by the options, then by its name, then by what it holds.
import { RainbowError } from '../../../options/error.js';
import type { Options } from '../../../options/index.js';
import type { FindColumn } from '../find.js';
import { ROLES, type Table, type TableColumn } from '../table.js';
import { Assignment, holds } from './assignment.js';
import { keepChromosomesApart } from './chromosomes.js';
import { findNameColumn, guessItemColumn } from './labels.js';
import { warnOfLeftOut } from './left-out.js';
import { assignRange } from './ranges.js';
import { joinTimesOfDay, pairTimesOfDay } from './times-of-day.js';
import { guessValueColumns } from './values.js';
import { takeWideColumns } from './wide.js';

function assignByOptions(assignment: Assignment, find: FindColumn): void {
  const { roles, options, table } = assignment;
  for (const role of ROLES) {
    const wanted = options[`${role}Column`];
    if (!wanted) continue;
    const column = find(`${role}-column`, wanted);
    const inner = column.isNested && table.paths?.().find((path) => path.startsWith(`${column.name}.`));
    if (inner) {
      throw new RainbowError(
        `${role}-column`,
        `"${column.name}" holds objects. Name a field, such as "${inner}".`,
      );
    }
    const numbered = table.columns[Number(wanted) - 1];
    if (numbered && numbered !== column) {
      const problem = `took the column that is named "${wanted}", and not the one in that place.`;
      assignment.warn(`${role}-column`, `${problem} That is ${assignment.referTo(numbered)}.`);
    }
    roles[role] = column;
  }
  if (roles.duration && roles.end) {
    throw new RainbowError('duration-column', 'stands in place of an end, so end-column cannot be set too.');
  }
}

/** The columns of ids, links and fields, and those of numbers that a filter holds to one value. */
function columnsAside(
  { idColumn, linkColumn, tooltipColumns = [], filter, wide }: Options,
  find: FindColumn,
): TableColumn[] {
  const held = (filter?.conditions ?? [])
    .filter(({ negated, choices }) => !negated && choices.length === 1 && typeof choices[0] === 'string')
    .map(({ column }) => find('filter', column));
  return [
    ...(idColumn ? [find('id-column', idColumn)] : []),
    ...(linkColumn ? [find('link-column', linkColumn)] : []),
    ...tooltipColumns.map((name) => find('tooltip-columns', name)),
    ...held.filter((column) => !wide && holds(column, 'number', 'date')),
  ];
}

function guessRoles(assignment: Assignment): void {
  const { roles } = assignment;
  for (const role of ['item', 'view', 'color'] as const) roles[role] ??= assignment.byName(role);
  pairTimesOfDay(assignment);
  assignRange(assignment);
  roles.item ??= guessItemColumn(assignment);
  roles.name ??= findNameColumn(assignment);
  if (!roles.value && !roles.start) guessValueColumns(assignment);
  joinTimesOfDay(assignment);
  keepChromosomesApart(assignment);
  warnOfLeftOut(assignment);
}

export function findRoles(
  table: Table,
  options: Options,
  find: FindColumn,
): Pick<Assignment, 'roles' | 'warnings'> {
  const assignment = new Assignment(table, options, columnsAside(options, find));
  assignByOptions(assignment, find);
  if (table.picture) return assignment;
  if (options.wide) takeWideColumns(assignment);
  else guessRoles(assignment);
  return assignment;
}
