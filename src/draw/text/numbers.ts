import { format } from 'd3-format';
import { DAY, HOUR, MINUTE, SECOND } from '../../layout/calendar.js';
import type { Format } from '../../options/types.js';

export interface DurationUnit {
  /** In milliseconds. */
  length: number;
  name: string;
}

const plain = format('.14~r');
const grouped = format(',.14~r');
const scientific = format('.6~e');
const withPrefix = format('.4~s');

/** Digits are grouped from here on, so that a year reads as one. */
const GROUPED_FROM = 10_000;

const DURATION_UNITS: DurationUnit[] = [
  { length: DAY, name: 'd' },
  { length: HOUR, name: 'h' },
  { length: MINUTE, name: 'min' },
  { length: SECOND, name: 's' },
];

/** `magnitude` chooses the notation, so that the numbers of one axis can be written alike. */
export function writeNumber(value: number, magnitude = Math.abs(value)): string {
  if (value !== 0 && (magnitude >= 1e15 || magnitude < 1e-6)) return scientific(value);
  return magnitude < GROUPED_FROM ? plain(value) : grouped(value);
}

function countDecimals(written: string): number {
  return /\.(\d+)$/.exec(written)?.[1].length ?? 0;
}

/** The format for a set of ticks. On an `even` scale, all have the same notation and decimals. */
export function numberTickFormat(values: number[], even: boolean): Format {
  const greatest = Math.max(...values.map(Math.abs));
  const decimals = Math.max(0, ...values.map((value) => countDecimals(writeNumber(value, greatest))));
  if (even && decimals) return format(`${greatest < GROUPED_FROM ? '' : ','}.${decimals}f`);

  const isRound = (value: number): boolean => Number(value.toPrecision(4)) === value;
  const abbreviated = greatest >= 1e6 && greatest < 1e15 && values.every(isRound);
  return (value) => {
    // Readers know billions better than SI's giga.
    if (abbreviated && Math.abs(value) >= 1000) return withPrefix(value).replace('G', 'B');
    return writeNumber(value, even ? greatest : undefined);
  };
}

/** The largest unit of which a duration is three or more. */
export function durationUnit(duration: number): DurationUnit {
  return DURATION_UNITS.find(({ length }) => Math.abs(duration) >= 3 * length) ?? { length: 1, name: 'ms' };
}

export function writeDuration(duration: number): string {
  const { length, name } = durationUnit(duration);
  return `${writeNumber(Number((duration / length).toFixed(1)))} ${name}`;
}
