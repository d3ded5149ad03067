// The path data of bars, stems and bins.
import { insideOf } from '../../layout/lanes/pieces.js';
import { LEAVING } from '../../layout/project.js';
import { type Boxes, stemLength } from '../lanes/place.js';
import type { Pose } from '../pose.js';
import { round } from '../svg/node.js';
import { genePath } from './gene.js';

/** In ems: the radius of a stem's head, and the least length of a stem that has one. */
const HEAD = 0.26;
const SHORTEST_WITH_HEAD = 0.85;
/** Among more stems, heads that touch would be a clutter. */
const FEW_STEMS = 30;

/** The positions whose marks end in a head: the topmost of each long stem that stands clear of its neighbours. */
export function headsOf({ chart, lanes }: Pose): Set<number> {
  const em = chart.settings.theme.fontSize;
  const heads = new Set<number>();
  for (const view of lanes.views) {
    const stems = view.marks?.stems ?? [];
    stems.forEach(({ x, weight, positions }, at) => {
      const length = stemLength(view, weight);
      const isInTheWay = (step: number): boolean => {
        for (let other = at + step; Math.abs(stems[other]?.x - x) < 2 * HEAD * em; other += step) {
          if (stemLength(view, stems[other].weight) > length - 2 * HEAD * em) return true;
        }
        return false;
      };
      const isClear = stems.length <= FEW_STEMS || !(isInTheWay(-1) || isInTheWay(1));
      if (length >= SHORTEST_WITH_HEAD * em && isClear) heads.add(positions[positions.length - 1]);
    });
  }
  return heads;
}

/** The path data of a box, in the chart's pixels. A wide one has round corners, and a gap to its neighbours. */
export function boxPath(
  { frame, chart }: Pose,
  { edges }: Boxes,
  box: number,
  kind: 'bin' | 'mark' | 'head',
): string {
  const [left, right, top, bottom] = edges.subarray(box * 4, box * 4 + 4);
  const inset = kind === 'mark' && right - left > 5 ? 0.4 : 0;
  const [x0, x1] = [frame.x + left + inset, frame.x + right - inset].map(round);
  const [y0, y1] = [top, bottom].map((y) => round(frame.y + frame.height + y));
  const r = inset ? round(Math.min(2.5, (x1 - x0) / 4, (y1 - y0) / 4)) : 0;
  if (r) {
    const corner = (x: number, y: number): string => `a${r},${r} 0 0 1 ${x * r},${y * r}`;
    return `M${round(x0 + r)},${y0}H${round(x1 - r)}${corner(1, 1)}V${round(y1 - r)}${corner(-1, 1)}H${round(x0 + r)}${corner(-1, -1)}V${round(y0 + r)}${corner(1, -1)}Z`;
  }
  const stem = `M${x0},${y0}H${x1}V${y1}H${x0}Z`;
  if (kind !== 'head') return stem;
  // The head's top is the stem's, so that it adds nothing to the length.
  const radius = round(HEAD * chart.settings.theme.fontSize);
  const half = (way: number): string => `a${radius},${radius} 0 0 1 0,${2 * way * radius}`;
  const neck = round(Math.min(y0 + radius, y1));
  return `M${x0},${neck}H${x1}V${y1}H${x0}ZM${round((x0 + x1) / 2)},${y0}${half(1)}${half(-1)}Z`;
}

/** As `boxPath`, for a ribbon's mark, which may be a bar with blocks or a strand. */
export function markPath(pose: Pose, boxes: Boxes, box: number, heads: Set<number>): string {
  const { frame, chart, domain } = pose;
  const position = boxes.ids[box];
  if (heads.has(position)) return boxPath(pose, boxes, box, 'head');
  const [left, right, top, bottom] = boxes.edges.subarray(box * 4, box * 4 + 4);
  const inside =
    position !== LEAVING && insideOf(chart.layout, { position, left, right }, { domain, width: frame.width });
  const y = frame.y + frame.height;
  return inside ? genePath(inside, frame.x, y + top, y + bottom) : boxPath(pose, boxes, box, 'mark');
}
