import { describe, RainbowError } from '../data/error.js';
import type { Input, Interval } from '../data/input.js';
import { checkLimit } from '../data/limits.js';
import { Chart } from './chart.js';
import { type Cell, widthOf } from './delimited.js';
import type { Table } from './header.js';
import { BLANK, findClasses } from './legend.js';
import type { ParseOptions } from './options.js';
import { type Column, findRoles } from './roles.js';
import { SYNONYMS, wordsOf } from './synonyms.js';
import { isBlank, readValues } from './values.js';

/** For the items of ribbons that are coloured by class, where a palette colour would belie the legend. */
const NEUTRAL = '#656e7d';
/** Short rows under a long header take memory that the file's size does not show. */
const MOST_CELLS = 50_000_000;

/** Turns rows into columns, leaving out empty rows and notes. */
function gather({ header, rows }: Table, options: ParseOptions): [Column[], lines: number[]] {
  const columns = header.cells.map((name): Column => ({ name: `${name}`.trim(), cells: [] }));
  const hasViews = options.viewColumn || columns.some(({ name }) => SYNONYMS.view.test(wordsOf(name)));
  const lines: number[] = [];
  for (const { cells, line } of rows) {
    const width = widthOf(cells);
    if (!width || (width < 2 && /^(#(?!\d)|(source|note)s?:)/i.test(`${cells[0]}`))) continue;
    if (width > columns.length) {
      throw new RainbowError(
        `row ${line}, column ${width}`,
        `found ${describe(cells[width - 1])}, expected ${columns.length} cells, as in the header. Quote a cell that holds the separator.`,
      );
    }
    columns.forEach((column, index) => column.cells.push(cells[index] ?? ''));
    if (lines.push(line) * columns.length > MOST_CELLS) {
      throw new RainbowError(`row ${line}`, 'over the limit of 50,000,000 cells.');
    }
    if (!hasViews) checkLimit('', 'ribbons', lines.length);
  }
  return [columns, lines];
}

/** One row's interval, from the numbers of its columns laid end to end. A range that lacks an end is a point. */
function intervalAt(numbers: Float64Array, row: number, count: number): Interval {
  let point: number | null = null;
  for (let at = row; at < numbers.length; at += count) {
    if (isNaN(numbers[at])) continue;
    if (point !== null) return [point, numbers[at]];
    point = numbers[at];
  }
  return point;
}

function textAt(column: Column | undefined, row: number): string {
  return `${column?.cells[row] ?? ''}`;
}

/** A row is a ribbon, or in a wide table one ribbon in each view. */
export function readTable(table: Table, options: ParseOptions): Input {
  const [columns, lines] = gather(table, options);
  const count = lines.length;
  const { item, value, start, end, name, color, view, wide } = findRoles(
    columns,
    options,
    `row ${table.header.line}`,
  );
  const classes = color && findClasses(color.cells);
  const legend = classes && [...classes].map(([label, color]) => ({ label: label || BLANK, color }));
  const chart = new Chart();
  if (start && value) {
    // A row with a range does not use its value.
    value.cells = value.cells.map((cell, row) =>
      isBlank(textAt(start, row)) && isBlank(textAt(end, row)) ? cell : '',
    );
  }

  const axes = (wide ?? [value]).map((points, index) => {
    const used = [start, end, points].filter((column) => !!column);
    const { numbers, ...axis } = readValues(
      ([] as Cell[]).concat(...used.map(({ cells }) => cells)),
      (at) => `row ${lines[at % count]}, column ${describe(used[Math.floor(at / count)].name)}`,
      options,
      table.plain,
    );
    for (let row = 0; row < count; row++) {
      const label = textAt(item, row) || BLANK;
      const paint = textAt(color, row);
      const place = view ? textAt(view, row) || BLANK : `${index}`;
      chart.add(
        place,
        label,
        intervalAt(numbers, row, count),
        textAt(name, row),
        classes?.get(paint) ?? paint,
      );
      if (classes) chart.colors.set(label, NEUTRAL);
    }
    const measure = used
      .slice(0, 2)
      .map((column) => column.name)
      .join(' – ');
    // The picker shows the view's name, so the axis needs a title only where that says something else.
    return {
      ...axis,
      legend,
      [view ? 'title' : 'name']: view && (start || /^value$/i.test(measure)) ? undefined : measure,
    };
  });
  return chart.toInput(options, item.name, (index) => axes[wide ? index : 0]);
}
