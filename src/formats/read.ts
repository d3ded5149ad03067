// From a file or a value to a chart's data, by way of the reader that knows its format.
import { scaleOfPlaces } from '../data/axis-options.js';
import { type ChartData, inputData, withWarnings } from '../data/chart-data.js';
import type { Input } from '../data/input.js';
import { finish } from '../data/work.js';
import { RainbowError, reject, type Warning } from '../options/error.js';
import { type Options, type OptionsFor, readOptions } from '../options/index.js';
import { filterRows } from '../transform/filter.js';
import { isFile, type NamedFile, textOf, toNamedFile } from './file.js';
import { HtmlTable, readHtmlTable } from './html/table.js';
import { checkFileType, findFormat, findReader } from './registry.js';
import { readTable } from './table/read.js';
import { isTable, type Table } from './table/table.js';
import { warnOfTableOptions } from './table/unused.js';
import { hintAtDamage, mendLines } from './text/damage.js';
import type { FileContent } from './text/decode.js';
import { isJSON } from './json/syntax.js';

/** A cell that starts with a curled quote. */
const CURLED_CELL = /(^|[,;\t])[“„]/m;

/** An empty list cannot tell whether it would be a table. */
function withOptionsUnused(data: ChartData, options: Options): ChartData {
  const isEmpty = data.kind === 'dataset' && !data.dataset.items.length;
  return isEmpty ? data : withWarnings(data, warnOfTableOptions(options));
}

/**
 * What follows every reader. A table has been filtered by its own columns already, and an input is as each view is shown.
 * A file with no rows cannot tell that its axis is one of dates, but the options may.
 */
export function finishReading(opened: Table | ChartData, options: Options): ChartData {
  const data = isTable(opened) ? finish(readTable(opened, options)) : withOptionsUnused(opened, options);
  if (data.kind === 'input') return data;
  const dataset = filterRows(data.dataset, options);
  const scale = dataset.columns.item.length ? undefined : scaleOfPlaces(options);
  if (!scale) return { ...data, dataset };
  const linear = dataset.linear.map((view) => ({ ...view, inferred: { ...view.inferred, scale } }));
  return { ...data, dataset: { ...dataset, linear } };
}

function openValue(value: unknown, options: Options): Table | ChartData | undefined {
  if (value instanceof HtmlTable) return readHtmlTable(value, options);
  return isTable(value) ? value : findReader(value, options)?.read(value, options);
}

function openText(text: string, fileName: string, options: Options): Table | ChartData {
  checkFileType(options);
  const mended = isJSON(text) ? text : mendLines(text);
  const value = findFormat(mended, fileName, options).read(mended, options);
  return (
    openValue(value, options) ??
    reject('input', value, '{ ordinal, linear }, rows, or Flot or CanvasXpress data')
  );
}

/** The table that a file holds, if it holds one. */
export function tableIn(given: FileContent | NamedFile, options: Options): Table | undefined {
  const file = toNamedFile(given);
  const opened = openText(textOf(file, options), file.name, options);
  return isTable(opened) ? opened : undefined;
}

export function readFile(given: FileContent | NamedFile, options: Options): ChartData {
  const file = toNamedFile(given);
  const warnings: Warning[] = [];
  const text = textOf(file, options, (warning) => warnings.push(warning));
  try {
    return withWarnings(finishReading(openText(text, file.name, options), options), warnings);
  } catch (error) {
    if (error instanceof RainbowError && !isJSON(text)) {
      const curled = CURLED_CELL.exec(text)?.[0] ?? '';
      error.message += hintAtDamage(error.message + curled);
    }
    throw error;
  }
}

/** A value that no reader knows is taken for an input, whose checks then say what it lacks. */
export function readValue(value: unknown, options: Options): ChartData {
  checkFileType(options);
  return finishReading(openValue(value, options) ?? inputData(value as Input), options);
}

/** Reads whatever a page gives as its data. */
export function readContent(content: unknown, options: Options): ChartData {
  return isFile(content) ? readFile(content, options) : readValue(content, options);
}

/** The names that the `*Column` options can take: none, unless the file is a table. */
export function columnsOf(source: FileContent, given?: OptionsFor<'parse'>): string[] {
  const names = tableIn(source, readOptions(given, 'parse'))?.columns.map(({ name }) => name);
  return [...new Set(names)].filter(Boolean);
}
