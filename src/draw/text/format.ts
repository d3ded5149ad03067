// Chooses how a view's values are written.
import type { Interval, Span } from '../../data/input.js';
import { MEAN_YEAR } from '../../layout/calendar.js';
import type { Layout } from '../../layout/layout.js';
import { isElapsed, isTemporal } from '../../options/durations.js';
import { RainbowError } from '../../options/error.js';
import type { ValueFormat } from '../../options/types.js';
import { asList, isGap, toNumberOrTime } from '../../options/values.js';
import { say, type Words } from '../../options/words.js';
import { writeDuration, writeExactDuration } from './durations.js';
import { clockFormat, elapsedFormat } from './elapsed.js';
import { numberFormat, writeNumber, writePercent } from './numbers.js';
import { timeFormat, writeTime, writeTimeEnds } from './time.js';

/** Stacking times from 0 leaves durations, not dates in 1970 or times of day. */
export function showsDurations({ axis, rules }: Layout): boolean {
  if (axis.scale === 'duration') return true;
  return isTemporal(axis.scale) && rules.mode !== undefined && rules.offset === 0;
}

/** The view's own format, if it has one. */
export function givenFormat({ axis, linear, percent }: Layout, words: Words): ValueFormat | undefined {
  const given = axis.format;
  if (given === undefined) return undefined;
  if (typeof given === 'string') {
    // The specifier multiplies by 100, which a share has been already.
    if (percent) return (share) => numberFormat(given, words)(share / 100);
    if (isElapsed(axis.scale)) return elapsedFormat(given, axis.scale, words);
    return axis.scale === 'time'
      ? timeFormat(given, axis.timeZone, words.locale)
      : numberFormat(given, words);
  }
  const write = numberFormat(given, words);
  return (value) => {
    try {
      return `${write(value)}`;
    } catch (error) {
      throw new RainbowError(`linear[${linear}].format`, `failed for ${value} (${error}).`);
    }
  };
}

/** A length of time along the axis. Between dates it is rounded, as the dates say the rest. */
export function writeTimeLength(layout: Layout, length: number, words: Words): string {
  const { scale } = layout.axis;
  if (scale === 'time') return writeDuration(length, words);
  const given = scale === 'duration' ? givenFormat(layout, words) : undefined;
  return given ? given(length) : writeExactDuration(length, words);
}

/** Where lengths of time are on show, a value that would be a date in 1970 is a length too. */
function isDuration(layout: Layout, value: number): boolean {
  const { scale, format } = layout.axis;
  return (
    scale === 'time' && showsDurations(layout) && typeof format !== 'function' && Math.abs(value) < MEAN_YEAR
  );
}

/** Writes a value in full, as a tooltip does. `withClock` gives a date at midnight its time too. */
export function valueFormat(layout: Layout, words: Words, withClock = false): ValueFormat {
  const { scale, timeZone } = layout.axis;
  const given = givenFormat(layout, words);
  if (layout.percent) return given ?? ((share) => writePercent(share, words));
  if (scale === 'clock') return given ?? ((value) => clockFormat([value], words)(value));
  if (scale === 'duration') return given ?? ((value) => writeExactDuration(value, words));
  if (scale !== 'time') return given ?? ((value) => writeNumber(value, words));
  const write = given ?? ((time) => writeTime(time, timeZone, words.locale, withClock));
  return (value) => (isDuration(layout, value) ? writeDuration(value, words) : write(value));
}

/** The layout as it would write the user's own values, which under `percent` are not what the axis shows. */
export function withOwnAxis(layout: Layout): Layout {
  return layout.percent ? { ...layout, axis: layout.percent.axis, percent: undefined } : layout;
}

export function isOpen(interval: Interval): boolean {
  return Array.isArray(interval) && interval.length > 1 && isGap(interval[1]);
}

export function endsOf({ about: { openEnd = NaN } }: Layout, interval: Interval): Span {
  const [from, to = from] = asList(interval).map(toNumberOrTime);
  return [from, isOpen(interval) ? Math.max(from, openEnd) : to];
}

/** Ends that read the same are said once. */
export function joinEnds([from, to]: string[], words: Words): string {
  return from === to ? from : say(words.range, { from, to });
}

/** Writes two ends to suit each other: numbers alike, and times without repeating what they share. */
export function writeEnds(layout: Layout, ends: Span, words: Words): string[] {
  const { scale, timeZone, format } = layout.axis;
  const areDurations = scale === 'duration' || ends.every((end) => isDuration(layout, end));
  if (format || layout.percent || ends[0] === ends[1] || areDurations) {
    const write = valueFormat(layout, words);
    return ends.map((end) => write(end));
  }
  if (scale === 'time') return writeTimeEnds(ends, timeZone, words.locale);
  if (scale === 'clock') return ends.map(clockFormat(ends, words));
  const greatest = Math.max(...ends.map(Math.abs));
  return ends.map((end) => writeNumber(end, words, Math.abs(end) >= 1000 ? greatest : undefined));
}

/** A ribbon's own point or range. A range of time has its duration too. */
export function writeValue(shown: Layout, interval: Interval, words: Words): string {
  const layout = withOwnAxis(shown);
  const ends = endsOf(layout, interval);
  const written = isOpen(interval)
    ? say(words.since, { from: valueFormat(layout, words)(ends[0]) })
    : joinEnds(writeEnds(layout, ends, words), words);
  const length = Math.abs(ends[1] - ends[0]);
  // Only among dates does an open range run until now. Elsewhere its end is just the drawing's.
  const hasLength = layout.axis.scale === 'time' || (isElapsed(layout.axis.scale) && !isOpen(interval));
  return hasLength && length ? `${written} (${writeTimeLength(layout, length, words)})` : written;
}
