// Puts the rows of several sources on one axis. Items, classes and views with the same name become one.
import { DatasetBuilder, type ViewDescription } from '../../data/builder.js';
import { legendOf } from '../../data/classes.js';
import type {
  ColorClass,
  Dataset,
  DatasetItem,
  DatasetView,
  Field,
  Headers,
  Records,
} from '../../data/dataset.js';
import { detailsOf, type Extras } from '../../data/details.js';
import { paletteColor } from '../../data/palette.js';
import { isTemporal, VALUES_OF_SCALE } from '../../options/durations.js';
import { RainbowError } from '../../options/error.js';
import type { Options } from '../../options/index.js';
import { type Span, withoutUndefined } from '../../options/values.js';

/** `undefined` goes with anything. */
function checkAlike(what: 'values' | 'weights', kinds: (string | undefined)[]): void {
  const [one, other] = new Set(kinds.filter((kind) => kind !== undefined));
  if (other === undefined) return;
  throw new RainbowError(
    'sources',
    `one has its ${what} in ${one} and another in ${other}, which cannot share one scale.`,
  );
}

/** There is one scale for all weights, and one key to a ramp. */
function checkMergeable(sources: Dataset[][]): void {
  const measures = sources.flat().flatMap(({ measure }) => measure ?? []);
  checkAlike(
    'weights',
    measures.map(({ kind }) => (kind === 'length' ? 'lengths' : 'counts')),
  );
  checkAlike(
    'weights',
    measures.map((measure) => (measure.kind === 'given' ? measure.unit?.sign : undefined)),
  );
  if (sources.filter((datasets) => datasets.some(({ ramp }) => ramp)).length > 1) {
    throw new RainbowError(
      'colors',
      'only one source can have a ramp of its own. Set it on the chart, for all of them.',
    );
  }
}

function nameOf({ keys, index }: DatasetView): string {
  return `${keys.name ?? index + 1}`;
}

/** Those in palette colours are numbered anew. */
function mergeClasses(datasets: Dataset[]): ColorClass[] {
  const byName = new Map<string, ColorClass>();
  for (const one of datasets.flatMap(({ classes = [] }) => classes)) {
    if (one.hidden || byName.has(one.name)) continue;
    const isOwn = one.slot === undefined || one.color !== paletteColor(one.slot);
    byName.set(
      one.name,
      isOwn ? { ...one, slot: undefined } : { ...one, slot: byName.size, color: paletteColor(byName.size) },
    );
  }
  return [...byName.values()];
}

function toRecords(extras: Extras[]): Records {
  const names = new Set(extras.flatMap(({ fields = {} }) => Object.keys(fields)));
  return {
    ids: extras.map(({ id = '' }) => id),
    links: extras.map(({ link = '' }) => link),
    fields: [...names].map((name) => ({ name, cells: extras.map(({ fields }) => fields?.[name] as Field) })),
  };
}

/** Of two views that set a key, the earlier wins. The chart's options win over both. */
function mergeViews(
  views: DatasetView[],
  name: string | undefined,
  classes: ColorClass[],
  options: Options,
): ViewDescription {
  const all = views.map(({ inferred, keys }) => withoutUndefined({ ...inferred, ...keys }));
  checkAlike(
    'values',
    all.map(({ scale }) => (isTemporal(scale) ? VALUES_OF_SCALE[scale] : 'numbers')),
  );
  checkAlike(
    'values',
    views.map(({ unit }) => unit?.sign),
  );
  const extents = views.flatMap(({ extent }) => extent ?? []);
  const legend = classes.length ? legendOf(classes) : undefined;
  // Years are written without a separator, but only if all numbers are years.
  const format = all.every((keys) => keys.format) ? all[0].format : undefined;
  return {
    keys: { name, filtered: options.filter?.text },
    inferred: withoutUndefined({ ...Object.assign({}, ...all.reverse()), name: undefined, legend, format }),
    unit: views.find(({ unit }) => unit)?.unit,
    extent: extents.length ? ([Math.min(...extents), Math.max(...extents)] as Span) : undefined,
  };
}

