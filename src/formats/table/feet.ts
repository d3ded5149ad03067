// From the columns on the axis to numbers: points, ranges, dates with their times, starts with their durations.
import { describe, RainbowError, reject, type Warning, warning } from '../../options/error.js';
import type { Options } from '../../options/index.js';
import { DAY } from '../../options/iso.js';
import { clockOf, fromWallClock, toWallClock } from '../../options/zone.js';
import { kindOf } from './cells/kinds.js';
import { isBlank } from './cells/marks.js';
import { narrow, type Narrowed, spellingsOf, TWO_PARTS } from './cells/spellings.js';
import { type Roles, type Table, type TableColumn, textAt } from './table.js';
import {
  countReader,
  lengthOf,
  scaleOfCounts,
  unitInHeader,
  unitOfRecentTimes,
  unitOnAxis,
  warnOfUnit,
} from './cells/time-units.js';
import { kindOnAxis, placeOf, readValues, type Values } from './cells/values.js';

/** The numbers of a ribbon's foot: its start, its end and its value, as far as the table has them. */
export interface Foot extends Values {
  /** The names of the columns that it is from. */
  names: string[];
}

function refuseWithoutUnit(column: TableColumn): never {
  const likely = unitOfRecentTimes(column);
  const problem = `cannot tell what the numbers in column ${describe(column.name)} count.`;
  const units = likely ? `"${likely}", as they seem to be times` : '"ms", "s", "min", "h" or "days"';
  throw new RainbowError('time-unit', `${problem} Set time-unit to ${units}.`);
}

export class FootReader {
  readonly warnings: Warning[] = [];
  /** Whether `time-unit` has had its say. */
  usedTimeUnit = false;
  #hasWarnedOfFlags = false;

  constructor(
    readonly table: Table,
    readonly options: Options,
  ) {}

  /** One foot for each number column of a wide table, or else one. */
  read(roles: Roles): Foot[] {
    const { wide, item } = roles;
    if (!wide) return [this.#readLong(roles)];
    if (item) {
      // Between commas, a bare 1.234 has a decimal point whatever the other columns have.
      const usual = this.table.prefersPoint
        ? undefined
        : narrow(spellingsOf('number', wide, this.options), wide);
      return wide.map((column) => ({
        ...this.#readAxis([column], this.options, usual),
        names: [column.name],
      }));
    }
    // Columns that are items share one axis, and so one spelling of their numbers.
    const { numbers, ...found } = this.#readAxis(wide);
    return wide.map(({ name }, at) => ({ ...found, numbers: [numbers[at]], names: [name] }));
  }

  #readLong({ start, end, value, duration, startTime, endTime, valueTime }: Roles): Foot {
    if (start && value) {
      // A row with a range does not use its value, which may then be anything.
      const hasRange = (row: number): boolean => !isBlank(textAt(start, row)) || !isBlank(textAt(end, row));
      value = { name: value.name, cells: value.cells.map((cell, row) => (hasRange(row) ? '' : cell)) };
    }
    const parts = [
      [start, startTime],
      [end, endTime],
      [value, valueTime],
    ].flatMap(([column, time]) => (column ? [{ column, time }] : []));
    const columns = parts.map(({ column }) => column);
    const foot = parts.some(({ time }) => time) ? this.#readDatesAndTimes(parts) : this.#readAxis(columns);
    if (end && foot.inferred?.scale === 'clock') this.#passMidnight(foot.numbers, end);
    if (start && duration) foot.numbers.splice(1, 0, this.#readEnds(foot, start, duration));
    const named = start === end && start ? [startTime, endTime] : [start, end ?? duration, value];
    return { ...foot, names: named.flatMap((column) => column?.name ?? []) };
  }

  #readAxis(columns: TableColumn[], options = this.options, usual?: Narrowed): Values {
    const { table } = this;
    const first = columns.find((column) => kindOf(column) !== 'empty') ?? columns[0];
    const unit = kindOf(first) === 'number' ? unitOnAxis(first, options) : undefined;
    if (!unit) {
      const values = readValues(columns, table, options, undefined, usual);
      if (!table.picture) this.warnings.push(...warnOfUnit(first, options));
      if (values.inferred?.scale === 'duration') this.#checkTwoParts(first);
      if (values.flagged) this.#warnOfFlags(values.flagged);
      return values;
    }
    const scale = scaleOfCounts(first, unit, options);
    if (scale === 'time') this.warnings.push(...warnOfUnit(first, options, unit));
    const numbers = readValues(columns, table, options, 'number').numbers.map((counts, at) => {
      const column = columns[at];
      const own = unitInHeader(column) ?? options.timeUnit ?? unit;
      this.usedTimeUnit ||= own === options.timeUnit;
      const toTime = countReader(own, scale, options);
      return counts.map((count, row) => {
        const time = toTime(count);
        const isTooFar = isNaN(time) && !isNaN(count);
        return isTooFar
          ? reject(placeOf(table, row, column), column.cells[row], `a time (time-unit="${own}")`)
          : time;
      });
    });
    return { numbers, inferred: { scale } };
  }

