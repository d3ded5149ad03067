import { format } from 'd3-format';
import { DAY, HOUR, MINUTE, SECOND } from '../../options/iso.js';
import type { Format } from '../../options/types.js';

export interface DurationUnit {
  /** In milliseconds. */
  length: number;
  name: string;
}

const withPrefix = format('.4~s');

/** Digits are grouped from here on, so that a year reads as one. */
const GROUPED_FROM = 10_000;

const DURATION_UNITS: DurationUnit[] = [
  { length: DAY, name: 'd' },
  { length: HOUR, name: 'h' },
  { length: MINUTE, name: 'min' },
  { length: SECOND, name: 's' },
];

/**
 * The digits that a value was meant to have. Fifteen hide the error in `0.1 + 0.2`, but timestamps need
 * more: all of a whole number's, and sixteen for seconds with six decimals.
 */
function meant(value: number): number {
  const size = Math.abs(value);
  if (Number.isInteger(value) && size < 1e21) return value;
  return Number(value.toPrecision(size >= 1e9 && size < 1e10 ? 16 : 15));
}

/** How many significant digits a value has, and how many of its digits stand after the point. */
export function countDigits(value: number): { digits: number; decimals: number } {
  const [mantissa, exponent = 0] = meant(value).toExponential().split('e');
  const digits = mantissa.replace(/\D/g, '').length || 1;
  return { digits, decimals: Math.max(0, digits - 1 - Number(exponent)) };
}

function needsExponent(magnitude: number): boolean {
  return magnitude >= 1e15 || (magnitude > 0 && magnitude < 1e-6);
}

function groupingFor(magnitude: number): string {
  return magnitude < GROUPED_FROM ? '' : ',';
}

/** Spreading a long list into `Math.max` would overflow the stack. */
function greatestOf(values: number[]): number {
  return values.reduce((greatest, value) => Math.max(greatest, Math.abs(value)), 0);
}

/** The shortest number within `error` of a value, which is all that a sum or a difference can vouch for. */
export function shortestNear(value: number, error: number): number {
  if (Number.isSafeInteger(value)) return value;
  if (Math.abs(value) <= error) return 0;
  for (let digits = 1; digits < 17; digits++) {
    const rounded = Number(value.toPrecision(digits));
    if (Math.abs(rounded - value) <= error) return rounded;
  }
  return value;
}

/** `magnitude` chooses the notation, so that numbers that stand together can be written alike. */
export function writeNumber(value: number, magnitude = Math.abs(value)): string {
  if (value === 0) return '0';
  const { digits } = countDigits(value);
  return format(needsExponent(magnitude) ? `.${digits - 1}e` : `${groupingFor(magnitude)}.${digits}r`)(value);
}

/** One notation for a set of ticks. On an `even` scale, all have the same decimals too. */
export function numberTickFormat(values: number[], even: boolean): Format {
  const greatest = greatestOf(values);
  const counts = values.map(countDigits);
  const digits = greatestOf(counts.map((count) => count.digits));
  const decimals = greatestOf(counts.map((count) => count.decimals));

  if (even ? needsExponent(greatest) : values.some((value) => needsExponent(Math.abs(value)))) {
    const scientific = format(`.${digits - 1}e`);
    return (value) => (value ? scientific(value) : '0');
  }
  if (even && decimals) return format(`${groupingFor(greatest)}.${decimals}f`);

  const abbreviated = greatest >= 1e6 && digits <= 4;
  return (value) => {
    // Readers know billions better than SI's giga.
    if (abbreviated && Math.abs(value) >= 1000) return withPrefix(value).replace('G', 'B');
    return writeNumber(value, greatest);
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

/** A share of 100. Without `decimals` it has one, or more where it would else read as nothing. */
export function writePercent(share: number, decimals?: number): string {
  const isTiny = decimals === undefined && share > 0 && share < 0.095;
  return `${format(isTiny ? '.1r' : `.${decimals ?? 1}f`)(share)}%`;
}
