// Round times on a zone's clocks, and their labels.
import type { Span } from '../../data/input.js';
import { roundTimes, type Step, stepFor } from '../../layout/calendar.js';
import { HOUR } from '../../options/iso.js';
import type { ValueFormat } from '../../options/types.js';
import { clampTime, dayOf, fromWallClock, offsetAt, startsDay, toWallClock } from '../../options/zone.js';
import {
  clockFields,
  DAY_OF_MONTH,
  MONTH,
  type TimeFields,
  writeFields,
  writeTime,
  YEAR,
  ZONE,
} from './time.js';

/** A time as the zone's clocks and calendar have it. */
interface Reading {
  time: number;
  offset: number;
  day: number;
  startsDay: boolean;
  /** To be read as UTC. */
  clock: Date;
}

/** Short steps run on evenly through a change of the clocks, so an hour that is repeated has ticks twice. */
function shortSteps(span: Span, step: Step, timeZone: string): number[] {
  const offsets = new Set(span.map((end) => offsetAt(end, timeZone)));
  return [...offsets].flatMap((offset) =>
    roundTimes([span[0] + offset, span[1] + offset], step)
      .map((clock) => clock - offset)
      .filter((time) => offsetAt(time, timeZone) === offset),
  );
}

/** Long steps follow the clocks, and one of them takes up the change. */
function longSteps(span: Span, step: Step, timeZone: string): number[] {
  const clocks = span.map((end) => toWallClock(end, timeZone)) as Span;
  return roundTimes(clocks, step).map((clock) => fromWallClock(clock, timeZone));
}

/** About `count` round times, from the last at or before a span to the first at or after it. */
export function timeTicks([low, high]: Span, count: number, timeZone: string): number[] {
  const step = stepFor([low, high], count);
  // The clocks may change between an end and the tick beyond it.
  const wider: Span = [clampTime(low - 2 * step.duration), clampTime(high + 2 * step.duration)];
  const found = (step.duration > HOUR ? longSteps : shortSteps)(wider, step, timeZone);
  const times = [...new Set(found)].sort((a, b) => a - b);
  return times.filter((_, at) => !(times[at + 1] <= low || times[at - 1] >= high));
}

function read(time: number, timeZone: string): Reading {
  return {
    time,
    offset: offsetAt(time, timeZone),
    day: dayOf(time, timeZone),
    startsDay: startsDay(time, timeZone),
    clock: new Date(toWallClock(time, timeZone)),
  };
}

/** The coarsest fields that hold all of the readings, so that 1 March among days is not "Mar". */
function calendarFields(readings: Reading[]): TimeFields {
  if (readings.some(({ startsDay, clock }) => !startsDay || clock.getUTCDate() > 1)) return DAY_OF_MONTH;
  return readings.some(({ clock }) => clock.getUTCMonth() > 0) ? MONTH : YEAR;
}

/** Those that are labelled with their date: as a rule, the first of each day. */
function datedAmong(readings: Reading[], axisStart: number): Reading[] {
  const dated = readings.filter(({ day }, at) => day !== readings[at - 1]?.day);
  const [first, second] = readings;
  if (!second || first.startsDay) return dated;
  // At the chart's edge, a long label would be pushed off its tick and into the next.
  const isAtEdge = first.time - axisStart < (second.time - first.time) / 2;
  return isAtEdge && readings[2]?.day === first.day ? [second, ...dated.slice(1)] : dated;
}

function isAcrossChange(reading: Reading, neighbour: Reading | undefined): boolean {
  if (!neighbour) return false;
  return neighbour.offset !== reading.offset && Math.abs(neighbour.time - reading.time) <= HOUR;
}

/** The format for a set of ticks, which names each date and each year once. */
export function timeTickFormat(span: Span, values: number[], timeZone: string, locale: string): ValueFormat {
  const readings = [...new Set(values)].sort((a, b) => a - b).map((time) => read(time, timeZone));
  const calendar = calendarFields(readings);
  const clock = clockFields(values, timeZone);
  const dated = new Set(datedAmong(readings, span[0]));
  const labels = new Map<number, string>();
  let year: number | undefined;
  for (const [at, reading] of readings.entries()) {
    const fields: TimeFields = {};
    if (dated.has(reading)) {
      Object.assign(fields, calendar);
      if (reading.clock.getUTCFullYear() !== year) Object.assign(fields, YEAR);
      year = reading.clock.getUTCFullYear();
    }
    if (!reading.startsDay) {
      const needsZone =
        isAcrossChange(reading, readings[at - 1]) || isAcrossChange(reading, readings[at + 1]);
      Object.assign(fields, clock);
      if (needsZone) Object.assign(fields, ZONE);
    }
    labels.set(reading.time, writeFields(reading.time, fields, timeZone, locale));
  }
  return (time) => labels.get(time) ?? writeTime(time, timeZone, locale);
}
