// `filter` for data that is no table. A table's reader applies it to the cells, before it reads them.
import type { Dataset } from '../data/dataset.js';
import { settleKeys } from '../data/defaults.js';
import { detailsOf, fieldOf } from '../data/details.js';
import type { Options } from '../options/index.js';
import { rejectName } from '../options/suggest.js';
import { scaleOfValue, toNumber, toPlace } from '../options/values.js';
import { type Filterable, rejectEmpty, rowsPassing } from './conditions.js';
import { takeRows } from './rows.js';

type CellAt = (row: number) => string | number | null | undefined;

function fieldNamesOf({ details }: Dataset): string[] {
  const names =
    details.kind === 'entries'
      ? details.entries.flatMap(({ fields = [] }) => fields.flatMap((one) => Object.keys(one ?? {})))
      : (details.records?.fields.map(({ name }) => name) ?? []);
  return [...new Set(names)];
}

/** The column of a part that is a number already. */
function numbersOf({ columns }: Dataset, part: string): Float64Array | undefined {
  if (part === 'value' || part === 'start') return columns.from;
  if (part === 'end') return columns.to;
  return part === 'weight' ? columns.weight : undefined;
}

/** The parts of a ribbon, and its fields, by name. */
function cellsOf(dataset: Dataset, fieldNames: string[]): Map<string, CellAt> {
  const { items, columns, linear, view } = dataset;
  const { item, from, to, weight } = columns;
  const details = detailsOf(dataset);
  const fields = fieldNames.map((name): [string, CellAt] => [
    name,
    (row) => fieldOf(details.extrasAt(row, item[row]), name),
  ]);
  const parts: Record<string, CellAt> = {
    item: (row) => items[item[row]].name,
    name: (row) => details.nameAt(row, item[row]),
    value: (row) => from[row],
    start: (row) => from[row],
    end: (row) => to[row],
    color: (row) => details.classAt(row, item[row]) ?? details.colorsOf(item[row])?.(row),
    view: (row) => linear[view?.[row] ?? 0].keys.name as string | undefined,
    weight: (row) => weight?.[row],
    id: (row) => details.extrasAt(row, item[row]).id,
  };
  return new Map([...Object.entries(parts), ...fields]);
}

/** One date makes a field one of dates. Among plain numbers, "5m" is more likely a slip than a duration. */
function scaleOfCells(cells: unknown[]): string | undefined {
  const scales = new Set(cells.map(scaleOfValue));
  if (scales.has('time')) return 'time';
  if (cells.some((cell) => !isNaN(toNumber(cell)))) return undefined;
  return (['duration', 'clock'] as const).find((scale) => scales.has(scale));
}

/** Marks the views, so that the same filter is not applied again, as by `toSVG` after `parse`. */
function markFiltered(dataset: Dataset, text: string): Dataset {
  return {
    ...dataset,
    linear: dataset.linear.map((view) => ({ ...view, keys: { ...view.keys, filtered: text } })),
  };
}

/** Finds a part or a field by its name, and throws if there is none. */
function columnFinder(dataset: Dataset, options: Options): (name: string) => Filterable {
  const { items, columns, linear } = dataset;
  const fieldNames = fieldNamesOf(dataset);
  const cells = cellsOf(dataset, fieldNames);
  const axisScale = settleKeys('linear', linear[0], options).keys.scale;

  return (given) => {
    const name = cells.has(given) ? given : given.toLowerCase();
    const cellAt =
      cells.get(name) ??
      rejectName('filter', given, `one of "${[...cells.keys()].join('", "')}"`, cells.keys());
    const isFoot = /^(value|start|end)$/i.test(name);
    // A field may have the name of a part.
    const isPart = !fieldNames.includes(name);
    // Each item is judged once, and not for each of its rows.
    const isItem = isPart && name === 'item';
    const cellOf: CellAt = isItem ? (item) => items[item].name : cellAt;
    const length = isItem ? items.length : columns.item.length;
    const own = isPart ? numbersOf(dataset, name) : undefined;
    return {
      textAt: (row) => `${cellOf(row) ?? ''}`,
      codes: isItem ? { ofRow: columns.item, count: items.length } : undefined,
      values() {
        const all = own ? [] : Array.from({ length }, (_, row) => cellOf(row));
        const scale = isFoot ? axisScale : scaleOfCells(all);
        return { numbers: own ?? Float64Array.from(all, (cell) => toPlace(cell, scale)), scale };
      },
    };
  };
}

export function filterRows(dataset: Dataset, options: Options): Dataset {
  const { filter } = options;
  if (!filter || dataset.linear[0].keys.filtered === filter.text) return dataset;
  const count = dataset.columns.item.length;
  // With no rows, nobody knows which columns there would be.
  if (!count) return dataset;
  const find = columnFinder(dataset, options);
  const rows = rowsPassing(filter, count, find, options);
  // Of an input only one view is at hand, and another may have rows.
  if (!rows.length && dataset.details.kind === 'columns') rejectEmpty(filter, count, find, options);
  return markFiltered(takeRows(dataset, rows), filter.text);
}
