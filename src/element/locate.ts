import type { Pose } from '../draw/chart.js';
import { tabSpan } from '../draw/tabs.js';
import type { Target } from '../layout/activity.js';
import { blend, findSpot, hitShape } from '../layout/hit.js';
import { shapeOf } from '../layout/project.js';
import type { Point } from './surface.js';

/** How near a mouse must come to a thin ribbon, in pixels. */
export const SLOP = 2.5;

export function targetOf({ chart, ribbons }: Pose, shape: number): Target | undefined {
  const position = ribbons.ids[shape];
  return position >= 0 ? { item: chart.layout.ribbons.itemAt(position), position } : undefined;
}

/** The item or the topmost ribbon at a place in the chart. The tab of `lifted` is taller. */
export function targetAt(pose: Pose, point: Point, slop: number, lifted = -1): Target | undefined {
  const { frame, tabs, chart } = pose;
  const x = point.x - frame.x;
  const y = point.y - frame.y;
  if (!(x >= 0 && x <= frame.width && y <= frame.height)) return undefined;
  if (y >= 0) return targetOf(pose, hitShape(pose.ribbons, x, blend(y / frame.height), slop));
  const count = chart.layout.items.length;
  const item =
    chart.tabs.ids.length < count
      ? Math.min(count - 1, Math.floor((x / frame.width) * count))
      : (tabs.ids[hitShape(tabs, x, 0)] ?? -1);
  return item >= 0 && -y <= chart.labels.height + (item === lifted ? frame.lift : 0)
    ? { item, position: -1 }
    : undefined;
}

/** A place inside an item's tab, or inside a ribbon near its foot; nothing for a ribbon that is not on show. */
export function pointIn(pose: Pose, { item, position }: Target): Point | undefined {
  const { frame, ribbons } = pose;
  if (position < 0) {
    const [left, right] = tabSpan(pose, item);
    return { x: frame.x + (left + right) / 2, y: frame.y - frame.tab / 2 };
  }
  const shape = shapeOf(ribbons, position);
  if (shape < 0) return undefined;
  const [x, depth] = findSpot(ribbons, shape, frame.width);
  return { x: frame.x + x, y: frame.y + depth * frame.height };
}
