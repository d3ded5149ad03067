import { describe, RainbowError } from '../../options/error.js';
import type { Options } from '../../options/index.js';
import { type Filterable, rejectEmpty, rowsPassing } from '../../transform/conditions.js';
import type { TableColumns } from './columns.js';
import type { FindColumn } from './find.js';
import type { Roles } from './roles.js';
import { type TableColumn, textAt } from './table.js';
import { isValue, readValues } from './values.js';

function toFilterable(
  column: TableColumn,
  lines: number[],
  options: Options,
  prefersPoint: boolean,
): Filterable {
  return {
    textAt: (row) => textAt(column, row),
    values() {
      // A cell such as "n.a." is in no range, and is no fault in a column that is not drawn.
      const cells = column.cells.map((cell) => (isValue(cell) ? cell : ''));
      const { numbers, inferred } = readValues(
        [{ ...column, cells }],
        lines,
        { ...options, scale: undefined },
        prefersPoint,
      );
      return { numbers: numbers[0], time: inferred?.scale === 'time' };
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

/**
 * Takes the rows that fail `filter` out of the columns, so that their cells need not be readable.
 * Gives the user's own index of each row that is left.
 */
export function applyFilter(
  table: TableColumns,
  roles: Roles,
  find: FindColumn,
  options: Options,
  prefersPoint: boolean,
): Uint32Array | undefined {
  const { filter } = options;
  if (!filter) return undefined;
  const { columns, lines } = table;
  const filterable = (name: string): Filterable =>
    toFilterable(find('filter', name), lines, options, prefersPoint);
  const rows = rowsPassing(filter, lines.length, filterable, options);
  if (!rows.length) {
    for (const { column, choices } of filter.conditions) {
      if (!choices.some(Array.isArray) || options.poll || find('filter', column).cells.some(isValue)) {
        continue;
      }
      throw new RainbowError(
        'filter',
        `column ${describe(column)} holds no numbers or dates, which a range needs.`,
      );
    }
    rejectEmpty(filter, lines.length, filterable, options);
  }
  const indices = indicesOf(roles, lines.length);
  for (const column of columns) {
    const { cells } = column;
    column.unfiltered = cells;
    column.cells = Array.from(rows, (row) => cells[row]);
  }
  table.lines = Array.from(rows, (row) => lines[row]);
  return rows.map((row) => indices[row]);
}
