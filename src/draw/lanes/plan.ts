// How tall the lanes are. That is settled for the whole axis, so that no lane moves as a reader zooms.
import { binRibbons, binTotals } from '../../layout/lanes/bins.js';
import { type LaneRequest, markLanes, type Marks } from '../../layout/lanes/marks.js';
import type { Layout } from '../../layout/layout.js';
import { clamp } from '../../layout/scale.js';
import type { Frame, FrameColumns } from '../frame.js';
import { type DrawSettings, isSameSettings } from '../settings.js';
import { LEADING, wrap } from '../text/fit.js';
import { binEdges } from './edges.js';
import { barNameWidth, groupItems, MOST_LANES, NAME_GAP, NAME_INDENT, NAME_SIZE, nameLane } from './names.js';

/** Lengths are in pixels, and `top` counts from the foot of the plot. */
export interface Lane {
  /** One, or all those that are folded into it. */
  items: number[];
  name: string[];
  top: number;
  height: number;
  /** The room for its name above its marks, where there is none at the left. */
  header: number;
  /** The height that its marks may take. */
  room: number;
  /** Without a zoom, it shows a histogram. */
  binned: boolean;
}

/** The lanes at the heights that they would like. */
export interface LaneNeeds {
  lanes: Lane[];
  height: number;
  hasBins: boolean;
}

// These lengths are in ems.
/** The height of a row of bars, and of one whose bars are too short for names. */
export const ROW = 1.4;
const THIN_ROW = 0.6;
/** The most that the rows of one lane take. */
const MOST_BAR_ROOM = 17;
/** Above the stems, for their labels. A lane whose stems are shorter than `SHORTEST_LABELLED` has none. */
export const LABEL_ROOM = 1.3;
export const SHORTEST_LABELLED = 1.1;
/** A stem for a count of one is no longer. */
export const LONGEST_UNIT = 0.9;
/** The most for one stem, and for the longest stems of all lanes together. */
const LONGEST_STEM = 7.5;
const MOST_STEM_ROOM = 24;
/** Above and below a lane's marks. */
const PADDING = 0.3;
/** For a name that stands above its lane. */
const HEADER = 1.25;
/** The least height of a lane, and of its marks. */
const THINNEST = { lane: 1.15, room: 0.5 };

/** Ranges that need more rows, or thinner ones than this many pixels, become a histogram. */
const MOST_ROWS = 48;
const LEAST_ROW = 3;

/** The heights are estimated from about this many ribbons. */
const SAMPLE = 200_000;

const NO_LANES: LaneNeeds = { lanes: [], height: 0, hasBins: false };
/** Measuring takes a pass over all ribbons, and is asked for at each update. */
const measured = new WeakMap<Layout, { settings: DrawSettings; needs: LaneNeeds }>();

/** Whether a lane's stems and bins are on the chart's one scale. Counts beside weights are not, nor is a folded lane. */
export function sharesScale({ measure, items }: Layout, lane: Pick<Lane, 'items'>): boolean {
  return lane.items.length === 1 && (!measure || items[lane.items[0]].weight !== undefined);
}

/** Whether stems and bins show how many ribbons there are, and no other weight. */
export function isCounted({ measure }: Layout): boolean {
  return !measure || measure.kind === 'count';
}

/** What may be drawn in a lane that has this `room`. */
export function requestOf(
  { items, room }: Pick<Lane, 'items' | 'room'>,
  { ribbons }: Layout,
  { theme }: DrawSettings,
): LaneRequest {
  return {
    items,
    mostRows: clamp(Math.floor(room / LEAST_ROW), 1, MOST_ROWS),
    mostNamedRows: Math.floor(room / (ROW * theme.fontSize) + 0.01),
    nameWidth: (position) => barNameWidth(theme, ribbons.nameAt(position)),
  };
}

/** In ems. Bars that are too short for any name need no more than a thin row. */
function barRoom({ bars, rows, hasRowsForNames }: Marks, em: number): number {
  if (!rows) return 0;
  const hasWide = hasRowsForNames || bars.some(({ left, right }) => right - left > 2 * em);
  return Math.min(MOST_BAR_ROOM, hasWide ? rows * ROW : ROW + (rows - 1) * THIN_ROW);
}

