import { inputData } from '../data/chart-data.js';
import type { Input } from '../data/input.js';
import { type OptionsFor, readOptions } from '../options/index.js';
import { writeSVG } from './export/svg.js';

export { RainbowError } from '../options/error.js';

/** Named as the element's properties are, with a few more that stand in for its CSS. */
export interface SVGOptions extends OptionsFor<'toSVG'> {}

/** A chart as a standalone SVG string, 900 pixels wide by default. Throws a `RainbowError` for bad input. */
export function toSVG(input: Input, options?: SVGOptions): string {
  return writeSVG(inputData(input), readOptions(options, 'toSVG'));
}
