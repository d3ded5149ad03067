import { packColor } from '../../options/color.js';
import { lowerBound } from '../arrays.js';
import type { Layout } from '../layout.js';
import { overlaps } from '../project.js';
import { ascending } from '../scale.js';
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
  /** For each item, from a ribbon's position to its colour. */
  colorsOf(item: number): (position: number) => number;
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
function finish({ color, sums, heaviest, steps }: Tally, edges: number[]): Series {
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

/** A histogram of some items' ribbons. A range spreads its weight over its length, so the bins sum to the total. */
export function binRibbons(layout: Layout, items: number[], binning: Binning): Series[] {
  const { from, to, starts } = layout.ribbons.columns;
  const { edges, width, mask, sample = Infinity } = binning;
  const [low, high] = ascending(binning.domain);
  const toPixel = pixelScale(layout, binning);
  const count = edges.length - 1;
  const binOfPixel = Int32Array.from({ length: Math.ceil(width) + 1 }, (_, x) =>
    Math.max(0, lowerBound(edges, x) - 1),
  );
  const binAt = (x: number): number => {
    let bin = binOfPixel[x | 0];
    while (bin < count - 1 && x >= edges[bin + 1]) bin++;
    return bin;
  };
  const tallies: Tally[] = [];
  const tallyOf = (color: number): Tally =>
    tallies.find((known) => known.color === color) ??
    tallies[MOST_SERIES] ??
    tallies[tallies.push(createTally(tallies.length < MOST_SERIES ? color : MIXED, count)) - 1];

  let tally: Tally | undefined;
  for (const item of items) {
    const colorAt = binning.colorsOf(item);
    const end = starts[item + 1];
    const step = Math.max(1, Math.ceil((end - starts[item]) / sample));
    for (let position = starts[item]; position < end; position += step) {
      if (mask?.[position] === 0 || !overlaps(from[position], to[position], low, high)) continue;
      const color = colorAt(position);
      if (tally?.color !== color) tally = tallyOf(color);
      const weight = weightAt(layout, position) * step;
      const a = toPixel(from[position]);
      const b = toPixel(to[position]);
      const left = Math.min(width, Math.max(0, a < b ? a : b));
      const right = Math.max(0, Math.min(width, a < b ? b : a));
      const first = binAt(left);
      const last = binAt(right);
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
  return tallies.map((done) => finish(done, edges));
}

/** The height of each bin, with all its series. */
export function binTotals(series: Series[]): number[] {
  return Array.from(series[0]?.sums ?? [], (_, bin) => series.reduce((sum, { sums }) => sum + sums[bin], 0));
}
