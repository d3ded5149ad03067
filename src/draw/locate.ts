// Between places in the chart and the targets that are drawn there.
import { lowerBound } from '../data/search.js';
import { blend, findSpot, hitShape } from '../layout/hit.js';
import { LEAVING, shapeOf, type Shapes } from '../layout/project.js';
import { clamp } from '../layout/scale.js';
import { itemTarget, ribbonTarget, type Target } from '../layout/target.js';
import { AXIS_HEIGHT, axisY } from './frame.js';
import { laneAt, markAt, middleOfMark } from './lanes/hit.js';
import { backToFront } from './layers.js';
import type { Crosshair } from './marks/crosshair.js';
import { arrowAt } from './marks/open-ends.js';
import { sharesTabs, tabSpan } from './marks/tabs.js';
import { type Pose, scaleOf } from './pose.js';
import type { Point } from './svg/node.js';

/** How near a mouse must come to a thin ribbon, in pixels. */
export const MOUSE_SLOP = 2.5;
export const TOUCH_SLOP = 10;

/** The ribbon that one of these shapes shows, if there is such a shape. */
export function targetOfShape(
  { chart, ribbons }: Pose,
  shape: number,
  { ids }: Shapes = ribbons,
): Target | undefined {
  const position: number | undefined = ids[shape];
  return position === undefined || position === LEAVING ? undefined : ribbonTarget(chart.layout, position);
}

function itemAt(pose: Pose, x: number): number | undefined {
  const { frame, tabs, slots } = pose;
  if (sharesTabs(pose)) return clamp(lowerBound(slots.edges, x / frame.width) - 1, 0, slots.ink.length - 1);
  const tab = hitShape(tabs, x, 0);
  return tab < 0 ? undefined : tabs.ids[tab];
}

/** A mark is its ribbon, and a lane's name its item. */
function targetInLanes({ chart, frame, lanes }: Pose, { x, y }: Point, slop: number): Target | undefined {
  const lane = laneAt(lanes, y)?.lane;
  if (!lane || x > frame.width + slop) return undefined;
  const position = markAt(lanes, { x, y }, slop);
  if (position >= 0) return ribbonTarget(chart.layout, position);
  const { theme } = chart.settings;
  const isOnName = lane.header
    ? y < lane.top + lane.header && x < theme.measure(lane.name[0]) * theme.fontSize
    : x < 0;
  return isOnName && lane.items.length === 1 ? itemTarget(lane.items[0]) : undefined;
}

/** The item or the topmost ribbon at a place in the chart. The tab of the item `lifted` is taller. */
export function targetAt(pose: Pose, point: Point, slop: number, lifted?: number): Target | undefined {
  const { frame, chart } = pose;
  const x = point.x - frame.x;
  const y = point.y - frame.y;
  const ongoing = arrowAt(pose, point, slop);
  if (ongoing !== undefined) return ribbonTarget(chart.layout, ongoing);
  if (y > frame.height) {
    return point.x < 0 ? undefined : targetInLanes(pose, { x, y: y - frame.height }, slop);
  }
  if (!(x >= 0 && x <= frame.width)) return undefined;
  if (y >= 0) {
    const shapes = backToFront(pose);
    return targetOfShape(pose, hitShape(shapes, x, blend(y / frame.height), slop), shapes);
  }
  const item = itemAt(pose, x);
  if (item === undefined) return undefined;
  const height = chart.labels.height + (item === lifted ? frame.lift : 0);
  return -y <= height ? itemTarget(item) : undefined;
}

/** The crosshair for a pointer in the lanes, or on the axis below them. It snaps to the point that is its `target`. */
export function crosshairAt(pose: Pose, { x, y }: Point, target: Target | undefined): Crosshair | undefined {
  const { frame, chart, lanes } = pose;
  const bottom = axisY(frame) + AXIS_HEIGHT * chart.settings.theme.fontSize;
  if (!frame.lanes || y <= frame.y + frame.height || y > bottom) return undefined;
  const { from, to } = chart.layout.ribbons.columns;
  if (
    target?.kind === 'ribbon' &&
    from[target.position] === to[target.position] &&
    shapeOf(lanes.marks, target.position) >= 0
  ) {
    return { place: from[target.position], exact: true };
  }
  return x >= frame.x && x <= frame.x + frame.width
    ? { place: scaleOf(pose).invert(x), exact: false }
    : undefined;
}

/** A place inside an item's tab, a ribbon's mark, or else the ribbon near its foot. Nothing for one not on show. */
export function pointIn(pose: Pose, target: Target): Point | undefined {
  const { frame, lanes } = pose;
  if (target.kind === 'item') {
    const [left, right] = tabSpan(pose, target.item);
    return { x: frame.x + (left + right) / 2, y: frame.y - frame.tab / 2 };
  }
  const mark = middleOfMark(lanes, target.position, frame.width);
  if (mark) return { x: frame.x + mark.x, y: frame.y + frame.height + mark.y };
  const shapes = backToFront(pose);
  const shape = shapes.ids.indexOf(target.position);
  if (shape < 0) return undefined;
  const { x, depth } = findSpot(shapes, shape, frame.width);
  return { x: frame.x + x, y: frame.y + depth * frame.height };
}
