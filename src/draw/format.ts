import { format } from 'd3-format';
import { RainbowError } from '../data/error.js';
import type { Interval } from '../data/input.js';
import { asList, toNumber } from '../data/values.js';
import type { Layout } from '../layout/layout.js';
import { durationUnit, formatTime, writeTime } from './time.js';
import { say, type Words } from './words.js';

export type Format = (value: number) => string;

const plain = format('.14~r');
const grouped = format(',.14~r');
const scientific = format('.6~e');

/** Digits are grouped from 10,000, so that a year reads as one. */
export function writeNumber(value: number, size = Math.abs(value)): string {
  if (value && (size >= 1e15 || size < 1e-6)) return scientific(value);
  return (size < 1e4 ? plain : grouped)(value);
}

export function writeDuration(duration: number): string {
  const [size, unit] = durationUnit(duration);
  return `${writeNumber(+(duration / size).toFixed(1))} ${unit}`;
}

/** Stacking times from 0 leaves durations, not dates in 1970. */
export function showsDurations({ axis, rules }: Layout): boolean {
  return axis.scale === 'time' && !!rules.mode && !rules.offset;
}

/** The view's own format, if it has one. */
export function givenFormat({ axis, linear }: Layout, { locale }: Words): Format | undefined {
  const given = axis.format;
  if (typeof given === 'string')
    return axis.scale === 'time' ? formatTime(given, axis.timeZone, locale) : format(given);
  return (
    given &&
    ((value) => {
      try {
        return `${given(value)}`;
      } catch (error) {
        throw new RainbowError(`linear[${linear}].format`, `failed for ${value} (${error}).`);
      }
    })
  );
}

/** Writes a value in full, as a tooltip does. */
export function valueFormat(layout: Layout, words: Words): Format {
  const { scale, timeZone } = layout.axis;
  return (
    givenFormat(layout, words) ??
    (scale === 'time'
      ? (time) => writeTime(time, timeZone, words.locale, true)
      : (value) => writeNumber(value))
  );
}

/** The user's own point or range, in the axis's format. */
export function writeInterval(interval: Interval, write: Format, words: Words): string {
  const ends = asList(interval).map((end) => toNumber(end, isNaN(toNumber(end))));
  const [from, to = from] = ends;
  return from === to ? write(from) : say(words.range, { from: write(from), to: write(to) });
}
