import type { Options } from '../options/index.js';
import { isRecord } from '../options/values.js';
import type { Dataset } from './dataset.js';
import { withDefaults } from './defaults.js';
import { fromInput } from './from-input.js';
import type { Input, ViewKind } from './input.js';
import { PaletteSlots } from './slots.js';
import { toInput } from './to-input.js';
import { readViewIndex, VIEW_KINDS } from './views.js';

/** All that a chart can show: a file, which is read whole, or an input, which is read as its views are shown. */
export type ChartData =
  { kind: 'dataset'; dataset: Dataset } | { kind: 'input'; input: Input; slots: PaletteSlots };

export function inputData(input: Input): ChartData {
  return { kind: 'input', input, slots: new PaletteSlots(input) };
}

/** A dataset that has the two views that the options ask for. */
export function datasetOf(data: ChartData, options: Options): Dataset {
  if (data.kind === 'input') return fromInput(data.input, options, data.slots);
  readViewIndex('ordinal', options.ordinalIndex, 1);
  readViewIndex('linear', options.linearIndex, data.dataset.linear.length);
  return data.dataset;
}

/** The data in the input format, with the options' keys written into its views. */
export function inputOf(data: ChartData, options: Options): Input {
  return data.kind === 'input' ? withDefaults(data.input, options) : toInput(data.dataset, options);
}

function viewsOf(data: ChartData, kind: ViewKind): readonly unknown[] {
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
  return VIEW_KINDS.some((kind) => viewsOf(data, kind).length > 1);
}

/** The names for a view picker. Nothing is checked, so one bad view does not hide the others. */
export function viewNames(data: ChartData, kind: ViewKind): (string | undefined)[] {
  return Array.from(viewsOf(data, kind), (view) => {
    const name = isRecord(view) ? view.name : undefined;
    return typeof name === 'string' || typeof name === 'number' ? `${name}` : undefined;
  });
}
