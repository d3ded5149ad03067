// Writes lengths of time.
import { DAY, HOUR, MINUTE, SECOND } from '../../options/iso.js';
import type { Words } from '../../options/words.js';
import { writeWithIntl } from './notation.js';
import { writeNumber } from './numbers.js';

export interface DurationUnit {
  /** In milliseconds. */
  length: number;
  /** As `Intl` knows it. */
  unit: string;
  /** In plain English. */
  name: string;
}

export const DAYS: DurationUnit = { length: DAY, unit: 'day', name: 'd' };
export const HOURS: DurationUnit = { length: HOUR, unit: 'hour', name: 'h' };
const MILLISECONDS: DurationUnit = { length: 1, unit: 'millisecond', name: 'ms' };
const DURATION_UNITS: DurationUnit[] = [
  DAYS,
  HOURS,
  { length: MINUTE, unit: 'minute', name: 'min' },
  { length: SECOND, unit: 'second', name: 's' },
];

/** The largest unit of which a duration is three or more. */
export function durationUnit(duration: number): DurationUnit {
  return DURATION_UNITS.find(({ length }) => Math.abs(duration) >= 3 * length) ?? MILLISECONDS;
}

/** `write` is for plain English. In a language the unit's form may depend on the amount, so `Intl` writes both. */
export function writeInUnit(
  amount: number,
  { unit, name }: DurationUnit,
  words: Words,
  write: (amount: number, words: Words) => string = writeNumber,
): string {
  if (!words.lang) return `${write(amount, words)} ${name}`;
  // Adding 0 drops the sign of −0.
  return writeWithIntl(amount + 0, words.lang, { style: 'unit', unit, maximumSignificantDigits: 15 });
}

/** "4.5 d" or "90 min": in one unit, rounded. */
export function writeDuration(duration: number, words: Words): string {
  const unit = durationUnit(duration);
  return writeInUnit(Number((duration / unit.length).toFixed(1)), unit, words);
}

/** "2 h 1 min 39.5 s": every part that it has, where `writeDuration` rounds to one. */
export function writeExactDuration(duration: number, words: Words): string {
  // Twelve digits hide the rounding errors of a sum.
  const length = Number(Math.abs(duration).toPrecision(12));
  if (length && length < SECOND) return writeInUnit(Math.sign(duration) * length, MILLISECONDS, words);
  let rest = Math.round(length * 1000) / 1000;
  const parts = DURATION_UNITS.flatMap((unit) => {
    const amount = unit.length > SECOND ? Math.floor(rest / unit.length) : Number((rest / SECOND).toFixed(6));
    rest %= unit.length;
    return amount ? [{ amount, unit }] : [];
  });
  const written = parts.map(({ amount, unit }, at) =>
    writeInUnit(duration < 0 && !at ? -amount : amount, unit, words),
  );
  return written.join(' ') || writeInUnit(0, DURATION_UNITS[DURATION_UNITS.length - 1], words);
}