/** In ems, the room that the marks of each lane would like. */
function roomsOf(
  layout: Layout,
  settings: DrawSettings,
  groups: number[][],
  width: number,
): { room: number; binned: boolean }[] {
  const em = settings.theme.fontSize;
  const viewport = { domain: layout.domain, width };
  const marks = markLanes(
    layout,
    groups.map((items) => requestOf({ items, room: MOST_BAR_ROOM * em }, layout, settings)),
    viewport,
  );
  const binning = {
    ...viewport,
    ...binEdges(layout, viewport),
    sample: SAMPLE / layout.items.length,
  };
  const peaks = groups.map((items, lane) => {
    const weights =
      marks[lane]?.stems.map(({ weight }) => weight) ?? binTotals(binRibbons(layout, items, binning));
    return sharesScale(layout, { items }) ? Math.max(0, ...weights) : 0;
  });
  const highest = Math.max(...peaks) || 1;
  const budget = (MOST_STEM_ROOM * highest) / peaks.reduce((sum, peak) => sum + peak, 0);
  const longest = Math.min(
    clamp(budget, 1.5, LONGEST_STEM),
    isCounted(layout) ? highest * LONGEST_UNIT : Infinity,
  );
  return marks.map((found, lane) => {
    const length = sharesScale(layout, { items: groups[lane] }) ? (longest * peaks[lane]) / highest : 2;
    const stems = length > SHORTEST_LABELLED ? length + LABEL_ROOM : SHORTEST_LABELLED;
    if (!found) return { room: Math.max(ROW, stems), binned: true };
    return {
      room: Math.max(SHORTEST_LABELLED, barRoom(found, em) + (found.stems.length ? stems : 0)),
      binned: false,
    };
  });
}

/** In a name's ems, or 0 where the names stand above the lanes. */
function gutterRoom({ x }: FrameColumns, em: number): number {
  return x >= 5 * em ? (x / em - NAME_INDENT - NAME_GAP) / NAME_SIZE : 0;
}

function planLanes(layout: Layout, settings: DrawSettings, columns: FrameColumns, mostLanes: number): Lane[] {
  const { theme, words } = settings;
  const em = theme.fontSize;
  const groups = groupItems(layout, mostLanes);
  const beside = gutterRoom(columns, em);
  const header = beside ? 0 : HEADER * em;
  let top = 0;
  return roomsOf(layout, settings, groups, columns.width).map(({ room, binned }, lane) => {
    const items = groups[lane];
    const name = wrap(
      theme,
      nameLane(layout, items, words),
      beside || columns.width / em / NAME_SIZE,
      beside ? 3 : 1,
    );
    const inner = Math.max(room, beside ? name.length * LEADING * NAME_SIZE : 0) * em;
    const height = Math.ceil(header + inner + 2 * PADDING * em);
    top += height;
    return { items, name, top: top - height, height, header, room: inner, binned };
  });
}

export function measureLanes(layout: Layout, given: DrawSettings, columns: FrameColumns): LaneNeeds {
  if (!layout.rules.lanes || !layout.ribbons.length) return NO_LANES;
  const settings = { ...given, height: 0, pixelRatio: 1, footer: 0 };
  const known = measured.get(layout);
  if (known && isSameSettings(known.settings, settings)) return known.needs;
  const lanes = planLanes(layout, settings, columns, MOST_LANES);
  const height = lanes.reduce((sum, lane) => sum + lane.height, 0);
  const needs = { lanes, height, hasBins: lanes.some(({ binned }) => binned) };
  measured.set(layout, { settings, needs });
  return needs;
}

/** The lanes within the frame. In too little room they get thinner, and then the lightest fold into one. */
export function fitLanes(layout: Layout, settings: DrawSettings, frame: Frame, needs: LaneNeeds): Lane[] {
  if (frame.lanes >= needs.height) return needs.lanes;
  const { theme, words } = settings;
  const em = theme.fontSize;
  const [{ header }] = needs.lanes;
  const least = Math.min(frame.lanes, Math.max(THINNEST.lane * em, header + THINNEST.room * em + 2));
  const mostLanes = Math.floor(frame.lanes / least) || 1;
  const wanted = mostLanes < needs.lanes.length ? planLanes(layout, settings, frame, mostLanes) : needs.lanes;

  // Each keeps the least height, and the same share of what it wanted beyond that.
  const beyond = wanted.reduce((sum, { height }) => sum + height - least, 0);
  const kept = (frame.lanes - wanted.length * least) / beyond;
  let top = 0;
  const lanes = wanted.map((lane): Lane => {
    const height = least + (lane.height - least) * kept;
    const room = Math.max(1, height - header - Math.min(2 * PADDING * em, (height - header) / 5));
    const lines = Math.max(1, Math.floor(height / (em * NAME_SIZE * LEADING)));
    const name = header
      ? lane.name
      : wrap(theme, nameLane(layout, lane.items, words), gutterRoom(frame, em), lines);
    top += height;
    return { ...lane, name, top: top - height, height, room };
  });
  const marks = markLanes(
    layout,
    lanes.map((lane) => requestOf(lane, layout, settings)),
    { domain: layout.domain, width: frame.width },
  );
  return lanes.map((lane, at) => ({ ...lane, binned: !marks[at] }));
}
