// From the columns on the axis to numbers: points, ranges, dates with their times, starts with their durations.
import type { Work } from '../../data/work.js';
import { describe, reject, type Warning, warning } from '../../options/error.js';
import type { Options } from '../../options/index.js';
import { DAY } from '../../options/iso.js';
import { clockOf } from '../../options/zone.js';
import { kindOf } from './cells/kinds.js';
import { isBlank, saysOngoing } from './cells/marks.js';
import { narrow, type Narrowed, spellingsOf } from './cells/spellings.js';
import {
  countReader,
  scaleOfCounts,
  unitInHeader,
  refuseWithoutUnit,
  unitOnAxis,
  warnOfUnit,
} from './cells/time-units.js';
import { readValues, type Values } from './cells/values.js';
import { warnOfTwoParts, readEnds, type Reading } from './durations.js';
import { mapNumbers } from './packed/numbers.js';
import { rowsWhere } from './packed/search.js';
import { withEmptyRows } from './packed/select.js';
import { VALUE_SHAPES } from './packed/shapes.js';
import { type Cell, placeOfCell, type Roles, type Table, type TableColumn } from './table.js';
import { findZones, type FootPart } from './zones.js';

/** The numbers of a ribbon's foot: its start, its end and its value, as far as the table has them. */
export interface Foot extends Values {
  /** The names of the columns that it is from. */
  names: string[];
}

/** The column, but empty in the rows in which one of the `others` has a cell that passes the test. */
function* emptyWhere(
  column: TableColumn,
  others: (TableColumn | undefined)[],
  test: (cell: Cell) => boolean,
): Work<TableColumn> {
  let { cells } = column;
  for (const other of others) {
    if (other) cells = withEmptyRows(cells, yield* rowsWhere(other.cells, test, VALUE_SHAPES));
  }
  return cells === column.cells ? column : { name: column.name, cells };
}

/** The first row whose range ends before its start, or -1. */
function findBackwards([starts, ends]: Float64Array[]): number {
  for (let row = 0; row < ends.length; row++) if (ends[row] < starts[row]) return row;
  return -1;
}

export class FootReader implements Reading {
  readonly warnings: Warning[] = [];
  usedTimeUnit = false;
  #hasWarnedOfFlags = false;

  constructor(
    readonly table: Table,
    readonly options: Options,
  ) {}

  /** One foot for each number column of a wide table, or else one. */
  *read(roles: Roles): Work<Foot[]> {
    const { wide, item } = roles;
    if (!wide) return [yield* this.#readLong(roles)];
    if (item) {
      // Between commas, a bare 1.234 has a decimal point whatever the other columns have.
      const usual = this.table.prefersPoint
        ? undefined
        : yield* narrow(spellingsOf('number', wide, this.options), wide);
      const feet: Foot[] = [];
      for (const column of wide) {
        const [timeZone] = findZones([{ column }], this.options, this.warnings);
        const values = yield* this.#readAxis([column], { ...this.options, timeZone }, usual);
        feet.push({ ...values, names: [column.name] });
      }
      return feet;
    }
    // Columns that are items share one axis, and so one spelling of their numbers.
    const parts = wide.map((column) => ({ column }));
    const zones = parts.flatMap((part) => findZones([part], this.options, this.warnings));
    const { numbers, ...found } = yield* this.#readInZones(parts, zones);
    return wide.map(({ name }, at) => ({ ...found, numbers: [numbers[at]], names: [name] }));
  }

  *#readLong({ start, end, value, duration, startTime, endTime, valueTime }: Roles): Work<Foot> {
    // A row with a range does not use its value, which may then be anything.
    if (start && value) value = yield* emptyWhere(value, [start, end], (cell) => !isBlank(cell));
    const ends = end && this.options.openEnd ? yield* emptyWhere(end, [end], saysOngoing) : end;
    const parts = [
      [start, startTime],
      [ends, endTime],
      [value, valueTime],
    ].flatMap(([column, time]) => (column ? [{ column, time }] : []));
    const foot = yield* this.#readInZones(parts, findZones(parts, this.options, this.warnings));
    if (end && foot.inferred?.scale === 'time') this.#checkOrder(foot.numbers, endTime ?? end);
    if (end && foot.inferred?.scale === 'clock') yield* this.#passMidnight(foot.numbers, end);
    if (start && duration) foot.numbers.splice(1, 0, yield* readEnds(this, foot, start, duration));
    const named = start === end && start ? [startTime, endTime] : [start, end ?? duration, value];
    return { ...foot, names: named.flatMap((column) => column?.name ?? []) };
  }

