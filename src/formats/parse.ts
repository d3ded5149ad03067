// The public functions, which check their options and give a plain input.
import { type ChartData, inputOf, warningsOf } from '../data/chart-data.js';
import type { Input } from '../data/input.js';
import { finish } from '../data/work.js';
import type { Warning } from '../options/error.js';
import { type Options, type OptionsFor, readOptions } from '../options/index.js';
import { canvasXpressReader } from './charts/canvasxpress.js';
import { flotReader } from './charts/flot.js';
import { type ArrowTable, type Columns, isColumnar } from './columns/index.js';
import { isOpened, openContent } from './containers/open.js';
import { rowsReader } from './json/rows.js';
import { finishReading, readFile, readValue } from './read.js';
import type { Reader } from './reader.js';
import type { FileContent } from './text/decode.js';

/** How a table is read, and defaults for its views. */
export interface ParseOptions extends OptionsFor<'parse'> {
  /** Hears of each guess, and of what was left out. */
  onWarning?: (warning: Warning) => void;
}

function toInput(data: ChartData, options: Options, given: ParseOptions | undefined): Input {
  const input = inputOf(data, options);
  for (const warning of warningsOf(data)) given?.onWarning?.(warning);
  return input;
}

function convert(reader: Reader, value: unknown, given: ParseOptions | undefined): Input {
  const options = readOptions(given, 'parse');
  return toInput(finish(finishReading(reader.read(value, options), options)), options, given);
}

/** Reads a file of text, gzipped or not, and tells its format from the content. It also takes columns or an Arrow table. */
export function parse(source: FileContent | Columns | ArrowTable, options?: ParseOptions): Input {
  const checked = readOptions(options, 'parse');
  return toInput(
    isColumnar(source) ? readValue(source, checked) : readFile(source, checked),
    checked,
    options,
  );
}

/** As `parse`, and also for an Excel workbook or a Parquet file, whose readers it loads when it first meets one. */
export async function parseAsync(
  source: FileContent | Columns | ArrowTable,
  options?: ParseOptions,
): Promise<Input> {
  const checked = readOptions(options, 'parse');
  const opened = await openContent(source);
  const data =
    isOpened(opened) || isColumnar(opened)
      ? readValue(opened, checked)
      : readFile(opened as FileContent, checked);
  return toInput(data, checked, options);
}

/** Reads row objects, or lists of cells whose first is the header. */
export function fromRows(rows: readonly object[], options?: ParseOptions): Input {
  return convert(rowsReader, rows, options);
}

/** Each series is an item, and each point a ribbon to its y, named by its x. */
export function fromFlot(series: readonly unknown[] | object, options?: ParseOptions): Input {
  return convert(flotReader, series, options);
}

/** Reads the `y: { vars, smps, data }` table, or the genome browser's `tracks`. */
export function fromCanvasXpress(data: object, options?: ParseOptions): Input {
  return convert(canvasXpressReader, data, options);
}

/** Converts rows, columns, Flot series and CanvasXpress data. Anything else is returned as it is, for `layout` to check. */
export function fromData(value: unknown, options?: ParseOptions): Input {
  const checked = readOptions(options, 'parse');
  const data = readValue(value, checked);
  return data.kind === 'input' ? data.input : toInput(data, checked, options);
}
