import { describe, RainbowError } from '../data/error.js';
import { isDate } from './dates.js';
import type { Cell } from './delimited.js';
import { isNumber, isYear } from './numbers.js';
import { type ParseOptions, type Role, ROLES } from './options.js';
import { isNamed, SYNONYMS, wordsOf } from './synonyms.js';
import { isBlank, isValue } from './values.js';

export interface Column {
  name: string;
  cells: Cell[];
}

export interface Roles extends Partial<Record<Role, Column>> {
  item: Column;
  /** The number columns of a wide table, each a view. */
  wide?: Column[];
}

/** Row numbers and keys, which measure nothing. */
const COUNTER = /^(|#|no\.|unnamed: 0|(.*[ _])?id)$/i;

/** Half is enough for values, so that a slip in a number column is reported and does not hide the column. */
function contentOf({ cells }: Column): 'values' | 'text' | undefined {
  const sample: Cell[] = [];
  cells.some((cell) => !isBlank(cell) && sample.push(cell) > 999);
  if (!sample.length) return undefined;
  return sample.filter(isValue).length * 2 < sample.length ? 'text' : 'values';
}

/** Whether a column's name is more likely its first value. Years and dates often head columns of numbers. */
function isHeadless({ name, cells }: Column): boolean {
  return isDate(name) ? isDate(cells[0]) : isNumber(name) && !isYear(name);
}

/** Tells what each column is for: by the options, then by its name, then by what it holds. */
export function findRoles(columns: Column[], options: ParseOptions, headerPlace: string): Roles {
  const roles: Partial<Roles> = {};
  const fail = (path: string, problem: string): never => {
    const names = columns.slice(0, 60).map(({ name }) => describe(name));
    throw new RainbowError(path, `${problem} The columns are ${names.join(', ')}${columns[60] ? '…' : '.'}`);
  };
  const untold = (role: Role): never =>
    fail(headerPlace, `cannot tell which column holds the ${role}s. Set ${role}-column.`);
  const only = (role: Role, found: Column[]): Column | undefined => (found[1] ? untold(role) : found[0]);
  const free = (): Column[] => columns.filter((column) => !Object.values(roles).includes(column));
  const suits = (role: Role, { name }: Column): boolean => SYNONYMS[role].test(wordsOf(name));
  const alike = (role: Role): Column[] => free().filter((column) => suits(role, column));
  const exact = (role: Role): Column[] => free().filter(({ name }) => wordsOf(name) === role);
  const find = (role: Role): Column | undefined => only(role, exact(role)) ?? only(role, alike(role));
  const texts = (): Column[] => free().filter((column) => contentOf(column) === 'text');
  const measures = (): Column[] =>
    free().filter((column) => !COUNTER.test(column.name) && contentOf(column) === 'values');

  for (const role of ROLES) {
    const wanted = options[`${role}Column`];
    if (!wanted) continue;
    const found = columns.filter(({ name }) => isNamed(name, wanted));
    const [column, twin] = found[1] ? found.filter(({ name }) => name === wanted) : found;
    if (!column || twin)
      fail(`${role}-column`, `found ${describe(wanted)}, expected the name of one column.`);
    roles[role] = column;
  }
  for (const role of ['item', 'view', 'color'] as const) roles[role] ??= find(role);

  if (!roles.value && !roles.start && !roles.end) {
    const [start] = alike('start');
    // "low, medium, high" are three columns of a wide table.
    if (start && alike('end')[0] && !(/^(min|low)/i.test(start.name) && measures()[2]))
      roles.start = find('start');
    roles.value = only('value', exact('value'));
  }
  if (roles.start || roles.end) {
    roles.start ??= find('start') ?? untold('start');
    roles.end ??= find('end');
  }

  const findName = (): Column | undefined => exact('name')[0] ?? alike('name')[0];
  const labels = (): Column[] =>
    texts().filter((column) => !suits('name', column) && !suits('value', column));
  const item = (roles.item ??=
    only('item', labels()) ?? roles.name ?? findName() ?? free()[0] ?? untold('item'));
  roles.name ??= findName();

  if (!roles.value && !roles.start) {
    const numbers = measures();
    const known = numbers[0] ? numbers.filter((column) => suits('value', column)) : alike('value');
    const isLong = roles.view || roles.name || roles.color || texts()[0];
    if (known.length === 1 && (isLong || !numbers[1])) roles.value = known[0];
    else if (numbers[1] && !roles.view) roles.wide = numbers;
    else roles.value = only('value', numbers) ?? untold('value');
    if (numbers.some(isHeadless) && item.name && !options.itemColumn && !suits('item', item)) {
      fail(headerPlace, 'found values, expected a header. If this is the header, set item-column.');
    }
  }
  return roles as Roles;
}
