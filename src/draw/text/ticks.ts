// Places ticks so that their labels never meet.
import type { GivenTick } from '../../data/axis.js';
import { clamp } from '../../layout/scale.js';
import { isSameSpan } from '../../layout/zoom.js';
import type { ValueFormat } from '../../options/types.js';
import { type Pose, scaleOf } from '../pose.js';
import { isNarrow } from '../size.js';
import { shorten } from './fit.js';
import { type AxisSegment, axisSegments, wholeAxis } from './segments.js';
import { tickFormat, tickValues } from './tick-values.js';

export interface Tick {
  value: number;
  /** From the chart's left edge. */
  x: number;
  label: string;
  /** The label's middle, which at the chart's edge is beside the tick. */
  centre: number;
  width: number;
}

/** The size of a label, in ems. */
export const TICK_SIZE = 0.92;
/** In a label's ems: the usual distance between ticks, and the least gap between labels. */
const SPACING = 9;
const GAP = 0.7;
/** The most round values among which a few are sought. */
const FINEST = 40;

function labelSize({ chart }: Pose): number {
  return chart.settings.theme.fontSize * TICK_SIZE;
}

function areApart(pose: Pose, left: Tick, right: Tick): boolean {
  return right.centre - left.centre >= (left.width + right.width) / 2 + labelSize(pose) * GAP;
}

/** A segment's width, in a label's ems. */
function roomOf(pose: Pose, { span, shift }: AxisSegment): number {
  const scale = scaleOf(pose);
  return Math.abs(scale(span[1] + shift) - scale(span[0] + shift)) / labelSize(pose);
}

function within({ span }: AxisSegment, ticks: GivenTick[]): GivenTick[] {
  return ticks.filter(({ value }) => value >= span[0] && value <= span[1]);
}

function formatFor({ chart }: Pose, { span }: AxisSegment, ticks: GivenTick[]): ValueFormat {
  const values = ticks.filter(({ label }) => label === undefined).map(({ value }) => value);
  return tickFormat(chart.layout, chart.settings.words, span, values);
}

/** With their labels, from left to right. */
function placeTicks(
  pose: Pose,
  segment: AxisSegment,
  ticks: GivenTick[],
  write = formatFor(pose, segment, ticks),
): Tick[] {
  const { settings, frame } = pose.chart;
  const { theme } = settings;
  const size = labelSize(pose);
  const scale = scaleOf(pose);
  // In a narrow chart, the view's name needs all of the panel.
  const overhang = isNarrow(settings.width, theme.fontSize) ? 0 : theme.tickOverhang;
  const leftmost = Math.max(1, frame.panel - overhang * size);
  const rightmost = settings.width - 1;
  return ticks
    .map(({ value, label: own }) => {
      const label = shorten(theme, own ?? write(value), (rightmost - leftmost) / size);
      const width = theme.measure(label) * size;
      const x = scale(value + segment.shift);
      return { value, x, label, width, centre: clamp(x, leftmost + width / 2, rightmost - width / 2) };
    })
    .sort((a, b) => a.x - b.x);
}

function roundTicks(pose: Pose, segment: AxisSegment, count: number): GivenTick[] {
  return within(
    segment,
    tickValues(pose.chart.layout, segment.span, count).map((value) => ({ value })),
  );
}

/** Equal labels mean that the format is too coarse for so many ticks. */
function areClear(pose: Pose, segment: AxisSegment, ticks: GivenTick[]): boolean {
  const placed = placeTicks(pose, segment, ticks);
  return placed
    .slice(1)
    .every((tick, before) => areApart(pose, placed[before], tick) && tick.label !== placed[before].label);
}

/** Asks for fewer round values until their labels are clear of each other. */
function fewerTicks(pose: Pose, segment: AxisSegment, most: number): GivenTick[] {
  for (let count = most; ; count *= 0.75) {
    const ticks = roundTicks(pose, segment, count);
    if (count < 1.5 || areClear(pose, segment, ticks)) return ticks;
  }
}

