import { hasOnlyIntegers } from '../../layout/integers.js';
import { ascending, clamp } from '../../layout/scale.js';
import { isElapsed } from '../../options/durations.js';
import { DAY, HOUR, MINUTE, SECOND } from '../../options/iso.js';
import { axisY, TICK_LABEL_MIDDLE } from '../frame.js';
import { type Pose, scaleOf } from '../pose.js';
import { node, rect, type SvgNode, text } from '../svg/node.js';
import { writeDuration } from '../text/durations.js';
import { shorten } from '../text/fit.js';
import { givenFormat, showsDurations, valueFormat, writeTimeLength } from '../text/format.js';
import { shortestNear } from '../text/numbers.js';
import { axisSegments } from '../text/segments.js';
import { TICK_SIZE } from '../text/ticks.js';
import { DATE, type TimeFields, TO_MINUTES, TO_SECONDS, writeFields } from '../text/time.js';

export interface Crosshair {
  /** On the axis. */
  place: number;
  /** It stands on a point, whose value is written in full. */
  exact: boolean;
}

/** How much of the time of day is written, from which length of a pixel on. */
const CLOCKS: [number, TimeFields][] = [
  [DAY / 8, {}],
  [MINUTE / 4, TO_MINUTES],
  [SECOND / 4, TO_SECONDS],
  [0, { ...TO_SECONDS, fractionalSecondDigits: 3 }],
];

/** On a clock, or among durations: whole minutes or seconds, say, where a pixel is a good part of one. */
function roundElapsed(value: number, step: number): number {
  const unit =
    [DAY, HOUR, MINUTE, SECOND].find((length) => step >= length / 4) ?? 10 ** Math.round(Math.log10(step));
  return Math.round(value / unit) * unit;
}

/** In full. Where times of day are stacked, a place is a duration. */
function writePlace({ chart: { layout, settings } }: Pose, value: number): string {
  return isElapsed(layout.axis.scale) && showsDurations(layout)
    ? writeTimeLength(layout, value, settings.words)
    : valueFormat(layout, settings.words)(value);
}

/** A value with no more digits than a pixel tells apart. `step` is a pixel's worth of the axis. */
function writeRounded(pose: Pose, value: number, step: number): string {
  const { layout, settings } = pose.chart;
  const { words } = settings;
  if (isElapsed(layout.axis.scale)) return writePlace(pose, roundElapsed(value, step));
  if (showsDurations(layout)) return writeDuration(value, words);
  if (layout.axis.scale === 'time') {
    const clock = CLOCKS.find(([least]) => step >= least)?.[1];
    return (
      givenFormat(layout, words)?.(value) ??
      writeFields(value, { ...DATE, ...clock }, layout.axis.timeZone, words.locale)
    );
  }
  const finest = 10 ** Math.round(Math.log10(step) + 0.2);
  const unit = finest < 1 && hasOnlyIntegers(layout) ? 1 : finest;
  return valueFormat(layout, words)(Number((Math.round(value / unit) * unit).toPrecision(15)));
}

/** A line across the lanes at a place on the axis, with its value. Without lanes it is only the value. */
export function drawCrosshair(pose: Pose, { place, exact }: Crosshair): SvgNode[] {
  const { frame, chart } = pose;
  const { theme, width } = chart.settings;
  const [low, high] = ascending(pose.domain);
  if (!(place >= low && place <= high)) return [];
  const scale = scaleOf(pose);
  const x = scale(place);
  const y = axisY(frame);
  const size = theme.fontSize * TICK_SIZE;
  const top = y - (frame.lanes || size / 2);
  const line = rect(x - 0.5, top, 1, y - top + size / 2, { fill: theme.text, 'fill-opacity': 0.6 });
  // A justified cell counts from its own start.
  const segment = axisSegments(pose).find(
    ({ span, shift }) => place - shift >= span[0] && place - shift <= span[1],
  );
  if (!segment || !chart.layout.axis.shown) return [node('g', { part: 'crosshair' }, [line])];

  const step = Math.abs(scale.invert(x + 0.5) - scale.invert(x - 0.5));
  const value = place - segment.shift;
  const written = exact
    ? writePlace(pose, shortestNear(value, Math.abs(place) * 1e-14))
    : writeRounded(pose, value, step);
  const label = shorten(theme, written, width / size - 1);
  const labelWidth = (theme.measure(label) + 1) * size;
  const middle = clamp(x, labelWidth / 2, width - labelWidth / 2);
  const labelY = y + theme.fontSize * TICK_LABEL_MIDDLE;
  const ground = theme.rgba(theme.background) === 0 ? '#fff' : theme.background;
  return [
    node('g', { part: 'crosshair' }, [
      line,
      rect(middle - labelWidth / 2, labelY - size * 0.75, labelWidth, size * 1.5, {
        rx: 3,
        fill: theme.text,
      }),
      text(label, middle, labelY, size, { fill: ground }),
    ]),
  ];
}