  /** The time is added on the wall clock, so that 09:00 is 09:00 also on a day when the clocks change. */
  #readDatesAndTimes(parts: { column: TableColumn; time?: TableColumn }[]): Values {
    const { table, options } = this;
    const dates = parts.map(({ column }) => column);
    if (kindOf(dates[0]) === 'number' && !options.timeUnit) refuseWithoutUnit(dates[0]);
    const { numbers, inferred } = this.#readAxis(dates, {
      ...options,
      scale: 'time',
      timeZone: undefined,
    });
    const isOneDay = dates[0] === dates[1];
    const onWall = parts.map(({ time }, at) => {
      if (!time) return numbers[at];
      const [times] = readValues([time], table, options, 'clock').numbers;
      // A date without its time is its midnight, but an end that has only the start's date is no end.
      return numbers[at].map((day, row) => day + (isOneDay && at === 1 ? times[row] : times[row] || 0));
    });
    if (isOneDay && parts[1].time) this.#passMidnight(onWall, parts[1].time);
    const onClock = clockOf(options.timeZone);
    return { numbers: onWall.map((times) => times.map((time) => onClock(time, ''))), inferred };
  }

  /** A shift from 22:00 to 06:00 ends on the next day. */
  #passMidnight([starts, ends]: Float64Array[], column: TableColumn): void {
    const first = ends.findIndex((end, row) => end < starts[row]);
    if (first < 0) return;
    for (let row = first; row < ends.length; row++) if (ends[row] < starts[row]) ends[row] += DAY;
    const problem = `${describe(column.cells[first])} is before its start, so it is read as on the next day.`;
    const advice = 'If the columns are the other way round, set start-column and end-column.';
    this.warnings.push(warning(placeOf(this.table, first, column), `${problem} ${advice}`));
  }

  #readEnds(
    { numbers: [starts], inferred }: Values,
    start: TableColumn,
    duration: TableColumn,
  ): Float64Array {
    const lengths = this.#readDurations(duration, start, inferred?.scale !== undefined);
    const bad = lengths.findIndex((length) => length < 0);
    if (bad >= 0) reject(placeOf(this.table, bad, duration), duration.cells[bad], 'a duration of 0 or more');
    const { timeZone = 'local', timeUnit } = this.options;
    // Four days from midnight end at midnight, also where the clocks change between.
    const isOnCalendar =
      inferred?.scale === 'time' && timeZone !== 'local' && (unitInHeader(duration) ?? timeUnit) === 'days';
    return starts.map((from, row) =>
      isOnCalendar && !isNaN(from + lengths[row])
        ? fromWallClock(toWallClock(from, timeZone) + lengths[row], timeZone)
        : from + lengths[row],
    );
  }

  /** In milliseconds where the starts `areTimes`, else in the starts' own unit. */
  #readDurations(column: TableColumn, start: TableColumn, areTimes: boolean): Float64Array {
    const { table } = this;
    const options = { ...this.options, scale: undefined };
    const areCounts =
      kindOf(column) === 'empty' ||
      (kindOf(column) === 'number' && kindOnAxis([column], options) === 'number');
    const { numbers, flagged } = readValues([column], table, options, areCounts ? 'number' : 'duration');
    const [lengths] = numbers;
    if (flagged) reject(flagged.place, flagged.cell, 'a bare number, as in the other rows');
    if (lengths.every(Number.isNaN)) return lengths;
    if (!areCounts) this.#checkTwoParts(column);
    const unit = areCounts ? (unitInHeader(column) ?? options.timeUnit) : 'ms';
    const startUnit = areTimes ? 'ms' : unitInHeader(start);
    if (unit && startUnit) {
      this.usedTimeUnit ||= areCounts && unit === options.timeUnit;
      return lengths.map((length) => (length * lengthOf(unit)) / lengthOf(startUnit));
    }
    if (!areTimes && areCounts && !(unit && unitOfRecentTimes(start))) return lengths;
    return refuseWithoutUnit(areTimes ? column : start);
  }

  #checkTwoParts(column: TableColumn): void {
    const row = column.cells.findIndex((cell) => TWO_PARTS.test(`${cell}`));
    if (row < 0) return;
    if (this.options.timeUnit) {
      this.usedTimeUnit = true;
      return;
    }
    const problem = `${describe(column.cells[row])} is read as hours and minutes.`;
    const advice = 'Set time-unit="min" for minutes and seconds, or "h" if this is right.';
    this.warnings.push(warning(placeOf(this.table, row, column), `${problem} ${advice}`));
  }

  /** Once, and not for each column of a wide table. */
  #warnOfFlags({ place, cell }: NonNullable<Values['flagged']>): void {
    if (this.#hasWarnedOfFlags) return;
    this.#hasWarnedOfFlags = true;
    const problem = `letters after a number, as in ${describe(cell)}, are taken for flags and left out.`;
    this.warnings.push(warning(place, `${problem} To leave out such rows, set filter.`));
  }
}
