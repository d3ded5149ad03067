import { format } from 'd3-format';
import type { UnitFormat } from '../../data/units.js';
import type { ValueFormat } from '../../options/types.js';
import type { Words } from '../../options/words.js';
import { localize, writeWithIntl } from './notation.js';

const withPrefix = format('.4~s');

/** Digits are grouped from here on, so that a year reads as one. */
const GROUPED_FROM = 10_000;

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

/** A d3-format specifier, or the format of a table's unit sign, in the chart's language. */
export function numberFormat(given: string | UnitFormat, words: Words): ValueFormat {
  if (typeof given !== 'string') {
    const sign = words.lang && given.unit?.sign.trim();
    const digits = format(given.specifier ?? ',');
    return sign ? (value) => localize(digits(value), words, sign) : given;
  }
  const write = format(given);
  // Other bases and plain characters belong to no language.
  return /[bcoxX]$/.test(given) ? write : (value) => localize(write(value), words);
}

/** `magnitude` chooses the notation, so that numbers that stand together can be written alike. */
export function writeNumber(value: number, words: Words, magnitude = Math.abs(value)): string {
  if (value === 0) return localize('0', words);
  const { digits } = countDigits(value);
  const specifier = needsExponent(magnitude) ? `.${digits - 1}e` : `${groupingFor(magnitude)}.${digits}r`;
  return numberFormat(specifier, words)(value);
}

/** "2.5M", "2,5 Mio." or "250万". */
function abbreviate(value: number, { lang }: Words): string {
  if (lang) return writeWithIntl(value, lang, { notation: 'compact', maximumSignificantDigits: 4 });
  // Readers know billions better than SI's giga.
  return withPrefix(value).replace('G', 'B');
}

/** One notation for a set of ticks. On an `even` scale, all have the same decimals too. */
export function numberTickFormat(values: number[], even: boolean, words: Words): ValueFormat {
  const greatest = greatestOf(values);
  const counts = values.map(countDigits);
  const digits = greatestOf(counts.map((count) => count.digits));
  const decimals = greatestOf(counts.map((count) => count.decimals));

  if (even ? needsExponent(greatest) : values.some((value) => needsExponent(Math.abs(value)))) {
    const scientific = numberFormat(`.${digits - 1}e`, words);
    return (value) => (value ? scientific(value) : writeNumber(0, words));
  }
  if (even && decimals) return numberFormat(`${groupingFor(greatest)}.${decimals}f`, words);

  const abbreviated = greatest >= 1e6 && digits <= 4;
  return (value) =>
    abbreviated && Math.abs(value) >= 1000 ? abbreviate(value, words) : writeNumber(value, words, greatest);
}

/** A share of 100. Without `decimals` it has one, or more where it would else read as nothing. */
export function writePercent(share: number, words: Words, decimals?: number): string {
  const isTiny = decimals === undefined && share > 0 && share < 0.095;
  return localize(`${format(isTiny ? '.1r' : `.${decimals ?? 1}f`)(share)}%`, words);
}
