import { type Dataset, lengthAt } from '../data/dataset.js';
import { detailsOf } from '../data/details.js';
import { readRules } from '../data/rules.js';
import type { Options } from '../options/index.js';
import { sumByItem, takeItems } from './items.js';
import { keepRows } from './rows.js';

/** Notes the sums that shares are taken of, so that hiding changes none. */
export function noteWholes(dataset: Dataset, options: Options): Dataset {
  if (!options.hide.length && !readRules(dataset, options).percent) return dataset;
  const { items, columns } = dataset;
  const weights = sumByItem(dataset, (row) => columns.weight?.[row] ?? 0);
  const lengths = sumByItem(dataset, (row) => lengthAt(columns, row));
  const [weight, length] = [weights, lengths].map((sums) => sums.reduce((all, sum) => all + sum, 0));
  return {
    ...dataset,
    items: items.map((item, at) => ({ ...item, whole: { weight: weights[at], length: lengths[at] } })),
    whole: { weight, length },
  };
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
