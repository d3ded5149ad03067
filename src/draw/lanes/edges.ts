// Where a histogram's bins begin and end, and what they are called.
import { MEAN_MONTH, MEAN_YEAR } from '../../layout/calendar.js';
import { pixelScale, type Viewport } from '../../layout/lanes/feet.js';
import type { Layout } from '../../layout/layout.js';
import { ascending, createScale, isLogarithmic } from '../../layout/scale.js';
import { isElapsed, isTemporal } from '../../options/durations.js';
import { DAY, HOUR, MINUTE, SECOND } from '../../options/iso.js';
import { say, type Words } from '../../options/words.js';
import { givenFormat, showsDurations, writeEnds, writeTimeLength } from '../text/format.js';
import { numberTickFormat, writeNumber } from '../text/numbers.js';
import { tickValues } from '../text/tick-values.js';
import {
  DAY_OF_MONTH,
  MONTH,
  type TimeFields,
  TO_MINUTES,
  TO_SECONDS,
  writeFields,
  YEAR,
} from '../text/time.js';

export interface BinEdges {
  /** From left to right: in pixels, and in axis units. */
  edges: number[];
  values: number[];
  /** In axis units, where the bins begin at round values. */
  step?: number;
}

/** In pixels, about. Times get wider bins, as a reader thinks in weeks and months. */
const BIN_WIDTH = { numbers: 9, times: 13 };

const UNITS = {
  year: MEAN_YEAR,
  month: MEAN_MONTH,
  week: 7 * DAY,
  day: DAY,
  hour: HOUR,
  minute: MINUTE,
  second: SECOND,
  millisecond: 1,
};

export function binEdges(layout: Layout, viewport: Viewport): BinEdges {
  const { domain, width } = viewport;
  const { scale } = layout.axis;
  const count = Math.max(1, Math.round(width / (isTemporal(scale) ? BIN_WIDTH.times : BIN_WIDTH.numbers)));
  const [low, high] = ascending(domain);
  const isEven = isLogarithmic(scale) || layout.cell !== undefined;
  const round = isEven
    ? []
    : tickValues(layout, [low, high], count).filter((value) => value > low && value < high);
  if (round.length < 2) {
    const edges = Array.from({ length: count + 1 }, (_, bin) => (bin * width) / count);
    const { invert } = createScale(scale, domain, [0, width]);
    return { edges, values: edges.map((x) => invert(x)) };
  }
  const inside = domain[0] < domain[1] ? round : round.toReversed();
  return {
    edges: [0, ...inside.map(pixelScale(layout, viewport)), width],
    values: [domain[0], ...inside, domain[1]],
    step: (round[round.length - 1] - round[0]) / (round.length - 1),
  };
}

/** "1 month", or "500". */
function writeStep(layout: Layout, step: number, words: Words): string {
  const { scale } = layout.axis;
  if (!isTemporal(scale)) return writeNumber(Number(step.toPrecision(6)), words);
  // Ten days are no week, where no calendar is on show.
  const units = Object.entries(UNITS).filter(([, size]) => !isElapsed(scale) || size <= DAY);
  // Months differ in length, and so do days where the clocks change.
  const [unit, length] = units.find(([, size]) => step >= size * 0.9) ?? ['millisecond', 1];
  const amount = length >= DAY ? Math.round(step / length) : step / length;
  return new Intl.NumberFormat(words.locale, { style: 'unit', unit, unitDisplay: 'long' }).format(amount);
}

export function describeBins(layout: Layout, { step }: BinEdges, words: Words): string {
  return step ? say(words.bins, { size: writeStep(layout, step, words) }) : words.evenBins;
}

/** Where a bin lies, in short: "Mar 2025", "200–210". Nothing where its ends are not round. */
export function nameBin(layout: Layout, { values, step }: BinEdges, bin: number, words: Words): string {
  if (!step) return '';
  const [from, to] = ascending(values.slice(bin, bin + 2));
  if (showsDurations(layout)) {
    return say(words.range, {
      from: writeTimeLength(layout, from, words),
      to: writeTimeLength(layout, to, words),
    });
  }
  if (layout.axis.scale === 'clock') return writeEnds(layout, [from, to], words).join('–');
  if (layout.axis.scale !== 'time') {
    const ends = [from, to].map((end) => Number(end.toPrecision(12)));
    const written = ends.map((end) =>
      (givenFormat(layout, words) ?? numberTickFormat(ends, false, words))(end),
    );
    // A dash before a minus would read as one sign.
    return from < 0 ? say(words.range, { from: written[0], to: written[1] }) : written.join('–');
  }
  const write = (fields: TimeFields, time = from): string =>
    writeFields(time, fields, layout.axis.timeZone, words.locale);
  const spanOf = (part: TimeFields): string => {
    const [first, last] = [from, to - 1].map((time) => write({ ...part, ...YEAR }, time));
    if (first === last) return first;
    if (write(YEAR) !== write(YEAR, to - 1)) return `${first}–${last}`;
    // The year is said once, at the end where the language has it.
    return first.startsWith(write(YEAR)) ? `${first}–${write(part, to - 1)}` : `${write(part)}–${last}`;
  };
  if (step > 11 * MEAN_MONTH) return spanOf(YEAR);
  if (step > 27 * DAY) return spanOf(MONTH);
  if (step > 22 * HOUR) return spanOf(DAY_OF_MONTH);
  return step >= MINUTE ? `${write(DAY_OF_MONTH)} ${write(TO_MINUTES)}` : write(TO_SECONDS);
}
