import { type Dataset, lengthAt, type RowColumns, type Whole } from '../data/dataset.js';
import { detailsOf } from '../data/details.js';
import { readRules } from '../data/rules.js';
import { itemStarts, sumOf } from '../data/runs.js';
import type { Options } from '../options/index.js';
import { takeItems } from './items.js';
import { keepRows } from './rows.js';

function sumLengths(columns: RowColumns, first: number, end: number): number {
  let sum = 0;
  for (let row = first; row < end; row++) sum += lengthAt(columns, row) || 0;
  return sum;
}

/** Notes the sums that shares are taken of, so that hiding changes none. The rows are grouped by item. */
export function noteWholes(dataset: Dataset, options: Options): Dataset {
  const { percent } = readRules(dataset, options);
  if (!options.hide.length && !percent) return dataset;
  const { columns } = dataset;
  const starts = itemStarts(dataset);
  const items = dataset.items.map((item, at) => {
    const weight = columns.weight ? sumOf(columns.weight, starts[at], starts[at + 1], 0) : 0;
    const length = percent ? sumLengths(columns, starts[at], starts[at + 1]) : undefined;
    return { ...item, whole: { weight, length } };
  });
  const sum = (key: keyof Whole): number => items.reduce((all, { whole }) => all + (whole[key] ?? 0), 0);
  return { ...dataset, items, whole: { weight: sum('weight'), length: percent ? sum('length') : undefined } };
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
