import type { LegendEntry } from '../options/axis-types.js';
import type { ColorClass, Dataset, DatasetView } from './dataset.js';

export function legendOf(classes: readonly ColorClass[]): LegendEntry[] {
  return classes.map(({ name, color }) => ({ label: name, color }));
}

/**
 * The dataset with its classes in other colours, which its items and its legend then have too.
 * `order` lists their places as the legend is to show them.
 */
export function withClasses(dataset: Dataset, classes: ColorClass[], order?: number[]): Dataset {
  const before = dataset.classes ?? [];
  const items = dataset.items.map((item) => {
    const color = item.class === undefined ? undefined : classes[item.class].color;
    return color && color !== before[item.class as number].color ? { ...item, colors: [color] } : item;
  });
  const legend = legendOf(order?.map((place) => classes[place]) ?? classes);
  // A table's legend yields to the option `legend`. An input's classes came from the legend that counts.
  const withLegend = (view: DatasetView): DatasetView =>
    view.inferred?.legend
      ? { ...view, inferred: { ...view.inferred, legend } }
      : { ...view, keys: { ...view.keys, legend } };
  return { ...dataset, classes, items, linear: dataset.linear.map(withLegend) };
}

/** The places of the classes, with those first that `names` lists, in its order. */
export function orderOfClasses(classes: readonly ColorClass[], names: Iterable<string>): number[] {
  const places = new Map(classes.map(({ name }, place) => [name, place]));
  const listed = [...names].flatMap((name) => places.get(name) ?? []);
  return [...new Set([...listed, ...classes.keys()])];
}