  /** Each part in its own zone, as a flight's departure and arrival are. */
  *#readInZones(parts: FootPart[], zones: (string | undefined)[]): Work<Values> {
    const [first, ...others] = new Set(zones);
    const values = yield* this.#readParts(parts, first);
    if (values.inferred?.scale !== 'time') return values;
    for (const zone of others) {
      // All parts are read again, as they settle their spelling together. A new reader keeps the warnings from repeating.
      const { numbers } = yield* new FootReader(this.table, this.options).#readParts(parts, zone);
      values.numbers = values.numbers.map((before, at) => (zones[at] === zone ? numbers[at] : before));
    }
    return values;
  }

  #readParts(parts: FootPart[], timeZone: string | undefined): Work<Values> {
    const options = { ...this.options, timeZone };
    if (parts.some(({ time }) => time)) return this.#readDatesAndTimes(parts, options);
    const columns = parts.map(({ column }) => column);
    return this.#readAxis(columns, options);
  }

  *#readAxis(columns: TableColumn[], options: Options, usual?: Narrowed): Work<Values> {
    const { table } = this;
    const first = columns.find((column) => kindOf(column) !== 'empty') ?? columns[0];
    const unit = kindOf(first) === 'number' ? unitOnAxis(first, options) : undefined;
    if (!unit) {
      const values = yield* readValues(columns, table, options, undefined, usual);
      if (!table.picture) this.warnings.push(...warnOfUnit(first, options));
      if (values.inferred?.scale === 'duration') yield* warnOfTwoParts(this, first);
      if (values.flagged) this.#warnOfFlags(values.flagged);
      return values;
    }
    const scale = scaleOfCounts(first, unit, options);
    if (scale === 'time') this.warnings.push(...warnOfUnit(first, options, unit));
    const { numbers } = yield* readValues(columns, table, options, 'number');
    for (const [at, column] of columns.entries()) {
      const own = unitInHeader(column) ?? options.timeUnit ?? unit;
      this.usedTimeUnit ||= own === options.timeUnit;
      const toTime = countReader(own, scale, options);
      numbers[at] = yield* mapNumbers(numbers[at], (count, row) => {
        const time = toTime(count);
        const isTooFar = isNaN(time) && !isNaN(count);
        return isTooFar
          ? reject(placeOfCell(table, row, column), column.cells.at(row), `a time (time-unit="${own}")`)
          : time;
      });
    }
    return { numbers, inferred: { scale } };
  }

  /** The time is added on the wall clock, so that 09:00 is 09:00 also on a day when the clocks change. */
  *#readDatesAndTimes(parts: FootPart[], options: Options): Work<Values> {
    const { table } = this;
    const dates = parts.map(({ column }) => column);
    if (kindOf(dates[0]) === 'number' && !options.timeUnit) refuseWithoutUnit(dates[0]);
    const { numbers, inferred } = yield* this.#readAxis(dates, {
      ...options,
      scale: 'time',
      timeZone: undefined,
    });
    const isOneDay = dates[0] === dates[1];
    for (const [at, { time }] of parts.entries()) {
      if (!time) continue;
      const [times] = (yield* readValues([time], table, options, 'clock')).numbers;
      // A date without its time is its midnight, but an end that has only the start's date is no end.
      numbers[at] = yield* mapNumbers(
        numbers[at],
        (day, row) => day + (isOneDay && at === 1 ? times[row] : times[row] || 0),
      );
    }
    if (isOneDay && parts[1].time) yield* this.#passMidnight(numbers, parts[1].time);
    const onClock = clockOf(options.timeZone);
    for (const [at, onWall] of numbers.entries()) {
      numbers[at] = yield* mapNumbers(onWall, (time) => onClock(time, ''));
    }
    return { numbers, inferred };
  }

  /** A range of time that runs backwards is more likely a slip, such as a year of two digits in the wrong century. */
  #checkOrder(numbers: Float64Array[], column: TableColumn): void {
    const row = findBackwards(numbers);
    if (row < 0) return;
    const problem = `${describe(column.cells.at(row))} is before its start, and the range is drawn between the two.`;
    const advice = 'Check start-column, end-column and date-order, or leave such rows out with filter.';
    this.warnings.push(warning(placeOfCell(this.table, row, column), `${problem} ${advice}`));
  }

  /** A shift from 22:00 to 06:00 ends on the next day. */
  *#passMidnight(numbers: Float64Array[], column: TableColumn): Work {
    const first = findBackwards(numbers);
    if (first < 0) return;
    const [starts, ends] = numbers;
    numbers[1] = yield* mapNumbers(ends, (end, row) => (end < starts[row] ? end + DAY : end));
    const problem = `${describe(column.cells.at(first))} is before its start, so it is read as on the next day.`;
    const advice = 'If the columns are the other way round, set start-column and end-column.';
    this.warnings.push(warning(placeOfCell(this.table, first, column), `${problem} ${advice}`));
  }

  /** Once, and not for each column of a wide table. */
  #warnOfFlags({ place, cell }: NonNullable<Values['flagged']>): void {
    if (this.#hasWarnedOfFlags) return;
    this.#hasWarnedOfFlags = true;
    const problem = `letters after a number, as in ${describe(cell)}, are taken for flags and left out.`;
    this.warnings.push(warning(place, `${problem} To leave out such rows, set filter.`));
  }
}
