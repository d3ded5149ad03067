// The lanes' marks under a zoom, as boxes.
import type { Span } from '../../data/input.js';
import type { Work } from '../../data/work.js';
import { binInSteps, type Binning, binTotals, type Series } from '../../layout/lanes/bins.js';
import { weightAt } from '../../layout/lanes/feet.js';
import { markLanes, type Marks, type Stem } from '../../layout/lanes/marks.js';
import { clamp } from '../../layout/scale.js';
import { cached } from '../../options/cached.js';
import type { Chart } from '../chart.js';
import { colorLookup } from '../ribbon-colors.js';
import { type ColoredShapes, createShapes } from '../shapes.js';
import { binEdges, type BinEdges } from './edges.js';
import {
  isCounted,
  LABEL_ROOM,
  type Lane,
  LONGEST_UNIT,
  requestOf,
  ROW,
  sharesScale,
  SHORTEST_LABELLED,
} from './plan.js';

/** Shapes whose four edges are left, right, top and bottom, from the lanes' top left corner. */
export type Boxes = ColoredShapes;

/** What one lane shows: marks, or else a histogram. */
export interface LaneView {
  lane: Lane;
  marks?: Marks;
  series?: Series[];
  /** What stems and bins stand on, and their pixels for each unit of weight. */
  baseline: number;
  scale: number;
  /** The upper side of the first row of bars, and the distance between rows. */
  rowTop: number;
  rowHeight: number;
}

export interface LanesPose {
  views: LaneView[];
  /** Present when a lane shows a histogram. */
  binning?: Binning & BinEdges;
  /** One for each lane, whose id is its place in `views`. */
  bands: Boxes;
  /** One for each ribbon that has a bar or a part of a stem. The ids are positions, and ascend. */
  marks: Boxes;
  /** One for each colour in a bin. Its id is the position of the ribbon that adds most to it. */
  bins: Boxes;
}

interface LaneBox {
  id: number;
  edges: number[];
  color: number;
}

/** In pixels. */
const SHORTEST_STEM = 2;
const STEM_WIDTH = { least: 1.25, most: 3 };
/** Beside stems, bars take no more than this share of a lane. */
const MOST_FOR_BARS = 0.75;

export function toBoxes(list: LaneBox[]): Boxes {
  const boxes = createShapes(list.length);
  list.forEach(({ id, edges, color }, at) => {
    boxes.ids[at] = id;
    boxes.edges.set(edges, at * 4);
    boxes.colors[at] = color;
  });
  return boxes;
}

/** Shares a lane's room between its rows and its stems, as if no other lane had any. */
function viewOf(lane: Lane, marks: Marks | undefined, series: Series[] | undefined, em: number): LaneView {
  const top = lane.top + (lane.height + lane.header - lane.room) / 2;
  const weights = marks?.stems.map(({ weight }) => weight) ?? binTotals(series ?? []);
  const rows = marks?.rows ?? 0;
  const forBars = lane.room * (weights.length ? MOST_FOR_BARS : 1);
  const rowHeight = rows ? Math.min(ROW * em, forBars / rows) : 0;
  const spare = lane.room - rows * rowHeight;
  const longest = spare > (SHORTEST_LABELLED + LABEL_ROOM) * em - 0.01 ? spare - LABEL_ROOM * em : spare;
  const baseline = top + spare;
  const rowTop = weights.length ? baseline : top + spare / 2;
  return { lane, marks, series, baseline, scale: longest / Math.max(0, ...weights), rowTop, rowHeight };
}

function onOneScale({ layout, settings }: Chart, views: LaneView[]): LaneView[] {
  const shared = views.filter(({ lane }) => sharesScale(layout, lane));
  const most = isCounted(layout) ? LONGEST_UNIT * settings.theme.fontSize : Infinity;
  const scale = Math.min(most, ...shared.map((view) => view.scale).filter((one) => one > 0));
  // With nothing but zeros to show, any scale will do.
  const finite = (one: number): number => (isFinite(one) ? one : 0);
  return views.map((view) => ({ ...view, scale: finite(shared.includes(view) ? scale : view.scale) }));
}

