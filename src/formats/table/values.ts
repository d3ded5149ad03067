// Reads the cells that share an axis as numbers or as dates, in the one spelling that fits them all.
import type { ViewDescription } from '../../data/builder.js';
import type { Unit } from '../../data/dataset.js';
import { describe, RainbowError, reject } from '../../options/error.js';
import { quote } from '../../options/grammar.js';
import type { Options } from '../../options/index.js';
import { DATE_ORDERS } from '../../options/table.js';
import { toNumber } from '../../options/values.js';
import { clockOf } from '../../options/zone.js';
import { type DateOrder, isDate, isDayFirst, readDate, readTime } from './dates.js';
import { isNumber, isYear, readDecimal, UNIT_SIGN } from './numbers.js';
import type { Cell, TableColumn } from './table.js';

export interface Values extends Pick<ViewDescription, 'inferred' | 'unit'> {
  /** One list for each column. NaN is a gap. */
  numbers: Float64Array[];
}

/** One way to read cells: a decimal mark, or an order of dates. */
interface Spelling {
  /** The attribute that asks for it. */
  option: string;
  read(cell: Cell): number;
}

/** Whole numbers and ISO dates, which read the same in every spelling. */
const UNAMBIGUOUS = /^(-?\d+$|[-−+]?\d{4,6}-)/;
/** Nothing, `NA`, `#N/A`, `NaN`, `null`, `none`, or only dashes, dots and colons. */
const BLANK_CELL = /^(#?n\/?a|nan|null|none|[-–—.:]*)$/i;

export function isBlank(cell: Cell): boolean {
  return BLANK_CELL.test(`${cell}`.trim());
}

export function isValue(cell: Cell): boolean {
  return isNumber(cell) || isDate(cell);
}

function dateSpellings({ scale, dateOrder, timeZone }: Options): Spelling[] {
  const asUTC = scale === 'time' ? readTime : readDate;
  const onClock = clockOf(timeZone);
  const read = (cell: Cell, order: DateOrder): number => {
    const time = asUTC(cell, order);
    // A count of milliseconds is the same in every zone.
    return time === Number(cell) ? time : onClock(time, `${cell}`);
  };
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

function* cellsOf(columns: readonly TableColumn[]): Generator<Cell> {
  for (const { cells } of columns) yield* cells;
}

function firstFilled(columns: readonly TableColumn[]): Cell | undefined {
  for (const cell of cellsOf(columns)) if (!isBlank(cell)) return cell;
  return undefined;
}

/** Drops the spellings that some cell rules out. `reason` says, for a message, what settled it. */
function narrow(spellings: Spelling[], cells: Iterable<Cell>): { spellings: Spelling[]; reason: string } {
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

/** For a word such as "TBC" among the values, in a file that its user may be unable to edit. */
function hintAtFilter(column: string, cell: Cell): string {
  const isWord = /^[\p{L} ]{1,20}$/u.test(`${cell}`) && column !== '';
  return isWord ? ` To leave such rows out, set filter to: ${quote(column)} != ${cell}` : '';
}

/** `lines` holds each row's line in the file, for a message. */
export function readValues(
  columns: readonly TableColumn[],
  lines: readonly number[],
  options: Options,
  prefersPoint: boolean,
): Values {
  const first = firstFilled(columns) ?? 0;
  const time = options.scale === 'time' || (!isNumber(first) && isDate(first));
  const possible = time ? dateSpellings(options) : numberSpellings(options);
  const { spellings, reason } = narrow(
    possible,
    cellsOf(columns.map(({ name, cells, unfiltered = cells }) => ({ name, cells: unfiltered }))),
  );
  const [spelling, ...others] = spellings;
  // Custom settles some cells that other spellings would read differently.
  const isCustomary = (text: string): boolean =>
    time ? isDayFirst(text) : prefersPoint && !isNaN(Number(text));

  let unit: Unit | undefined;
  let allYears = Boolean(first);
  const numbers = columns.map(({ name, cells }) => {
    const placeOf = (row: number): string => `row ${lines[row]}, column ${describe(name)}`;
    const values = new Float64Array(cells.length);
    for (let row = 0; row < cells.length; row++) {
      const cell = cells[row];
      const number = toNumber(spelling.read(cell), time);
      values[row] = number;
      if (isNaN(number)) {
        if (isBlank(cell)) continue;
        reject(placeOf(row), cell, (time ? 'a date' : 'a number') + reason, hintAtFilter(name, cell));
      }
      allYears &&= isYear(cell);
      const text = `${cell}`;
      if (time && UNAMBIGUOUS.test(text)) continue;

      if (others.some(({ read }) => read(cell) !== number) && !isCustomary(text)) {
        const advice = spellings.map(({ option }) => option).join(' or ');
        const meanings = spellings
          .map(({ read }) => (time ? new Date(read(cell)).toJSON()?.slice(0, 10) : read(cell)))
          .join(' or ');
        throw new RainbowError(
          placeOf(row),
          `${describe(cell)} is ambiguous. Set ${advice}, for ${meanings}.`,
        );
      }
      const own = findUnit(text);
      unit ??= own;
      if (own && unit && own.sign !== unit.sign) reject(placeOf(row), cell, `a number in ${unit.sign}`);
    }
    return values;
  });

  if (time) return { numbers, inferred: { scale: 'time' } };
  if (unit) return { numbers, unit };
  // The digits of a year are never grouped.
  return { numbers, inferred: allYears ? { format: '~f' } : {} };
}