/** Beside rows with weights, a row of the same item that has none counts as one. */
function fillWeights({ columns: { item, weight } }: Dataset): void {
  const weighted = new Set(item.filter((_, row) => weight && !isNaN(weight[row])));
  weight?.forEach((one, row) => {
    if (isNaN(one) && weighted.has(item[row])) weight[row] = 1;
  });
}

/** Views pair by name, and a source's only view joins each. */
export function mergeDatasets(sources: Dataset[][], options: Options): Dataset {
  checkMergeable(sources);
  const datasets = sources.flat();
  const viewsBySource = sources.map((source) => source.flatMap(({ linear }) => linear));
  const named = new Set(
    viewsBySource.filter(({ length }) => length > 1).flatMap((views) => views.map(nameOf)),
  );
  const names = named.size ? [...named] : [''];
  const classes = mergeClasses(datasets);
  const classPlaces = new Map<string | undefined, number>(classes.map(({ name }, place) => [name, place]));
  const measure = datasets.find((dataset) => dataset.measure)?.measure;
  const hasExtras = datasets.some(({ details }) => details.kind === 'entries' || details.records);
  const extras: Extras[] = [];

  const builder = new DatasetBuilder();
  const allViews = names.map((name) => builder.view(name));
  // A row keeps its index, after those that earlier sources have in the same item.
  const nextIndex: number[] = [];
  sources.forEach((source, at) => {
    const firstIndex = [...nextIndex];
    for (const dataset of source) {
      const { items, columns, linear, view } = dataset;
      const details = detailsOf(dataset);
      const targets = linear.map((one) =>
        viewsBySource[at].length > 1 ? [builder.view(nameOf(one))] : allViews,
      );
      const places = items.map(({ name }) => builder.item(name));
      columns.item.forEach((item, row) => {
        const place = classPlaces.get(details.classAt(row, item));
        const end = columns.open?.[row] ? NaN : columns.to[row];
        const index = (firstIndex[places[item]] ?? 0) + columns.index[row];
        nextIndex[places[item]] = Math.max(nextIndex[places[item]] ?? 0, index + 1);
        const shared = {
          index,
          item: places[item],
          from: columns.from[row],
          to: columns.point[row] ? undefined : end,
          name: details.nameAt(row, item),
          class: place,
          color: (place === undefined && details.colorsOf(item)?.(row)) || undefined,
          weight: measure && (columns.weight?.[row] ?? NaN),
          record: hasExtras ? extras.push(details.extrasAt(row, item)) - 1 : undefined,
        };
        for (const target of targets[view?.[row] ?? 0]) builder.add({ ...shared, view: target });
      });
    }
  });

  const describe = (view: number): ViewDescription => {
    const views = viewsBySource.flatMap((own) =>
      own.filter((one) => own.length === 1 || nameOf(one) === names[view]),
    );
    return mergeViews(views, names[view] || undefined, classes, options);
  };
  const merged = builder.build('', describe, hasExtras ? toRecords(extras) : undefined);
  fillWeights(merged);
  const firstItems = new Map(
    datasets
      .flatMap((dataset) => dataset.items.map((item) => [item.name, { item, dataset }] as const))
      .reverse(),
  );
  const items = merged.items.map(({ name, slot }) => {
    const { item, dataset } = firstItems.get(name) as { item: DatasetItem; dataset: Dataset };
    const place = classPlaces.get(dataset.classes?.[item.class ?? -1]?.name);
    return {
      name,
      slot,
      combine: item.combine,
      class: place,
      colors: place === undefined ? item.colors : [classes[place].color],
    };
  });
  return {
    ...merged,
    items,
    measure,
    classes: classes.length ? classes : undefined,
    ramp: datasets.find(({ ramp }) => ramp)?.ramp,
    headers: sharedHeaders(datasets),
    sparse: true,
    warnings: datasets.flatMap(({ warnings = [] }) => warnings),
  };
}

/** The names of the columns that all sources agree in. Only one of them need have a colour column. */
function sharedHeaders([first, ...others]: Dataset[]): Headers {
  const agreed = Object.entries(first.headers ?? {}).filter(([role, name]) =>
    others.every(({ headers }) => headers?.[role as keyof Headers] === name),
  );
  const color = [first, ...others].find(({ headers }) => headers?.color)?.headers?.color;
  return withoutUndefined({ ...Object.fromEntries(agreed), color });
}
