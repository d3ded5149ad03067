// The ends of ranges that a table gives as a start and a duration.
import type { Work } from '../../data/work.js';
import { describe, RainbowError, reject, type Warning, warning } from '../../options/error.js';
import type { Options } from '../../options/index.js';
import { fromWallClock, toWallClock } from '../../options/zone.js';
import { kindOf } from './cells/kinds.js';
import { TWO_PARTS } from './cells/spellings.js';
import { lengthOf, refuseWithoutUnit, unitInHeader, unitOfRecentTimes } from './cells/time-units.js';
import { kindOnAxis, readValues, type Values } from './cells/values.js';
import { mapNumbers } from './packed/numbers.js';
import { rowsWhere } from './packed/search.js';
import { VALUE_SHAPES } from './packed/shapes.js';
import { placeOfCell, type Table, type TableColumn } from './table.js';

/** A table whose feet are being read, and what has been noticed so far. */
export interface Reading {
  readonly table: Table;
  readonly options: Options;
  readonly warnings: Warning[];
  /** Whether `time-unit` has had its say. */
  usedTimeUnit: boolean;
}

export function* readEnds(
  reading: Reading,
  { numbers: [starts], inferred }: Values,
  start: TableColumn,
  duration: TableColumn,
): Work<Float64Array> {
  const lengths = yield* readDurations(reading, duration, start, inferred?.scale !== undefined);
  const bad = lengths.findIndex((length) => length < 0);
  if (bad >= 0) {
    reject(placeOfCell(reading.table, bad, duration), duration.cells.at(bad), 'a duration of 0 or more');
  }
  const { timeZone = 'local', timeUnit } = reading.options;
  // Four days from midnight end at midnight, also where the clocks change between.
  const isOnCalendar =
    inferred?.scale === 'time' && timeZone !== 'local' && (unitInHeader(duration) ?? timeUnit) === 'days';
  return yield* mapNumbers(starts, (from, row) =>
    isOnCalendar && !isNaN(from + lengths[row])
      ? fromWallClock(toWallClock(from, timeZone) + lengths[row], timeZone)
      : from + lengths[row],
  );
}

/** In milliseconds where the starts `areTimes`, else in the starts' own unit. */
function* readDurations(
  reading: Reading,
  column: TableColumn,
  start: TableColumn,
  areTimes: boolean,
): Work<Float64Array> {
  const { table } = reading;
  const options = { ...reading.options, scale: undefined };
  const areCounts =
    kindOf(column) === 'empty' || (kindOf(column) === 'number' && kindOnAxis([column], options) === 'number');
  const { numbers, flagged } = yield* readValues([column], table, options, areCounts ? 'number' : 'duration');
  const [lengths] = numbers;
  if (flagged) reject(flagged.place, flagged.cell, 'a bare number, as in the other rows');
  if (lengths.every(Number.isNaN)) return lengths;
  if (!areCounts) yield* warnOfTwoParts(reading, column);
  if (areTimes && areCounts && /\b(month|year)s\b/i.test(column.name.replaceAll('_', ' '))) {
    const problem = `column ${describe(column.name)} counts months or years, which have no fixed length.`;
    throw new RainbowError('duration-column', `${problem} Give the ends in a column, and set end-column.`);
  }
  const unit = areCounts ? (unitInHeader(column) ?? options.timeUnit) : 'ms';
  const startUnit = areTimes ? 'ms' : unitInHeader(start);
  if (unit && startUnit) {
    reading.usedTimeUnit ||= areCounts && unit === options.timeUnit;
    return yield* mapNumbers(lengths, (length) => (length * lengthOf(unit)) / lengthOf(startUnit));
  }
  // Plain numbers add up as they are, unless the duration has a unit and the starts look like times.
  if (!areTimes && areCounts && !(unit && unitOfRecentTimes(start))) return lengths;
  return refuseWithoutUnit(areTimes ? column : start);
}

/** `3:45` may be hours and minutes, or minutes and seconds. */
export function* warnOfTwoParts(reading: Reading, column: TableColumn): Work {
  const [row] = yield* rowsWhere(column.cells, (cell) => TWO_PARTS.test(`${cell}`), VALUE_SHAPES, 1);
  if (row === undefined) return;
  if (reading.options.timeUnit) {
    reading.usedTimeUnit = true;
    return;
  }
  const problem = `${describe(column.cells.at(row))} is read as hours and minutes.`;
  const advice = 'Set time-unit="min" for minutes and seconds, or "h" if this is right.';
  reading.warnings.push(warning(placeOfCell(reading.table, row, column), `${problem} ${advice}`));
}
