// Writes times on a zone's clocks.
import { timeFormatLocale, type TimeLocaleDefinition, type TimeLocaleObject } from 'd3-time-format';
import type { Span } from '../../data/input.js';
import { cached } from '../../options/cached.js';
import { HOUR, MINUTE, SECOND } from '../../options/iso.js';
import type { ValueFormat } from '../../options/types.js';
import { cachedFormatter, clampTime, dayOf, offsetAt, startsDay, toWallClock } from '../../options/zone.js';
import { WORDS } from '../../options/words.js';
import { inOwnDigits } from './notation.js';

export type TimeFields = Intl.DateTimeFormatOptions;

export const YEAR: TimeFields = { year: 'numeric' };
export const MONTH: TimeFields = { month: 'short' };
export const DAY_OF_MONTH: TimeFields = { day: 'numeric', ...MONTH };
export const DATE: TimeFields = { ...DAY_OF_MONTH, ...YEAR };
export const TO_MINUTES: TimeFields = { hour: '2-digit', minute: '2-digit' };
export const TO_SECONDS: TimeFields = { ...TO_MINUTES, second: '2-digit' };
export const ZONE: TimeFields = { timeZoneName: 'short' };

const locales = new Map<string, TimeLocaleObject>();

/** What a twelve-hour clock says before noon and after it. */
function periodsOf(locale: string): string[] {
  const formatter = cachedFormatter(locale, { hour: 'numeric', hour12: true, timeZone: 'UTC' });
  return ['AM', 'PM'].map((plain, half) => {
    const period = formatter.formatToParts((9 + 6 * half) * HOUR).find(({ type }) => type === 'dayPeriod');
    return period && locale !== WORDS.locale ? period.value : plain;
  });
}

/** d3's formats, with the names of days and months from `Intl`. */
function createLocale(locale: string): TimeLocaleObject {
  const names = (times: number[], options: Intl.DateTimeFormatOptions): string[] => {
    const formatter = new Intl.DateTimeFormat(locale, { ...options, timeZone: 'UTC', calendar: 'gregory' });
    return times.map((time) => formatter.format(time));
  };
  // 2023 began on a Sunday, as d3's list of days does.
  const days = Array.from({ length: 7 }, (_, day) => Date.UTC(2023, 0, 1 + day));
  const months = Array.from({ length: 12 }, (_, month) => Date.UTC(2023, month));
  return timeFormatLocale({
    dateTime: '',
    date: '',
    time: '',
    periods: periodsOf(locale),
    days: names(days, { weekday: 'long' }),
    shortDays: names(days, { weekday: 'short' }),
    months: names(months, { month: 'long' }),
    shortMonths: names(months, { month: 'short' }),
  } as TimeLocaleDefinition);
}

/** "+0545". */
function writeOffset(offset: number): string {
  const minutes = Math.floor(Math.abs(offset) / MINUTE);
  const digits = [Math.floor(minutes / 60), minutes % 60].map((part) => `${part}`.padStart(2, '0'));
  return (offset < 0 ? '-' : '+') + digits.join('');
}

/** Settles the directives that d3 would write otherwise than we do. */
function adaptSpecifier(specifier: string, clock: Date, offset: number): string {
  const year = clock.getUTCFullYear();
  return specifier.replace(/%[-_0]?./g, (directive) => {
    // d3 takes the clock for UTC.
    if (directive.endsWith('Z')) return writeOffset(offset);
    if (year < 0 || year > 9999) {
      // d3 keeps only four digits, so such a year is written as ISO 8601 does: "+012345".
      const expanded = clock.toISOString().slice(0, 7);
      if (directive.endsWith('Y')) return expanded;
      if (directive.endsWith('y')) return expanded.slice(-2);
    }
    // d3 pads it with a space, which would push a label off centre.
    return directive === '%e' ? '%-e' : directive;
  });
}

/** A d3-time-format specifier, on the zone's clocks. */
export function timeFormat(specifier: string, timeZone: string, locale: string): ValueFormat {
  const formats = cached(locales, locale, () => createLocale(locale));
  return (value) => {
    const time = clampTime(value);
    const offset = offsetAt(time, timeZone);
    const clock = new Date(time + offset);
    return inOwnDigits(formats.utcFormat(adaptSpecifier(specifier, clock, offset))(clock), locale);
  };
}

/** The fields for a time of day, down to the last that is not zero in any of the times. */
export function clockFields(times: number[], timeZone: string): TimeFields {
  const clocks = times.map((time) => toWallClock(time, timeZone));
  return {
    ...TO_MINUTES,
    second: clocks.some((clock) => clock % MINUTE) ? '2-digit' : undefined,
    fractionalSecondDigits: clocks.some((clock) => clock % SECOND) ? 3 : undefined,
  };
}

export function writeFields(time: number, fields: TimeFields, timeZone: string, locale: string): string {
  const formatter = cachedFormatter(locale, { timeZone, ...fields });
  const written = formatter.format(clampTime(time));
  const year = new Date(toWallClock(time, timeZone)).getUTCFullYear();
  if (year > 0 || !fields.year || formatter.resolvedOptions().calendar !== 'gregory') return written;
  // Intl writes the year −300 as 301, for 301 BC. A sign agrees with the input, and keeps ticks round.
  return formatter
    .formatToParts(clampTime(time))
    .map(({ type, value }) => (type === 'year' ? inOwnDigits(`${year}`.replace('-', '−'), locale) : value))
    .join('');
}

/** A whole date and, unless the day starts then, the time of day with its zone. `withClock` asks for midnight too. */
export function writeTime(time: number, timeZone: string, locale: string, withClock = false): string {
  const clock = !withClock && startsDay(time, timeZone) ? {} : { ...clockFields([time], timeZone), ...ZONE };
  return writeFields(time, { ...DATE, ...clock }, timeZone, locale);
}

/** The two ends of a range, with the date and the zone only once where they share them. */
export function writeTimeEnds(ends: Span, timeZone: string, locale: string): string[] {
  if (ends.every((end) => startsDay(end, timeZone))) {
    return ends.map((end) => writeFields(end, DATE, timeZone, locale));
  }
  const [from, to] = ends;
  const clock = clockFields(ends, timeZone);
  const firstZone = offsetAt(from, timeZone) === offsetAt(to, timeZone) ? {} : ZONE;
  const lastDate = dayOf(from, timeZone) === dayOf(to, timeZone) ? {} : DATE;
  return [
    writeFields(from, { ...DATE, ...clock, ...firstZone }, timeZone, locale),
    writeFields(to, { ...lastDate, ...clock, ...ZONE }, timeZone, locale),
  ];
}
