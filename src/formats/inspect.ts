// What a table holds and what each column is taken for, for the playground. The plain script does not import it.
import { unlessRefused } from '../options/error.js';
import { type Options, type OptionsFor, readOptions } from '../options/index.js';
import { tableIn } from './read.js';
import { isDate } from './table/dates.js';
import { columnFinder, type FindColumn } from './table/find.js';
import { isNumber, isYear } from './table/numbers.js';
import { findRoles } from './table/roles.js';
import { type Cell, type Role, ROLES, type Roles, type TableColumn } from './table/table.js';
import { isBlank } from './table/values.js';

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

/** A column's kind is judged by this many filled cells. */
const SAMPLE = 1000;

/** As for the reader, half is enough for numbers and dates. */
function kindOf({ cells }: TableColumn): InspectedColumn['kind'] {
  const sample: Cell[] = [];
  for (const cell of cells) {
    if (!isBlank(cell)) sample.push(cell);
    if (sample.length === SAMPLE) break;
  }
  if (!sample.length) return 'empty';
  if (sample.every(isYear)) return 'year';
  const numbers = sample.filter(isNumber).length;
  const dates = sample.filter((cell) => !isNumber(cell) && isDate(cell)).length;
  if ((numbers + dates) * 2 < sample.length) return 'text';
  return dates > numbers ? 'date' : 'number';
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
    named('id', options.idColumn),
    named('link', options.linkColumn),
    ...(options.tooltipColumns ?? []).map((name) => named('tooltip', name)),
    ...(options.filter?.conditions ?? []).map(({ column }) => named('filter', column)),
  ];
}

/** Nothing for a file that is no table, or that cannot be cut into rows. Throws for a bad option. */
export function inspectTable(text: string, given?: OptionsFor<'parse'>): InspectedTable | undefined {
  const checked = readOptions(given, 'parse');
  const table = unlessRefused(() => tableIn(text, checked));
  if (!table) return undefined;
  const options = { ...checked, ...table.picture?.options };
  const { columns, lines } = table;
  const find = columnFinder(columns);
  const roles = unlessRefused(() => findRoles(table, options, find));
  const uses = listUses(roles, options, find);
  return {
    columns: columns.map((column) => ({
      ...column,
      kind: kindOf(column),
      uses: [...new Set(uses.filter(([, used]) => used === column).map(([use]) => use))],
    })),
    rowCount: lines.length,
    isSettled: roles !== undefined,
  };
}
