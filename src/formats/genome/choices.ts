// Settles the columns of a format's picture: the user's where they are set, else the format's own.
import { RainbowError, type Warning, warning } from '../../options/error.js';
import { dashed, type OptionName, type Options } from '../../options/index.js';
import { columnFinder } from '../table/find.js';
import { isNamed } from '../table/synonyms.js';
import { lazyColumn, type Table, type TableColumn } from '../table/table.js';

export type Choices = Partial<Record<(typeof CHOSEN_ROLES)[number], TableColumn>>;

/** Those that a format may fill. */
export const CHOSEN_ROLES = ['item', 'value', 'start', 'end', 'name', 'color', 'view', 'weight'] as const;

function renamed(column: TableColumn, name: string): TableColumn {
  return lazyColumn(name, () => column.cells);
}

/** The columns of a table, to which a format adds those that it works out. */
export class ColumnList {
  readonly columns: TableColumn[];

  constructor(readonly table: Table) {
    this.columns = [...table.columns];
  }

  find(path: string, name: string): TableColumn {
    return columnFinder({ ...this.table, columns: this.columns })(path, name);
  }

  has(name: string): boolean {
    return this.columns.some((column) => isNamed(column.name, name));
  }

  /** A file's own column keeps its name, so a new one that has the same gets a `_` after it. */
  add(column: TableColumn): TableColumn {
    if (this.columns.includes(column)) return column;
    if (this.has(column.name)) return this.add(renamed(column, `${column.name}_`));
    this.columns.push(column);
    return column;
  }

  /** Adds those of `names` that are no column yet, and that `lookUp` knows. */
  addWanted(names: string[], lookUp: (name: string) => TableColumn | undefined): void {
    for (const name of names) {
      const column = this.has(name) ? undefined : lookUp(name);
      if (column) this.columns.push(renamed(column, name));
    }
  }
}

/**
 * The columns that the options name. If `isLenient`, one that is not there is a warning and no error: version 1.0
 * ignored these options for BED and GFF3, so stored markup may name any.
 */
export function findChoices(
  list: ColumnList,
  options: Options,
  isLenient: boolean | undefined,
): { chosen: Choices; warnings: Warning[] } {
  const chosen: Choices = {};
  const warnings: Warning[] = [];
  for (const role of CHOSEN_ROLES) {
    const name = options[`${role}Column`];
    try {
      if (name) chosen[role] = list.find(`${role}-column`, name);
    } catch (error) {
      if (!(error instanceof RainbowError) || !isLenient || role === 'weight') throw error;
      warnings.push({ path: error.path, message: `${error.message} The option is ignored.` });
    }
  }
  return { chosen, warnings };
}

/** `filter` takes a ribbon's parts by the names that they have in any data: `item`, `value`, `view` and so on. */
export function addParts(list: ColumnList, roles: Choices, { filter }: Options): void {
  const parts = new Map(Object.entries({ ...roles, value: roles.value ?? roles.start }));
  list.addWanted(filter?.conditions.map(({ column }) => column) ?? [], (name) =>
    parts.get(name.toLowerCase()),
  );
}

export function warnOfIdle(names: OptionName[], format: string, options: Options): Warning[] {
  return names
    .filter((name) => options[name])
    .map((name) => warning(dashed(name), `has no effect on ${format}, whose layout is fixed.`));
}
