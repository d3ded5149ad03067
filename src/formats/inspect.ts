// What a table holds and what each column is taken for, for the playground. The plain script does not import it.
import { unlessRefused } from '../options/error.js';
import { type Options, type OptionsFor, readOptions } from '../options/index.js';
import { readOpened } from './containers/index.js';
import { isOpened, type Opened } from './containers/open.js';
import type { NamedFile } from './file.js';
import { tableIn } from './read.js';
import { kindOf, sampleOf } from './table/cells/kinds.js';
import { isYear } from './table/cells/numbers.js';
import { columnFinder, type FindColumn } from './table/find.js';
import { findRoles } from './table/roles/index.js';
import { type Cell, type Role, ROLES, type Roles, type TableColumn } from './table/table.js';

/** `items` and `views` are what the number columns of a wide table become. */
export type Use = Role | 'items' | 'views' | 'id' | 'link' | 'tooltip' | 'filter';

export interface InspectedColumn {
  name: string;
  cells: readonly Cell[];
  kind: 'number' | 'year' | 'date' | 'text' | 'empty';
  uses: Use[];
}

export interface InspectedTable {
  columns: InspectedColumn[];
  rowCount: number;
  /** Whether all roles are known. If not, a column has only the uses that options give it. */
  isSettled: boolean;
}

function simpleKindOf(column: TableColumn): InspectedColumn['kind'] {
  const kind = kindOf(column);
  if (kind === 'clock' || kind === 'duration') return 'date';
  if (kind === 'number' && sampleOf(column).every(isYear)) return 'year';
  return kind === 'unread' ? 'text' : kind;
}

function listUses(roles: Roles | undefined, options: Options, find: FindColumn): [Use, TableColumn?][] {
  const named = (use: Use, name: string | undefined): [Use, TableColumn?] => [
    use,
    name ? unlessRefused(() => find(use, name)) : undefined,
  ];
  return [
    ...ROLES.map((role): [Use, TableColumn?] =>
      roles ? [role, roles[role]] : named(role, options[`${role}Column`]),
    ),
    ...(roles?.wide ?? []).map((column): [Use, TableColumn] => [roles?.item ? 'views' : 'items', column]),
    ['value', roles?.valueTime],
    ['start', roles?.startTime],
    ['end', roles?.endTime],
    named('id', options.idColumn),
    named('link', options.linkColumn),
    ...(options.tooltipColumns ?? []).map((name) => named('tooltip', name)),
    ...(options.filter?.conditions ?? []).map(({ column }) => named('filter', column)),
  ];
}

/** Nothing for a file that is no table, or that cannot be cut into rows. Throws for a bad option. */
export function inspectTable(
  file: string | NamedFile | Opened,
  given?: OptionsFor<'parse'>,
): InspectedTable | undefined {
  const checked = readOptions(given, 'parse');
  const table = unlessRefused(() => (isOpened(file) ? readOpened(file, checked) : tableIn(file, checked)));
  if (!table) return undefined;
  const options = { ...checked, ...table.picture?.options };
  const { columns, lines } = table;
  const find = columnFinder(table);
  const roles = unlessRefused(() => findRoles(table, options, find).roles);
  const uses = listUses(roles, options, find);
  return {
    columns: columns.map((column) => ({
      ...column,
      cells: [...column.cells],
      kind: simpleKindOf(column),
      uses: [...new Set(uses.filter(([, used]) => used === column).map(([use]) => use))],
    })),
    rowCount: lines.length,
    isSettled: roles !== undefined,
  };
}