/** For where one round step gives too few ticks and the next too many: every few of a finer step. */
function atLeast(pose: Pose, segment: AxisSegment, least: number): GivenTick[] | undefined {
  for (let count = least; count < FINEST; count *= 1.5) {
    const all = roundTicks(pose, segment, count);
    for (let stride = 1; stride * (least - 1) < all.length; stride++) {
      const ticks = all.filter((_, at) => at % stride === 0);
      if (areClear(pose, segment, ticks)) return ticks;
    }
  }
  return undefined;
}

/** It takes two ticks to read an axis, and three to see that it is logarithmic. */
function enoughTicks(pose: Pose, segment: AxisSegment, count: number): GivenTick[] {
  const ticks = fewerTicks(pose, segment, count);
  if (roomOf(pose, segment) < SPACING) return ticks;
  const needed = Math.min(pose.chart.layout.axis.scale === 'log' ? 3 : 2, Math.floor(count));
  for (let least = needed; least > 1; least--) {
    if (ticks.length >= least && areClear(pose, segment, ticks)) return ticks;
    const more = atLeast(pose, segment, least);
    if (more) return more;
  }
  return ticks;
}

/** Leaves out each tick that would meet the one before it. */
function thinOut(pose: Pose, ticks: Tick[]): Tick[] {
  const cellStart = pose.chart.layout.cell?.[0];
  const kept: Tick[] = [];
  const fits = (tick: Tick): boolean => !kept.length || areApart(pose, kept[kept.length - 1], tick);
  for (const tick of ticks.sort((a, b) => a.x - b.x)) {
    // Where two cells meet, the start of the second counts.
    if (tick.value === cellStart && !fits(tick) && kept.at(-1)?.value !== cellStart) kept.pop();
    if (fits(tick)) kept.push(tick);
  }
  return kept;
}

/** Writing and measuring labels is slow, so of a very long list only one tick in each pixel is tried. */
function onePerPixel(pose: Pose, { shift }: AxisSegment, ticks: GivenTick[]): GivenTick[] {
  if (ticks.length <= pose.chart.settings.width) return ticks;
  const scale = scaleOf(pose);
  const ascending = ticks.toSorted((a, b) => a.value - b.value);
  const pixels = ascending.map(({ value }) => Math.round(scale(value + shift)));
  return ascending.filter((_, at) => pixels[at] !== pixels[at - 1]);
}

function placeGiven(pose: Pose, given: GivenTick[]): Tick[] {
  const segment = wholeAxis(pose);
  const ticks = onePerPixel(pose, segment, within(segment, given));
  const kept = thinOut(pose, placeTicks(pose, segment, ticks));
  const values = new Set(kept.map(({ value }) => value));
  const left = ticks.filter(({ value }) => values.has(value));
  // One that is left out may have named the date or the year, so the rest are written again.
  return left.length < ticks.length ? placeGiven(pose, left) : kept;
}

function placeRound(pose: Pose, wanted: number | undefined): Tick[] {
  const segments = axisSegments(pose);
  if (!segments.length) return [];
  const rooms = segments.map((segment) => roomOf(pose, segment));
  const room = Math.max(...rooms);
  const count = Math.min(wanted ?? Math.max(room / SPACING, 3), room);
  const widest = segments[rooms.indexOf(room)];
  const usual = enoughTicks(pose, widest, count);
  // A cell that a zoom cuts short gets its share of the count, and so the step of the others.
  const chosen = segments.map((segment, at) =>
    isSameSpan(segment.span, widest.span) ? usual : fewerTicks(pose, segment, (count * rooms[at]) / room),
  );
  const write = formatFor(pose, widest, [...new Set(chosen)].flat());
  return thinOut(
    pose,
    segments.flatMap((segment, at) => placeTicks(pose, segment, chosen[at], write)),
  );
}

export function findTicks(pose: Pose): Tick[] {
  const { axis, ribbons } = pose.chart.layout;
  const given = axis.ticks;
  // An empty chart's own domain would be made up.
  if (given === 0 || (!ribbons.length && !axis.domain)) return [];
  return Array.isArray(given) ? placeGiven(pose, given) : placeRound(pose, given);
}
