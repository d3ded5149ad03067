// Bare numbers that count time: Unix seconds, a spreadsheet's days, minutes of downtime.
import { isTemporal } from '../../../options/durations.js';
import { describe, RainbowError, type Warning, warning } from '../../../options/error.js';
import type { Options } from '../../../options/index.js';
import { DAY, HOUR, MINUTE, SECOND } from '../../../options/iso.js';
import { toNumber } from '../../../options/values.js';
import { clockOf } from '../../../options/zone.js';
import { isCalled, SYNONYMS } from '../synonyms.js';
import type { TableColumn } from '../table.js';
import { FALSE_LEAP_DAY, SPREADSHEET_EPOCH } from './day-numbers.js';
import { kindOf, sampleOf } from './kinds.js';
import { readDecimal } from './numbers.js';

/** Only a header can say `weeks`. */
export type TimeUnit = NonNullable<Options['timeUnit']> | 'weeks';
export type TimeScale = 'time' | 'clock' | 'duration';

const UNITS: Record<TimeUnit, { length: number; name: RegExp; meaning: string }> = {
  us: { length: 0.001, name: /^([uµμ]s|usecs?|micros|microseconds?)$/, meaning: 'Unix microseconds' },
  ms: { length: 1, name: /^(ms|msecs?|millis|milliseconds?)$/, meaning: 'Unix milliseconds' },
  s: { length: SECOND, name: /^(s|secs?|seconds?)$/, meaning: 'Unix seconds' },
  min: { length: MINUTE, name: /^(mins?|minute[ns]?)$/, meaning: 'minutes' },
  h: { length: HOUR, name: /^(h|hrs?|hours?|stunden)$/, meaning: 'hours' },
  days: { length: DAY, name: /^(d|days?|tagen?)$/, meaning: 'days' },
  weeks: { length: 7 * DAY, name: /^(wks?|weeks?|wochen)$/, meaning: 'weeks' },
  // No header says so, and the pattern matches nothing.
  spreadsheet: { length: DAY, name: /(?!)/, meaning: "a spreadsheet's day numbers" },
};

/** `timestamp`, `ts`, `event time`, `created at`, `start date`. */
const TIME_NAME = /\b(ts|time|timestamp|date|datetime|datum|epoch|unix|unixtime|created|updated)\b| (at|on)$/;
/** The times that files of events hold. In any one unit, they are far from those in another. */
const RECENT = [Date.UTC(1980, 0), Date.UTC(2100, 0)];
/** A count that comes to less is a length of time, and no moment in 1970. */
const LONGEST_DURATION = 365 * DAY;

export function lengthOf(unit: TimeUnit): number {
  return UNITS[unit].length;
}

export function isNamedAsTime(column: TableColumn): boolean {
  return isCalled(column, TIME_NAME);
}

function mayBeMoment(column: TableColumn): boolean {
  return isNamedAsTime(column) || isCalled(column, /\b(start|begin|end|finish)\b/);
}

/** The last word of `Duration (min)`, `elapsed_ms` or `durationSeconds`. */
export function unitInHeader({ name }: TableColumn): TimeUnit | undefined {
  const words = name
    .slice(-100)
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .toLowerCase()
    .match(/\p{L}+/gu);
  return (Object.keys(UNITS) as TimeUnit[]).find((unit) => UNITS[unit].name.test(words?.at(-1) ?? ''));
}

function toMoment(count: number, unit: TimeUnit): number {
  if (unit !== 'spreadsheet') return count * lengthOf(unit);
  // A day's fraction holds a time only roughly.
  return SPREADSHEET_EPOCH + Math.round((count < FALSE_LEAP_DAY ? count + 1 : count) * DAY);
}

function countsOf(column: TableColumn): number[] {
  return sampleOf(column).map((cell) => readDecimal(cell, `${cell}`.includes(',') ? ',' : '.'));
}

/** The unit in which all of a column's numbers are recent times: `s` for 1741000000. */
export function unitOfRecentTimes(column: TableColumn): TimeUnit | undefined {
  if (kindOf(column) !== 'number') return undefined;
  const counts = countsOf(column);
  return (['s', 'ms', 'us', 'spreadsheet'] as const).find((unit) =>
    counts.every((count) => toMoment(count, unit) >= RECENT[0] && toMoment(count, unit) < RECENT[1]),
  );
}

/**
 * What the numbers of a column on the axis count, if they are times. `Time (s)` alone stays numbers,
 * unless they are recent times in that unit.
 */
export function unitOnAxis(column: TableColumn, { timeUnit, scale }: Options): TimeUnit | undefined {
  const own = unitInHeader(column);
  if (timeUnit || isTemporal(scale)) return own ?? timeUnit;
  return own && mayBeMoment(column) && own === unitOfRecentTimes(column) ? own : undefined;
}

/** Which axis suits a column of counts. */
export function scaleOfCounts(column: TableColumn, unit: TimeUnit, { scale }: Options): TimeScale {
  if (isTemporal(scale)) return scale;
  const greatest = Math.max(0, ...countsOf(column).map(Math.abs).filter(isFinite));
  if (unit === 'spreadsheet' && !isCalled(column, SYNONYMS.duration)) return greatest < 1 ? 'clock' : 'time';
  return isCalled(column, SYNONYMS.duration) || greatest * lengthOf(unit) < LONGEST_DURATION
    ? 'duration'
    : 'time';
}

/** From a count to milliseconds, or NaN where no date is so far away. */
export function countReader(
  unit: TimeUnit,
  scale: TimeScale,
  { timeZone }: Options,
): (count: number) => number {
  if (scale !== 'time') {
    return (count) => (unit === 'spreadsheet' ? Math.round(count * DAY) : count * lengthOf(unit));
  }
  // A spreadsheet knows no zones, but a Unix time is the same in all.
  const onClock = clockOf(unit === 'spreadsheet' ? timeZone : undefined);
  return (count) => onClock(toNumber(toMoment(count, unit), true), '');
}

/** For numbers that were read in one unit or in none, but look like recent times in another. */
export function warnOfUnit(column: TableColumn, { scale }: Options, given?: TimeUnit): Warning[] {
  const taken = given ?? (scale === 'time' ? 'ms' : undefined);
  if (!taken && (scale || !mayBeMoment(column))) return [];
  const unit = unitOfRecentTimes(column);
  // Days since 1970 and a spreadsheet's overlap, so there the option stands.
  if (!unit || unit === taken || (given && unit === 'spreadsheet')) return [];
  const outcome = taken ? `read as ${UNITS[taken].meaning}` : 'drawn as numbers';
  const problem = `column ${describe(column.name)} looks like ${UNITS[unit].meaning}, but is ${outcome}.`;
  const otherwise = taken ? '' : ', or scale="linear" for numbers';
  return [warning('time-unit', `${problem} Set time-unit="${unit}"${otherwise}.`)];
}

export function refuseWithoutUnit(column: TableColumn): never {
  const likely = unitOfRecentTimes(column);
  const problem = `cannot tell what the numbers in column ${describe(column.name)} count.`;
  const units = likely ? `"${likely}", as they seem to be times` : '"ms", "s", "min", "h" or "days"';
  throw new RainbowError('time-unit', `${problem} Set time-unit to ${units}.`);
}
