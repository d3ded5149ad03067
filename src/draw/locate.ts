// Between places in the chart and the targets that are drawn there.
import { blend, findSpot, hitShape } from '../layout/hit.js';
import { LEAVING, shapeOf } from '../layout/project.js';
import { itemTarget, ribbonTarget, type Target } from '../layout/target.js';
import { sharesTabs } from './chart.js';
import { tabSpan } from './marks/tabs.js';
import type { Pose } from './pose.js';
import type { Point } from './svg/node.js';

/** How near a mouse must come to a thin ribbon, in pixels. */
export const MOUSE_SLOP = 2.5;
export const TOUCH_SLOP = 10;

/** The ribbon that one of a pose's shapes shows, if there is such a shape. */
export function targetOfShape({ chart, ribbons }: Pose, shape: number): Target | undefined {
  const position: number | undefined = ribbons.ids[shape];
  return position === undefined || position === LEAVING ? undefined : ribbonTarget(chart.layout, position);
}

function itemAt({ chart, frame, tabs }: Pose, x: number): number | undefined {
  const count = chart.layout.items.length;
  if (sharesTabs(chart)) return Math.min(count - 1, Math.floor((x / frame.width) * count));
  const tab = hitShape(tabs, x, 0);
  return tab < 0 ? undefined : tabs.ids[tab];
}

/** The item or the topmost ribbon at a place in the chart. The tab of the item `lifted` is taller. */
export function targetAt(pose: Pose, point: Point, slop: number, lifted?: number): Target | undefined {
  const { frame, chart } = pose;
  const x = point.x - frame.x;
  const y = point.y - frame.y;
  const isAboveAxis = x >= 0 && x <= frame.width && y <= frame.height;
  if (!isAboveAxis) return undefined;
  if (y >= 0) return targetOfShape(pose, hitShape(pose.ribbons, x, blend(y / frame.height), slop));
  const item = itemAt(pose, x);
  if (item === undefined) return undefined;
  const height = chart.labels.height + (item === lifted ? frame.lift : 0);
  return -y <= height ? itemTarget(item) : undefined;
}

/** A place inside an item's tab, or inside a ribbon near its foot; nothing for a ribbon that is not on show. */
export function pointIn(pose: Pose, target: Target): Point | undefined {
  const { frame, ribbons } = pose;
  if (target.kind === 'item') {
    const [left, right] = tabSpan(pose, target.item);
    return { x: frame.x + (left + right) / 2, y: frame.y - frame.tab / 2 };
  }
  const shape = shapeOf(ribbons, target.position);
  if (shape < 0) return undefined;
  const [x, depth] = findSpot(ribbons, shape, frame.width);
  return { x: frame.x + x, y: frame.y + depth * frame.height };
}
