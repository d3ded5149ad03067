// What a Flot axis's options say of the coordinates on it.
import { isRecord, readChoice, readText, toNumber } from '../../options/values.js';
import type { ChartBuilder } from './builder.js';
import { type Keys, keysOf, LEAST_MILLISECONDS, nameOfTime } from './lists.js';

export type Direction = 'x' | 'y';

const TIME_BASES = { seconds: 1000, milliseconds: 1, microseconds: 0.001 };

export interface FlotAxis {
  /** From 1. */
  number: number;
  mode: unknown;
  /** On a time axis, the milliseconds in one of its units. */
  unit?: number;
  nameOf(path: string, coordinate: unknown): string | undefined;
}

/** From `ticks: [[0, "Mon"]]`, `categories: ["Mon"]` and `categories: { Mon: 0 }`. */
function labelsOf({ ticks, categories }: Keys): Map<number, unknown> {
  const pairs: unknown[][] = [
    ...(Array.isArray(ticks) ? ticks.filter((tick) => Array.isArray(tick)) : []),
    ...(Array.isArray(categories) ? categories.entries() : []),
    ...Object.entries(keysOf(categories)).map(([label, place]) => [place, label]),
  ];
  return new Map(pairs.map(([place, label]) => [toNumber(place), label]));
}

/** The axes of one chart, each read when a series first uses it. */
export class FlotAxes {
  readonly #options: Keys;
  readonly #builder: ChartBuilder;
  readonly #known = new Map<string, FlotAxis>();

  constructor(options: Keys, builder: ChartBuilder) {
    this.#options = options;
    this.#builder = builder;
  }

  /** `chosen` is a series' `xaxis` or `yaxis`, and `points` are its own. */
  of(direction: Direction, chosen: unknown, points: unknown[]): FlotAxis {
    const number = toNumber(isRecord(chosen) ? chosen.n : chosen) || 1;
    const axis = this.#known.get(direction + number) ?? this.#read(direction, number, chosen, points);
    // An empty series tells nothing of the unit.
    if (points.length) this.#known.set(direction + number, axis);
    return axis;
  }

  #read(direction: Direction, number: number, chosen: unknown, points: unknown[]): FlotAxis {
    const list = this.#options[`${direction}axes`];
    const keys = {
      ...keysOf(this.#options[`${direction}axis`]),
      ...keysOf(Array.isArray(list) && list[number - 1]),
      // `getData()` gives each series its whole axis.
      ...keysOf(keysOf(chosen).options ?? chosen),
    };
    const unit = keys.mode === 'time' ? this.#unitOf(direction, keys.timeBase, points) : undefined;
    const labels = labelsOf(keys);
    labels.delete(NaN);
    return {
      number,
      mode: keys.mode,
      unit,
      nameOf(path, coordinate) {
        // Among categories, even "2024" is a name.
        const place =
          keys.mode === 'categories' && typeof coordinate === 'string' ? NaN : toNumber(coordinate);
        return readText(path, labels.get(place) ?? (unit && nameOfTime(place * unit)) ?? coordinate);
      },
    };
  }

  /** Without `timeBase`, Flot 0.8 counts milliseconds and Flot 4 seconds. 1740787200 is taken for seconds. */
  #unitOf(direction: Direction, timeBase: unknown, points: unknown[]): number {
    const path = `${direction}axis.timeBase`;
    const base = readChoice(path, timeBase, Object.keys(TIME_BASES) as (keyof typeof TIME_BASES)[]);
    if (base) return TIME_BASES[base];
    const isLarge = (point: unknown): boolean =>
      Array.isArray(point) && Math.abs(toNumber(point[direction === 'x' ? 0 : 1])) >= LEAST_MILLISECONDS;
    if (!points.length || points.some(isLarge)) return TIME_BASES.milliseconds;
    this.#builder.warn(
      path,
      'read the times as seconds since 1970. Set timeBase to "seconds" or "milliseconds" to settle it.',
    );
    return TIME_BASES.seconds;
  }
}
