// CanvasXpress's `y`. Each variable is an item, and each of its samples a ribbon.
import { keyPath } from '../../options/error.js';
import { asList, readText } from '../../options/values.js';
import type { ChartBuilder, Fields } from './builder.js';
import {
  errorBar,
  forEachIn,
  type Keys,
  keysOf,
  LEAST_MILLISECONDS,
  nameOfTime,
  readListOf,
  readPoint,
  readRecord,
} from './lists.js';

/** The number that a matrix such as `mean` has for one variable and sample. NaN where there is no such matrix. */
type NumberOf = (key: string) => number;

/** Where a ribbon's value is: in the first of these that the file has. */
const VALUE_KEYS = ['data', 'mean', 'median', 'close'];
/** A box plot's box, and a candlestick's wick. */
const RANGE_KEYS = [
  ['qtl1', 'qtl3'],
  ['low', 'high'],
];
/** Those of them that are no point go to the tooltip. */
const SUMMARY_KEYS = ['mean', 'median', 'iqr1', 'iqr3', 'min', 'max', 'open', 'close', 'volume', 'n'];
/** Every ribbon has each annotation, which for many would take far more memory than the file. */
const MOST_ANNOTATIONS = 12;
/** Standard errors to either side of a mean. */
const CONFIDENCE_95 = 1.96;

/** For each of the samples in `x`, or of the variables in `z`: what is said of it. */
function readAnnotations(builder: ChartBuilder, path: string, annotations: unknown, count: number): Fields[] {
  const lists = Object.entries(keysOf(annotations));
  if (lists.length > MOST_ANNOTATIONS) {
    builder.warn(path, `left out all but the first ${MOST_ANNOTATIONS} annotations.`);
  }
  const all = Array.from({ length: count }, (): Fields => []);
  for (const [name, list] of lists.slice(0, MOST_ANNOTATIONS)) {
    const cells = asList(list);
    if (cells.length !== count) {
      builder.warn(keyPath(path, name), `left out, as it has ${cells.length} values and not ${count}.`);
      continue;
    }
    cells.forEach((cell, at) => {
      if (typeof cell !== 'object') all[at].push([name, typeof cell === 'number' ? cell : String(cell)]);
    });
  }
  return all;
}

/** The deviation as the file has it, unless `errorBarsType` asks for the error of the mean. */
function errorOf(numberOf: NumberOf, { showErrorBars, errorBarsType }: Keys): number {
  if (showErrorBars === false) return NaN;
  const deviation = numberOf('stdev');
  const ofMean = deviation / Math.sqrt(numberOf('n'));
  if (!isFinite(ofMean)) return deviation;
  if (errorBarsType === 'confidenceInterval95') return CONFIDENCE_95 * ofMean;
  return errorBarsType === 'standardErrorMean' ? ofMean : deviation;
}

function footOf(numberOf: NumberOf, value: number, config: Keys): { from: number; to?: number } {
  const range = RANGE_KEYS.map((keys) => keys.map(numberOf)).find(([from, to]) => !isNaN(from + to));
  if (range) return { from: range[0], to: range[1] };
  const error = errorOf(numberOf, config);
  return isNaN(value + error) ? { from: value } : errorBar(value, error, error);
}

/** R writes a list of one as its member. */
function readNames(path: string, names: unknown, areTimes = false): (string | undefined)[] {
  const read: (string | undefined)[] = [];
  forEachIn(path, typeof names === 'string' ? [names] : names, (name, place) => {
    const isTime = areTimes && typeof name === 'number' && name >= LEAST_MILLISECONDS;
    read.push(isTime ? nameOfTime(name) : readText(place, name));
  });
  return read;
}

/** `prefix` is the path to `data`, with its dot. */
export function addMatrix(builder: ChartBuilder, prefix: string, data: Keys, config: Keys): void {
  const path = `${prefix}y`;
  const y = readRecord(path, data.y);
  const samples = readNames(`${path}.smps`, y.smps, config.isGraphTime === true);
  const variables = readNames(`${path}.vars`, y.vars);
  const ofSamples = readAnnotations(builder, `${prefix}x`, data.x, samples.length);
  const ofVariables = readAnnotations(builder, `${prefix}z`, data.z, variables.length);
  const valueKey = VALUE_KEYS.find((key) => y[key]) ?? 'data';
  const view = builder.view(readText(`${path}.desc`, asList(y.desc)[0]) ?? '');

  variables.forEach((variable = '', index) => {
    const item = builder.newItem(variable);
    samples.forEach((name, sample) => {
      const read: NumberOf = (key) => {
        const rows = readListOf(variables.length, `${path}.${key}`, y[key]);
        const rowPath = `${path}.${key}[${index}]`;
        return readPoint(`${rowPath}[${sample}]`, readListOf(samples.length, rowPath, rows[index])[sample]);
      };
      // Beside the raw data, any other matrix is CanvasXpress's own summary of groups, and has another size.
      const isThere = (key: string): boolean =>
        Array.isArray(y[key]) && asList(asList(y[key])[index]).length === samples.length;
      const numberOf: NumberOf = (key) => (isThere(key) ? read(key) : NaN);
      const foot = footOf(numberOf, read(valueKey), config);
      const summary = SUMMARY_KEYS.filter(
        (key) => isThere(key) && (key !== valueKey || foot.to !== undefined),
      )
        .map((key): Fields[number] => [key, read(key)])
        .filter(([, cell]) => !Number.isNaN(cell));
      builder.addWithFields({ view, item, name, ...foot }, [
        ...summary,
        ...ofSamples[sample],
        ...ofVariables[index],
      ]);
    });
  });
  if (y.out) builder.warn(`${path}.out`, 'left out the outliers of the box plot.');
}
