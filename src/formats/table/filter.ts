// Takes rows out of a table before its cells are read, for `filter` and `max-rows`.
import { gather } from '../../data/dataset.js';
import { finish, type Work } from '../../data/work.js';
import { describe, RainbowError, type Warning, warning } from '../../options/error.js';
import type { Filter } from '../../options/filter.js';
import type { Options } from '../../options/index.js';
import { type Filterable, rejectEmpty, rowsPassing } from '../../transform/conditions.js';
import { isValue } from './cells/kinds.js';
import { isBlank } from './cells/marks.js';
import { FootReader } from './feet.js';
import type { FindColumn } from './find.js';
import { labelsOf } from './packed/labels.js';
import { rowsWhere } from './packed/search.js';
import { takeCells, withEmptyRows } from './packed/select.js';
import { VALUE_SHAPES } from './packed/shapes.js';
import { countFrom, indicesOf } from './ribbons.js';
import { type Cells, placeOfCell, type Roles, type Table, type TableColumn, textAt } from './table.js';

function toFilterable(column: TableColumn, table: Table, options: Options): Filterable {
  return {
    textAt: (row) => textAt(column, row),
    values() {
      // A cell such as "unknown" is in no range, and is no fault in a column that is not drawn.
      const others = finish(rowsWhere(column.cells, (cell) => cell !== '' && !isValue(cell), VALUE_SHAPES));
      const value = { name: column.name, cells: withEmptyRows(column.cells, others) };
      const [{ numbers, inferred }] = finish(new FootReader(table, options).read({ value }));
      return { numbers: numbers[0], scale: inferred?.scale };
    },
  };
}

/** Where cells repeat, a filter judges each different one once, by a row that has it. */
function byCode(column: Filterable, { packing }: Cells): Filterable {
  if (!packing?.codes) return column;
  const { codes, codeCount = 0 } = packing;
  const rows = new Uint32Array(codeCount);
  for (let row = 0; row < codes.length; row++) rows[codes[row]] = row;
  return {
    codes: { ofRow: codes, count: codeCount },
    textAt: (code) => column.textAt(rows[code]),
    values() {
      const values = column.values();
      return { ...values, numbers: gather(values.numbers, rows) };
    },
  };
}

/** Each row's place among those of its item in its view. */
function* indicesIn({ item, view }: Roles, count: number): Work<Uint32Array> {
  const items = item ? yield* labelsOf(item.cells) : { codes: new Uint32Array(count), texts: [''] };
  const views = view && (yield* labelsOf(view.cells));
  return indicesOf(items.codes, items.texts.length, views?.codes, views?.texts.length);
}

/** A cell that is no number and no date is in no range, so its row may be lost by a slip. */
function* checkRanges({ conditions }: Filter, table: Table, find: FindColumn): Work<Warning[]> {
  const warnings: Warning[] = [];
  for (const condition of conditions.filter(({ choices }) => choices.some(Array.isArray))) {
    const column = find('filter', condition.column);
    const { name, cells } = column;
    const unread = yield* rowsWhere(cells, (cell) => !isValue(cell) && !isBlank(cell), VALUE_SHAPES);
    if (!unread.length) continue;
    if (!(yield* rowsWhere(cells, isValue, VALUE_SHAPES, 1)).length) {
      throw new RainbowError(
        'filter',
        `column ${describe(name)} holds no numbers or dates, which a range needs.`,
      );
    }
    const [first] = unread;
    const more = unread.length > 1 ? `, nor are ${unread.length - 1} more cells` : '';
    const problem = `${describe(cells.at(first))} is no number or date${more}, so no range in filter holds it.`;
    warnings.push(warning(placeOfCell(table, first, column), problem));
  }
  return warnings;
}

/** A column of these rows only. As in `lazyColumn`, no cell is made until one is asked for. */
function someOf(column: TableColumn, rows: Uint32Array): TableColumn {
  const { name, shortName, isNested } = column;
  let cells: Cells | undefined;
  return {
    name,
    shortName,
    isNested,
    get cells() {
      return (cells ??= takeCells(column.cells, rows));
    },
    get unfiltered() {
      return column.unfiltered ?? column.cells;
    },
  };
}

/** For `max-rows`. The rows that leave still tell how numbers and dates are spelt. */
export function lastRows(table: Table, most = Infinity): Table {
  const first = table.lines.length - most;
  if (first <= 0) return table;
  const rows = countFrom(first, most);
  const columns = table.columns.map((column) => someOf(column, rows));
  return { ...table, columns, lines: rows.map((row) => table.lines[row]) };
}

export interface Filtered {
  table: Table;
  roles: Roles;
  /** The user's own index of each row that is left. */
  indices?: Uint32Array;
}

/** Takes the rows that fail `filter` out of the columns, so that their cells need not be readable. */
export function* applyFilter(table: Table, roles: Roles, find: FindColumn, options: Options): Work<Filtered> {
  const { filter } = options;
  if (!filter) return { table, roles };
  const { columns, lines } = table;
  const warnings = yield* checkRanges(filter, table, find);
  const filterable = (name: string): Filterable => {
    const column = find('filter', name);
    // `scale` and `time-unit` are for the columns that are on the axis.
    const isFoot = [roles.value, roles.start, roles.end, ...(roles.wide ?? [])].includes(column);
    const own = isFoot ? options : { ...options, scale: undefined, timeUnit: undefined };
    return byCode(toFilterable(column, table, own), column.cells);
  };
  const rows = rowsPassing(filter, lines.length, filterable, options);
  if (!rows.length) rejectEmpty(filter, lines.length, filterable, options);
  yield;
  const indices = yield* indicesIn(roles, lines.length);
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
      lines: gather(lines instanceof Uint32Array ? lines : Uint32Array.from(lines), rows),
      warnings: [...table.warnings, ...warnings],
    },
    roles: keptRoles,
    indices: gather(indices, rows),
  };
}
