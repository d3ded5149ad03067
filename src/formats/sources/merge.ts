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
  Structure,
  ViewSequence,
} from '../../data/dataset.js';
import { detailsOf, type Extras, fieldOf } from '../../data/details.js';
import { paletteColor } from '../../data/palette.js';
import { cached } from '../../options/cached.js';
import { isTemporal, VALUES_OF_SCALE } from '../../options/durations.js';
import { RainbowError } from '../../options/error.js';
import type { Options } from '../../options/index.js';
import { type Span, withoutUndefined } from '../../options/values.js';
import { isLetters, type Pairing, pairViews } from './views.js';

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

function placeClasses(classes: ColorClass[]): Map<string | undefined, number> {
  return new Map(classes.map(({ name }, place) => [name, place]));
}

function toRecords(extras: Extras[], structures: (Structure | undefined)[]): Records {
  const names = new Set(extras.flatMap(({ fields = {} }) => Object.keys(fields)));
  return {
    ids: extras.map(({ id = '' }) => id),
    links: extras.map(({ link = '' }) => link),
    fields: [...names].map((name) => ({ name, cells: extras.map((one) => fieldOf(one, name) as Field) })),
    structures: structures.some(Boolean) ? structures : undefined,
  };
}

/** A format's own `combine`, as a MAF's, is for its own rows and not for the other sources'. */
function combinesItself({ linear: [view], items: [item] }: Dataset): boolean {
  return view.inferred?.combine === true && item?.combine !== false;
}

/** Positions keep their files' own numbers. Where some count from 0 and some from 1, a variant must stand on its letter. */
function mergeSequences(views: DatasetView[]): { sequence?: ViewSequence; isMixed: boolean } {
  const sequences = views.flatMap((view) => (isLetters(view) ? [] : (view.sequence ?? [])));
  const isMixed = new Set(sequences.flatMap(({ base }) => base ?? [])).size > 1;
  return { sequence: isMixed ? { ...sequences[0], base: 1 } : sequences[0], isMixed };
}

/** Of two views that set a key, the earlier wins. The chart's options win over both. */
function mergeViews(
  views: DatasetView[],
  name: string | undefined,
  classes: ColorClass[],
  options: Options,
  combine: true | undefined,
): ViewDescription {
  const { sequence, isMixed } = mergeSequences(views);
  const all = views.map(({ inferred, keys }) =>
    withoutUndefined<DatasetView['keys']>({
      ...inferred,
      combine,
      ...(isMixed && { title: 'Position' }),
      ...keys,
    }),
  );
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
    sequence,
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

/** What the sources' rows need to know of the merged dataset. */
interface Merging {
  builder: DatasetBuilder;
  /** The chart's views that each of a source's views has joined. */
  viewPlaces: Map<DatasetView, number[]>;
  classPlaces: Map<string | undefined, number>;
  hasWeights: boolean;
}

function placeViews(pairings: Pairing[]): Merging['viewPlaces'] {
  const places = new Map<DatasetView, number[]>();
  pairings.forEach(({ views }, place) => {
    for (const view of views) cached(places, view, () => []).push(place);
  });
  return places;
}

/** Gives the records that the rows point into, if they have any. */
function addRows(sources: Dataset[][], merging: Merging): Records | undefined {
  const { builder, viewPlaces, classPlaces, hasWeights } = merging;
  const hasExtras = sources.flat().some(({ details }) => details.kind === 'entries' || details.records);
  const extras: Extras[] = [];
  const structures: (Structure | undefined)[] = [];
  // A row keeps its index, after those that earlier sources have in the same item.
  const nextIndex: number[] = [];
  for (const source of sources) {
    const firstIndex = [...nextIndex];
    for (const dataset of source) {
      const { items, columns, linear, view } = dataset;
      const details = detailsOf(dataset);
      const targets = linear.map((one) => viewPlaces.get(one) ?? []);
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
          weight: hasWeights ? (columns.weight?.[row] ?? NaN) : undefined,
          record: hasExtras ? extras.push(details.extrasAt(row, item)) - 1 : undefined,
        };
        if (hasExtras) structures.push(details.structureAt(row, item));
        for (const target of targets[view?.[row] ?? 0]) builder.add({ ...shared, view: target });
      });
    }
  }
  return hasExtras ? toRecords(extras, structures) : undefined;
}

/** Each item has its colours and its class from the first dataset that has it. */
function mergeItems(
  merged: DatasetItem[],
  datasets: Dataset[],
  classes: ColorClass[],
  isCombinedAlone: (dataset: Dataset) => boolean,
): DatasetItem[] {
  const classPlaces = placeClasses(classes);
  const firsts = new Map(
    datasets
      .flatMap((dataset) => dataset.items.map((item) => [item.name, { item, dataset }] as const))
      .reverse(),
  );
  return merged.map(({ name, slot }) => {
    const { item, dataset } = firsts.get(name) as { item: DatasetItem; dataset: Dataset };
    const place = classPlaces.get(dataset.classes?.[item.class ?? -1]?.name);
    return {
      name,
      slot,
      combine: item.combine ?? (isCombinedAlone(dataset) || undefined),
      class: place,
      colors: place === undefined ? item.colors : [classes[place].color],
    };
  });
}

/** One dataset of the sources' rows, in the views that `pairViews` finds. */
export function mergeDatasets(given: Dataset[][], options: Options): Dataset {
  checkMergeable(given);
  const { pairings, warnings } = pairViews(given.map((source) => source.flatMap(({ linear }) => linear)));
  // Beside features, a FASTA file has no rows of its own.
  const features = given.filter((source) => !source.some(({ linear }) => linear.some(isLetters)));
  const sources = features.length ? features : given;
  const datasets = sources.flat();
  const classes = mergeClasses(datasets);
  const measure = datasets.find((dataset) => dataset.measure)?.measure;

  const builder = new DatasetBuilder();
  for (const { name } of pairings) builder.view(name);
  const records = addRows(sources, {
    builder,
    viewPlaces: placeViews(pairings),
    classPlaces: placeClasses(classes),
    hasWeights: measure !== undefined,
  });

  const allCombine = datasets.every(combinesItself) || undefined;
  const isCombinedAlone = (dataset: Dataset): boolean =>
    !allCombine && options.combine === undefined && combinesItself(dataset);
  const describe = (view: number): ViewDescription => {
    const { name, views } = pairings[view];
    return mergeViews(views, name || undefined, classes, options, allCombine);
  };
  const merged = builder.build('', describe, records);
  fillWeights(merged);
  return {
    ...merged,
    items: mergeItems(merged.items, datasets, classes, isCombinedAlone),
    measure,
    classes: classes.length ? classes : undefined,
    ramp: datasets.find(({ ramp }) => ramp)?.ramp,
    headers: sharedHeaders(datasets),
    sparse: true,
    warnings: [...given.flat().flatMap((dataset) => dataset.warnings ?? []), ...warnings],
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
