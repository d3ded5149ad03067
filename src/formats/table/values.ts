// Reads the cells that share an axis as numbers or as dates, in the one spelling that fits them all.
import type { ViewDescription } from '../../data/builder.js';
import type { Unit } from '../../data/dataset.js';
import { describe, RainbowError, reject } from '../../options/error.js';
import type { Options } from '../../options/index.js';
import { DATE_ORDERS } from '../../options/table.js';
import { toNumber } from '../../options/values.js';
import { isDate, isDayFirst, readDate, readTime } from './dates.js';
import { isNumber, isYear, readDecimal, UNIT_SIGN } from './numbers.js';
import type { Cell } from './table.js';

export interface Values extends Pick<ViewDescription, 'inferred' | 'unit'> {
  /** NaN is a gap. */
  numbers: Float64Array;
}

/** One way to read cells: a decimal mark, or an order of dates. */
interface Spelling {
  /** The attribute that asks for it. */
  option: string;
  read(cell: Cell): number;
}

/** Whole numbers and ISO dates, which read the same in every spelling. */
const UNAMBIGUOUS = /^(-?\d+$|\d{4}-)/;
/** Nothing, `NA`, `#N/A`, `NaN`, `null`, `none`, or only dashes, dots and colons. */
const BLANK_CELL = /^(#?n\/?a|nan|null|none|[-–—.:]*)$/i;

export function isBlank(cell: Cell): boolean {
  return BLANK_CELL.test(`${cell}`.trim());
}

export function isValue(cell: Cell): boolean {
  return isNumber(cell) || isDate(cell);
}

function dateSpellings({ scale, dateOrder }: Options): Spelling[] {
  const read = scale === 'time' ? readTime : readDate;
  return (dateOrder ? [dateOrder] : DATE_ORDERS).map((order) => ({
    option: `date-order="${order}"`,
    read: (cell) => read(cell, order),
  }));
}

function numberSpellings({ decimal }: Options): Spelling[] {
  return (decimal ? [decimal] : ['.', ',']).map((name) => {
    const mark = name === ',' || name === 'comma' ? ',' : '.';
    return { option: `decimal="${name}"`, read: (cell) => readDecimal(cell, mark) };
  });
}

/** Drops the spellings that some cell rules out. `reason` says, for a message, what settled it. */
function narrow(spellings: Spelling[], cells: readonly Cell[]): { spellings: Spelling[]; reason: string } {
  let reason = spellings.length === 1 ? ` (${spellings[0].option})` : '';
  for (const cell of cells) {
    if (spellings.length === 1) break;
    if (UNAMBIGUOUS.test(`${cell}`)) continue;
    const fitting = spellings.filter(({ read }) => !isNaN(read(cell)));
    if (fitting.length > 0 && fitting.length < spellings.length) {
      spellings = fitting;
      reason = ` (in the style of ${describe(cell)})`;
    }
  }
  return { spellings, reason };
}

function findUnit(text: string): Unit | undefined {
  const found = UNIT_SIGN.exec(text);
  if (!found) return undefined;
  return { sign: found[0], side: /\d/.test(text.slice(0, found.index)) ? 'after' : 'before' };
}

/** `placeOf` names a cell for a message. */
export function readValues(
  cells: readonly Cell[],
  placeOf: (index: number) => string,
  options: Options,
  prefersPoint: boolean,
): Values {
  const first = cells.find((cell) => !isBlank(cell)) ?? 0;
  const time = options.scale === 'time' || (!isNumber(first) && isDate(first));
  const { spellings, reason } = narrow(time ? dateSpellings(options) : numberSpellings(options), cells);
  const [spelling, ...others] = spellings;
  // Custom settles some cells that other spellings would read differently.
  const isCustomary = (text: string): boolean =>
    time ? isDayFirst(text) : prefersPoint && !isNaN(Number(text));

  const numbers = new Float64Array(cells.length);
  let unit: Unit | undefined;
  let allYears = Boolean(first);
  for (let index = 0; index < cells.length; index++) {
    const cell = cells[index];
    const number = toNumber(spelling.read(cell), time);
    numbers[index] = number;
    if (isNaN(number)) {
      if (isBlank(cell)) continue;
      reject(placeOf(index), cell, (time ? 'a date' : 'a number') + reason);
    }
    allYears &&= isYear(cell);
    const text = `${cell}`;
    if (time && UNAMBIGUOUS.test(text)) continue;

    if (others.some(({ read }) => read(cell) !== number) && !isCustomary(text)) {
      const advice = spellings.map(({ option }) => option).join(' or ');
      throw new RainbowError(placeOf(index), `${describe(cell)} is ambiguous. Set ${advice}.`);
    }
    const own = findUnit(text);
    unit ??= own;
    if (own && unit && own.sign !== unit.sign) reject(placeOf(index), cell, `a number in ${unit.sign}`);
  }

  if (time) return { numbers, inferred: { scale: 'time' } };
  if (unit) return { numbers, unit };
  // The digits of a year are never grouped.
  return { numbers, inferred: allYears ? { format: '~f' } : {} };
}
