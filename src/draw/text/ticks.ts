// Places ticks so that their labels never meet.
import type { GivenTick } from '../../data/axis.js';
import { clamp } from '../../layout/scale.js';
import { type Pose, scaleOf } from '../pose.js';
import { shorten } from './fit.js';
import { givenFormat } from './format.js';
import { writeNumber } from './numbers.js';
import { type AxisSegment, axisSegments, wholeAxis } from './segments.js';
import { tickFormat, tickValues } from './tick-values.js';

export interface Tick {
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

function labelSize({ chart }: Pose): number {
  return chart.settings.theme.fontSize * TICK_SIZE;
}

function areApart(pose: Pose, left: Tick, right: Tick): boolean {
  return right.centre - left.centre >= (left.width + right.width) / 2 + labelSize(pose) * GAP;
}

/** Those inside a segment, with their labels, from left to right. */
function placeTicks(pose: Pose, ticks: GivenTick[], { span, shift }: AxisSegment): Tick[] {
  const { layout, settings, frame } = pose.chart;
  const { theme, words } = settings;
  const size = labelSize(pose);
  const scale = scaleOf(pose);
  const leftmost = Math.max(1, frame.panel - theme.tickOverhang * size);
  const rightmost = settings.width - 1;
  const inside = ticks.filter(({ value }) => value >= span[0] && value <= span[1]);
  const values = inside.map(({ value }) => value);
  const write = givenFormat(layout, words) ?? tickFormat(layout, words.locale, span, values);
  return inside
    .map((tick) => {
      const label = shorten(theme, tick.label ?? write(tick.value), (rightmost - leftmost) / size);
      const width = theme.measure(label) * size;
      const x = scale(tick.value + shift);
      return { x, label, width, centre: clamp(x, leftmost + width / 2, rightmost - width / 2) };
    })
    .sort((a, b) => a.x - b.x);
}

/** Asks for fewer round values until their labels are clear of each other. */
function chooseTicks(pose: Pose, segment: AxisSegment, wanted: number | undefined): Tick[] {
  const scale = scaleOf(pose);
  const { span, shift } = segment;
  const room = Math.abs(scale(span[1] + shift) - scale(span[0] + shift)) / labelSize(pose);
  for (let count = Math.min(wanted ?? Math.max(room / SPACING, 3), room); ; count *= 0.75) {
    const values = tickValues(pose.chart.layout, span, count).map((value) => ({ value }));
    const ticks = placeTicks(pose, values, segment);
    // Equal labels mean that the format is too coarse for so many ticks.
    const isClear = ticks
      .slice(1)
      .every((tick, before) => areApart(pose, ticks[before], tick) && tick.label !== ticks[before].label);
    if (isClear || count < 1.5) return ticks;
  }
}

/** Leaves out each tick that would meet the one before it. */
function thinOut(pose: Pose, ticks: Tick[]): Tick[] {
  const { layout, settings } = pose.chart;
  const cellStart = layout.cell && (givenFormat(layout, settings.words) ?? writeNumber)(layout.cell[0]);
  const kept: Tick[] = [];
  const fits = (tick: Tick): boolean => !kept.length || areApart(pose, kept[kept.length - 1], tick);
  for (const tick of ticks.sort((a, b) => a.x - b.x)) {
    // Where two cells meet, the start of the second counts.
    if (tick.label === cellStart && !fits(tick) && kept.at(-1)?.label !== cellStart) kept.pop();
    if (fits(tick)) kept.push(tick);
  }
  return kept;
}

export function findTicks(pose: Pose): Tick[] {
  const { axis, ribbons } = pose.chart.layout;
  const given = axis.ticks;
  // An empty chart's own domain would be made up.
  if (given === 0 || (!ribbons.length && !axis.domain)) return [];
  const ticks = Array.isArray(given)
    ? placeTicks(pose, given, wholeAxis(pose))
    : axisSegments(pose).flatMap((segment) => chooseTicks(pose, segment, given));
  return thinOut(pose, ticks);
}
