import type { Span } from '../data/input.js';
import { DAY, roundTimes } from '../layout/calendar.js';
import { clamp } from '../layout/scale.js';

const formats = new Map<string, Intl.DateTimeFormat>();

/** Making a formatter costs as much as a thousand uses of it. */
function intl(locale: string, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  const key = locale + JSON.stringify(options);
  if (!formats.has(key)) formats.set(key, new Intl.DateTimeFormat(locale, options));
  return formats.get(key) as Intl.DateTimeFormat;
}

/** Zooming and stacking can leave the times that a `Date` holds. */
function inRange(time: number): number {
  return clamp(Math.round(time), -8.6e15, 8.6e15);
}

/** How far a zone's clocks are ahead of UTC at a time. */
function offsetAt(time: number, timeZone: string): number {
  if (timeZone === 'UTC') return 0;
  const written = intl('en', { timeZone, timeZoneName: 'longOffset' }).format(inRange(time));
  const [, sign = '+', hours = 0, minutes = 0, seconds = 0] =
    /T([+−-])(\d+):(\d+):?(\d+)?/.exec(written) ?? [];
  return (sign === '+' ? 1000 : -1000) * (+hours * 3600 + +minutes * 60 + +seconds);
}

/** Round times on the zone's clocks. The first and the last may be outside the domain. */
export function timeTicks(domain: Span, count: number, zone: string): number[] {
  const clock = domain.map((time) => inRange(time + offsetAt(time, zone))) as Span;
  return roundTimes(clock, count)
    .filter(isFinite)
    .map((tick) => tick - offsetAt(tick - offsetAt(tick, zone), zone));
}

/** A specifier in the manner of `strftime`, on the zone's clocks. */
export function formatTime(specifier: string, timeZone: string, locale: string): (time: number) => string {
  return (time) => {
    time = inRange(time);
    const offset = offsetAt(time, timeZone);
    const [Y, m, d, H, M, S, L] = new Date(time + offset).toJSON().split(/(?!^)\D/);
    const I = `${+H % 12 || 12}`.padStart(2, '0');
    const Z = (offset < 0 ? '-' : '+') + new Date(Math.abs(offset)).toJSON().slice(11, 16).replace(':', '');
    const numbers: Record<string, string> = {
      Y,
      y: Y.slice(-2),
      m,
      d,
      e: `${+d}`,
      H,
      I,
      M,
      S,
      L,
      Z,
      p: +H < 12 ? 'AM' : 'PM',
      '%': '%',
    };
    return specifier.replace(/%(-?)(.)/g, (_, bare: string, key: string) => {
      const name = { [/a/i.test(key) ? 'weekday' : 'month']: key < 'a' ? 'long' : 'short' };
      return (
        numbers[key]?.replace(bare && /^0+(?=.)/, '') ?? intl(locale, { timeZone, ...name }).format(time)
      );
    });
  };
}

/** As much of a time as tells it from its neighbours on an axis or, with `whole`, all of it. */
export function writeTime(time: number, timeZone: string, locale: string, whole = false): string {
  time = inRange(time);
  const clock = new Date(time + offsetAt(time, timeZone));
  const options: Intl.DateTimeFormatOptions = { timeZone };
  if (+clock % DAY) {
    options.hour = options.minute = '2-digit';
    if (+clock % 60_000) options.second = '2-digit';
    if (+clock % 1000) options.fractionalSecondDigits = 3;
    if (whole) options.timeZoneName = 'short';
  }
  if (whole || !options.hour) {
    if (whole || clock.getUTCDate() > 1) options.day = 'numeric';
    if (options.day || clock.getUTCMonth()) options.month = 'short';
    if (whole || !options.month) options.year = 'numeric';
  }
  return intl(locale, options).format(time);
}

/** The unit in which a duration is a handy number. */
export function durationUnit(duration: number): [number, string] {
  const units: [number, string][] = [
    [DAY, 'd'],
    [3_600_000, 'h'],
    [60_000, 'min'],
    [1000, 's'],
  ];
  return units.find(([size]) => Math.abs(duration) >= 3 * size) ?? [1, 'ms'];
}
