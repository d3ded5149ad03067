// How weights and totals are written.
import { formatWithUnit } from '../../data/units.js';
import type { Layout } from '../../layout/layout.js';
import type { Target } from '../../layout/target.js';
import { cached } from '../../options/cached.js';
import { isTemporal } from '../../options/durations.js';
import { HOUR } from '../../options/iso.js';
import type { ValueFormat } from '../../options/types.js';
import { say, type Words } from '../../options/words.js';
import { amountsOf } from './amounts.js';
import { cutName, cutShort } from './cut.js';
import { DAYS, HOURS, writeDuration, writeInUnit } from './durations.js';
import { givenFormat, valueFormat, withOwnAxis } from './format.js';
import { numberFormat, writeNumber } from './numbers.js';

/** A tooltip lists this many of a combined ribbon's names. */
const MOST_MEMBERS = 6;
/** Up to here, durations are in hours, so that they can be compared at a glance. */
const MOST_HOURS = 100_000;

/** Rounded to what a reader can use: a whole number from 1,000 on, and below that four digits. */
function roundAmount(amount: number): number {
  return Math.abs(amount) >= 1000 ? Math.round(amount) : Number(amount.toPrecision(4));
}

/** Twelve digits hide the rounding errors of a floating-point sum. */
function withoutNoise(amount: number): number {
  return Number.isInteger(amount) ? amount : Number(amount.toPrecision(12));
}

/** An amount is no year, so its digits are grouped from 1,000 on. */
function writeAmount(amount: number, words: Words, round = roundAmount): string {
  const rounded = round(amount);
  const size = Math.abs(rounded);
  return writeNumber(rounded, words, size >= 1000 ? Math.max(size, 10_000) : size);
}

/** Each layout's greatest total, which every tab asks for. */
const longestTotals = new WeakMap<Layout, number>();

/** In one unit for the chart, apart from what is less than one of that. */
function durationFormat(layout: Layout, words: Words): ValueFormat {
  const { items, rules, domain } = layout;
  const stack = rules.mode === 'stack' ? Math.abs(domain[1] - domain[0]) : 0;
  const longest = cached(longestTotals, layout, () =>
    items.reduce((most, { weight = 0 }) => Math.max(most, weight), stack),
  );
  const unit = longest < MOST_HOURS * HOUR ? HOURS : DAYS;
  return (duration) => {
    const amount = duration / unit.length;
    if (duration && amount < 1) return writeDuration(duration, words);
    return writeInUnit(Number(amount.toFixed(amount < 100 ? 1 : 0)), unit, words, writeAmount);
  };
}

/** For lengths along the axis. */
export function lengthFormat(layout: Layout, words: Words): ValueFormat {
  if (layout.percent) return valueFormat(layout, words);
  const { scale } = layout.axis;
  const given = givenFormat(layout, words);
  // The format of a date or of a time of day does not suit a length.
  if (isTemporal(scale) && !(given && scale === 'duration')) return durationFormat(layout, words);
  return (length) => (given ? given(withoutNoise(length)) : writeAmount(length, words));
}

/** For weights or, in a chart that has none, for counts. */
export function weightFormat(layout: Layout, words: Words, round = roundAmount): ValueFormat {
  const { measure } = layout;
  if (measure?.kind === 'length') return lengthFormat(withOwnAxis(layout), words);
  if (measure?.kind !== 'given' || !measure.unit) return (weight) => writeAmount(weight, words, round);
  const write = numberFormat(formatWithUnit(measure.unit), words);
  return (weight) => write(round(weight));
}

export function weightName(layout: Layout, words: Words): string {
  const { measure, axis } = withOwnAxis(layout);
  if (measure?.kind === 'given') return cutShort(measure.name || words.weight);
  if (measure?.kind !== 'length') return words.count;
  return isTemporal(axis.scale) ? words.duration : words.length;
}

/** What `totals` shows for an item: its stack, its weight, or else its count. */
export function writeTotal(layout: Layout, item: number, words: Words): string {
  const { start, end, weight } = layout.items[item];
  if (layout.rules.mode === 'stack') {
    return lengthFormat(layout, words)(end > start ? amountsOf(layout, item).total : 0);
  }
  return weight === undefined ? writeAmount(end - start, words) : weightFormat(layout, words)(weight);
}

/** What a tab may say, the fullest first. `shown` is what a zoom leaves of the total: "120 of 3,153". A stack stays whole. */
export function totalWordings(
  layout: Layout,
  item: number,
  shown: number | undefined,
  words: Words,
): string[] {
  const whole = writeTotal(layout, item, words);
  if (shown === undefined || layout.rules.mode === 'stack') return [whole];
  const part =
    layout.items[item].weight === undefined ? writeAmount(shown, words) : weightFormat(layout, words)(shown);
  return part === whole ? [whole] : [say(words.place, { place: part, count: whole }), `${part}/${whole}`];
}

/** A ribbon's weight and its share of its item, or an item's and its share of all. Nothing without a weight. */
export function writeWeight(
  layout: Layout,
  target: Target,
  words: Words,
): { weight: string; share: string } | undefined {
  const { items, ribbons, about } = layout;
  const ofItem = items[target.item].weight;
  if (ofItem === undefined) return undefined;
  const [weight, whole] =
    target.kind === 'ribbon'
      ? [ribbons.at(target.position).weight ?? 0, about.wholes[target.item]?.weight ?? ofItem]
      : [ofItem, about.whole?.weight ?? items.reduce((sum, item) => sum + (item.weight ?? 0), 0)];
  // One ribbon's own weight is the user's number, and keeps its digits.
  const isOwn = target.kind === 'ribbon' && layout.measure?.kind === 'given';
  return {
    weight: weightFormat(layout, words, isOwn ? withoutNoise : roundAmount)(weight),
    share: numberFormat('.3~p', words)(whole ? weight / whole : 0),
  };
}

/** "R273H (150), R273C (120), 3 more", for a ribbon that combines several names. */
function listMembers(layout: Layout, position: number, words: Words): string[] {
  const members = layout.ribbons.membersAt(position);
  if (members.length < 2) return [];
  const write = weightFormat(layout, words);
  const listed = members
    .slice(0, MOST_MEMBERS)
    .map(({ name, weight }) => `${cutShort(name)} (${write(weight)})`);
  const others = members.length - listed.length;
  return [
    [...listed, ...(others ? [say(words.others, { count: writeAmount(others, words) })] : [])].join(', '),
  ];
}

/** The lines that a weight adds to a tooltip. */
export function describeWeight(layout: Layout, target: Target, words: Words): string[] {
  const { weight, share } = writeWeight(layout, target, words) ?? {};
  if (!weight || !share) return [];
  const item = cutName(layout.items[target.item].name, words);
  const part = say(target.kind === 'item' ? words.shareOfAll : words.shareOf, { share, item });
  const line = say(words.pair, { name: weightName(layout, words), value: `${weight} (${part})` });
  return target.kind === 'item' ? [line] : [line, ...listMembers(layout, target.position, words)];
}
