// Which rows meet a `filter`, whether they are a table's or a dataset's.
import { endOfRun } from '../data/runs.js';
import { ELAPSED_EXAMPLES, isElapsed } from '../options/durations.js';
import { describe, RainbowError, reject, unlessRefused } from '../options/error.js';
import type { Choice, Condition, Filter } from '../options/filter.js';
import type { Options } from '../options/index.js';
import { DAY, parseIso } from '../options/iso.js';
import { didYouMean } from '../options/suggest.js';
import { scaleOfValue, type Span, toNumber, toPlace } from '../options/values.js';
import { clockOf } from '../options/zone.js';

/** A column, as a filter sees it. */
export interface Filterable {
  textAt(row: number): string;
  /** Its cells as numbers or as times, with NaN for any other. It is asked only when a condition needs it. */
  values(): FilterValues;
  /** Where cells repeat: each row's cell, by its place among `count`. `textAt` and `values` then go by those places. */
  codes?: { ofRow: ArrayLike<number>; count: number };
}

export interface FilterValues {
  numbers: Float64Array;
  /** With `time`, `clock` or `duration`, the numbers are milliseconds. */
  scale?: unknown;
}

type Test = (row: number) => boolean;

const YEAR_MONTH_OR_DAY = /^(\d{4})(?:-(\d\d)(?:-(\d\d))?)?$/;

/** What a value covers. A year, a month or a day covers all of its time. */
function spanOf(text: string, scale: unknown, { timeZone }: Options): Span {
  if (isElapsed(scale)) {
    // Nobody who writes `9..17` means milliseconds.
    const value = toNumber(text) ? NaN : toPlace(text, scale);
    return [value, value];
  }
  if (scale !== 'time') return [toNumber(text), toNumber(text)];
  const onClock = clockOf(timeZone);
  const [, year, month, day] = YEAR_MONTH_OR_DAY.exec(text) ?? [];
  const start = parseIso(year && !month ? `${year}-01` : text);
  if (!year) return [onClock(start, text), onClock(start, text)];
  const next = day ? start + DAY : new Date(start).setUTCMonth(month ? Number(month) : 12);
  return [onClock(start, text), onClock(next, text) - 1];
}

function testRange(name: string, ends: (string | null)[], column: Filterable, options: Options): Test {
  const { numbers, scale } = column.values();
  // A column of blanks cannot tell whether it is one of dates.
  if (numbers.every(Number.isNaN)) return () => false;
  const [low, high] = ends.map((end, side) => {
    if (end === null) return side ? Infinity : -Infinity;
    const value = spanOf(end, scale, options)[side];
    const plain = scale === 'time' ? 'a date such as 2025-03-01' : 'a number';
    const expected = `${isElapsed(scale) ? ELAPSED_EXAMPLES[scale] : plain}, as in column ${describe(name)}`;
    return isNaN(value) ? reject('filter', end, expected) : value;
  });
  return (row) => numbers[row] >= low && numbers[row] <= high;
}

function testChoice(name: string, choice: Choice, column: Filterable, options: Options): Test {
  if (Array.isArray(choice)) return testRange(name, choice, column, options);
  // A name may be in either Unicode form.
  const wanted = [choice.normalize('NFC'), choice.normalize('NFD')].map((form) => form.toLowerCase());
  const isEqual: Test = (row) => {
    const text = column.textAt(row);
    return wanted.some((form) => text.length === form.length && text.toLowerCase() === form);
  };
  // 5 is also "5,0" and "5%", but "007" is only that text.
  const isNumber = `${toNumber(choice)}` === choice;
  const isTime = YEAR_MONTH_OR_DAY.test(choice) || !isNaN(parseIso(choice));
  const isElapsedText = isElapsed(scaleOfValue(choice));
  // A column of codes may hold cells that look like numbers and like dates, and can still be compared as text.
  const values = isNumber || isTime || isElapsedText ? unlessRefused(() => column.values()) : undefined;
  if (values?.scale === 'time' && isTime) return testRange(name, [choice, choice], column, options);
  // 09:00 is also "9:00:00" and "9 AM".
  const place = toPlace(choice, values?.scale);
  return values && (isNumber || isElapsedText)
    ? (row) => values.numbers[row] === place || isEqual(row)
    : isEqual;
}

function testOf({ column: name, choices, negated }: Condition, column: Filterable, options: Options): Test {
  const tests = choices.map((choice) => testChoice(name, choice, column, options));
  const passes = tests.reduce((before, test) => (row) => before(row) || test(row));
  const test: Test = negated ? (row) => !passes(row) : passes;
  if (!column.codes) return test;
  const { ofRow, count } = column.codes;
  const answers = Uint8Array.from({ length: count }, (_, code) => Number(test(code)));
  return (row) => answers[ofRow[row]] === 1;
}

/** Lists the rows that pass among some, from place `count` of `rows` on. Gives the next free place. */
function listPassing(test: Test, rows: Uint32Array, count: number, first: number, end: number): number {
  let next = count;
  for (let row = first; row < end; row++) {
    // Without a branch, which the processor would often guess wrongly.
    rows[next] = row;
    next += Number(test(row));
  }
  return next;
}

/** The rows, of `count`, that meet all conditions. `find` throws for a column that is not there. */
export function rowsPassing(
  { conditions }: Filter,
  count: number,
  find: (name: string) => Filterable,
  options: Options,
): Uint32Array {
  const passes = conditions
    .map((condition) => testOf(condition, find(condition.column), options))
    .reduce((before, test) => (row) => before(row) && test(row));
  const rows = new Uint32Array(count);
  let kept = 0;
  for (let first = 0; first < count; first = endOfRun(first, count)) {
    kept = listPassing(passes, rows, kept, first, endOfRun(first, count));
  }
  return rows.subarray(0, kept);
}

/** For a filter that keeps none of `count` rows. Under `poll` that is news and no fault, and the chart says it. */
export function rejectEmpty(
  { conditions, text }: Filter,
  count: number,
  find: (name: string) => Filterable,
  { poll }: Options,
): void {
  if (poll || !count) return;
  const hints = conditions.flatMap(({ column, choices }) => {
    const { textAt, codes } = find(column);
    const cells = new Set(Array.from({ length: count }, (_, row) => textAt(codes?.ofRow[row] ?? row)));
    return choices.map((choice) =>
      typeof choice === 'string' && isNaN(toNumber(choice)) ? didYouMean(choice, cells) : '',
    );
  });
  const problem = `${describe(text)} keeps none of the ${count.toLocaleString('en')} rows.`;
  throw new RainbowError('filter', problem + (hints.find(Boolean) ?? ''));
}
