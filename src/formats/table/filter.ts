import { describe, RainbowError, type Warning, warning } from '../../options/error.js';
import type { Filter } from '../../options/filter.js';
import type { Options } from '../../options/index.js';
import { type Filterable, rejectEmpty, rowsPassing } from '../../transform/conditions.js';
import type { FindColumn } from './find.js';
import { type Cell, lazyColumn, type Roles, type Table, type TableColumn, textAt } from './table.js';
import { FootReader } from './feet.js';
import { isValue } from './cells/kinds.js';
import { isBlank } from './cells/marks.js';

function toFilterable(column: TableColumn, table: Table, options: Options): Filterable {
  return {
    textAt: (row) => textAt(column, row),
    values() {
      // A cell such as "unknown" is in no range, and is no fault in a column that is not drawn.
      const cells = column.cells.map((cell) => (isValue(cell) ? cell : ''));
      const [{ numbers, inferred }] = new FootReader(table, options).read({
        value: { name: column.name, cells },
      });
      return { numbers: numbers[0], time: inferred?.scale === 'time', scale: inferred?.scale };
    },
  };
}

/** Each row's place among those of its item in its view. */
function indicesOf({ item, view }: Roles, count: number): Uint32Array {
  const counts = new Map<string, number>();
  return new Uint32Array(count).map((_, row) => {
    const key = `${textAt(view, row)}\0${textAt(item, row)}`;
    const index = counts.get(key) ?? 0;
    counts.set(key, index + 1);
    return index;
  });
}

/** A cell that is no number and no date is in no range, so its row may be lost by a slip. */
function checkRanges({ conditions }: Filter, lines: readonly number[], find: FindColumn): Warning[] {
  const ranged = conditions.filter(({ choices }) => choices.some(Array.isArray));
  return ranged.flatMap(({ column }) => {
    const { name, cells } = find('filter', column);
    const unread = [...cells.keys()].filter((row) => !isValue(cells[row]) && !isBlank(cells[row]));
    if (!unread.length) return [];
    if (!cells.some(isValue)) {
      throw new RainbowError(
        'filter',
        `column ${describe(name)} holds no numbers or dates, which a range needs.`,
      );
    }
    const [first] = unread;
    const more = unread.length > 1 ? `, nor are ${unread.length - 1} more cells` : '';
    const problem = `${describe(cells[first])} is no number or date${more}, so no range in filter holds it.`;
    return warning(`row ${lines[first]}, column ${describe(name)}`, problem);
  });
}

/** A column of these rows only. */
function someOf(column: TableColumn, rows: Uint32Array): TableColumn {
  const kept = lazyColumn(column.name, () => Array.from(rows, (row) => column.cells[row]));
  return Object.defineProperties(kept, {
    shortName: { value: column.shortName },
    unfiltered: { get: (): readonly Cell[] => column.cells },
  });
}

export interface Filtered {
  table: Table;
  roles: Roles;
  /** The user's own index of each row that is left. */
  indices?: Uint32Array;
}

/** Takes the rows that fail `filter` out of the columns, so that their cells need not be readable. */
export function applyFilter(table: Table, roles: Roles, find: FindColumn, options: Options): Filtered {
  const { filter } = options;
  if (!filter) return { table, roles };
  const { columns, lines } = table;
  const warnings = checkRanges(filter, lines, find);
  const filterable = (name: string): Filterable => {
    const column = find('filter', name);
    // `scale` and `time-unit` are for the columns that are on the axis.
    const isFoot = [roles.value, roles.start, roles.end, ...(roles.wide ?? [])].includes(column);
    return toFilterable(
      column,
      table,
      isFoot ? options : { ...options, scale: undefined, timeUnit: undefined },
    );
  };
  const rows = rowsPassing(filter, lines.length, filterable, options);
  if (!rows.length) rejectEmpty(filter, lines.length, filterable, options);
  const indices = indicesOf(roles, lines.length);
  const kept = new Map(columns.map((column) => [column, someOf(column, rows)]));
  const keep = (column: TableColumn): TableColumn => kept.get(column) ?? someOf(column, rows);
  const { wide, ...single } = roles;
  const keptRoles: Roles = { wide: wide?.map(keep) };
  for (const role of Object.keys(single) as (keyof typeof single)[]) {
    keptRoles[role] = single[role] && keep(single[role]);
  }
  return {
    table: {
      ...table,
      columns: [...kept.values()],
      lines: Array.from(rows, (row) => lines[row]),
      warnings: [...(table.warnings ?? []), ...warnings],
    },
    roles: keptRoles,
    indices: rows.map((row) => indices[row]),
  };
}
