import { type ChartData, inputOf } from '../data/chart-data.js';
import { layoutOf } from '../layout/layout.js';
import { warning } from '../options/error.js';
import { dashed, type Options } from '../options/index.js';
import { report, warn } from './report.js';

/** The input that the data becomes. It says what of the chart an input cannot hold. */
export function writeJSON(data: ChartData, options: Options): string {
  // An input is checked only as it is laid out, and what is written must open.
  layoutOf(data, options).about.warnings.forEach(warn);
  const input = inputOf(data, options);
  for (const name of ['itemOrder', 'maxItems', 'colors', 'hide'] as const) {
    const isSet = name === 'hide' ? options.hide.length > 0 : options[name] !== undefined;
    if (isSet) warn(warning(dashed(name), 'is not written into an input. Give it again when that is drawn.'));
  }
  if (input.linear.some((view) => typeof view?.format === 'function')) {
    report("JSON cannot hold this axis's unit sign, so it is left out.");
  }
  const measure = data.kind === 'dataset' ? data.dataset.measure : undefined;
  if (measure?.kind === 'given' && measure.unit) {
    report("an input cannot hold the weights' unit sign, so it is left out.");
  }
  return JSON.stringify(input);
}
