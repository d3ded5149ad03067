import { format } from 'd3-format';
import { scaleLinear, scaleLog } from 'd3-scale';
import type { GivenTick } from '../data/axis.js';
import type { Span } from '../data/input.js';
import { ascending, clamp, type Scale } from '../layout/scale.js';
import type { Chart } from './chart.js';
import { type Format, givenFormat, showsDurations, writeNumber } from './format.js';
import { shorten } from './text.js';
import { durationUnit, timeTicks, writeTime } from './time.js';

export interface Tick {
  x: number;
  label: string;
  /** The label's middle, which at the chart's edge is beside the tick. */
  centre: number;
  width: number;
}

/** A stretch of the axis that is read on its own: all of it, or one item's cell. */
export interface Stretch {
  span: Span;
  /** From a value within the stretch to its place on the axis. */
  shift: number;
}

export const TICK_SIZE = 0.92;
const short = format('.4~s');

/** A justified view's cells each count from their own start, as the values in them do. */
export function stretches({ layout, look, frame }: Chart, domain: Span): Stretch[] {
  const [low, high] = ascending(domain);
  const { cell, axis } = layout;
  if (!cell || look.theme.classic || /log/.test(axis.scale)) return [{ span: [low, high], shift: 0 }];
  const size = cell[1] - cell[0];
  if ((frame.width * Math.abs(size)) / (high - low) < look.theme.fontSize) return [];
  const [first, last] = ascending(cell);
  return layout.items
    .map((_, item): Stretch => {
      const shift = item * size;
      return { span: [Math.max(first, low - shift), Math.min(last, high - shift)], shift };
    })
    .filter(({ span }) => span[0] < span[1]);
}

function writeNumbers(values: number[], byOwnSize: boolean): Format {
  const greatest = Math.max(...values.map(Math.abs));
  const round =
    greatest >= 1e6 && greatest < 1e15 && values.every((value) => +value.toPrecision(4) === value);
  // On an even scale, all labels have the same decimals.
  const decimals = Math.max(
    0,
    ...values.map((value) => /\.(\d+)$/.exec(writeNumber(value, greatest))?.[1].length ?? 0),
  );
  if (decimals && !byOwnSize) return format(`${greatest < 1e4 ? '' : ','}.${decimals}f`);
  return (value) =>
    round && Math.abs(value) >= 1000
      ? short(value).replace('G', 'B')
      : writeNumber(value, byOwnSize ? undefined : greatest);
}

function roundValues({ layout }: Chart, [low, high]: Span, count: number): number[] {
  const { scale, timeZone } = layout.axis;
  if (scale === 'time' && !showsDurations(layout)) return timeTicks([low, high], count, timeZone);
  const greatest = Math.max(-low, high);
  if (scale === 'symlog' && greatest > 30 * Math.max(1, low, -high)) {
    const powers = scaleLog([1, greatest], [0, 1]).ticks(Math.min(count, Math.log10(greatest)));
    return [0, ...powers.flatMap((power) => [power, -power])].sort((a, b) => a - b);
  }
  if (scale === 'log' && high > 4 * low) {
    const perPower = count / Math.log10(high / low);
    const digits = perPower > 12 ? /./ : perPower > 2 ? /^[125]/ : /^1/;
    return scaleLog([low, high], [0, 1])
      .ticks(count)
      .filter((value) => digits.test(value.toExponential(0)));
  }
  const [unit] = scale === 'time' ? durationUnit(high - low) : [1];
  return scaleLinear([low / unit, high / unit], [0, 1])
    .ticks(count)
    .map((value) => value * unit);
}

function tickFormat({ layout, look }: Chart, span: Span, values: number[]): Format {
  const { scale, timeZone } = layout.axis;
  if (scale !== 'time') return writeNumbers(values, scale !== 'linear');
  const [size, unit] = durationUnit(span[1] - span[0]);
  return showsDurations(layout)
    ? (value) => `${writeNumber(value / size)} ${unit}`
    : (value) => writeTime(value, timeZone, look.words.locale);
}

/** Ticks whose labels never meet. `scale` gives pixels from the chart's left edge. */
export function findTicks(chart: Chart, domain: Span, scale: Scale): Tick[] {
  const { layout, look } = chart;
  const { theme } = look;
  const size = theme.fontSize * TICK_SIZE;
  const given = layout.axis.ticks;
  const own = givenFormat(layout, look.words);
  const leftmost = Math.max(1, chart.frame.panel - (theme.classic ? 2 * size : 0));

  const place = (ticks: GivenTick[], { span, shift }: Stretch): Tick[] => {
    const inside = ticks.filter(({ value }) => value >= span[0] && value <= span[1]);
    const write =
      own ??
      tickFormat(
        chart,
        span,
        inside.map(({ value }) => value),
      );
    return inside
      .map((tick) => {
        const label = shorten(theme, tick.label ?? write(tick.value), (look.width - leftmost - 1) / size);
        const width = theme.measure(label) * size;
        const x = scale(tick.value + shift);
        return { x, label, width, centre: clamp(x, leftmost + width / 2, look.width - 1 - width / 2) };
      })
      .sort((a, b) => a.x - b.x);
  };
  const apart = (a: Tick, b: Tick): boolean => b.centre - a.centre >= (a.width + b.width) / 2 + size * 0.7;

  const choose = (stretch: Stretch, wanted: number | undefined): Tick[] => {
    const room = Math.abs(scale(stretch.span[1] + stretch.shift) - scale(stretch.span[0] + stretch.shift));
    let count = Math.min(wanted ?? Math.max(room / size / 9, 3), room / size);
    for (; ; count *= 0.75) {
      const ticks = place(
        roundValues(chart, stretch.span, count).map((value) => ({ value })),
        stretch,
      );
      // Equal labels mean that the format is too coarse for so many ticks.
      const clear = ticks.every(
        (tick, i) => !i || (apart(ticks[i - 1], tick) && tick.label !== ticks[i - 1].label),
      );
      if (clear || count < 1.5) return ticks;
    }
  };

  const all = Array.isArray(given)
    ? place(given, { span: ascending(domain), shift: 0 })
    : stretches(chart, domain).flatMap((stretch) => (given === 0 ? [] : choose(stretch, given)));
  const cellStart = layout.cell && (own ?? writeNumber)(layout.cell[0]);
  const kept: Tick[] = [];
  for (const tick of all.sort((a, b) => a.x - b.x)) {
    const crowded = (): boolean => kept.length > 0 && !apart(kept[kept.length - 1], tick);
    // Where two cells meet, the start of the second counts.
    if (tick.label === cellStart && crowded() && kept[kept.length - 1].label !== cellStart) kept.pop();
    if (!crowded()) kept.push(tick);
  }
  return kept;
}
