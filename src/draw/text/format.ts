// Chooses how a view's values are written.
import { format } from 'd3-format';
import type { Interval } from '../../data/input.js';
import type { Layout } from '../../layout/layout.js';
import { RainbowError } from '../../options/error.js';
import type { Format } from '../../options/types.js';
import { asList, toNumberOrTime } from '../../options/values.js';
import { say, type Words } from '../../options/words.js';
import { writeNumber } from './numbers.js';
import { timeFormat, writeTime } from './time.js';

/** Stacking times from 0 leaves durations, not dates in 1970. */
export function showsDurations({ axis, rules }: Layout): boolean {
  return axis.scale === 'time' && rules.mode !== undefined && rules.offset === 0;
}

/** The view's own format, if it has one. */
export function givenFormat({ axis, linear }: Layout, { locale }: Words): Format | undefined {
  const given = axis.format;
  if (given === undefined) return undefined;
  if (typeof given === 'string') {
    return axis.scale === 'time' ? timeFormat(given, axis.timeZone, locale) : format(given);
  }
  return (value) => {
    try {
      return `${given(value)}`;
    } catch (error) {
      throw new RainbowError(`linear[${linear}].format`, `failed for ${value} (${error}).`);
    }
  };
}

/** Writes a value in full, as a tooltip does. */
export function valueFormat(layout: Layout, words: Words): Format {
  const { scale, timeZone } = layout.axis;
  const given = givenFormat(layout, words);
  if (given) return given;
  return scale === 'time' ? (time) => writeTime(time, timeZone, words.locale) : (value) => writeNumber(value);
}

/** The user's own point or range, in the axis's format. */
export function writeInterval(interval: Interval, write: Format, words: Words): string {
  const [from, to = from] = asList(interval).map(toNumberOrTime);
  return from === to ? write(from) : say(words.range, { from: write(from), to: write(to) });
}
