import { endOfRun } from '../../data/runs.js';
import { finish, type Work } from '../../data/work.js';
import { packColor } from '../../options/color.js';
import type { Layout } from '../layout.js';
import { overlaps } from '../project.js';
import { ascending, clamp } from '../scale.js';
import { pixelScale, weightAt, type Window } from './feet.js';

/** The ribbons of one colour in a histogram. */
export interface Series {
  color: number;
  /** For each bin, their weight, and the position of the ribbon that adds most to it. */
  sums: Float64Array;
  heaviest: Int32Array;
}

export interface Binning extends Window {
  /** In pixels, ascending from 0 to the width. */
  edges: number[];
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
  edges: Float64Array;
  /** For each whole pixel, the bin at or just before it. */
  binOfPixel: Int32Array;
  toPixel(value: number): number;
  tallies: Tally[];
  byColor: Map<number, Tally>;
}

function createHistogram(layout: Layout, binning: Binning): Histogram {
  const edges = Float64Array.from(binning.edges);
  const binOfPixel = new Int32Array(Math.ceil(binning.width) + 1);
  for (let bin = 1; bin < edges.length - 1; bin++) binOfPixel.fill(bin, Math.floor(edges[bin]) + 1);
  return { edges, binOfPixel, toPixel: pixelScale(layout, binning), tallies: [], byColor: new Map() };
}

function binAt({ edges, binOfPixel }: Histogram, x: number): number {
  let bin = binOfPixel[x | 0] - 1;
  do bin++;
  while (bin < edges.length - 2 && x >= edges[bin + 1]);
  return bin;
}

function tallyOf({ edges, tallies, byColor }: Histogram, color: number): Tally {
  const known = byColor.get(color);
  if (known) return known;
  if (tallies.length > MOST_SERIES) return tallies[MOST_SERIES];
  const tally = createTally(tallies.length < MOST_SERIES ? color : MIXED, edges.length - 1);
  tallies.push(tally);
  byColor.set(color, tally);
  return tally;
}

/** Adds one in `step` of an item's ribbons, from `start` up to `end`. */
function addRibbons(
  layout: Layout,
  binning: Binning,
  histogram: Histogram,
  colorAt: ((position: number) => number) | undefined,
  start: number,
  end: number,
  step: number,
): void {
  const { from, to } = layout.ribbons.columns;
  const { width, mask } = binning;
  const { edges, toPixel } = histogram;
  const [low, high] = ascending(binning.domain);
  let tally: Tally | undefined;
  for (let position = start; position < end; position += step) {
    if (mask?.[position] === 0 || !overlaps(from[position], to[position], low, high)) continue;
    const color = colorAt ? colorAt(position) : 0;
    if (!tally || tally.color !== color) tally = tallyOf(histogram, color);
    const weight = weightAt(layout, position) * step;
    const a = toPixel(from[position]);
    const b = toPixel(to[position]);
    const left = clamp(a < b ? a : b, 0, width);
    const right = clamp(a < b ? b : a, 0, width);
    const first = binAt(histogram, left);
    const last = binAt(histogram, right);
    const length = Math.abs(b - a);
    if (first === last) {
      addTo(tally, first, length > 1e-6 ? (weight * (right - left)) / length : weight, position);
      continue;
    }
    const density = weight / length;
    addTo(tally, first, density * (edges[first + 1] - left), position);
    addTo(tally, last, density * (right - edges[last]), position);
    if (last === first + 1) continue;
    tally.steps[first + 1] += density;
    tally.steps[last] -= density;
  }
}

/** A histogram of some items' ribbons. A range spreads its weight over its length, so the bins sum to the total. */
export function* binInSteps(layout: Layout, items: number[], binning: Binning): Work<Series[]> {
  const histogram = createHistogram(layout, binning);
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
