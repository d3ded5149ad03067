import type { Dataset, EntryLists, RowDetails } from '../data/dataset.js';
import { detailsOf } from '../data/details.js';
import type { Options } from '../options/index.js';
import { wordsFor } from '../options/words.js';
import { takeItems, totalsOf } from './items.js';

const GREY = '#9aa0a9';

/** The details with an entry for the folded `rows`, or with new names for them. */
function foldDetails(dataset: Dataset, rows: number[], other: string): RowDetails {
  const { items, columns, details } = dataset;
  const lookUp = detailsOf(dataset);
  // A ribbon must still tell whose it is.
  const names = rows.map((row) => {
    const { name: item } = items[columns.item[row]];
    const name = lookUp.nameAt(row, columns.item[row]);
    if (item === other) return name ?? '';
    if (!name) return item;
    return name.includes(item) ? name : `${item}: ${name}`;
  });
  if (details.kind === 'columns') {
    const { codes, strings } = details.names;
    const renamed = codes.slice();
    rows.forEach((row, at) => (renamed[row] = strings.length + at));
    const at = (code: number): string | undefined =>
      code < strings.length ? strings.at(code) : names[code - strings.length];
    return { ...details, names: { codes: renamed, strings: { length: strings.length + names.length, at } } };
  }
  const extras = rows.map((row) => lookUp.extrasAt(row, columns.item[row]));
  const entry: EntryLists = {
    view: dataset.linear[0].index,
    intervals: rows.map((row) => lookUp.valueAt(row, columns.item[row])),
    names: names.map((name) => name || undefined),
    colors: rows.map((row) => lookUp.colorsOf(columns.item[row])?.(row)),
    ids: extras.map(({ id }) => id),
    links: extras.map(({ link }) => link),
    fields: extras.map(({ fields }) => fields),
  };
  return { ...details, entries: [...details.entries, entry] };
}

/** Under `max-items`, the smallest items become one last item. A ribbon's index then counts within that. */
export function foldItems(dataset: Dataset, options: Options): Dataset {
  const { maxItems = Infinity, hide } = options;
  const { items, columns } = dataset;
  if (items.length <= maxItems) return dataset;
  const { other } = wordsFor(options);
  const totals = totalsOf(dataset, options);
  const largest = [...items.keys()]
    .filter((item) => items[item].name !== other)
    .sort((a, b) => Math.abs(totals[b]) - Math.abs(totals[a]));
  // A small item that is hidden stays apart, so that it can be left out.
  const hidden = new Set(hide);
  const kept = new Set(largest.filter((item, rank) => rank < maxItems - 1 || hidden.has(items[item].name)));
  const order = [...items.keys()].filter((item) => kept.has(item));
  if (order.length === items.length) return dataset;

  const rows = [...columns.item.keys()].filter((row) => !kept.has(columns.item[row]));
  const [item, index, weight] = [columns.item.slice(), columns.index.slice(), columns.weight?.slice()];
  rows.forEach((row, at) => {
    item[row] = items.length;
    index[row] = at;
    if (weight) weight[row] ||= 0;
  });
  const folded: Dataset = {
    ...dataset,
    items: [...items, { name: other, slot: items.length, colors: [GREY] }],
    columns: { ...columns, item, index, ...(weight && { weight }) },
    details: foldDetails(dataset, rows, other),
    translatedOther: options.words?.other === undefined ? other : undefined,
  };
  return takeItems(folded, [...order, items.length]);
}
