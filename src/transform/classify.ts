import { readLegend } from '../data/axis.js';
import type { Dataset } from '../data/dataset.js';
import { settleKeys } from '../data/defaults.js';
import { detailsOf } from '../data/details.js';
import type { Options } from '../options/index.js';
import { toNumber } from '../options/values.js';

/** Where no colour column gave classes, each entry of the legend is one: that of the ribbons in its colour. */
export function classifyByLegend(dataset: Dataset, options: Options): Dataset {
  if (dataset.classes) return dataset;
  const { path, keys } = settleKeys('linear', dataset.linear[0], options);
  const legend = readLegend(`${path}.legend`, keys.legend);
  if (!Array.isArray(legend) || !legend.length) return dataset;

  const places = new Map<unknown, number>(
    legend.map(({ color }, place) => [color, place] as const).reverse(),
  );
  const { items, columns } = dataset;
  const details = detailsOf(dataset);
  const lookups = items.map((_, item) => details.colorsOf(item));
  const codes = lookups.some(Boolean)
    ? columns.item.map((item, row) => (places.get(lookups[item]?.(row)) ?? -1) + 1)
    : undefined;
  const classed = items.map((item) => ({ ...item, class: places.get(item.colors[0]) }));
  const isUsed = new Uint8Array(legend.length + 1);
  for (const item of classed) isUsed[(item.class ?? -1) + 1] = 1;
  codes?.forEach((code) => (isUsed[code] = 1));
  return {
    ...dataset,
    classes: legend.map(({ label, color }, place) => ({
      name: label,
      color,
      value: toNumber(label),
      unused: !isUsed[place + 1],
    })),
    items: classed,
    columns: codes ? { ...columns, class: codes } : columns,
  };
}
