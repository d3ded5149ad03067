import { RainbowError, type Warning } from '../options/error.js';
import type { Options } from '../options/index.js';
import { isRecord } from '../options/values.js';
import type { Dataset } from './dataset.js';
import { withDefaults } from './defaults.js';
import { fromInput } from './from-input.js';
import type { Input, ViewKind } from './input.js';
import { PaletteSlots } from './palette-slots.js';
import { toInput } from './to-input.js';
import { nameOfView, readViewIndex, VIEW_KINDS } from './views.js';

/** All that a chart can show: a file, which is read whole, or an input, which is read as its views are shown. */
export type ChartData =
  | { kind: 'dataset'; dataset: Dataset }
  | { kind: 'input'; input: Input; slots: PaletteSlots; warnings?: Warning[] };

export function inputData(input: Input): ChartData {
  return { kind: 'input', input, slots: new PaletteSlots(input) };
}

/** A dataset that has the two views that the options ask for. */
export function datasetOf(data: ChartData, options: Options): Dataset {
  if (data.kind === 'input') {
    const dataset = fromInput(data.input, options, data.slots);
    return { ...dataset, warnings: [...warningsOf(data), ...(dataset.warnings ?? [])] };
  }
  readViewIndex('ordinal', options.ordinalIndex, 1);
  readViewIndex('linear', options.linearIndex, data.dataset.linear.length);
  return data.dataset;
}

/** The data in the input format, with the options' keys written into its views. */
export function inputOf(data: ChartData, options: Options): Input {
  if (data.kind === 'dataset') return toInput(data.dataset, options);
  if (options.filter) {
    throw new RainbowError('filter', 'is not written into an input. Give it to toSVG, or to the element.');
  }
  return withDefaults(data.input, options);
}

/** Those of reading. An input has more as each view is shown. */
export function warningsOf(data: ChartData): Warning[] {
  return (data.kind === 'dataset' ? data.dataset : data).warnings ?? [];
}

export function withWarnings(data: ChartData, more: readonly Warning[]): ChartData {
  if (!more.length) return data;
  const warnings = [...more, ...warningsOf(data)];
  return data.kind === 'input' ? { ...data, warnings } : { ...data, dataset: { ...data.dataset, warnings } };
}

function keysOfViews(data: ChartData, kind: ViewKind): readonly unknown[] {
  if (data.kind === 'dataset') {
    const { ordinal, linear } = data.dataset;
    return (kind === 'linear' ? linear : [ordinal]).map(({ keys }) => keys);
  }
  const views: unknown = data.input?.[kind];
  return Array.isArray(views) ? views : [];
}

/** Whether a reader has views to choose from. */
export function hasChoice(data: ChartData): boolean {
  if (data.kind === 'dataset') return data.dataset.linear.length > 1;
  return VIEW_KINDS.some((kind) => keysOfViews(data, kind).length > 1);
}

/** The names for a view picker. Nothing is checked, so one bad view does not hide the others. */
export function viewNames(data: ChartData, kind: ViewKind): (string | undefined)[] {
  return Array.from(keysOfViews(data, kind), (view) => (isRecord(view) ? nameOfView(view) : undefined));
}

/** The names of the items and of the classes, in all views. Nothing is checked. */
export function namesIn(data: ChartData): { items: string[]; classes: string[] } {
  if (data.kind === 'dataset') {
    const { items, classes = [] } = data.dataset;
    return { items: items.map(({ name }) => name), classes: classes.map(({ name }) => name) };
  }
  const keysOf = (value: unknown): string[] => (isRecord(value) ? Object.keys(value) : []);
  const labelsOf = (legend: unknown): string[] =>
    Array.isArray(legend) ? legend.map((entry) => `${entry?.label}`) : keysOf(legend);
  const gather = (kind: ViewKind, namesOf: (view: Record<string, unknown>) => string[]): string[] => [
    ...new Set(keysOfViews(data, kind).filter(isRecord).flatMap(namesOf)),
  ];
  return {
    items: gather('ordinal', ({ categories }) => keysOf(categories)),
    classes: gather('linear', ({ legend }) => labelsOf(legend)),
  };
}
