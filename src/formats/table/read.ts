import { DatasetBuilder, type NewRow, type ViewDescription } from '../../data/builder.js';
import type { ChartData } from '../../data/chart-data.js';
import type { Options } from '../../options/index.js';
import { findClasses } from './classes.js';
import { gatherColumns } from './columns.js';
import { findRoles, type Roles } from './roles.js';
import type { Table, TableColumn } from './table.js';
import { isBlank, readValues } from './values.js';
import { readWeights } from './weights.js';

/** The label of an item, a view or a class whose cell is empty. */
const BLANK = '(blank)';
/** For the items of ribbons that are coloured by class, where a palette colour would belie the legend. */
const NEUTRAL = '#656e7d';

function textAt(column: TableColumn | undefined, row: number): string {
  return `${column?.cells[row] ?? ''}`;
}

/** For each axis, the columns that hold its feet: one for each number column of a wide table, else one in all. */
function footColumns({ wide, value, start, end }: Roles): TableColumn[][] {
  if (wide) return wide.map((column) => [column]);
  if (start && value) {
    // A row with a range does not use its value, which may then be anything.
    const hasRange = (row: number): boolean => !isBlank(textAt(start, row)) || !isBlank(textAt(end, row));
    value = { ...value, cells: value.cells.map((cell, row) => (hasRange(row) ? '' : cell)) };
  }
  return [[start, end, value].filter((column) => column !== undefined)];
}

/** A row's foot, from the numbers of its columns. A range that lacks an end is a point. */
function footAt(columns: Float64Array[], row: number): Pick<NewRow, 'from' | 'to'> {
  let from = NaN;
  for (const numbers of columns) {
    if (isNaN(numbers[row])) continue;
    if (!isNaN(from)) return { from, to: numbers[row] };
    from = numbers[row];
  }
  return { from };
}

/** The picker shows a view's name, so the axis needs a title only where that name says something else. */
function nameAxis(feet: TableColumn[], roles: Roles): { name?: string; title?: string } {
  const names = feet.slice(0, 2).map(({ name }) => name);
  const measure = names.join(' – ');
  if (!roles.view) return { name: measure };
  return roles.start || /^value$/i.test(measure) ? {} : { title: measure };
}

/** Item name to colour, if all the ribbons of each item have one and the same. */
function sharedColors(itemAt: (row: number) => string, colors: string[]): Map<string, string> | undefined {
  const shared = new Map<string, string>();
  for (const [row, color] of colors.entries()) {
    if (color !== (shared.get(itemAt(row)) ?? color)) return undefined;
    shared.set(itemAt(row), color);
  }
  return shared;
}

/** A row is a ribbon, or in a wide table one ribbon in each view. */
export function readTable(table: Table, options: Options): ChartData {
  const { columns, lines } = gatherColumns(table, options);
  const count = lines.length;
  const roles = findRoles(columns, options, `row ${table.header.line}`);
  const classes = roles.color && findClasses(roles.color.cells);
  const legend = classes && [...classes].map(([label, color]) => ({ label: label || BLANK, color }));
  const itemAt = (row: number): string => textAt(roles.item, row) || BLANK;
  const colors = roles.color?.cells.map((cell) => classes?.get(`${cell}`) ?? `${cell}`);
  const itemColors = colors && sharedColors(itemAt, colors);
  const { weights, measure } = roles.weight
    ? readWeights(roles.weight, lines, options, table.prefersPoint)
    : {};
  const axes = footColumns(roles);
  const builder = new DatasetBuilder(count * axes.length);

  const descriptions = axes.map((feet, axis): ViewDescription => {
    const { numbers, ...found } = readValues(feet, lines, options, table.prefersPoint);
    for (let row = 0; row < count; row++) {
      const { from, to } = footAt(numbers, row);
      const item = itemAt(row);
      const weight = weights?.[row];
      builder.add({
        view: builder.view(roles.view ? textAt(roles.view, row) || BLANK : `${axis}`),
        item: builder.item(item, itemColors?.get(item) ?? (classes && NEUTRAL)),
        // A blank weight makes a gap.
        from: Number.isNaN(weight) ? NaN : from,
        to,
        name: textAt(roles.name, row),
        color: colors?.[row],
        weight,
      });
    }
    return { ...found, keys: { ...nameAxis(feet, roles), legend } };
  });
  const dataset = builder.build(roles.item.name, (view) => descriptions[roles.wide ? view : 0]);
  return { kind: 'dataset', dataset: { ...dataset, measure } };
}
