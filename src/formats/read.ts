// From a file or a value to a chart's data, by way of the reader that knows its format.
import { namesDates } from '../data/axis-options.js';
import { type ChartData, inputData } from '../data/chart-data.js';
import type { Input } from '../data/input.js';
import { RainbowError, reject } from '../options/error.js';
import { type Options, type OptionsFor, readOptions } from '../options/index.js';
import { filterRows } from '../transform/filter.js';
import type { Reader } from './reader.js';
import { TEXT_READERS, VALUE_READERS } from './registry.js';
import { hintAtDamage, mendLines } from './text/damage.js';
import { decode, type FileContent, isFileContent } from './text/decode.js';
import { isJSON, parseJSON } from './text/json.js';

/** A cell that starts with a curled quote. */
const CURLED_CELL = /(^|[,;\t])[“„]/m;

function findReader<Content>(
  readers: readonly Reader<Content>[],
  content: Content,
  options: Options,
): Reader<Content> | undefined {
  return readers.find((reader) => reader.sniff(content, options));
}

/**
 * What follows every reader. A table has been filtered by its own columns already, and an input is as each view is shown.
 * A file with no rows cannot tell that its axis is one of dates, but the options may.
 */
export function finishReading(data: ChartData, options: Options): ChartData {
  if (data.kind === 'input') return data;
  const dataset = filterRows(data.dataset, options);
  if (dataset.columns.item.length || !namesDates(options)) return { ...data, dataset };
  const linear = dataset.linear.map((view) => ({ ...view, inferred: { ...view.inferred, scale: 'time' } }));
  return { ...data, dataset: { ...dataset, linear } };
}

function readJSON(text: string, options: Options): ChartData {
  const value = parseJSON(text);
  const reader = findReader(VALUE_READERS, value, options);
  if (!reader) reject('input', value, '{ ordinal, linear }, rows, or Flot or CanvasXpress data');
  return reader.read(value, options);
}

function readLines(text: string, options: Options): ChartData {
  const mended = mendLines(text);
  try {
    return (findReader(TEXT_READERS, mended, options) as Reader<string>).read(mended, options);
  } catch (error) {
    if (error instanceof RainbowError) {
      const curled = CURLED_CELL.exec(text)?.[0] ?? '';
      error.message += hintAtDamage(error.message + curled);
    }
    throw error;
  }
}

export function readFile(content: FileContent, options: Options): ChartData {
  const text = decode(content);
  return finishReading(isJSON(text) ? readJSON(text, options) : readLines(text, options), options);
}

/** A value that no reader knows is taken for an input, whose checks then say what it lacks. */
export function readValue(value: unknown, options: Options): ChartData {
  const reader = findReader(VALUE_READERS, value, options);
  return reader ? finishReading(reader.read(value, options), options) : inputData(value as Input);
}

/** Reads whatever a page gives as its data. */
export function readContent(content: unknown, options: Options): ChartData {
  return isFileContent(content) ? readFile(content, options) : readValue(content, options);
}

/** The names that the `*Column` options can take: none, unless the file is a table. */
export function columnsOf(source: FileContent, given?: OptionsFor<'parse'>): string[] {
  const options = readOptions(given, 'parse');
  const namesIn = <Content>(readers: readonly Reader<Content>[], content: Content): unknown[] =>
    findReader(readers, content, options)?.columns?.(content, options) ?? [];
  const text = decode(source);
  const names = isJSON(text)
    ? namesIn(VALUE_READERS, parseJSON(text))
    : namesIn(TEXT_READERS, mendLines(text));
  return [...new Set(names.map((name) => `${name ?? ''}`.trim()))].filter(Boolean);
}
