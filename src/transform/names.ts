// How the names in `hide`, `colors` and `item-order` find their items and classes.
import { type ChartData, namesIn } from '../data/chart-data.js';
import { describe, type Warning, warning } from '../options/error.js';
import type { Options } from '../options/index.js';
import { didYouMean } from '../options/suggest.js';
import { wordsFor } from '../options/words.js';

/** The names that match nothing. That is no error, as another view or newer data may have them. */
export function checkNames(data: ChartData, options: Options): Warning[] {
  const { hide, colors, itemOrder, maxItems, legend } = options;
  const lists = {
    hide,
    colors: colors?.named.map(([name]) => name) ?? [],
    'item-order': Array.isArray(itemOrder) ? itemOrder : [],
  };
  if (!Object.values(lists).some(({ length }) => length)) return [];
  const { items, classes } = namesIn(data);
  if (maxItems) items.push(wordsFor(options).other);
  if (Array.isArray(legend)) classes.push(...legend.map(({ label }) => label));

  return Object.entries(lists).flatMap(([path, names]) => {
    const takesClasses = path !== 'item-order';
    const known = new Set(takesClasses ? [...items, ...classes] : items);
    const unknown = names.filter((name) => !known.has(name));
    if (!unknown.length) return [];
    for (const name of names) known.delete(name);
    const [first] = unknown;
    const more = unknown.length > 1 ? `, nor ${unknown.length - 1} more` : '';
    const problem = `the data has no ${takesClasses ? 'item or class' : 'item'} named ${describe(first)}${more}.`;
    return warning(path, problem + didYouMean(first, known));
  });
}
