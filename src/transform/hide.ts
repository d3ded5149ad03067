import { type Dataset, lengthAt, type RowColumns, type Whole } from '../data/dataset.js';
import { detailsOf } from '../data/details.js';
import { readRules } from '../data/rules.js';
import { itemStarts } from '../data/runs.js';
import type { Options } from '../options/index.js';
import { takeItems } from './items.js';
import { keepRows } from './rows.js';

function sumRows(columns: RowColumns, first: number, end: number): Whole {
  let weight = 0;
  let length = 0;
  for (let row = first; row < end; row++) {
    weight += columns.weight?.[row] || 0;
    length += lengthAt(columns, row) || 0;
  }
  return { weight, length };
}

/** Notes the sums that shares are taken of, so that hiding changes none. The rows are grouped by item. */
export function noteWholes(dataset: Dataset, options: Options): Dataset {
  if (!options.hide.length && !readRules(dataset, options).percent) return dataset;
  const starts = itemStarts(dataset);
  const items = dataset.items.map((item, at) => ({
    ...item,
    whole: sumRows(dataset.columns, starts[at], starts[at + 1]),
  }));
  const sum = (key: keyof Whole): number => items.reduce((all, { whole }) => all + whole[key], 0);
  return { ...dataset, items, whole: { weight: sum('weight'), length: sum('length') } };
}

/** An item whose classes are all hidden keeps its tab. */
export function hideClasses(dataset: Dataset, { hide }: Options): Dataset {
  const { classes, columns } = dataset;
  const hidden = new Set<string | undefined>(hide);
  if (!classes?.some(({ name }) => hidden.has(name))) return dataset;
  const { classAt } = detailsOf(dataset);
  return {
    ...keepRows(dataset, (row) => !hidden.has(classAt(row, columns.item[row]))),
    classes: classes.map((one) => ({ ...one, hidden: hidden.has(one.name) })),
  };
}

export function hideItems(dataset: Dataset, { hide }: Options): Dataset {
  if (!hide.length) return dataset;
  const hidden = new Set(hide);
  const { items } = dataset;
  const shown = [...items.keys()].filter((item) => !hidden.has(items[item].name));
  const hiddenItems = items.flatMap(({ name, slot, colors }, place) =>
    hidden.has(name) ? { name, slot, place, color: colors[0] || undefined } : [],
  );
  return { ...takeItems(dataset, shown), hiddenItems };
}
