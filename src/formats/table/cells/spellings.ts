// The ways in which a column's numbers or times may be spelt, and which of them its cells leave open.
import type { Work } from '../../../data/work.js';
import { parseClock, parseDuration } from '../../../options/durations.js';
import { describe } from '../../../options/error.js';
import type { Options } from '../../../options/index.js';
import { DATE_ORDERS } from '../../../options/table.js';
import { toNumber } from '../../../options/values.js';
import { clockOf } from '../../../options/zone.js';
import { rowsWhere } from '../packed/search.js';
import { Shape, TIME_SHAPES, VALUE_SHAPES } from '../packed/shapes.js';
import type { Cell, TableColumn } from '../table.js';
import { type DateOrder, readDate, readTime, readYear } from './dates.js';
import { sampleOf, type ValueKind } from './kinds.js';
import { mayBeValue, readDecimal } from './numbers.js';

/** One way to read cells: a decimal mark, or an order of dates. */
export interface Spelling {
  /** The attribute that asks for it. Absent where there is no other way. */
  option?: string;
  read(cell: Cell): number;
  /** The shapes whose cells it reads all in one way. */
  alike: readonly Shape[];
}

export interface Narrowed {
  spellings: Spelling[];
  /** What settled it, for a message. */
  reason: string;
}

/** Whole numbers and ISO dates, which read the same in every spelling. */
export const UNAMBIGUOUS = /^(-?\d+$|[-−+]?\d{4,6}-)/;

/** On a time axis, `-500` and `800` are years beside `1066`, and no milliseconds. */
function areYears(columns: readonly TableColumn[]): boolean {
  const bare = columns.flatMap(sampleOf).filter((cell) => /^[-−]?\d+$/.test(`${cell}`));
  return (
    bare.every((cell) => !isNaN(readYear(cell))) && bare.some((cell) => /^([-−]|[12]\d{3})/.test(`${cell}`))
  );
}

function dateSpellings(columns: readonly TableColumn[], { scale, dateOrder, timeZone }: Options): Spelling[] {
  const asUTC = scale === 'time' ? readTime : readDate;
  const hasYears = scale === 'time' && areYears(columns);
  const onClock = clockOf(timeZone);
  const read = (cell: Cell, order: DateOrder): number => {
    const year = hasYears ? readYear(cell) : NaN;
    const time = isNaN(year) ? asUTC(cell, order) : year;
    // A count of milliseconds is the same in every zone.
    return time === Number(cell) ? time : onClock(time, `${cell}`);
  };
  return (dateOrder ? [dateOrder] : DATE_ORDERS).map((order) => ({
    option: `date-order="${order}"`,
    read: (cell) => read(cell, order),
    alike: [Shape.long, ...TIME_SHAPES],
  }));
}

function numberSpellings({ decimal }: Options): Spelling[] {
  return (decimal ? [decimal] : ['.', ',']).map((name) => {
    const mark = name === ',' || name === 'comma' ? ',' : '.';
    return { option: `decimal="${name}"`, read: (cell) => readDecimal(cell, mark), alike: VALUE_SHAPES };
  });
}

/** `3:45`, which is hours and minutes unless `time-unit` says minutes or seconds. */
export const TWO_PARTS = /^\d+:\d\d$/;

function readDuration(text: string, { timeUnit }: Options): number {
  const isShort = TWO_PARTS.test(text) && (timeUnit === 'min' || timeUnit === 's');
  return parseDuration(isShort ? `${text}.0` : text);
}

export function spellingsOf(kind: ValueKind, columns: readonly TableColumn[], options: Options): Spelling[] {
  if (kind === 'number') return numberSpellings(options);
  if (kind === 'date') return dateSpellings(columns, options);
  const read = (cell: Cell): number => {
    // Where such an axis is asked for, a bare number counts milliseconds.
    if (options.scale === kind && !isNaN(toNumber(cell))) return toNumber(cell);
    if (!mayBeValue(`${cell}`)) return NaN;
    return kind === 'clock' ? parseClock(`${cell}`) : readDuration(`${cell}`, options);
  };
  return [{ read, alike: VALUE_SHAPES }];
}

/** Drops the spellings that some cell rules out, filtered or not. */
export function* narrow(spellings: Spelling[], columns: readonly TableColumn[]): Work<Narrowed> {
  let reason = spellings.length === 1 && spellings[0].option ? ` (${spellings[0].option})` : '';
  const settles = (cell: Cell): boolean => {
    if (typeof cell === 'number' || UNAMBIGUOUS.test(cell)) return false;
    const fitting = spellings.filter(({ read }) => !isNaN(read(cell)));
    if (fitting.length > 0 && fitting.length < spellings.length) {
      spellings = fitting;
      reason = ` (in the style of ${describe(cell)})`;
    }
    return spellings.length === 1;
  };
  for (const column of columns) {
    if (spellings.length === 1) break;
    yield* rowsWhere(column.unfiltered ?? column.cells, settles, spellings[0].alike, 1);
  }
  return { spellings, reason };
}