/** As wide as lets the nearest two stay apart. */
function stemWidth(stems: Stem[]): number {
  const gaps = stems.slice(1).map(({ x }, before) => x - stems[before].x);
  return clamp(Math.min(...gaps) * 0.8, STEM_WIDTH.least, STEM_WIDTH.most);
}

export function stemLength({ scale }: LaneView, weight: number): number {
  return Math.max(SHORTEST_STEM, weight * scale);
}

function markBoxes({ layout }: Chart, view: LaneView): Omit<LaneBox, 'color'>[] {
  const { bars = [], stems = [] } = view.marks ?? {};
  const width = stemWidth(stems);
  const gap = Math.min(3, view.rowHeight / 5);
  const boxes = bars.map(({ position, left, right, row }) => {
    const top = view.rowTop + row * view.rowHeight + gap / 2;
    return { id: position, edges: [left, right, top, top + view.rowHeight - gap] };
  });
  for (const { x, weight, positions } of stems) {
    const length = stemLength(view, weight);
    let bottom = view.baseline;
    for (const position of positions) {
      const top = bottom - length * (weight ? weightAt(layout, position) / weight : 1 / positions.length);
      boxes.push({ id: position, edges: [x - width / 2, x + width / 2, top, bottom] });
      bottom = top;
    }
  }
  return boxes;
}

/** A histogram's colours, one on top of the other. A bin that holds anything is at least a pixel high. */
export function binBoxes({ baseline, scale }: LaneView, series: Series[], edges: number[]): LaneBox[] {
  return binTotals(series).flatMap((total, bin) => {
    const gap = edges[bin + 1] - edges[bin] > 4 ? 0.5 : 0;
    const filled = series.filter(({ sums, heaviest }) => (total ? sums[bin] > 0 : heaviest[bin] >= 0));
    let top = baseline;
    return filled.map(({ sums, heaviest, color }) => {
      const bottom = top;
      top -= Math.max(1, total * scale) * (total ? sums[bin] / total : 1 / filled.length);
      return { id: heaviest[bin], color, edges: [edges[bin] + gap, edges[bin + 1] - gap, top, bottom] };
    });
  });
}

/** `domain` is the part of the axis on show. With `sample`, histograms are quick estimates. */
export function* placeLanes(chart: Chart, domain: Span, sample?: number): Work<LanesPose> {
  const { layout, settings, frame, lanes } = chart;
  const viewport = { domain, width: frame.width };
  const lookups = new Map<number, (position: number) => number>();
  const colorsOf = (item: number): ((position: number) => number) =>
    cached(lookups, item, () => colorLookup(chart, item));
  yield;
  const marked = markLanes(
    layout,
    lanes.map((lane) => requestOf(lane, layout, settings)),
    viewport,
  );
  const binning = marked.includes(undefined)
    ? { ...viewport, ...binEdges(layout, viewport), colorsOf, sample }
    : undefined;
  const unscaled: LaneView[] = [];
  for (const [at, lane] of lanes.entries()) {
    const series = binning && !marked[at] ? yield* binInSteps(layout, lane.items, binning) : undefined;
    unscaled.push(viewOf(lane, marked[at], series, settings.theme.fontSize));
  }
  const views = onOneScale(chart, unscaled);
  const marks = views
    .flatMap((view) => markBoxes(chart, view))
    .sort((a, b) => a.id - b.id)
    .map((box) => ({ ...box, color: colorsOf(layout.ribbons.itemAt(box.id))(box.id) }));
  const ink = settings.theme.rgba(settings.theme.text);
  return {
    views,
    binning,
    bands: toBoxes(
      lanes.map(({ top, height }, id) => ({ id, color: ink, edges: [0, frame.width, top, top + height] })),
    ),
    marks: toBoxes(marks),
    bins: toBoxes(views.flatMap((view) => binBoxes(view, view.series ?? [], binning?.edges ?? []))),
  };
}
