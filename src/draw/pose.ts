import type { Span } from '../data/input.js';
import { finish, type Work } from '../data/work.js';
import { projectCoarsely } from '../layout/coarse.js';
import { countVisible, projectInSteps, shownDomain, type VisibleCounts } from '../layout/project.js';
import { createScale, type Scale } from '../layout/scale.js';
import type { Slots } from '../layout/slots.js';
import { spreadFeet } from '../layout/spread.js';
import type { Chart } from './chart.js';
import type { Frame } from './frame.js';
import { type LanesPose, placeLanes } from './lanes/place.js';
import { colorRibbons } from './ribbon-colors.js';
import type { ColoredShapes } from './shapes.js';
import { shownTotals, topsOf } from './tabs.js';

/** A chart at one instant: under a zoom, or part of the way through a morph. */
export interface Pose {
  chart: Chart;
  frame: Frame;
  zoom: Span | null;
  /** The axis's ends. */
  domain: Span;
  /** For each item, the weight or else the count of what is on show. */
  totals: number[];
  slots: Slots;
  tabs: ColoredShapes;
  ribbons: ColoredShapes;
  lanes: LanesPose;
  /** The ribbons are painted as one picture. */
  dense: boolean;
  /** It is on its way to another pose. Dense ribbons are then a coarse preview. */
  moving: boolean;
  /** While it moves: how many of the page's charts do, itself included. */
  movingCharts?: number;
  /** It has every ribbon, but its picture is painted in haste, as the next is due soon. */
  isDraft?: boolean;
}

/** Above this many ribbons on show, one picture is drawn in place of paths: see docs/performance.md. */
const DENSE = 2000;
/** About how many shapes the preview of a dense chart has. */
const PREVIEW_SHAPES = 600;
/** About how many ribbons are looked at to make them. */
const PREVIEW_SAMPLE = 30_000;
/** Half the foot of a point in it, in pixels. */
const PREVIEW_SPREAD = 2;
/** The widest foot of a point, unless `dispersion` is set, as a share of the chart's width. */
const WIDEST_FOOT = 0.02;

/** Counts a sample, unless too few of it are left to stand for the rest. */
function sampleVisible({ layout }: Chart, zoom: Span | null): VisibleCounts {
  const step = Math.max(1, Math.ceil(layout.ribbons.length / PREVIEW_SAMPLE));
  const sample = countVisible(layout, zoom, step);
  return step > 1 && sample.total <= DENSE ? countVisible(layout, zoom) : sample;
}

function* createPose(chart: Chart, zoom: Span | null, moving: boolean): Work<Pose> {
  const { layout, settings, frame } = chart;
  const mayPaint = settings.renderer !== 'svg';
  const visible = moving && mayPaint ? sampleVisible(chart, zoom) : countVisible(layout, zoom);
  const dense = mayPaint && visible.total > DENSE;
  const stride = dense && moving ? Math.ceil(visible.total / PREVIEW_SHAPES) : 1;
  const totals = shownTotals(chart, visible);
  const { slots, tabs } = topsOf(chart, totals, zoom !== null);
  // A preview lacks most points, so the gaps between its own say nothing.
  const fitsFeet = settings.dispersion === undefined && (stride === 1 || layout.measure !== undefined);
  const givenSpread =
    settings.dispersion === undefined ? PREVIEW_SPREAD : settings.dispersion * settings.width;
  const spread = fitsFeet ? 0 : givenSpread;
  const projection = { width: frame.width, spread, zoom, slots };
  const shapes =
    stride > 1
      ? projectCoarsely(layout, projection, visible, stride)
      : yield* projectInSteps(layout, projection, visible);
  if (fitsFeet) yield* spreadFeet(layout, shapes, frame.width, WIDEST_FOOT * settings.width);
  const ribbons = yield* colorRibbons(chart, shapes, stride * visible.step);
  const domain = shownDomain(layout, zoom);
  const lanes = yield* placeLanes(chart, domain, moving ? PREVIEW_SAMPLE / layout.items.length : undefined);
  return {
    chart,
    frame,
    zoom,
    domain,
    totals,
    slots,
    tabs,
    ribbons,
    lanes,
    dense,
    moving,
  };
}

/** The pose at rest, with every ribbon that is on show. */
export function poseInSteps(chart: Chart, zoom: Span | null): Work<Pose> {
  return createPose(chart, zoom, false);
}

export function poseOf(chart: Chart, zoom: Span | null): Pose {
  return finish(poseInSteps(chart, zoom));
}

/** The pose during a motion, which can be made and drawn within a frame. */
export function previewOf(chart: Chart, zoom: Span | null): Pose {
  return finish(createPose(chart, zoom, true));
}

/** Its ribbons are another object, so that they get a picture of their own. */
export function draftOf(rest: Pose): Pose {
  return { ...rest, ribbons: { ...rest.ribbons }, isDraft: true };
}

/** From axis units to pixels from the chart's left edge. */
export function scaleOf({ chart, domain, frame }: Pose): Scale {
  return createScale(chart.layout.axis.scale, domain, [frame.x, frame.x + frame.width]);
}
