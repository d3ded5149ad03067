import { type Dataset, type Groups, lengthAt } from '../data/dataset.js';
import { detailsOf } from '../data/details.js';
import { readRules } from '../data/rules.js';
import type { Options } from '../options/index.js';
import { sortByKey } from './group.js';
import { takeRows } from './rows.js';

/** Each row's group, numbered in the order of their first rows. The rows are grouped by item. */
function findGroups(
  dataset: Dataset,
  { byName, inAllItems }: { byName: boolean; inAllItems: boolean },
): { groupOf: Uint32Array; firsts: number[] } {
  const { item, from, to, point } = dataset.columns;
  const details = detailsOf(dataset);
  const groupOf = new Uint32Array(item.length);
  const firsts: number[] = [];
  const known = new Map<string | number, number>();
  let colorAt: ReturnType<typeof details.colorsOf>;
  for (let row = 0; row < item.length; row++) {
    if (item[row] !== item[row - 1]) {
      known.clear();
      colorAt = details.colorsOf(item[row]);
    }
    if (!inAllItems && !dataset.items[item[row]].combine) {
      groupOf[row] = firsts.push(row) - 1;
      continue;
    }
    // A number is a much faster key than text, and will do for most points.
    let key: string | number = from[row];
    if (byName) key = `:${details.nameAt(row, item[row]) ?? ''}`;
    else if (!point[row]) key = `${from[row]}:${to[row]}`;
    const color = dataset.columns.class?.[row] || colorAt?.(row);
    if (color) key = `${color}\0${key}`;

    let group = known.get(key);
    if (group === undefined) known.set(key, (group = firsts.push(row) - 1));
    groupOf[row] = group;
  }
  return { groupOf, firsts };
}

/** Makes one row of those that agree in item, colour and foot or, under a `mode`, in item, colour and name. */
export function combineRows(source: Dataset, options: Options): Dataset {
  const { combine, mode } = readRules(source, options);
  if (!combine && !source.items.some((item) => item.combine)) return source;
  const summed = mode !== undefined;
  const { groupOf, firsts } = findGroups(source, { byName: summed, inAllItems: combine });
  const groups: Groups = { source, summed, ...sortByKey(groupOf, firsts.length) };

  // The feet are written to, and may be shared.
  const taken = takeRows(source, Uint32Array.from(firsts));
  const from = taken.columns.from.slice();
  const to = taken.columns.to.slice();
  const point = taken.columns.point.slice();
  const combined = { ...taken, columns: { ...taken.columns, from, to, point } };
  const weight = new Float64Array(firsts.length);
  groupOf.forEach((group, row) => {
    weight[group] += source.columns.weight?.[row] ?? 1;
    if (!summed || row === firsts[group]) return;
    from[group] = to[group] = lengthAt(combined.columns, group) + lengthAt(source.columns, row);
    point[group] = 1;
  });
  // Values of both signs cancel out, and so do their lengths.
  if (summed && source.measure?.kind === 'length') {
    weight.forEach((_, at) => (weight[at] = Math.abs(lengthAt(combined.columns, at))));
  }
  const group = Uint32Array.from(firsts.keys());
  return { ...combined, columns: { ...combined.columns, weight, group }, groups };
}
