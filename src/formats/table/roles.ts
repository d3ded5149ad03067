// Tells what each column is for: by the options, then by its name, then by what it holds.
import { RainbowError } from '../../options/error.js';
import type { Options } from '../../options/index.js';
import { isDate } from './dates.js';
import { failWithColumns, type FindColumn } from './find.js';
import { isNumber, isYear } from './numbers.js';
import { isNamed, SYNONYMS, wordsOf } from './synonyms.js';
import { type Cell, type Role, ROLES, type Roles, type Table, type TableColumn } from './table.js';
import { isBlank, isValue } from './values.js';

/** Row numbers and keys, which measure nothing. `Unnamed: 0` is how pandas writes its index. */
const COUNTER = /^(|#|no\.|unnamed: 0|(.*[ _])?id)$/i;
const YEAR_NAME = /year|jahr|ann[ée]e|\ba[ñn]o\b|年|^view$/i;
/** A column's content is judged by this many filled cells. */
const SAMPLE = 1000;
/** The end of an incident or a ticket. These count only for dates, as a column "resolved" may hold yes and no. */
const CLOSING = /^(date )?(resolved|closed|completed)( at| on| date| time)?$/;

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
  readonly roles: Roles = {};

  constructor(
    readonly columns: readonly TableColumn[],
    readonly headerPlace: string,
    /** Those that options put to another use. What they hold is no reason to give them a role. */
    readonly aside: TableColumn[],
  ) {}

  get free(): TableColumn[] {
    const taken: unknown[] = Object.values(this.roles);
    return this.columns.filter((column) => !taken.includes(column));
  }

  get texts(): TableColumn[] {
    return this.free.filter((column) => !this.aside.includes(column) && contentOf(column) === 'text');
  }

  get measures(): TableColumn[] {
    const all = this.free.filter((column) => !COUNTER.test(column.name) && contentOf(column) === 'values');
    const others = all.filter((column) => !this.aside.includes(column));
    return others.length ? others : all;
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
    return failWithColumns(path, problem, this.columns);
  }
}

function assignByOptions({ roles }: Assignment, options: Options, find: FindColumn): void {
  for (const role of ROLES) {
    const wanted = options[`${role}Column`];
    if (wanted) roles[role] = find(`${role}-column`, wanted);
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
    ...held.filter((column) => !wide && contentOf(column) === 'values'),
  ];
}

/** Unless `open-end` asks for ranges, only for a start that is a date, in a table with no column of values. */
function findClosing(
  assignment: Assignment,
  start: TableColumn,
  { openEnd }: Options,
): TableColumn | undefined {
  const holdsDates = ({ cells }: TableColumn): boolean => {
    const first = cells.find((cell) => !isBlank(cell));
    return first === undefined || isDate(first);
  };
  if (!openEnd && (!holdsDates(start) || assignment.alike('value').length)) return undefined;
  return assignment.free.find((column) => CLOSING.test(wordsOf(column.name)) && holdsDates(column));
}

function hasRangeColumns(assignment: Assignment, options: Options): boolean {
  const [start] = assignment.alike('start');
  if (!start) return false;
  if (!options.openEnd && !assignment.alike('end').length && !findClosing(assignment, start, options)) {
    return false;
  }
  // "low, medium, high" are three columns of a wide table.
  return !(/^(min|low)/i.test(start.name) && assignment.measures.length > 2);
}

function assignFeetByName(assignment: Assignment, options: Options): void {
  const { roles } = assignment;
  if (!roles.value && !roles.start && !roles.end) {
    if (hasRangeColumns(assignment, options)) roles.start = assignment.byName('start');
    roles.value = assignment.only('value', assignment.exact('value'));
  }
  if (roles.start || roles.end) {
    roles.start ??= assignment.byName('start') ?? assignment.cannotTell('start');
    roles.end ??= assignment.byName('end');
    // A start that is named alone gives points.
    if (options.openEnd || !options.startColumn) roles.end ??= findClosing(assignment, roles.start, options);
  }
}

function findNameColumn(assignment: Assignment): TableColumn | undefined {
  return (
    assignment.exact('name')[0] ??
    assignment.alike('name').find((column) => !assignment.aside.includes(column))
  );
}

/** The only other column of text, else the column of names, else the first. */
function guessItemColumn(assignment: Assignment): TableColumn {
  const labels = assignment.texts.filter((column) => !suits('name', column) && !suits('value', column));
  const withoutIds = labels.filter(({ name }) => !isNamed(name, 'id'));
  return (
    assignment.only('item', withoutIds.length ? withoutIds : labels) ??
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

/** Counts can lie between 1500 and 2199 too, so a column of years must say so, or be the first. */
function isTimeColumn({ name, cells }: TableColumn, isFirst: boolean): boolean {
  return cells.every(isDate) || (cells.every(isYear) && (isFirst || YEAR_NAME.test(name)));
}

/** Under `wide`, all number columns that have no other use. */
function takeWideColumns(assignment: Assignment, { wide }: Options): void {
  const { roles } = assignment;
  const clash = (['value', 'start', 'end', wide === 'items' ? 'item' : 'view'] as const).find(
    (role) => roles[role],
  );
  if (clash) {
    throw new RainbowError(
      'wide',
      `the number columns become the ${wide}, so ${clash}-column cannot be set too.`,
    );
  }
  // A number column stays one, also where it is named "view" or "comment".
  const { measures } = assignment;
  const byName = (role: Role): TableColumn | undefined =>
    assignment.alike(role).find((column) => !measures.includes(column));
  roles.color ??= byName('color');
  if (wide === 'items') {
    roles.view ??= byName('view');
    roles.name ??= byName('name') ?? assignment.texts[0];
    // Years and dates are no amounts. They name the rows or, beside names, the views.
    const dates = measures.find((column) => isTimeColumn(column, column === assignment.columns[0]));
    if (dates && !roles.view) roles[roles.name ? 'view' : 'name'] = dates;
  } else {
    roles.item ??= assignment.byName('item') ?? guessItemColumn(assignment);
    roles.name ??= byName('name');
  }
  roles.wide = assignment.measures;
  if (!roles.wide.length) assignment.fail('wide', 'found no column of numbers.');
}

export function findRoles(
  { columns, headerLine, picture }: Table,
  options: Options,
  find: FindColumn,
): Roles {
  const headerPlace = headerLine ? `row ${headerLine}` : '';
  const assignment = new Assignment(columns, headerPlace, columnsAside(options, find));
  const { roles } = assignment;
  assignByOptions(assignment, options, find);
  if (picture) return roles;
  if (options.wide) {
    takeWideColumns(assignment, options);
    return roles;
  }
  for (const role of ['item', 'view', 'color'] as const) roles[role] ??= assignment.byName(role);
  assignFeetByName(assignment, options);
  roles.item ??= guessItemColumn(assignment);
  roles.name ??= findNameColumn(assignment);
  if (!roles.value && !roles.start) guessValueColumns(assignment, roles.item, options);
  return roles;
}
