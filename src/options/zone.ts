// Times in any zone. d3-time knows only UTC and the reader's zone, so a time is shifted to its zone's wall
// clock, and d3 then takes that for UTC.
import { cached } from './cached.js';
import { reject } from './error.js';
import { DAY, HOUR, MINUTE, SECOND } from './iso.js';
import { didYouMean } from './suggest.js';
import { readText } from './values.js';

/** The end of "GMT+05:45" or, in the years before standard time, "GMT+00:53:28". */
const LONG_OFFSET = /T(?<sign>[+−-])(?<hours>\d+):(?<minutes>\d+):?(?<seconds>\d+)?/;
/** A little short of what a `Date` holds, so that an offset can still be added. */
const LAST_TIME = 8.6e15;

const formatters = new Map<string, Intl.DateTimeFormat>();

/** Making a formatter costs as much as a thousand uses of it. */
export function cachedFormatter(locale: string, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  const key = locale + JSON.stringify(options);
  return cached(formatters, key, () => new Intl.DateTimeFormat(locale, options));
}

/** Zooming and stacking can leave the times that a `Date` holds. */
export function clampTime(time: number): number {
  return Math.max(-LAST_TIME, Math.min(Math.round(time), LAST_TIME));
}

/** How far a zone's clocks are ahead of UTC at a time. */
export function offsetAt(time: number, timeZone: string): number {
  if (timeZone === 'UTC') return 0;
  const written = cachedFormatter('en', { timeZone, timeZoneName: 'longOffset' }).format(clampTime(time));
  const { sign = '+', hours = 0, minutes = 0, seconds = 0 } = LONG_OFFSET.exec(written)?.groups ?? {};
  const offset = Number(hours) * HOUR + Number(minutes) * MINUTE + Number(seconds) * SECOND;
  return sign === '+' ? offset : -offset;
}

export function toWallClock(time: number, timeZone: string): number {
  return clampTime(time) + offsetAt(time, timeZone);
}

/** The first time at which the clocks read so. For a reading that they skip, the time to which they jump. */
export function fromWallClock(clock: number, timeZone: string): number {
  const offsets = [offsetAt(clock - DAY, timeZone), offsetAt(clock + DAY, timeZone)];
  return clock - (offsets.find((offset) => offsetAt(clock - offset, timeZone) === offset) ?? offsets[0]);
}

/** The day on the zone's calendar, counted from 1970. */
export function dayOf(time: number, timeZone: string): number {
  return Math.floor(toWallClock(time, timeZone) / DAY);
}

/** Not always midnight, which some zones skip or repeat when their clocks change. */
export function startsDay(time: number, timeZone: string): boolean {
  return dayOf(time - 1, timeZone) < dayOf(time, timeZone);
}

/** An IANA name, in its usual spelling. `local` is the reader's zone, and none is UTC. */
export function readTimeZone(path: string, value: unknown): string {
  const name = readText(path, value);
  // Intl is slow to start, so UTC does without it.
  if (!name) return 'UTC';
  try {
    return new Intl.DateTimeFormat('en', name === 'local' ? {} : { timeZone: name }).resolvedOptions()
      .timeZone;
  } catch {
    const hint = didYouMean(name, ['local', ...Intl.supportedValuesOf('timeZone')], (zone) =>
      zone.split('/').at(-1),
    );
    return reject(path, value, 'a time zone such as "Europe/Berlin"', hint);
  }
}

/** A time of day with `Z`, `UTC`, `GMT` or an offset after it: "13:05Z", "T13+01" or "1 pm (UTC)". */
const NAMES_ZONE = /(\d:\d\d|T\d\d|[ap]\.?m\.?)[\d:.,]*\s*\(?(z\b|utc|gmt|[-+]\d)/i;

/** Moves a time that was read from `text` as UTC onto a zone's clocks, unless the text names a zone itself. */
export type OnClock = (time: number, text: string) => number;

/** For the option `time-zone`, whose `local` only displays. */
export function clockOf(timeZone: string | undefined): OnClock {
  if (!timeZone || timeZone === 'local') return (time) => time;
  // Intl is slow, so it is asked once for each day. Around a change of the clocks that gives NaN.
  const offsets = new Map<number, number>();
  return (time, text) => {
    if (isNaN(time) || NAMES_ZONE.test(text)) return time;
    const day = Math.floor(time / DAY);
    if (!offsets.has(day)) {
      const [before, after] = [day - 1, day + 2].map((near) => offsetAt(near * DAY, timeZone));
      offsets.set(day, before === after ? before : NaN);
    }
    const offset = offsets.get(day) as number;
    return isNaN(offset) ? fromWallClock(time, timeZone) : time - offset;
  };
}
