// Finds the column that an option names.
import { cached } from '../../options/cached.js';
import { describe, foundInstead, RainbowError } from '../../options/error.js';
import type { Options } from '../../options/index.js';
import { didYouMean } from '../../options/suggest.js';
import { isNamed, plainName } from './synonyms.js';
import { ROLES, type Table, type TableColumn } from './table.js';

/** A message lists this many columns at most, of which so many are the last ones. */
const LISTED = 60;
const LAST = 10;

export type FindColumn = (path: string, wanted: string) => TableColumn;

const indexes = new WeakMap<readonly TableColumn[], Map<string, TableColumn[]>>();

function indexByName(columns: readonly TableColumn[]): Map<string, TableColumn[]> {
  const index = new Map<string, TableColumn[]>();
  for (const column of columns) cached(index, plainName(column.name), () => []).push(column);
  return index;
}

/** A message looks up each column that it lists, and a table may have thousands. */
function columnsNamed(columns: readonly TableColumn[], wanted: string): TableColumn[] {
  return cached(indexes, columns, () => indexByName(columns)).get(plainName(wanted)) ?? [];
}

/** By its name, else by its number from 1, else by its short name. */
function lookUp(columns: readonly TableColumn[], wanted: string): TableColumn[] {
  const named = columnsNamed(columns, wanted);
  // Letter case counts only where it tells two columns apart.
  if (named.length) return named.length > 1 ? named.filter(({ name }) => name === wanted) : named;
  const number = /^[1-9]\d*$/.test(wanted) ? Number(wanted) : Infinity;
  if (number <= columns.length) return [columns[number - 1]];
  return columns.filter(({ shortName }) => shortName !== undefined && isNamed(shortName, wanted));
}

/** What an option must say to get this column: its name or, if that is blank or another's too, its number. */
export function addressOf(column: TableColumn, columns: readonly TableColumn[]): string | undefined {
  const leadsThere = (wanted: string): boolean => {
    const found = wanted ? lookUp(columns, wanted) : [];
    return found.length === 1 && found[0] === column;
  };
  return [column.name, `${columns.indexOf(column) + 1}`].find(leadsThere);
}

/** For a message, so that copying from it leads to the column: `"votes"`, `3 ("votes")` or `1 (no name)`. */
export function referTo(column: TableColumn, columns: readonly TableColumn[]): string {
  const address = addressOf(column, columns);
  if (address === column.name) return describe(address);
  const name = column.name ? describe(column.name) : 'no name';
  return address ? `${address} (${name})` : `one that needs a name of its own (${name})`;
}

/** Throws `problem`, with the names of the columns after it. */
export function failWithColumns(path: string, problem: string, { columns, paths }: Table): never {
  const nested = (paths?.() ?? []).filter((one) => one.includes('.') && !columnsNamed(columns, one).length);
  const listed = columns.filter(({ isNested }) => !isNested);
  const all = [...listed, ...nested];
  const spell = (one: TableColumn | string): string =>
    typeof one === 'string' ? describe(one) : referTo(one, columns);
  // The labels of a wide table may stand after its many years.
  const names =
    all.length > LISTED
      ? [...all.slice(0, LISTED - LAST).map(spell), '…', ...all.slice(-LAST).map(spell)]
      : all.map(spell);
  throw new RainbowError(path, `${problem} The columns are ${names.join(', ')}.`);
}

export function columnFinder(table: Table): FindColumn {
  const { columns, paths } = table;
  return (path, wanted) => {
    const found = lookUp(columns, wanted);
    if (found.length === 1) return found[0];
    const hint = didYouMean(wanted, [...columns.map(({ name }) => name), ...(paths?.() ?? [])]);
    return failWithColumns(path, foundInstead(wanted, 'the name of one column') + hint, table);
  };
}

/** All that the options name. */
export function wantedColumns(options: Options): string[] {
  const { idColumn, linkColumn, tooltipColumns = [], filter } = options;
  const filtered = filter?.conditions.map(({ column }) => column) ?? [];
  const ofRoles = ROLES.map((role) => options[`${role}Column`]);
  return [...ofRoles, idColumn, linkColumn, ...tooltipColumns, ...filtered].filter(
    (name) => name !== undefined,
  );
}

/** Those that the options name, and without whose cells a row can still be drawn. */
export function optionalColumns(options: Options): string[] {
  const { itemColumn, valueColumn, startColumn } = options;
  return [...new Set(wantedColumns(options))].filter(
    (name) => ![itemColumn, valueColumn, startColumn].includes(name),
  );
}
