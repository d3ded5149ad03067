// Between places in the lanes and what is drawn there. Places count from the lanes' top left corner.
import { LEAVING, shapeOf } from '../../layout/project.js';
import { clamp } from '../../layout/scale.js';
import type { Point } from '../svg/node.js';
import type { Boxes, LanesPose, LaneView } from './place.js';

/** Short stems and bins are hard to point at, so a miss above them counts for little. */
const VERTICAL_MISS = 0.2;

export function laneAt({ views }: LanesPose, y: number): LaneView | undefined {
  return views.find(({ lane }) => y >= lane.top && y < lane.top + lane.height);
}

/** The id of the box at a place, else of the nearest in the lane within `slop` pixels, else -1. */
function nearestBox({ ids, edges }: Boxes, { lane, marks }: LaneView, { x, y }: Point, slop: number): number {
  let nearest = { id: -1, gap: slop, offCentre: Infinity };
  ids.forEach((id, box) => {
    const [left, right, top, bottom] = edges.subarray(box * 4, box * 4 + 4);
    if (id === LEAVING || top >= lane.top + lane.height || bottom <= lane.top) return;
    const miss = Math.max(0, top - y, y - bottom) * (marks?.bars.length ? 1 : VERTICAL_MISS);
    const gap = Math.hypot(Math.max(0, left - x, x - right), miss);
    // Stems may overlap, and then the one whose middle is nearest wins.
    const offCentre = Math.abs(x - (left + right) / 2) + Math.abs(y - (top + bottom) / 2) * 1e-4;
    if (gap < nearest.gap || (gap === nearest.gap && offCentre < nearest.offCentre)) {
      nearest = { id, gap, offCentre };
    }
  });
  return nearest.id;
}

/** The position of the ribbon whose mark is at a place or, in a bin, that adds most to it. -1 for none. */
export function markAt(lanes: LanesPose, point: Point, slop: number): number {
  const view = laneAt(lanes, point.y);
  return view ? nearestBox(view.marks ? lanes.marks : lanes.bins, view, point, slop) : -1;
}

/** The middle of a ribbon's mark. In a histogram it has none. */
export function middleOfMark({ marks }: LanesPose, position: number, width: number): Point | undefined {
  const box = shapeOf(marks, position);
  if (box < 0) return undefined;
  const [left, right, top, bottom] = marks.edges.subarray(box * 4, box * 4 + 4);
  return { x: clamp((left + right) / 2, 0, width), y: (top + bottom) / 2 };
}
