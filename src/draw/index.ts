import { inputData } from '../data/chart-data.js';
import type { Input } from '../data/input.js';
import { inputReader } from '../formats/charts/input.js';
import { readContent } from '../formats/read.js';
import { readSources } from '../formats/sources/read.js';
import type { FileContent } from '../formats/text/decode.js';
import type { Warning } from '../options/error.js';
import { DEFAULT_OPTIONS, type OptionsFor, readOptions } from '../options/index.js';
import { writeSVG } from './export/svg.js';

export { RainbowError } from '../options/error.js';

/** Named as the element's properties are, with a few more that stand in for its CSS. Those of `parse` are for a file or rows. */
export interface SVGOptions extends OptionsFor<'toSVG' | 'parse'> {
  /** Hears of what was left out, or had no effect. */
  onWarning?: (warning: Warning) => void;
}

/**
 * A chart as a standalone SVG string, 900 pixels wide by default. It takes an input, a file's content or rows, or
 * `null` with `sources`. Throws a `RainbowError` for bad input.
 */
export function toSVG(input: Input | FileContent | object | null, given?: SVGOptions): string {
  const isInput = inputReader.sniff(input, DEFAULT_OPTIONS);
  const options = isInput ? readOptions(given, 'toSVG') : readOptions(given, 'parse', 'toSVG');
  if (isInput) return writeSVG(inputData(input as Input), options, given?.onWarning);
  const data =
    input == null && options.sources ? readSources(options.sources, options) : readContent(input, options);
  return writeSVG(data, options, given?.onWarning);
}
