// How weights and totals are written.
import { format } from 'd3-format';
import { formatWithUnit } from '../../data/defaults.js';
import { HOUR } from '../../layout/calendar.js';
import type { Layout } from '../../layout/layout.js';
import type { Format } from '../../options/types.js';
import { say, type Words } from '../../options/words.js';
import { givenFormat } from './format.js';
import { writeDuration, writeNumber } from './numbers.js';

/** A tooltip lists this many of a combined ribbon's names. */
const MOST_MEMBERS = 6;
/** Up to here, durations are in hours, so that they can be compared at a glance. */
const MOST_HOURS = 100_000;

const percent = format('.3~p');

/** Rounded to what a reader can use: a whole number from 1,000 on, and below that four digits. */
function roundAmount(amount: number): number {
  return Math.abs(amount) >= 1000 ? Math.round(amount) : Number(amount.toPrecision(4));
}

/** An amount is no year, so its digits are grouped from 1,000 on. */
function writeAmount(amount: number): string {
  return writeNumber(roundAmount(amount), amount >= 1000 ? Math.max(amount, 10_000) : undefined);
}

function writeHours(duration: number): string {
  const hours = duration / HOUR;
  if (hours < 1 || hours >= MOST_HOURS) return duration ? writeDuration(duration) : '0 h';
  return `${writeAmount(Number(hours.toFixed(hours < 100 ? 1 : 0)))} h`;
}

/** For lengths along the axis. */
function lengthFormat(layout: Layout, words: Words): Format {
  if (layout.axis.scale === 'time') return writeHours;
  const given = givenFormat(layout, words);
  return given ? (length) => given(Number(length.toPrecision(12))) : writeAmount;
}

/** For weights or, in a chart that has none, for counts. */
export function weightFormat(layout: Layout, words: Words): Format {
  const { measure } = layout;
  if (measure?.kind === 'length') return lengthFormat(layout, words);
  if (measure?.kind !== 'given' || !measure.unit) return writeAmount;
  const withUnit = formatWithUnit(measure.unit);
  const write = typeof withUnit === 'string' ? format(withUnit) : withUnit;
  return (weight) => write(roundAmount(weight));
}

export function weightName({ measure, axis }: Layout, words: Words): string {
  if (measure?.kind === 'given') return measure.name || words.weight;
  if (measure?.kind !== 'length') return words.count;
  return axis.scale === 'time' ? words.duration : words.length;
}

/** What `totals` shows for an item: its stack, its weight, or else its count. */
export function writeTotal(layout: Layout, item: number, words: Words): string {
  const { start, end, weight } = layout.items[item];
  const { from, to } = layout.ribbons.columns;
  if (layout.rules.mode === 'stack') {
    return lengthFormat(layout, words)(end > start ? to[end - 1] - from[start] : 0);
  }
  return weight === undefined ? writeAmount(end - start) : weightFormat(layout, words)(weight);
}

/** What a zoom leaves of an item's total. A stack is always given whole. */
export function writeShownTotal(layout: Layout, item: number, shown: number, words: Words): string {
  if (layout.rules.mode === 'stack') return writeTotal(layout, item, words);
  return layout.items[item].weight === undefined ? writeAmount(shown) : weightFormat(layout, words)(shown);
}

/** A ribbon's weight and its share of its item, if it has one. */
export function weighRibbon(layout: Layout, position: number, words: Words): [string, string] | undefined {
  const { weight = NaN } = layout.ribbons.at(position);
  const total = layout.items[layout.ribbons.itemAt(position)].weight;
  if (isNaN(weight)) return undefined;
  return [weightFormat(layout, words)(weight), percent(total ? weight / total : 0)];
}

/** "R273H 150, R273C 120, 3 more", for a ribbon that combines several names. */
export function listMembers(
  layout: Layout,
  position: number,
  words: Words,
  clip: (name: string) => string,
): string {
  const members = layout.ribbons.membersAt(position);
  if (members.length < 2) return '';
  const write = weightFormat(layout, words);
  const listed = members.slice(0, MOST_MEMBERS).map(({ name, weight }) => `${clip(name)} (${write(weight)})`);
  if (members.length > MOST_MEMBERS) {
    listed.push(say(words.others, { count: writeAmount(members.length - MOST_MEMBERS) }));
  }
  return listed.join(', ');
}
