// The formats of the scales `clock` and `duration`, whose values have no date and no zone.
import type { ElapsedScale } from '../../options/durations.js';
import { DAY, HOUR, MINUTE, SECOND } from '../../options/iso.js';
import type { ValueFormat } from '../../options/types.js';
import type { Words } from '../../options/words.js';
import { cachedFormatter } from '../../options/zone.js';
import { inOwnDigits } from './notation.js';
import { clockFields, timeFormat } from './time.js';

const DIRECTIVES = { d: DAY, H: HOUR, M: MINUTE, S: SECOND, L: 1 };

/** " +1" for the day after, as airlines write it. */
function dayMark(value: number, locale: string): string {
  const day = Math.floor(value / DAY);
  return day ? inOwnDigits(` ${day < 0 ? '−' : '+'}${Math.abs(day)}`, locale) : '';
}

/** With the seconds that any of `values` needs. A 24-hour clock counts on to 25:10, and another says "01:10 AM +1". */
export function clockFormat(values: number[], { locale }: Words): ValueFormat {
  const formatter = cachedFormatter(locale, {
    ...clockFields(values.map(Math.round), 'UTC'),
    timeZone: 'UTC',
  });
  const { hour12 } = formatter.resolvedOptions();
  return (exact) => {
    const value = Math.round(exact);
    if (value < DAY || hour12) return formatter.format(value % DAY) + dayMark(value, locale);
    const hours = inOwnDigits(`${Math.floor(value / HOUR)}`, locale);
    return formatter
      .formatToParts(value % DAY)
      .map((part) => (part.type === 'hour' ? hours : part.value))
      .join('');
  };
}

/** Writes one directive as a count that does not start again, and leaves the others to d3. */
function countOn(specifier: string, letter: string, count: number): string {
  return specifier.replace(/%([-_0]?)(.)/g, (directive, padding, own) =>
    own === letter ? `${count}`.padStart(padding === '-' || own === 'd' ? 1 : 2, '0') : directive,
  );
}

/** A specifier. A clock's `%H` counts on past 24, and so does a duration's largest unit: `%M:%S` gives 75:30. */
export function elapsedFormat(specifier: string, scale: ElapsedScale, { locale }: Words): ValueFormat {
  const letters = Array.from(specifier.matchAll(/%[-_0]?(.)/g), (found) => found[1]);
  const write = (value: number, letter = '', length = 1): string =>
    timeFormat(countOn(specifier, letter, Math.floor(value / length)), 'UTC', locale)(value);
  const [largest, length] = Object.entries(DIRECTIVES).find(([letter]) => letters.includes(letter)) ?? [];
  return (exact) => {
    const value = Math.round(exact);
    if (scale === 'duration') return (value < 0 ? '−' : '') + write(Math.abs(value), largest, length);
    return value >= 0 && letters.includes('H')
      ? write(value, 'H', HOUR)
      : write(value) + dayMark(value, locale);
  };
}
