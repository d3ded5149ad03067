// Times in any zone. d3-time knows only UTC and the reader's zone, so a time is shifted to its zone's wall
// clock, and d3 then takes that for UTC.
import { timeFormatLocale, type TimeLocaleDefinition, type TimeLocaleObject } from 'd3-time-format';
import type { Span } from '../../data/input.js';
import { DAY, HOUR, MINUTE, roundTimes, SECOND } from '../../layout/calendar.js';
import { clamp } from '../../layout/scale.js';
import type { Format } from '../../options/types.js';

/** The end of "GMT+05:45" or, in the years before standard time, "GMT+00:53:28". */
const LONG_OFFSET = /T(?<sign>[+−-])(?<hours>\d+):(?<minutes>\d+):?(?<seconds>\d+)?/;
/** A little short of what a `Date` holds, so that an offset can still be added. */
const LAST_TIME = 8.6e15;

const formatters = new Map<string, Intl.DateTimeFormat>();
const locales = new Map<string, TimeLocaleObject>();

/** Making a formatter costs as much as a thousand uses of it. */
function cachedFormatter(locale: string, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  const key = locale + JSON.stringify(options);
  const formatter = formatters.get(key) ?? new Intl.DateTimeFormat(locale, options);
  formatters.set(key, formatter);
  return formatter;
}

/** Zooming and stacking can leave the times that a `Date` holds. */
function inRange(time: number): number {
  return clamp(Math.round(time), -LAST_TIME, LAST_TIME);
}

/** How far a zone's clocks are ahead of UTC at a time. */
function offsetAt(time: number, timeZone: string): number {
  if (timeZone === 'UTC') return 0;
  const written = cachedFormatter('en', { timeZone, timeZoneName: 'longOffset' }).format(inRange(time));
  const { sign = '+', hours = 0, minutes = 0, seconds = 0 } = LONG_OFFSET.exec(written)?.groups ?? {};
  const offset = Number(hours) * HOUR + Number(minutes) * MINUTE + Number(seconds) * SECOND;
  return sign === '+' ? offset : -offset;
}

/** The offset at a clock's reading may not be that at the time itself, so it is looked up twice. */
function fromWallClock(clock: number, timeZone: string): number {
  return clock - offsetAt(clock - offsetAt(clock, timeZone), timeZone);
}

/** Round times on the zone's clocks. The first and the last may be outside the domain. */
export function timeTicks(domain: Span, count: number, timeZone: string): number[] {
  const clocks = domain.map((time) => inRange(time + offsetAt(time, timeZone))) as Span;
  return roundTimes(clocks, count).map((clock) => fromWallClock(clock, timeZone));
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
    periods: ['AM', 'PM'],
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
export function timeFormat(specifier: string, timeZone: string, locale: string): Format {
  const formats = locales.get(locale) ?? createLocale(locale);
  locales.set(locale, formats);
  return (value) => {
    const time = inRange(value);
    const offset = offsetAt(time, timeZone);
    const clock = new Date(time + offset);
    return formats.utcFormat(adaptSpecifier(specifier, clock, offset))(clock);
  };
}

/** The fields for a time of day, down to the last that is not zero. None at midnight. */
function clockFields(clock: number): Intl.DateTimeFormatOptions | undefined {
  if (clock % DAY === 0) return undefined;
  return {
    hour: '2-digit',
    minute: '2-digit',
    second: clock % MINUTE ? '2-digit' : undefined,
    fractionalSecondDigits: clock % SECOND ? 3 : undefined,
  };
}

/** The fields for midnight: the day, on the first of a month the month, and on 1 January the year. */
function calendarFields(clock: Date): Intl.DateTimeFormatOptions {
  if (clock.getUTCDate() > 1) return { day: 'numeric', month: 'short' };
  return clock.getUTCMonth() > 0 ? { month: 'short' } : { year: 'numeric' };
}

/** As much of a time as tells it from its neighbours on an axis. */
export function writeTimeTick(value: number, timeZone: string, locale: string): string {
  const time = inRange(value);
  const clock = time + offsetAt(time, timeZone);
  const fields = clockFields(clock) ?? calendarFields(new Date(clock));
  return cachedFormatter(locale, { timeZone, ...fields }).format(time);
}

/** A whole date and, unless it is midnight, the time of day with its zone. */
export function writeTime(value: number, timeZone: string, locale: string): string {
  const time = inRange(value);
  const clock = clockFields(time + offsetAt(time, timeZone));
  const fields: Intl.DateTimeFormatOptions = { day: 'numeric', month: 'short', year: 'numeric', ...clock };
  if (clock) fields.timeZoneName = 'short';
  return cachedFormatter(locale, { timeZone, ...fields }).format(time);
}
