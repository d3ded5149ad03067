import { format as formatter } from 'd3-format';
import { describe, RainbowError, reject } from '../data/error.js';
import type { LinearView } from '../data/input.js';
import { toNumber } from '../data/values.js';
import { isDate, readDate } from './dates.js';
import type { Cell } from './delimited.js';
import { isNumber, isYear, readDecimal, SIGN } from './numbers.js';
import type { ParseOptions } from './options.js';

export interface Values extends Pick<LinearView, 'scale' | 'format'> {
  /** NaN is a gap. */
  numbers: Float64Array;
}

/** One way to read a column, with the option that chooses it. */
interface Reading {
  option: string;
  read(cell: Cell): number;
}

export function isBlank(cell: Cell): boolean {
  return /^\s*(#?n\/?a|nan|null|none|[-–—.:]*)$/i.test(`${cell}`.trim());
}

function dateReadings({ dateOrder, scale }: ParseOptions): Reading[] {
  return (dateOrder ? [dateOrder] : ['dmy', 'mdy']).map((order) => ({
    option: `date-order="${order}"`,
    read(cell) {
      if (scale !== 'time' || !/^-?\d+$/.test(`${cell}`)) return readDate(cell, order);
      // On a time axis, bare digits are a year, a day such as 20240131, or else milliseconds.
      const [, year, month = '01', day = '01'] = /^([12]\d{3})(?:(\d\d)(\d\d))?$/.exec(`${cell}`) ?? [];
      return year ? readDate(`${year}-${month}-${day}`, order) : +cell;
    },
  }));
}

function numberReadings({ decimal }: ParseOptions): Reading[] {
  return (decimal ? [/,|comma/.test(decimal)] : [false, true]).map((comma) => ({
    option: `decimal="${comma ? ',' : '.'}"`,
    read: (cell) => readDecimal(cell, comma),
  }));
}

function formatWith(sign: string, before: boolean): Values['format'] {
  const grouped = formatter(',');
  if (sign === '$' && before) return '$,';
  return (value) => (before ? grouped(value).replace(/\d/, (digit) => sign + digit) : grouped(value) + sign);
}

/** Reads cells that share an axis as numbers or as dates, in the one spelling that fits them all. */
export function readValues(
  cells: readonly Cell[],
  place: (index: number) => string,
  options: ParseOptions,
  plain?: boolean,
): Values {
  const first = cells.find((cell) => !isBlank(cell)) ?? 0;
  const time = options.scale === 'time' || (!isNumber(first) && (isDate(first) || !!options.dateOrder));
  const readings = (time ? dateReadings : numberReadings)(options);
  let [reading] = readings;
  let expected = time ? 'a date such as 2024-01-31' : 'a number';

  // The first cell that fits only one reading settles the column.
  const other = readings[1];
  let doubt = -1;
  const witness = other ? cells.findIndex(settles) : -1;
  function settles(cell: Cell, index: number): boolean {
    const [a, b] = [reading.read(cell), other.read(cell)];
    if (Object.is(a, b)) return false;
    if (isNaN(a)) reading = other;
    const usual = time ? /^\d+\.\d+\./.test(`${cell}`) : plain && !isNaN(+cell);
    if (doubt < 0 && !usual) doubt = index;
    return isNaN(a + b);
  }
  if (witness >= 0) expected += ` (going by ${describe(cells[witness])}, ${reading.option})`;
  else if (!other) expected += ` (${reading.option})`;
  else if (doubt >= 0) {
    throw new RainbowError(
      place(doubt),
      `${describe(cells[doubt])} is ambiguous. Set ${reading.option} or ${other.option}.`,
    );
  }

  let sign: RegExpExecArray | null = null;
  let years = true;
  const numbers = new Float64Array(cells.length);
  for (let index = 0; index < cells.length; index++) {
    const cell = cells[index];
    numbers[index] = toNumber(reading.read(cell), time);
    if (isNaN(numbers[index])) {
      if (!isBlank(cell)) reject(place(index), cell, expected);
    } else if (!time) {
      const own = typeof cell === 'string' ? SIGN.exec(cell) : null;
      sign ??= own;
      if (own && own[0] !== sign![0]) reject(place(index), cell, `a number in ${sign![0]}, as above`);
      years &&= isYear(cell);
    }
  }
  if (time) return { numbers, scale: 'time' };
  if (sign) return { numbers, format: formatWith(sign[0], !/\d/.test(sign.input.slice(0, sign.index))) };
  return { numbers, format: years && first ? '~f' : undefined };
}
