import type { Span } from '../data/input.js';
import { LEAVING } from '../layout/project.js';
import { createScale } from '../layout/scale.js';
import { mix } from '../options/color.js';
import { alphaOf, withAlpha } from './color.js';
import { axisY, type Frame } from './frame.js';
import type { LanesPose } from './lanes/place.js';
import type { Pose } from './pose.js';
import { type ColoredShapes, createShapes } from './shapes.js';
import { showsDurations } from './text/format.js';

/** What a shape is known by in both poses. */
interface Keys {
  first?: string;
  /** For those that find no partner by the first. */
  second?: string;
}

/** A shape that an interrupted morph has left fainter than this is dropped. */
const FAINTEST = 0.05;

/** For each new shape, the place of the old one that it comes from. Equal keys pair in their order. */
function pairByKeys(from: Keys[], to: Keys[]): (number | undefined)[] {
  const partners = to.map((): number | undefined => undefined);
  for (const pass of ['first', 'second'] as const) {
    const taken = new Set(partners);
    const waiting = new Map<string | undefined, number[]>();
    // Backwards, so that `pop` gives the earliest.
    for (let old = from.length - 1; old >= 0; old--) {
      const key = from[old][pass];
      if (key === undefined || taken.has(old)) continue;
      if (!waiting.has(key)) waiting.set(key, []);
      waiting.get(key)?.push(old);
    }
    to.forEach((keys, shape) => {
      partners[shape] ??= waiting.get(keys[pass])?.pop();
    });
  }
  return partners;
}

function tabKeys({ chart, tabs }: Pose): Keys[] {
  return Array.from(tabs.ids, (item) => (item === LEAVING ? {} : { first: chart.layout.items[item].name }));
}

/** By item and name, else by item and index. A preview has neither, so it goes by its order in its item. */
function ribbonKeys({ chart: { layout } }: Pose, { ids }: ColoredShapes, byOrder: boolean): Keys[] {
  let previousItem = -1;
  let rank = 0;
  return Array.from(ids, (position) => {
    if (position === LEAVING) return {};
    const item = layout.ribbons.itemAt(position);
    const prefix = `${layout.items[item].name}\0`;
    rank = item === previousItem ? rank + 1 : 0;
    previousItem = item;
    if (byOrder) return { first: prefix + rank };
    const name = layout.ribbons.nameAt(position, item);
    return {
      first: name === undefined ? undefined : prefix + name,
      second: prefix + layout.ribbons.columns.index[position],
    };
  });
}

function copyShape(source: ColoredShapes, from: number, target: ColoredShapes, to: number): void {
  for (let edge = 0; edge < 4; edge++) target.edges[to * 4 + edge] = source.edges[from * 4 + edge];
  target.colors[to] = source.colors[from];
}

/** Shrinks a shape to its own middle, and makes it transparent. */
function collapse({ edges, colors }: ColoredShapes, shape: number): void {
  for (const at of [shape * 4, shape * 4 + 2]) edges.fill((edges[at] + edges[at + 1]) / 2, at, at + 2);
  colors[shape] = withAlpha(colors[shape], 0);
}

/** A shape without a partner grows from, or shrinks to, its own middle while it fades. */
function tween(
  from: ColoredShapes,
  to: ColoredShapes,
  partners: (number | undefined)[],
): (t: number) => ColoredShapes {
  const staying = new Set(partners);
  const leaving = [...from.ids.keys()].filter(
    (old) => !staying.has(old) && alphaOf(from.colors[old]) > FAINTEST,
  );
  const start = createShapes(leaving.length + partners.length);
  const end = createShapes(leaving.length + partners.length);
  // Those that leave go behind, which also keeps the ids ascending.
  leaving.forEach((old, shape) => {
    copyShape(from, old, start, shape);
    copyShape(from, old, end, shape);
    collapse(end, shape);
  });
  partners.forEach((old, place) => {
    const shape = leaving.length + place;
    copyShape(to, place, end, shape);
    if (old === undefined) {
      copyShape(to, place, start, shape);
      collapse(start, shape);
    } else {
      copyShape(from, old, start, shape);
    }
  });
  end.ids.fill(LEAVING).set(to.ids, leaving.length);
  return (t) => ({
    ids: end.ids,
    edges: start.edges.map((edge, at) => edge + (end.edges[at] - edge) * t),
    colors: start.colors.map((color, shape) => mix(color, end.colors[shape], t)),
  });
}

function tweenLanes(from: Pose, to: Pose): (t: number) => LanesPose {
  const laneKeys = ({ lanes }: Pose): Keys[] =>
    Array.from(lanes.bands.ids, (lane) => ({ first: lanes.views[lane]?.lane.name.join() }));
  const between = (part: 'marks' | 'bins'): ((t: number) => ColoredShapes) => {
    const [before, after] = [from, to].map((pose) => ribbonKeys(pose, pose.lanes[part], part === 'bins'));
    return tween(from.lanes[part], to.lanes[part], pairByKeys(before, after));
  };
  const bands = tween(from.lanes.bands, to.lanes.bands, pairByKeys(laneKeys(from), laneKeys(to)));
  const [marks, bins] = [between('marks'), between('bins')];
  return (t) => ({ ...to.lanes, bands: bands(t), marks: marks(t), bins: bins(t) });
}

export function tweenFrame(from: Frame, to: Frame, t: number): Frame {
  const frame = { ...to };
  for (const key of Object.keys(frame) as (keyof Frame)[]) frame[key] = from[key] + (to[key] - from[key]) * t;
  return frame;
}

function tweenDomain(from: Pose, to: Pose): (t: number) => Span {
  const { scale } = to.chart.layout.axis;
  const ascends = ({ domain }: Pose): boolean => domain[0] < domain[1];
  // An axis slides only where every step between has ends that its scale can show.
  const isOtherKind =
    scale !== from.chart.layout.axis.scale ||
    showsDurations(from.chart.layout) !== showsDurations(to.chart.layout);
  if (isOtherKind || ascends(from) !== ascends(to)) return () => to.domain;
  const [low, high] = to.domain.map((goal, end) => {
    const way = createScale(scale, [from.domain[end], goal], [0, 1]);
    return (t: number): number => {
      const value = way.invert(t);
      // Ends that stay put must not drift by a rounding, or the outermost ticks would flicker.
      return Math.abs(value - goal) <= Math.abs(goal) * 1e-14 ? goal : value;
    };
  });
  return (t) => [low(t), high(t)];
}

/** The poses between two, for `t` from 0 to 1. Dense ones must be previews. */
export function morph(from: Pose, to: Pose): (t: number) => Pose {
  const dense = from.dense || to.dense;
  const tabs = tween(from.tabs, to.tabs, pairByKeys(tabKeys(from), tabKeys(to)));
  const [before, after] = [from, to].map((pose) => ribbonKeys(pose, pose.ribbons, dense));
  const ribbons = tween(from.ribbons, to.ribbons, pairByKeys(before, after));
  const lanes = tweenLanes(from, to);
  const domain = tweenDomain(from, to);
  // The box takes its new height at once, and the axis must stay in it.
  const isResized = from.chart.settings.height !== to.chart.settings.height;
  const start = isResized
    ? { ...from.frame, lanes: Math.max(0, axisY(to.frame) - from.frame.y - from.frame.height) }
    : from.frame;
  return (t) => ({
    ...to,
    frame: tweenFrame(start, to.frame, t),
    domain: domain(t),
    tabs: tabs(t),
    ribbons: ribbons(t),
    lanes: lanes(t),
    dense,
    moving: true,
  });
}
