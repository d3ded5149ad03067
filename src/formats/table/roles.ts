// Tells what each column is for: by the options, then by its name, then by what it holds.
import { describe, RainbowError } from '../../options/error.js';
import type { Options } from '../../options/index.js';
import { isDate } from './dates.js';
import { isNumber, isYear } from './numbers.js';
import { isNamed, SYNONYMS, wordsOf } from './synonyms.js';
import { type Cell, type Role, ROLES, type TableColumn } from './table.js';
import { isBlank, isValue } from './values.js';

export interface Roles extends Partial<Record<Role, TableColumn>> {
  item: TableColumn;
  /** The number columns of a wide table, each a view. */
  wide?: TableColumn[];
}

/** Row numbers and keys, which measure nothing. `Unnamed: 0` is how pandas writes its index. */
const COUNTER = /^(|#|no\.|unnamed: 0|(.*[ _])?id)$/i;
/** A column's content is judged by this many filled cells. */
const SAMPLE = 1000;
/** A message lists this many columns at most. */
const LISTED = 60;

/** Half is enough for values, so that a slip in a number column is reported and does not hide the column. */
function contentOf({ cells }: TableColumn): 'values' | 'text' | undefined {
  const sample: Cell[] = [];
  for (const cell of cells) {
    if (!isBlank(cell)) sample.push(cell);
    if (sample.length === SAMPLE) break;
  }
  if (!sample.length) return undefined;
  return sample.filter(isValue).length * 2 < sample.length ? 'text' : 'values';
}

/** Whether a column's name is more likely its first value. Years and dates often head columns of numbers. */
function isHeadless({ name, cells }: TableColumn): boolean {
  return isDate(name) ? isDate(cells[0]) : isNumber(name) && !isYear(name);
}

function suits(role: Role, { name }: TableColumn): boolean {
  return SYNONYMS[role].test(wordsOf(name));
}

/** The roles given out so far, and questions about the columns that have none yet. */
class Assignment {
  readonly roles: Partial<Roles> = {};

  constructor(
    readonly columns: TableColumn[],
    readonly headerPlace: string,
  ) {}

  get free(): TableColumn[] {
    const taken: unknown[] = Object.values(this.roles);
    return this.columns.filter((column) => !taken.includes(column));
  }

  get texts(): TableColumn[] {
    return this.free.filter((column) => contentOf(column) === 'text');
  }

  get measures(): TableColumn[] {
    return this.free.filter((column) => !COUNTER.test(column.name) && contentOf(column) === 'values');
  }

  /** Those named as the role is. */
  exact(role: Role): TableColumn[] {
    return this.free.filter(({ name }) => wordsOf(name) === role);
  }

  /** Those with one of the role's usual names. */
  alike(role: Role): TableColumn[] {
    return this.free.filter((column) => suits(role, column));
  }

  /** The one candidate, or none. Two are an error, as a guess between them could be wrong. */
  only(role: Role, candidates: TableColumn[]): TableColumn | undefined {
    return candidates.length > 1 ? this.cannotTell(role) : candidates[0];
  }

  byName(role: Role): TableColumn | undefined {
    return this.only(role, this.exact(role)) ?? this.only(role, this.alike(role));
  }

  cannotTell(role: Role): never {
    return this.fail(this.headerPlace, `cannot tell which column holds the ${role}s. Set ${role}-column.`);
  }

  fail(path: string, problem: string): never {
    const names = this.columns.slice(0, LISTED).map(({ name }) => describe(name));
    const end = this.columns.length > LISTED ? '…' : '.';
    throw new RainbowError(path, `${problem} The columns are ${names.join(', ')}${end}`);
  }
}

function assignByOptions(assignment: Assignment, options: Options): void {
  for (const role of ROLES) {
    const wanted = options[`${role}Column`];
    if (!wanted) continue;
    let found = assignment.columns.filter(({ name }) => isNamed(name, wanted));
    // Letter case counts only where it tells two columns apart.
    if (found.length > 1) found = found.filter(({ name }) => name === wanted);
    if (found.length !== 1) {
      assignment.fail(`${role}-column`, `found ${describe(wanted)}, expected the name of one column.`);
    }
    assignment.roles[role] = found[0];
  }
}

function hasRangeColumns(assignment: Assignment): boolean {
  const [start] = assignment.alike('start');
  if (!start || !assignment.alike('end').length) return false;
  // "low, medium, high" are three columns of a wide table.
  return !(/^(min|low)/i.test(start.name) && assignment.measures.length > 2);
}

function assignFeetByName(assignment: Assignment): void {
  const { roles } = assignment;
  if (!roles.value && !roles.start && !roles.end) {
    if (hasRangeColumns(assignment)) roles.start = assignment.byName('start');
    roles.value = assignment.only('value', assignment.exact('value'));
  }
  if (roles.start || roles.end) {
    roles.start ??= assignment.byName('start') ?? assignment.cannotTell('start');
    roles.end ??= assignment.byName('end');
  }
}

function findNameColumn(assignment: Assignment): TableColumn | undefined {
  return assignment.exact('name')[0] ?? assignment.alike('name')[0];
}

/** The only other column of text, else the column of names, else the first. */
function guessItemColumn(assignment: Assignment): TableColumn {
  const labels = assignment.texts.filter((column) => !suits('name', column) && !suits('value', column));
  return (
    assignment.only('item', labels) ??
    assignment.roles.name ??
    findNameColumn(assignment) ??
    assignment.free[0] ??
    assignment.cannotTell('item')
  );
}

/** One column of values or, in a wide table, several. */
function guessValueColumns(assignment: Assignment, item: TableColumn, options: Options): void {
  const { roles, measures } = assignment;
  const named = measures.length
    ? measures.filter((column) => suits('value', column))
    : assignment.alike('value');
  const isLong = Boolean(roles.view ?? roles.name ?? roles.color) || assignment.texts.length > 0;
  if (named.length === 1 && (isLong || measures.length < 2)) roles.value = named[0];
  else if (measures.length > 1 && !roles.view) roles.wide = measures;
  else roles.value = assignment.only('value', measures) ?? roles.weight ?? assignment.cannotTell('value');

  const itemIsGuessed = item.name !== '' && !options.itemColumn && !suits('item', item);
  if (itemIsGuessed && measures.some(isHeadless)) {
    const problem = 'found values, expected a header. If this is the header, set item-column.';
    assignment.fail(assignment.headerPlace, problem);
  }
}

export function findRoles(columns: TableColumn[], options: Options, headerPlace: string): Roles {
  const assignment = new Assignment(columns, headerPlace);
  const { roles } = assignment;
  assignByOptions(assignment, options);
  for (const role of ['item', 'view', 'color'] as const) roles[role] ??= assignment.byName(role);
  assignFeetByName(assignment);
  roles.item ??= guessItemColumn(assignment);
  roles.name ??= findNameColumn(assignment);
  if (!roles.value && !roles.start) guessValueColumns(assignment, roles.item, options);
  return roles as Roles;
}
