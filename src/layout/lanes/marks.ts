// Decides what each lane shows: bars and stems or, where those would crowd, a histogram.
import type { Layout } from '../layout.js';
import { type Bar, continues, isThin, packBars, packNamedBars, THIN_BAR } from './bars.js';
import { feetOf, type Foot, positionsIn, type Viewport, weightAt } from './feet.js';
import { roomForName } from './pieces.js';

/** The points at one value, end to end. */
export interface Stem {
  x: number;
  weight: number;
  positions: number[];
}

export interface Marks {
  bars: Bar[];
  rows: number;
  /** The rows must be tall enough for names, however short the bars are. */
  hasRowsForNames: boolean;
  /** From left to right. */
  stems: Stem[];
}

export interface LaneRequest {
  items: number[];
  mostRows: number;
  /** How many rows are tall enough for names, and the width of a ribbon's. */
  mostNamedRows: number;
  nameWidth(position: number): number;
}

/** A chart draws no more marks than this. The fullest lanes become histograms first. */
const MOST_MARKS = 8000;
/** A lane is crowded when more than this many of its marks, and this share, would hide a neighbour. */
const CROWD = { count: 24, share: 0.25 };
/** In a lane with more bars, names beside them would be a clutter. */
export const MOST_NAMED_BARS = 40;
/** Beside weighted data, up to so many ranges without weights may take so many rows for their names. */
const FEW_FEATURES = { count: 12, rows: 5 };
/** In pixels. Nearer stems hide each other. */
const STEM_GAP = 0.5;

function isCrowd(hidden: number, count: number): boolean {
  return hidden > CROWD.count && hidden > count * CROWD.share;
}

function stemsOf(layout: Layout, feet: Foot[]): Stem[] {
  const stems: Stem[] = [];
  for (const { left, position } of feet) {
    if (stems.at(-1)?.x !== left) stems.push({ x: left, weight: 0, positions: [] });
    const stem = stems[stems.length - 1];
    stem.weight += weightAt(layout, position);
    stem.positions.push(position);
  }
  return stems;
}

/** Points at whole numbers, one after the other, each named by a letter. */
function isSequence({ ribbons }: Layout, positions: number[]): boolean {
  const { from, point, weight } = ribbons.columns;
  const follows = (position: number, at: number): boolean =>
    at === 0 || Math.abs(from[position] - from[positions[at - 1]]) === 1;
  const isLetter = (position: number): boolean =>
    point[position] === 1 && (!weight || isNaN(weight[position])) && ribbons.nameAt(position)?.length === 1;
  return (
    positions.length > 2 && positions.every((position, at) => follows(position, at) && isLetter(position))
  );
}

/** Tells the ribbons that are drawn as stems from those that are drawn as bars. */
function stemTest({ ribbons, measure, rules }: Layout, positions: number[]): (position: number) => boolean {
  const { from, to, point, weight } = ribbons.columns;
  // By length a point weighs nothing, and a mode has made it a range.
  if (measure?.kind === 'length' || rules.mode) return () => false;
  // Files of features give a single site as a range with equal ends.
  const hasSites =
    positions.filter((position) => from[position] === to[position]).length * 2 > positions.length;
  return (position) =>
    (point[position] === 1 || (hasSites && from[position] === to[position])) &&
    !(weight && isNaN(weight[position]));
}

function countRows(bars: Bar[]): number {
  return bars.reduce((rows, { row }) => Math.max(rows, row + 1), 0);
}

/** Nothing for a lane that is too crowded. */
function readMarks(
  layout: Layout,
  positions: number[],
  viewport: Viewport,
  request: LaneRequest,
): Marks | undefined {
  const sequence = isSequence(layout, positions);
  const isStem = sequence ? (): boolean => false : stemTest(layout, positions);
  const stems = stemsOf(layout, feetOf(layout, positions.filter(isStem), viewport));
  const feet = feetOf(
    layout,
    positions.filter((position) => !isStem(position)),
    viewport,
    sequence ? 0.5 : 0,
  );

  const hiddenStems = stems.filter(({ x }, at) => at > 0 && x - stems[at - 1].x < STEM_GAP);
  const hiddenBars = feet.filter((foot, at) => {
    const before = feet[at - 1];
    return before && isThin(foot) && foot.left - before.left < THIN_BAR && !continues(before, foot);
  });
  if (isCrowd(hiddenStems.length, stems.length) || isCrowd(hiddenBars.length, feet.length)) return undefined;
  const plain = packBars(feet, viewport.width, request.mostRows);
  if (!plain) return undefined;
  // Ranges that need several rows anyway may take a few more, so that each has its whole name.
  // So may a few features beside weighted data, which are there only to be read.
  const isFew =
    feet.length <= FEW_FEATURES.count && Number.isNaN(layout.ribbons.columns.weight?.[positions[0]]);
  const maySpread = (countRows(plain) > 1 || isFew) && !stems.length && feet.length <= MOST_NAMED_BARS;
  const mostRows = Math.min(
    request.mostNamedRows,
    Math.max(2 * countRows(plain), isFew ? FEW_FEATURES.rows : 0),
  );
  const roomOn = (bar: Foot): number => {
    const { left, right } = roomForName(layout, bar, viewport);
    return right - left;
  };
  const named = maySpread
    ? packNamedBars(feet, viewport.width, mostRows, request.nameWidth, roomOn)
    : undefined;
  const bars = named ?? plain;
  return { bars, stems, rows: countRows(bars), hasRowsForNames: isFew && named !== undefined };
}

/** Whether most of a lane's ranges are too short to show their length. */
function isSpecks({ bars, stems }: Marks): boolean {
  const specks = bars.filter(({ left, right }) => right - left <= THIN_BAR + 1e-6);
  return !stems.length && specks.length * 2 > bars.length;
}

/** The marks of each lane, or `undefined` for one that shows a histogram. */
export function markLanes(layout: Layout, lanes: LaneRequest[], viewport: Viewport): (Marks | undefined)[] {
  const shown = lanes.map(({ items }) => positionsIn(layout, items, viewport, MOST_MARKS));
  const countOf = (lane: number): number => shown[lane]?.length ?? MOST_MARKS + 1;
  const marks = lanes.map((): Marks | undefined => undefined);
  let budget = MOST_MARKS;
  for (const lane of [...lanes.keys()].sort((a, b) => countOf(a) - countOf(b))) {
    budget -= countOf(lane);
    if (budget >= 0) marks[lane] = readMarks(layout, shown[lane] as number[], viewport, lanes[lane]);
  }
  // Specks would tell nothing of their weights beside a histogram, so they become one too, on its scale.
  const compares = layout.measure !== undefined && marks.includes(undefined);
  const isWeighted = (lane: number): boolean => layout.items[lanes[lane].items[0]].weight !== undefined;
  return marks.map((found, lane) =>
    found && compares && isWeighted(lane) && isSpecks(found) ? undefined : found,
  );
}
