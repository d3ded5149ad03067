// Each of Flot's series is an item, and each point a ribbon to its value, named by its other coordinate.
import { PALETTE } from '../../data/palette.js';
import { reject } from '../../options/error.js';
import { isGap, isRecord, readText, toNumber } from '../../options/values.js';
import type { Reader } from '../reader.js';
import { ChartBuilder } from './builder.js';
import { type Direction, FlotAxes, type FlotAxis } from './flot-axes.js';
import { findFlot, type FoundSeries, seriesInList } from './flot-files.js';
import { errorBar, forEachIn, type Keys, keysOf, readPoint } from './lists.js';

/** Where a series' points hold what, by index. */
interface PointFormat {
  /** The direction of the values. */
  along: Direction;
  valueAxis: FlotAxis;
  nameAxis: FlotAxis;
  /** The errors below and above the value. */
  errors?: [number, number];
  /** The base of a bar or of a filled line. */
  bottom?: number;
  /** How many members a point has that Flot reads. */
  length: number;
}

interface Reading {
  builder: ChartBuilder;
  axes: FlotAxes;
  /** The options for all series. */
  defaults: Keys[];
  /** Of the first series in each view. */
  valueAxes: FlotAxis[];
}

/** One option of a series, such as `points.yerr.asymmetric`. The first layer that has it wins. */
function optionOf(layers: Keys[], ...path: string[]): unknown {
  return layers
    .map((layer) => path.reduce<unknown>((group, key) => keysOf(group)[key], layer))
    .find((value) => value !== undefined);
}

function pointFormatOf(
  { builder, axes, defaults }: Reading,
  path: string,
  series: Keys,
  data: unknown[],
): PointFormat {
  const option = (...keys: string[]): unknown => optionOf([series, ...defaults], ...keys);
  const x = axes.of('x', series.xaxis, data);
  const y = axes.of('y', series.yaxis, data);
  const isHorizontal = option('bars', 'horizontal') && option('bars', 'show') !== false;
  // Categories are no values, so with those along y the values are along x.
  const along = isHorizontal || (y.mode === 'categories' && x.mode !== 'categories') ? 'x' : 'y';
  const format: PointFormat = {
    along,
    valueAxis: along === 'x' ? x : y,
    nameAxis: along === 'x' ? y : x,
    length: 2,
  };

  // The errors of x come before those of y, and an asymmetric one takes two places.
  for (const direction of ['x', 'y']) {
    const errorbars = option('points', 'errorbars');
    if (errorbars !== direction && errorbars !== 'xy') continue;
    const first = format.length;
    format.length += option('points', `${direction}err`, 'asymmetric') ? 2 : 1;
    if (option('points', `${direction}err`, 'show') === false) continue;
    if (direction === along) format.errors = [first, format.length - 1];
    else builder.warn(path, `left out the error bars along ${direction}, as the axis shows ${along}.`);
  }
  return format.length > 2 ? format : { ...format, bottom: 2, length: 3 };
}

/** Dates and numbers cannot share an axis, so the kind that comes second gets a view of its own. */
function viewOf({ builder, valueAxes }: Reading, path: string, axis: FlotAxis): number {
  const isSameKind = !valueAxes.length || !valueAxes[0].unit === !axis.unit;
  const otherName = axis.unit ? 'Dates' : 'Numbers';
  const view = builder.view(isSameKind ? '' : otherName);
  valueAxes[view] ??= axis;
  if (valueAxes[view].number !== axis.number) {
    builder.warn(
      path,
      'Flot gives this series an axis of its own, but here all share one. To draw it apart, set hide.',
    );
  }
  return view;
}

/** `[x, y]` is a point, `[x, y, bottom]` and an error bar are ranges, and `null` is a gap. */
function addPoint(
  builder: ChartBuilder,
  row: { view: number; item: number },
  format: PointFormat,
  path: string,
  point: unknown,
): void {
  if (point == null) return builder.add({ ...row, from: NaN });
  if (!Array.isArray(point) || point.length < 2) reject(path, point, '[x, y]');
  const { along, valueAxis, nameAxis, errors, bottom } = format;
  const [valueAt, nameAt] = along === 'x' ? [0, 1] : [1, 0];
  const numberAt = (at: number): number => readPoint(`${path}[${at}]`, point[at]) * (valueAxis.unit ?? 1);
  const value = point[nameAt] == null ? NaN : numberAt(valueAt);
  const named = { ...row, from: value, name: nameAxis.nameOf(`${path}[${nameAt}]`, point[nameAt]) };

  // Pages keep a tooltip's text after the coordinates, where Flot ignores it: `[1, 5, "Oak"]`.
  const length = bottom && isNaN(toNumber(point[bottom])) ? bottom : format.length;
  if (!point.slice(length).every(isGap)) {
    builder.warn(
      `${path}[${length}]`,
      'left out what follows the coordinates. If it is an error bar, set points.errorbars.',
    );
  }
  const [below, above] = errors?.map(numberAt) ?? [NaN, NaN];
  if (!isNaN(value + below + above)) {
    // Only a lopsided bar does not tell its value.
    const isTold = below === above || valueAxis.unit;
    builder.addWithFields({ ...named, ...errorBar(value, below, above) }, isTold ? [] : [[along, value]]);
  } else if (bottom && length > bottom && !isNaN(value)) {
    builder.add({ ...named, from: numberAt(bottom), to: value });
  } else {
    builder.add(named);
  }
}

/** A number as its colour is one of the palette's. */
function addSeries(reading: Reading, { path, series, key }: FoundSeries, index: number): void {
  const { builder } = reading;
  const keys = isRecord(series) ? series : { data: series };
  const { label, color, data } = keys;
  const item = builder.newItem(
    readText(`${path}.label`, label) || key || `Series ${index + 1}`,
    typeof color === 'number' ? PALETTE[color % PALETTE.length] : readText(`${path}.color`, color),
  );
  const format = pointFormatOf(reading, path, keys, Array.isArray(data) ? data : []);
  const row = { item, view: viewOf(reading, path, format.valueAxis) };
  forEachIn(isRecord(series) ? `${path}.data` : path, data, (point, place) =>
    addPoint(builder, row, format, place, point),
  );
}

export const flotReader: Reader = {
  name: 'flot',
  // With `table`, the user asks for the rows under a key.
  sniff: (value, { table }) => (Array.isArray(value) || table === undefined) && findFlot(value) !== undefined,
  read(value) {
    // `fromFlot` and `file-type` vouch for what `sniff` would not be sure of.
    const lone = isRecord(value) && 'data' in value ? [{ path: 'series', series: value }] : undefined;
    const sure = Array.isArray(value) ? seriesInList('series', value) : lone;
    const { series, options } = findFlot(value) ?? {
      series: sure ?? reject('series', value, 'a list of Flot series, or one'),
      options: {} as Keys,
    };
    const builder = new ChartBuilder();
    // Early versions of Flot had `bars` and `points` beside `series`, and later ones still read them.
    const defaults = [options, keysOf(options.series)];
    const reading: Reading = { builder, axes: new FlotAxes(options, builder), defaults, valueAxes: [] };
    series.forEach((found, index) => addSeries(reading, found, index));
    return builder.finish('Series', (view) =>
      reading.valueAxes[view]?.unit ? { inferred: { scale: 'time' } } : {},
    );
  },
};
