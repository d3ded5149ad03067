// Finds the column that an option names.
import { describe, RainbowError } from '../../options/error.js';
import type { Options } from '../../options/index.js';
import { didYouMean } from '../../options/suggest.js';
import { isNamed } from './synonyms.js';
import { ROLES, type TableColumn } from './table.js';

/** A message lists this many columns at most. */
const LISTED = 60;

/** Throws `problem`, with the names of the columns after it. */
export function failWithColumns(path: string, problem: string, columns: readonly TableColumn[]): never {
  const names = columns.slice(0, LISTED).map(({ name }) => describe(name));
  const end = columns.length > LISTED ? '…' : '.';
  throw new RainbowError(path, `${problem} The columns are ${names.join(', ')}${end}`);
}

export type FindColumn = (path: string, wanted: string) => TableColumn;

/** By its name, else by its number from 1. `paths` gives more names to suggest. */
export function columnFinder(columns: readonly TableColumn[], paths?: () => string[]): FindColumn {
  return (path, wanted) => {
    let found = columns.filter(({ name }) => isNamed(name, wanted));
    // Letter case counts only where it tells two columns apart.
    if (found.length > 1) found = found.filter(({ name }) => name === wanted);
    else if (!found.length && /^[1-9]\d*$/.test(wanted)) {
      found = columns.slice(Number(wanted) - 1, Number(wanted));
    }
    if (found.length === 1) return found[0];
    const hint = didYouMean(wanted, [...columns.map(({ name }) => name), ...(paths?.() ?? [])]);
    return failWithColumns(
      path,
      `found ${describe(wanted)}, expected the name of one column.${hint}`,
      columns,
    );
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
