import { describe, RainbowError } from '../data/error.js';
import { isDate } from './dates.js';
import type { Cell } from './delimited.js';
import { isAmount, isNumber } from './numbers.js';
import { type ParseOptions, type Role, ROLES } from './options.js';
import { isNamed, SYNONYMS, wordsOf } from './synonyms.js';
import { isBlank } from './values.js';

export interface Column {
  name: string;
  cells: Cell[];
}

export interface Roles extends Partial<Record<Role, Column>> {
  item: Column;
  /** The number columns of a wide table, each a view. */
  wide?: Column[];
}

/** Half is enough, so that a slip in a number column is reported and does not hide the column. */
function holdsValues({ cells }: Column): boolean {
  const sample: Cell[] = [];
  cells.some((cell) => !isBlank(cell) && sample.push(cell) > 999);
  return sample.filter((cell) => isNumber(cell) || isDate(cell)).length * 2 >= (sample.length || 1);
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
  const alike = (role: Role): Column[] => free().filter(({ name }) => SYNONYMS[role].test(wordsOf(name)));
  const exact = (role: Role): Column[] => alike(role).filter(({ name }) => wordsOf(name) === role);
  const find = (role: Role): Column | undefined => only(role, exact(role)) ?? only(role, alike(role));

  for (const role of ROLES) {
    const wanted = options[`${role}Column`];
    if (!wanted) continue;
    const found = columns.filter(({ name }) => isNamed(name, wanted));
    const [column, twin] = found[1] ? found.filter(({ name }) => name === wanted) : found;
    if (!column || twin)
      fail(`${role}-column`, `found ${describe(wanted)}, expected the name of one column.`);
    roles[role] = column;
  }
  roles.item ??= find('item');
  roles.view ??= find('view');
  roles.color ??= find('color');
  roles.name ??= exact('name')[0] ?? alike('name')[0];

  const valued = free().filter(holdsValues);
  // Row numbers and keys are no measurements.
  let numbers = valued.filter(
    ({ name }) => !/^(|index|no|unnamed 0|(.* )?id)$/.test(wordsOf(name)) || name === '%',
  );
  if (roles.start || roles.end) {
    roles.start ??= find('start') ?? untold('start');
    roles.end ??= find('end');
  } else if (!roles.value) {
    const [start] = alike('start');
    // "low, medium, high" are three columns of a wide table.
    const isWide = numbers[2] && /^(min|low)/i.test(start?.name);
    if (start && alike('end')[0] && !isWide) {
      roles.start = find('start');
      roles.end = find('end');
    }
    roles.value = only('value', exact('value'));
  }

  const labels = free().filter((column) => !valued.includes(column) && !column.cells.every(isBlank));
  if (!roles.item) {
    const rest = labels.filter(
      (column) => !alike('name').includes(column) && !alike('value').includes(column),
    );
    roles.item = only('item', rest) ?? roles.name ?? free()[0] ?? untold('item');
    if (roles.item === roles.name && !options.nameColumn) roles.name = alike('name')[0];
  }

  if (!roles.value && !roles.start) {
    numbers = numbers.filter((column) => free().includes(column));
    const known = alike('value').filter((column) => !numbers[0] || numbers.includes(column));
    const isLong = roles.view || roles.name || roles.color || labels.some((column) => column !== roles.item);
    if (known.length === 1 && (isLong || !numbers[1])) roles.value = known[0];
    else if (numbers[1] && !roles.view) roles.wide = numbers;
    else roles.value = only('value', numbers) ?? alike('start')[0] ?? untold('value');
    const { name } = roles.item;
    if (
      numbers.some((column) => isAmount(column.name)) &&
      name &&
      !options.itemColumn &&
      !SYNONYMS.item.test(wordsOf(name))
    ) {
      fail(headerPlace, 'found numbers, expected a header. If this is the header, set item-column.');
    }
  }
  return roles as Roles;
}
