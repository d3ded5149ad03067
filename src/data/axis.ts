import { reject } from '../options/error.js';
import { formatRule } from '../options/specifiers.js';
import { SCALES } from '../options/table.js';
import type { ValueFormat } from '../options/types.js';
import { isRecord, readChoice, readList, readPlace, readText, toNumber } from '../options/values.js';
import { readTimeZone } from '../options/zone.js';
import type { LegendEntry, ScaleName, Span } from './input.js';
import type { ViewKeys } from './views.js';

export interface GivenTick {
  value: number;
  label?: string;
}

/** A line has equal ends. A band may have an infinite one. */
export interface AxisMarking {
  from: number;
  to: number;
  label?: string;
  color?: string;
}

/** What a linear view says about its axis, checked. */
export interface Axis {
  scale: ScaleName;
  domain?: Span;
  /** In place of `domain`, where an end is left to the data. */
  ends?: (number | undefined)[];
  /** It holds the ribbons of all views. */
  shared?: boolean;
  shown: boolean;
  color?: string;
  format?: string | ValueFormat;
  timeZone: string;
  ticks?: number | GivenTick[];
  title?: string;
  grid: boolean | string;
  markings: AxisMarking[];
  legend: boolean | LegendEntry[];
  /** Letters for the positions from 1 on. */
  sequence?: string;
}

type ReadValue = (path: string, value: unknown) => number;

export const LOG_EXPECTS = 'a value above 0, which a log axis needs (scale "symlog" shows any)';

/** As `readPlace`, and it refuses what a log axis cannot show. */
export function readOnScale(path: string, value: unknown, scale: unknown): number {
  const number = readPlace(path, value, scale);
  return scale === 'log' && number <= 0 ? reject(path, value, LOG_EXPECTS) : number;
}

function readDomain(
  path: string,
  domain: unknown,
  read: ReadValue,
): Pick<Axis, 'domain' | 'ends' | 'shared'> {
  if (domain == null) return {};
  if (domain === 'shared') return { shared: true };
  if (!Array.isArray(domain) || domain.length !== 2) reject(path, domain, 'two ends, such as [0, 100]');
  const ends = domain.map((end, side) => (end === null ? undefined : read(`${path}[${side}]`, end)));
  return ends.includes(undefined) ? { ends } : { domain: ends as Span };
}

function readFormat(path: string, format: unknown, scale: ScaleName): Axis['format'] {
  if (!format) return undefined;
  if (typeof format === 'function') return format as ValueFormat;
  const [suits, expected] = formatRule(scale);
  if (typeof format === 'string' && suits(format)) return format;
  return reject(path, format, expected);
}

function readTicks(path: string, ticks: unknown, read: ReadValue): Axis['ticks'] {
  if (ticks == null) return undefined;
  if (toNumber(ticks) >= 0) return toNumber(ticks);
  return readList(path, ticks, 'a count, a list of values, or a list of [value, label]', (place, tick) =>
    Array.isArray(tick)
      ? { value: read(`${place}[0]`, tick[0]), label: readText(`${place}[1]`, tick[1]) }
      : { value: read(place, tick) },
  );
}

function readMarking(path: string, marking: unknown, read: ReadValue): AxisMarking {
  if (!isRecord(marking)) reject(path, marking, '{ value } or { from, to }');
  const end = (key: string): number => read(`${path}.${key}`, marking[key]);
  const band = marking.from != null || marking.to != null;
  return {
    from: band && marking.from == null ? -Infinity : end(band ? 'from' : 'value'),
    to: band && marking.to == null ? Infinity : end(band ? 'to' : 'value'),
    label: readText(`${path}.label`, marking.label),
    color: readText(`${path}.color`, marking.color),
  };
}

export function readLegend(path: string, legend: unknown): Axis['legend'] {
  if (!legend) return false;
  if (legend === true) return true;
  const list = isRecord(legend) ? Object.entries(legend).map(([label, color]) => ({ label, color })) : legend;
  return readList(path, list, 'true, or a list of { label, color }', (place, entry) => {
    if (!isRecord(entry)) reject(place, entry, '{ label, color }');
    if (typeof entry.color !== 'string') reject(`${place}.color`, entry.color, 'a CSS colour');
    return { label: readText(`${place}.label`, entry.label) ?? '', color: entry.color };
  });
}

export function readScale({ path, keys }: ViewKeys): ScaleName {
  return readChoice(`${path}.scale`, keys.scale, SCALES) ?? 'linear';
}

export function readAxis(view: ViewKeys): Axis {
  const { path, keys } = view;
  const scale = readScale(view);
  const read: ReadValue = (place, value) => readOnScale(place, value, scale);
  return {
    scale,
    ...readDomain(`${path}.domain`, keys.domain, read),
    shown: keys.axis === undefined || Boolean(keys.axis),
    color: typeof keys.axis === 'string' ? keys.axis : undefined,
    format: readFormat(`${path}.format`, keys.format, scale),
    timeZone: readTimeZone(`${path}.timeZone`, keys.timeZone),
    ticks: readTicks(`${path}.ticks`, keys.ticks, read),
    title: readText(`${path}.title`, keys.title),
    grid: typeof keys.grid === 'string' ? keys.grid : Boolean(keys.grid),
    markings: readList(`${path}.markings`, keys.markings ?? [], 'a list of markings', (place, marking) =>
      readMarking(place, marking, read),
    ),
    legend: readLegend(`${path}.legend`, keys.legend),
    sequence: readText(`${path}.sequence`, keys.sequence),
  };
}
