import { format } from 'd3-format';
import { describe, RainbowError, reject } from '../data/error.js';
import type { LinearView } from '../data/input.js';
import { toNumber } from '../data/values.js';
import { DATE_ORDERS, isDate, isDayFirst, readDate } from './dates.js';
import type { Cell } from './delimited.js';
import { isNumber, isYear, readDecimal, SIGN } from './numbers.js';
import type { ParseOptions } from './options.js';

export interface Values extends Pick<LinearView, 'scale' | 'format'> {
  /** NaN is a gap. */
  numbers: Float64Array;
}

/** Whole numbers and ISO dates, which read the same every way. */
const NEUTRAL = /^(-?\d+$|\d{4}-)/;

export function isBlank(cell: Cell): boolean {
  return /^(#?n\/?a|nan|null|none|[-–—.:]*)$/i.test(`${cell}`.trim());
}

export function isValue(cell: Cell): boolean {
  return isNumber(cell) || isDate(cell);
}

/** Where a time axis is asked for, bare digits are a year, a day such as 20240131, or else milliseconds. */
function readTime(cell: Cell, order: string): number {
  if (!/^-?\d+$/.test(`${cell}`)) return readDate(cell, order);
  const [, year, month = 1, day = 1] = /^([12]\d{3})(?:(\d\d)(\d\d))?$/.exec(`${cell}`) ?? [];
  return year ? readDate(`${year}-${month}-${day}`, order) : +cell;
}

/** d3-format has no specifier for other currencies, or for a number that is a percentage already. */
function formatWith({ 0: sign, index, input }: RegExpExecArray): Values['format'] {
  const grouped = format(',');
  if (/\d/.test(input.slice(0, index))) return (value) => grouped(value) + sign;
  return sign === '$' ? '$,' : (value) => grouped(value).replace(/\d/, (digit) => sign + digit);
}

/** Reads cells that share an axis as numbers or as dates, in the one spelling that fits them all. */
export function readValues(
  cells: readonly Cell[],
  place: (index: number) => string,
  { scale, decimal, dateOrder }: ParseOptions,
  plain?: boolean,
): Values {
  const first = cells.find((cell) => !isBlank(cell)) ?? 0;
  const time = scale === 'time' || (!isNumber(first) && isDate(first));
  const read = scale === 'time' ? readTime : time ? readDate : readDecimal;
  const option = (way: string): string => `${time ? 'date-order' : 'decimal'}="${way}"`;
  const given = time ? dateOrder : decimal;
  let ways = given ? [given] : time ? DATE_ORDERS : ['.', ','];
  let reason = given ? ` (${option(given)})` : '';

  for (let index = 0; ways[1] && index < cells.length; index++) {
    const cell = cells[index];
    if (NEUTRAL.test(`${cell}`)) continue;
    const fitting = ways.filter((way) => !isNaN(read(cell, way)));
    if (fitting[0] && fitting.length < ways.length) {
      ways = fitting;
      reason = ` (in the style of ${describe(cell)})`;
    }
  }
  const [way, ...others] = ways;
  const isUsual = (text: string): unknown => (time ? isDayFirst(text) : plain && !isNaN(+text));

  let sign: RegExpExecArray | undefined;
  let years = true;
  const numbers = new Float64Array(cells.length).map((_, index) => {
    const cell = cells[index];
    const number = toNumber(read(cell, way), time);
    if (isNaN(number)) {
      return isBlank(cell) ? NaN : reject(place(index), cell, (time ? 'a date' : 'a number') + reason);
    }
    years &&= isYear(cell);
    const text = `${cell}`;
    if (NEUTRAL.test(text) && time) return number;
    if (others.some((other) => read(cell, other) !== number) && !isUsual(text)) {
      throw new RainbowError(
        place(index),
        `${describe(cell)} is ambiguous. Set ${ways.map(option).join(' or ')}.`,
      );
    }
    const own = SIGN.exec(text);
    if (own && own[0] !== (sign ??= own)[0]) reject(place(index), cell, `a number in ${sign[0]}`);
    return number;
  });
  if (time) return { numbers, scale: 'time' };
  return { numbers, format: sign ? formatWith(sign) : years && first ? '~f' : undefined };
}
