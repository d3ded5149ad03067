// Reads the cells that share an axis as numbers or as times, in the one spelling that fits them all.
import type { ViewDescription } from '../../../data/builder.js';
import type { Unit } from '../../../data/dataset.js';
import type { Work } from '../../../data/work.js';
import { describe, RainbowError, reject } from '../../../options/error.js';
import type { Options } from '../../../options/index.js';
import { toNumber } from '../../../options/values.js';
import { clockOf } from '../../../options/zone.js';
import { numbersOf } from '../packed/numbers.js';
import { isCalled, SYNONYMS } from '../synonyms.js';
import { type Cell, placeOfCell, type Table, type TableColumn } from '../table.js';
import { hintAtDate, isDayFirst } from './dates.js';
import { rejectCell } from './hints.js';
import { isValueKind, kindOf, kindOfCell, type ValueKind } from './kinds.js';
import { hasFlag, isBlank, withoutMarks } from './marks.js';
import { isYear, UNIT_SIGN } from './numbers.js';
import { narrow, type Narrowed, spellingsOf, UNAMBIGUOUS } from './spellings.js';

export interface Values extends Pick<ViewDescription, 'inferred' | 'unit'> {
  /** One list for each column. NaN is a gap. It may be the table's own, so it must not be changed. */
  numbers: Float64Array[];
  /** The first number that had a flag after it, as in "12.1 p". */
  flagged?: { place: string; cell: Cell };
}

const EXPECTED: Record<ValueKind, string> = {
  number: 'a number',
  date: 'a date',
  clock: 'a time of day such as 09:30',
  duration: 'a duration such as 01:30:00, PT90M or 90 min',
};

/** The first filled cell decides, unless it is the slip. */
export function kindOnAxis(columns: readonly TableColumn[], { scale }: Options): ValueKind {
  if (scale === 'time') return 'date';
  if (scale === 'clock' || scale === 'duration') return scale;
  const column = columns.find((one) => kindOf(one) !== 'empty');
  if (!column) return 'number';
  const first = column.cells.at(column.cells.findIndex((cell) => !isBlank(cell))) as Cell;
  const kind =
    [kindOfCell(first), kindOf(column)].find(isValueKind) ?? (hintAtDate(first) ? 'date' : 'number');
  const isLength = kindOf(column) === 'duration' || isCalled(column, SYNONYMS.duration);
  return kind === 'clock' && isLength ? 'duration' : kind;
}

function findUnit(text: string): Unit | undefined {
  const found = UNIT_SIGN.exec(text);
  if (!found) return undefined;
  return { sign: found[0], side: /\d/.test(text.slice(0, found.index)) ? 'after' : 'before' };
}

/** Where their own cells leave the decimal mark open, the `usual` one of a wide table's other columns settles it. */
export function* readValues(
  columns: readonly TableColumn[],
  table: Table,
  options: Options,
  kind = kindOnAxis(columns, options),
  usual?: Narrowed,
): Work<Values> {
  const time = kind === 'date';
  const own = yield* narrow(spellingsOf(kind, columns, options), columns);
  const { spellings, reason } = usual && kind === 'number' && own.spellings.length > 1 ? usual : own;
  const [spelling, ...others] = spellings;
  // Custom settles some cells that other spellings would read differently.
  const isCustomary = (text: string): boolean =>
    time ? isDayFirst(text) : table.prefersPoint && !isNaN(Number(withoutMarks(text)));

  let unit: Unit | undefined;
  let flagged: Values['flagged'];
  let allYears: boolean | undefined;
  const readCell = (column: TableColumn, cell: Cell, row: number): number => {
    const number = toNumber(spelling.read(cell), time);
    if (isNaN(number)) {
      if (isBlank(cell)) return NaN;
      rejectCell(table, row, column, EXPECTED[kind] + reason);
    }
    if (allYears !== false) allYears = isYear(cell);
    if (typeof cell === 'number' || UNAMBIGUOUS.test(cell)) return number;

    if (others.some(({ read }) => read(cell) !== number) && !isCustomary(cell)) {
      const advice = spellings.map(({ option }) => option).join(' or ');
      const meanings = spellings
        .map(({ read }) => (time ? new Date(read(cell)).toJSON()?.slice(0, 10) : read(cell)))
        .join(' or ');
      throw new RainbowError(
        placeOfCell(table, row, column),
        `${describe(cell)} is ambiguous. Set ${advice}, for ${meanings}.`,
      );
    }
    if (kind !== 'number') return number;
    if (!flagged && hasFlag(cell)) flagged = { place: placeOfCell(table, row, column), cell };
    const sign = findUnit(cell);
    unit ??= sign;
    if (sign && unit && sign.sign !== unit.sign) {
      reject(placeOfCell(table, row, column), cell, `a number in ${unit.sign}`);
    }
    return number;
  };
  const onClock = clockOf(options.timeZone);
  const toZone = time && options.timeZone ? (wall: number): number => onClock(wall, '') : undefined;
  const numbers: Float64Array[] = [];
  for (const column of columns) {
    const read = (cell: Cell, row: number): number => readCell(column, cell, row);
    numbers.push(yield* numbersOf(column.cells, read, spelling.alike, toZone));
  }

  if (kind !== 'number') return { numbers, inferred: { scale: time ? 'time' : kind } };
  if (unit) return { numbers, unit, flagged };
  // The digits of a year are never grouped.
  return { numbers, inferred: allYears ? { format: '~f' } : {}, flagged };
}
