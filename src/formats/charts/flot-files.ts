// Finds the series and the options in what people save of a Flot chart. Flot itself has no file format.
import { keyPath } from '../../options/error.js';
import { isGap, isRecord, toNumber } from '../../options/values.js';
import { type Keys, keysOf } from './lists.js';

export interface FoundSeries {
  path: string;
  /** `{ label, data }`, or the points alone. */
  series: unknown;
  /** Its key in a map of series. */
  key?: string;
}

export interface FlotFile {
  series: FoundSeries[];
  options: Keys;
}

const SERIES_KEYS = ['label', 'color', 'lines', 'bars', 'points', 'xaxis', 'yaxis'];
const OPTION_KEYS = ['series', 'lines', 'bars', 'points', 'xaxis', 'yaxis', 'xaxes', 'yaxes'];

/** `[[2001, 3], null]` and `[["May", 3]]`, but no table under its header: `[["year", "count"], [2001, 3]]`. */
function arePoints(data: unknown): data is unknown[] {
  if (!Array.isArray(data)) return false;
  const first: unknown = data.find((point) => point != null);
  if (!Array.isArray(first)) return first === undefined;
  const [x, y] = first;
  // A horizontal bar has its number first: `[3, "May"]`.
  return first.length > 1 && (typeof x === 'number' || isGap(y) || !isNaN(toNumber(y)));
}

/** `{ data: [[1, 2]] }`, but not what pandas writes: `{ columns: ["a", "b"], data: [[1, 2]] }`. */
function isSeries(value: unknown): value is Keys & { data: unknown[] } {
  return isRecord(value) && arePoints(value.data) && !value.columns && !value.fields;
}

function hasPoints(series: unknown): boolean {
  const data = isSeries(series) ? series.data : series;
  return arePoints(data) && data.length > 0;
}

/** `{ label: "Oak", data: [[2001, 3]] }`. Without a key of Flot's, `data` may as well be an API's rows. */
function isLoneSeries(value: Keys): boolean {
  const hasOptions = OPTION_KEYS.some((key) => isRecord(keysOf(value.options)[key]));
  return isSeries(value) && (hasOptions || SERIES_KEYS.some((key) => value[key] !== undefined));
}

/** `{ oak: { label: "Oak", data: [[2001, 3]] }, ash: … }`. One member alone needs a key of Flot's. */
function isMapOfSeries(value: Keys): boolean {
  const members = Object.values(value);
  if (!members.every(isSeries) || !members.some(hasPoints)) return false;
  return members.length > 1 || isLoneSeries(members[0]);
}

export function seriesInList(path: string, list: unknown[]): FoundSeries[] {
  return Array.from(list, (series, index) => ({ path: `${path}[${index}]`, series }));
}

function seriesIn(path: string, value: unknown): FoundSeries[] | undefined {
  if (Array.isArray(value)) {
    const areSeries = value.every((member) => isSeries(member) || arePoints(member)) && value.some(hasPoints);
    return areSeries ? seriesInList(path, value) : undefined;
  }
  if (!isRecord(value)) return undefined;
  if (isLoneSeries(value)) return [{ path, series: value }];
  if (!isMapOfSeries(value)) return undefined;
  return Object.entries(value).map(([key, series]) => ({ path: keyPath(path, key), series, key }));
}

/** In a list, a series holds a list of points where a table's row holds cells. */
function isListOfSeries(list: unknown[]): boolean {
  const first: unknown = list.find((member) => !Array.isArray(member) || member.length > 0);
  return Array.isArray(first) ? first.some(Array.isArray) : isRecord(first) && Array.isArray(first.data);
}

/** A list of series, a lone one or a map of them: bare, or under a key with the options beside it. */
export function findFlot(value: unknown): FlotFile | undefined {
  if (Array.isArray(value)) {
    return isListOfSeries(value) ? { series: seriesInList('series', value), options: {} } : undefined;
  }
  if (!isRecord(value) || value.columns) return undefined;
  const options = [value.options, value.opts, value.config].find(isRecord) ?? value;
  for (const key of ['data', 'series', 'dataset', 'datasets']) {
    const series = seriesIn(key, value[key]);
    if (series) return { series, options };
  }
  const series = seriesIn('series', value);
  return series && { series, options };
}
