import { rgb } from 'd3-color';
import { orderOfClasses, withClasses } from '../data/classes.js';
import type { ColorClass, Dataset, Ramp, RowDetails } from '../data/dataset.js';
import type { LegendEntry } from '../options/axis-types.js';
import { channel, mix, parseColor } from '../options/color.js';
import { RainbowError, reject } from '../options/error.js';
import type { Options } from '../options/index.js';

/** For a row that has no number. */
const NO_VALUE = '#b4b9c1';
/** No eye tells more steps apart, and few colours are quick to draw. */
const STEPS = 256;

/** The colours of a ramp, at `count` even steps. */
export function stepsOfRamp(stops: string[], count: number): string[] {
  const colors = stops.map(
    (stop) => parseColor(stop) ?? reject('colors', stop, 'a named, hex, rgb() or hsl() colour in a ramp'),
  );
  return Array.from({ length: count }, (_, step) => {
    const place = (step / (count - 1)) * (colors.length - 1);
    const before = Math.min(Math.floor(place), colors.length - 2);
    const color = mix(colors[before], colors[before + 1], place - before);
    return rgb(channel(color, 0), channel(color, 1), channel(color, 2), channel(color, 3) / 255).formatRgb();
  });
}

function applyRamp(classes: ColorClass[], colors: string[]): { classes: ColorClass[]; ramp: Ramp } {
  const values = classes.map(({ value }) => value ?? NaN).filter((value) => !isNaN(value));
  if (!values.length) {
    const advice = 'Set color-column, and decimal if its numbers are ambiguous.';
    throw new RainbowError(
      'colors',
      `the ramp "${colors.join('..')}" needs a colour column of numbers. ${advice}`,
    );
  }
  const low = values.reduce((least, value) => Math.min(least, value));
  const high = values.reduce((most, value) => Math.max(most, value));
  const steps = stepsOfRamp(colors, STEPS);
  const colorOf = (value = NaN): string =>
    isNaN(value)
      ? NO_VALUE
      : steps[Math.round((high > low ? (value - low) / (high - low) : 1) * (STEPS - 1))];
  return {
    classes: classes.map((one) => ({ ...one, color: colorOf(one.value) })),
    ramp: { colors, span: [low, high] },
  };
}

/** Applies `colors`. The classes that it names come first in the legend, in its order. */
export function recolor(dataset: Dataset, { colors }: Options): Dataset {
  if (!colors || !dataset.items.length) return dataset;
  const named = new Map(colors.named);
  let result = dataset;
  if (colors.ramp || dataset.classes?.some(({ name }) => named.has(name))) {
    const given = dataset.classes ?? [];
    const { classes, ramp } = colors.ramp
      ? applyRamp(given, colors.ramp)
      : { classes: given, ramp: dataset.ramp };
    const painted = classes.map((one) =>
      named.has(one.name) ? { ...one, color: named.get(one.name) as string, slot: undefined } : one,
    );
    result = {
      ...withClasses(dataset, painted, orderOfClasses(painted, [...named.keys(), ...legendLabels(dataset)])),
      ramp,
    };
  }
  const items = result.items.map((item) =>
    named.has(item.name) ? { ...item, colors: [named.get(item.name)] } : item,
  );
  return { ...result, items, details: withoutOldColors(result, named) };
}

/** A ribbon that only repeats the colour of its item takes that item's new one. */
function withoutOldColors({ items, columns, details }: Dataset, named: Map<string, string>): RowDetails {
  const old = items.map(({ name, colors }) => (named.has(name) ? colors[0] : undefined));
  if (!old.some(Boolean)) return details;
  if (details.kind === 'entries') {
    const entries = details.entries.map((entry, item) =>
      old[item]
        ? { ...entry, colors: entry.colors.map((color) => (color === old[item] ? null : color)) }
        : entry,
    );
    return { ...details, entries };
  }
  const { codes, strings } = details.colors;
  const kept = codes.map((code, row) => (strings.at(code) === old[columns.item[row]] ? 0 : code));
  return { ...details, colors: { codes: kept, strings } };
}

function legendLabels({ linear: [view] }: Dataset): string[] {
  const legend = view.inferred?.legend as LegendEntry[] | undefined;
  return legend?.map(({ label }) => label) ?? [];
}
