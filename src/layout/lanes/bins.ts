import { endOfRun } from '../../data/runs.js';
import { finish, type Work } from '../../data/work.js';
import { packColor } from '../../options/color.js';
import type { Layout } from '../layout.js';
import { overlaps } from '../project.js';
import { ascending, clamp } from '../scale.js';
import { weightAt } from './feet.js';
import { binAt, type Bins, type Grid, gridOf } from './grid.js';

/** The ribbons of one colour in a histogram. */
export interface Series {
  color: number;
  /** For each bin, their weight, and the position of the ribbon that adds most to it. */
  sums: Float64Array;
  heaviest: Int32Array;
}

export interface Binning extends Bins {
  /** For each item, from a ribbon's position to its colour. Absent: there is one series. */
  colorsOf?(item: number): (position: number) => number;
  /** Only about this many ribbons of an item are looked at, and stand for the rest. */
  sample?: number;
  /** Only the ribbons with a 1 count. */
  mask?: Uint8Array;
}

/** Ribbons of further colours share a grey series. */
const MOST_SERIES = 12;
const MIXED = packColor(140, 146, 156);

/** A series while it is added up. */
interface Tally extends Series {
  most: Float64Array;
  /** A difference array: how the weight for each pixel changes at a bin's start, for ranges that cover it. */
  steps: Float64Array;
}

function createTally(color: number, count: number): Tally {
  const numbers = (): Float64Array => new Float64Array(count);
  return {
    color,
    sums: numbers(),
    heaviest: new Int32Array(count).fill(-1),
    most: numbers(),
    steps: numbers(),
  };
}

function addTo(tally: Tally, bin: number, weight: number, position: number): void {
  tally.sums[bin] += weight;
  if (weight <= tally.most[bin] && tally.heaviest[bin] >= 0) return;
  tally.most[bin] = weight;
  tally.heaviest[bin] = position;
}

/** Adds the ranges that cover whole bins. */
function toSeries({ color, sums, heaviest, steps }: Tally, edges: number[]): Series {
  let density = 0;
  let covering = -1;
  for (let bin = 0; bin < sums.length; bin++) {
    density += steps[bin];
    // What is left of a sum and its subtraction is a rounding error.
    if (Math.abs(density) < Math.abs(steps[bin]) * 1e-12) density = 0;
    sums[bin] += Math.max(0, density) * (edges[bin + 1] - edges[bin]);
    if (heaviest[bin] >= 0) covering = heaviest[bin];
    else if (sums[bin] > 0) heaviest[bin] = covering;
  }
  return { color, sums, heaviest };
}

/** A histogram while it is added up. */
interface Histogram {
  grid: Grid;
  tallies: Tally[];
  byColor: Map<number, Tally>;
}

function tallyOf({ grid, tallies, byColor }: Histogram, color: number): Tally {
  const known = byColor.get(color);
  if (known) return known;
  if (tallies.length > MOST_SERIES) return tallies[MOST_SERIES];
  const tally = createTally(tallies.length < MOST_SERIES ? color : MIXED, grid.edges.length - 1);
  tallies.push(tally);
  byColor.set(color, tally);
  return tally;
}

/** Adds a ribbon that may reach over several bins, or past the plot. Gives the bin that it starts in. */
function addRibbon(layout: Layout, grid: Grid, tally: Tally, position: number, step: number): number {
  const { from, to } = layout.ribbons.columns;
  const { edges, toPixel } = grid;
  const width = edges[edges.length - 1];
  const weight = weightAt(layout, position) * step;
  const a = toPixel(from[position]);
  const b = toPixel(to[position]);
  const left = clamp(a < b ? a : b, 0, width);
  const right = clamp(a < b ? b : a, 0, width);
  const first = binAt(grid, left);
  const last = binAt(grid, right);
  const length = Math.abs(b - a);
  if (first === last) {
    addTo(tally, first, length > 1e-6 ? weight * ((right - left) / length) : weight, position);
    return first;
  }
  const density = weight / length;
  addTo(tally, first, density * (edges[first + 1] - left), position);
  addTo(tally, last, density * (right - edges[last]), position);
  if (last > first + 1) {
    tally.steps[first + 1] += density;
    tally.steps[last] -= density;
  }
  return first;
}

/** Adds one in `step` of an item's ribbons, from `start` up to `end`. Most lie in the bin of the one before. */
function addRibbons(
  layout: Layout,
  { mask, domain }: Binning,
  histogram: Histogram,
  colorAt: ((position: number) => number) | undefined,
  start: number,
  end: number,
  step: number,
): void {
  const { from, to, weight } = layout.ribbons.columns;
  const { insides } = histogram.grid;
  const [low, high] = ascending(domain);
  let tally: Tally | undefined;
  let bin = 0;
  for (let position = start; position < end; position += step) {
    const a = from[position];
    const b = to[position];
    const isInside =
      a > insides[bin * 2] && b > insides[bin * 2] && a < insides[bin * 2 + 1] && b < insides[bin * 2 + 1];
    if (mask?.[position] === 0 || !(isInside || overlaps(a, b, low, high))) continue;
    const color = colorAt ? colorAt(position) : 0;
    if (!tally || tally.color !== color) tally = tallyOf(histogram, color);
    if (!isInside) {
      bin = addRibbon(layout, histogram.grid, tally, position, step);
      continue;
    }
    // As `weightAt` and `addTo` do it: with their calls, a million ribbons take twice as long.
    const amount = (weight && weight[position] >= 0 ? weight[position] : 1) * step;
    tally.sums[bin] += amount;
    if (amount > tally.most[bin] || tally.heaviest[bin] < 0) {
      tally.most[bin] = amount;
      tally.heaviest[bin] = position;
    }
  }
}

/** A histogram of some items' ribbons. A range spreads its weight over its length, so the bins sum to the total. */
export function* binInSteps(layout: Layout, items: number[], binning: Binning): Work<Series[]> {
  const histogram: Histogram = { grid: gridOf(layout, binning), tallies: [], byColor: new Map() };
  for (const item of items) {
    const { start, end } = layout.items[item];
    const colorAt = binning.colorsOf?.(item);
    const step = Math.max(1, Math.ceil((end - start) / (binning.sample ?? Infinity)));
    for (let first = start; first < end; first = endOfRun(first, end, step)) {
      addRibbons(layout, binning, histogram, colorAt, first, endOfRun(first, end, step), step);
      yield;
    }
  }
  return histogram.tallies.map((tally) => toSeries(tally, binning.edges));
}

export function binRibbons(layout: Layout, items: number[], binning: Binning): Series[] {
  return finish(binInSteps(layout, items, binning));
}

/** The height of each bin, with all its series. */
export function binTotals(series: Series[]): number[] {
  return Array.from(series[0]?.sums ?? [], (_, bin) => series.reduce((sum, { sums }) => sum + sums[bin], 0));
}
