// Where the keys lead. `key` is a `KeyboardEvent`'s.
import type { Span } from '../data/input.js';
import { targetOfShape } from '../draw/locate.js';
import type { Pose } from '../draw/pose.js';
import { shapeFrom, shapeOf } from '../layout/project.js';
import { clamp, createScale } from '../layout/scale.js';
import { itemTarget, type Target } from '../layout/target.js';
import { zoomBy, zoomTo } from '../layout/zoom.js';

/** How much of what is on show one key pans by. */
const PAN = 0.25;

/** How far a key moves in a list of `count`, or nothing for another key. */
export function stepOf(key: string, count: number): number | undefined {
  const page = Math.max(5, Math.ceil(count / 10));
  const steps: Record<string, number> = {
    ArrowLeft: -1,
    ArrowUp: -1,
    ArrowRight: 1,
    ArrowDown: 1,
    PageUp: -page,
    PageDown: page,
    Home: -count,
    End: count,
  };
  return steps[key];
}

function walkItems({ chart, ribbons }: Pose, from: Target | undefined, key: string): Target | undefined {
  const { items } = chart.layout;
  if (!items.length) return undefined;
  if (!from) return itemTarget(key === 'End' ? items.length - 1 : 0);
  if (key === 'ArrowUp') return from;
  if (key !== 'ArrowDown') {
    return itemTarget(clamp(from.item + (stepOf(key, items.length) ?? 0), 0, items.length - 1));
  }
  const { start, end } = items[from.item];
  const position = ribbons.ids[shapeFrom(ribbons, start)];
  return position < end ? { kind: 'ribbon', item: from.item, position } : from;
}

function walkRibbons(pose: Pose, from: number | undefined, key: string): Target | undefined {
  const { ids } = pose.ribbons;
  if (from === undefined) return targetOfShape(pose, key === 'End' ? ids.length - 1 : 0);
  let step = stepOf(key, ids.length) ?? 0;
  const shape = shapeFrom(pose.ribbons, from);
  // From a ribbon that a zoom has left out, `shape` is one step forwards already.
  if (step > 0 && ids[shape] !== from) step--;
  return targetOfShape(pose, clamp(shape + step, 0, ids.length - 1));
}

/** Items are one row and ribbons another; down and up go between them. Without `pickable` there are only ribbons. */
export function walk(
  pose: Pose,
  from: Target | undefined,
  key: string,
  pickable: boolean,
): Target | undefined {
  if (from?.kind !== 'ribbon') {
    return pickable ? walkItems(pose, from, key) : walkRibbons(pose, undefined, key);
  }
  return key === 'ArrowUp' && pickable ? itemTarget(from.item) : walkRibbons(pose, from.position, key);
}

/** From 0 to 1 across the plot: the foot of the target if it is a ribbon on show, else the middle. */
function zoomCentre({ chart: { layout }, ribbons, domain }: Pose, target: Target | undefined): number {
  if (target?.kind !== 'ribbon' || shapeOf(ribbons, target.position) < 0) return 0.5;
  // From the values, since pixels have too few digits to give round ends.
  const scale = createScale(layout.axis.scale, domain, [0, 1]);
  const { from, to } = layout.ribbons.columns;
  const [start, end] = [from, to].map((ends) => clamp(scale(ends[target.position]), 0, 1));
  return (start + end) / 2;
}

/** The zoom that a key asks for, or `undefined` for a key that neither zooms nor pans. */
export function zoomByKey(
  pose: Pose,
  target: Target | undefined,
  key: string,
  shiftKey: boolean,
): Span | null | undefined {
  const { layout } = pose.chart;
  // "=" and "_" share their keys with "+" and "-".
  if (key === '+' || key === '=') return zoomBy(layout, pose.zoom, 0.5, zoomCentre(pose, target));
  if (key === '-' || key === '_') return zoomBy(layout, pose.zoom, 2, zoomCentre(pose, target));
  if (key === '0') return null;
  if (shiftKey && key === 'ArrowLeft') return zoomTo(layout, pose.zoom, [-PAN, 1 - PAN]);
  if (shiftKey && key === 'ArrowRight') return zoomTo(layout, pose.zoom, [PAN, 1 + PAN]);
  return undefined;
}
