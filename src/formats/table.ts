import { describe, RainbowError } from '../data/error.js';
import type { Input, Interval } from '../data/input.js';
import { checkLimit } from '../data/limits.js';
import { Chart } from './chart.js';
import { BLANK, findLegend } from './colors.js';
import { type Cell, widthOf } from './delimited.js';
import type { Table } from './header.js';
import type { ParseOptions } from './options.js';
import { type Column, findRoles } from './roles.js';
import { isNamed } from './synonyms.js';
import { isBlank, readValues } from './values.js';

/** For the items of ribbons that are coloured by class, where a palette colour would belie the legend. */
const NEUTRAL = '#737d8c';

/** Turns rows into columns, leaving out empty rows and notes. */
function gather({ header, rows }: Table, options: ParseOptions): [Column[], lines: number[]] {
  const columns = header.cells.map((name): Column => ({ name: `${name}`.trim(), cells: [] }));
  const hasViews = options.viewColumn || columns.some(({ name }) => isNamed(name, 'view'));
  const lines: number[] = [];
  for (const { cells, line } of rows) {
    const width = widthOf(cells);
    if (!width || (width < 2 && /^(#\s|(source|note)s?:)/i.test(`${cells[0]}`))) continue;
    if (width > columns.length) {
      throw new RainbowError(
        `row ${line}, column ${width}`,
        `found ${describe(cells[width - 1])}, expected ${columns.length} cells, as in the header. Quote a cell that holds the separator.`,
      );
    }
    columns.forEach((column, index) => column.cells.push(cells[index] ?? ''));
    lines.push(line);
    if (!hasViews) checkLimit(`row ${line}`, 'ribbons', lines.length);
  }
  return [columns, lines];
}

/** A row is a ribbon, or in a wide table one ribbon in each view. */
export function readTable(table: Table, options: ParseOptions): Input {
  const [columns, lines] = gather(table, options);
  const { item, value, start, end, name, color, view, wide } = findRoles(
    columns,
    options,
    `row ${table.header.line}`,
  );
  const place = (column: Column, row: number): string => `row ${lines[row]}, column ${describe(column.name)}`;
  const textAt = (column: Column | undefined, row: number): string => `${column?.cells[row] ?? ''}`;
  const classes = color?.cells.map(String);
  const legend = classes && findLegend(classes, (row) => place(color!, row));
  const paint = legend && new Map(legend.map((entry) => [entry.label, entry.color]));
  const chart = new Chart();
  const count = lines.length;

  const axes = (wide ?? [value]).map((points, index) => {
    // A row with a range does not use its value.
    const unranged = (cell: Cell, row: number): Cell =>
      isBlank(textAt(start, row)) && isBlank(textAt(end, row)) ? cell : '';
    const used = [
      start,
      end,
      start && points ? { ...points, cells: points.cells.map(unranged) } : points,
    ].filter((column) => !!column);
    const { numbers, ...axis } = readValues(
      ([] as Cell[]).concat(...used.map(({ cells }) => cells)),
      (at) => place(used[Math.floor(at / count)], at % count),
      options,
      table.plain,
    );
    for (let row = 0; row < count; row++) {
      let interval: Interval = null;
      for (let at = row; at < numbers.length; at += count) {
        if (!isNaN(numbers[at]))
          interval = interval === null ? numbers[at] : [interval as number, numbers[at]];
      }
      const label = textAt(item, row) || BLANK;
      const ribbonColor = paint ? paint.get(classes[row] || BLANK) : classes?.[row];
      chart.add(
        view ? textAt(view, row) || BLANK : `${index}`,
        label,
        interval,
        textAt(name, row),
        ribbonColor,
      );
      if (legend) chart.colors.set(label, NEUTRAL);
    }
    const measure = used.map((column) => column.name).join(' – ');
    // The picker shows the view's name, so the axis only needs a title when that is another.
    return {
      ...axis,
      legend,
      ...(view
        ? { title: start || isNamed(measure, 'value') ? undefined : measure }
        : { name: start && end ? `${start.name} – ${end.name}` : measure }),
    };
  });
  return chart.toInput(options, item.name, (index) => axes[wide ? index : 0]);
}
