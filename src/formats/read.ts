// From a file or a value to a chart's data, by way of the reader that knows its format.
import { scaleOfPlaces } from '../data/axis-options.js';
import { type ChartData, inputData, withWarnings } from '../data/chart-data.js';
import type { Input } from '../data/input.js';
import { finish, type Work } from '../data/work.js';
import { RainbowError, reject, type Warning } from '../options/error.js';
import { type Options, type OptionsFor, readOptions } from '../options/index.js';
import { filterRows } from '../transform/filter.js';
import { bytesOf, isFile, type NamedFile, textOf, toNamedFile, unpack } from './file.js';
import { HtmlTable, readHtmlTable } from './html/table.js';
import { isJSON } from './json/syntax.js';
import { LARGE, recallTable, scanBytes, scanText } from './large-table.js';
import { checkFileType, findFormat, findReader } from './registry.js';
import { findTable, refuseUnlessTable, tableFormat } from './table/grid/delimited.js';
import { readTable } from './table/read.js';
import { isTable, type Table } from './table/table.js';
import { warnOfTableOptions } from './table/unused.js';
import { findCurledCell, hintAtDamage, mendLines } from './text/damage.js';
import type { FileContent } from './text/decode.js';

/** An empty list cannot tell whether it would be a table. */
function withOptionsUnused(data: ChartData, options: Options): ChartData {
  const isEmpty = data.kind === 'dataset' && !data.dataset.items.length;
  return isEmpty ? data : withWarnings(data, warnOfTableOptions(options));
}

/**
 * What follows every reader. A table has been filtered by its own columns already, and an input is as each view is shown.
 * A file with no rows cannot tell that its axis is one of dates, but the options may.
 */
export function* finishReading(opened: Table | ChartData, options: Options): Work<ChartData> {
  const data = isTable(opened) ? yield* readTable(opened, options) : withOptionsUnused(opened, options);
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

/** A file that is being opened, and what is noted meanwhile: for its warnings, and for the hint in an error. */
interface Opening {
  readonly file: NamedFile;
  readonly options: Options;
  /** A table of so many bytes or more takes the fast path. */
  readonly large: number;
  warnings: Warning[];
  /** The text, or its UTF-8. */
  content?: string | Uint8Array;
}

function startOpening(given: FileContent | NamedFile, options: Options, large = LARGE): Opening {
  return { file: toNamedFile(given), options, large, warnings: [] };
}

function* openText({ file, options, large, warnings }: Opening, text: string): Work<Table | ChartData> {
  checkFileType(options);
  const mended = isJSON(text) ? text : mendLines(text);
  const format = findFormat(mended, file.name, options);
  yield;
  if (format === tableFormat) {
    refuseUnlessTable(mended, options);
    const scanned = mended.length >= large ? yield* scanText(file, mended, warnings, options) : undefined;
    return scanned?.table ?? (yield* findTable(mended, options));
  }
  const value = format.read(mended, options);
  yield;
  return (
    openValue(value, options) ??
    reject('input', value, '{ ordinal, linear }, rows, or Flot or CanvasXpress data')
  );
}

function* openFile(opening: Opening): Work<Table | ChartData> {
  const { file, options, large } = opening;
  const known = recallTable(file, options);
  if (known) {
    opening.warnings = known.warnings;
    opening.content = known.bytes;
    return known.table;
  }
  const given = bytesOf(file);
  const bytes = given && (yield* unpack(given));
  if (bytes && bytes.length >= large) {
    opening.content = bytes;
    const scanned = yield* scanBytes(file, bytes, options);
    if (scanned) return scanned.table;
    opening.content = undefined;
  }
  opening.content = textOf(file, bytes, options, (warning) => opening.warnings.push(warning));
  yield;
  return yield* openText(opening, opening.content);
}

/** The table that a file holds, if it holds one. */
export function tableIn(given: FileContent | NamedFile, options: Options): Table | undefined {
  const opened = finish(openFile(startOpening(given, options)));
  return isTable(opened) ? opened : undefined;
}

/** A file or a value, as far as its reader takes it. A table has the warnings of decoding its file. */
export function* openInSteps(content: unknown, options: Options): Work<Table | ChartData> {
  checkFileType(options);
  if (!isFile(content)) return openValue(content, options) ?? inputData(content as Input);
  const opening = startOpening(content, options);
  const opened = yield* openFile(opening);
  return isTable(opened) ? { ...opened, warnings: [...opening.warnings, ...opened.warnings] } : opened;
}

/** Tests set `large`, to send one file down both paths. */
export function* readFileInSteps(
  given: FileContent | NamedFile,
  options: Options,
  large?: number,
): Work<ChartData> {
  const opening = startOpening(given, options, large);
  try {
    const opened = yield* openFile(opening);
    yield;
    return withWarnings(yield* finishReading(opened, options), opening.warnings);
  } catch (error) {
    const { content } = opening;
    // JSON's errors have their own hint, by the text at their place.
    if (error instanceof RainbowError && content && !(typeof content === 'string' && isJSON(content))) {
      error.message += hintAtDamage(error.message + (yield* findCurledCell(content)));
    }
    throw error;
  }
}

export function readFile(given: FileContent | NamedFile, options: Options): ChartData {
  return finish(readFileInSteps(given, options));
}

/** A value that no reader knows is taken for an input, whose checks then say what it lacks. */
function readValueInSteps(value: unknown, options: Options): Work<ChartData> {
  checkFileType(options);
  return finishReading(openValue(value, options) ?? inputData(value as Input), options);
}

export function readValue(value: unknown, options: Options): ChartData {
  return finish(readValueInSteps(value, options));
}

/** Reads whatever a page gives as its data. */
export function readContentInSteps(content: unknown, options: Options): Work<ChartData> {
  return isFile(content) ? readFileInSteps(content, options) : readValueInSteps(content, options);
}

export function readContent(content: unknown, options: Options): ChartData {
  return finish(readContentInSteps(content, options));
}

/** The names that the `*Column` options can take: none, unless the file is a table. */
export function columnsOf(source: FileContent, given?: OptionsFor<'parse'>): string[] {
  const names = tableIn(source, readOptions(given, 'parse'))?.columns.map(({ name }) => name);
  return [...new Set(names)].filter(Boolean);
}
