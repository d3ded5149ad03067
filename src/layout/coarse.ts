import type { Layout } from './layout.js';
import {
  isShared,
  overlaps,
  placeFeet,
  type Projection,
  rulerOf,
  type Shapes,
  shareOf,
  shownDomain,
  topOf,
  type VisibleCounts,
} from './project.js';
import { ascending } from './scale.js';

/** A preview keeps apart what is this many pixels apart at the top. */
const DETAIL = 3;

/** A coarse preview, in which one shape stands for a run of up to `stride` neighbours. */
export function projectCoarsely(
  layout: Layout,
  projection: Projection,
  visible: VisibleCounts,
  stride: number,
): Shapes {
  const { width, zoom } = projection;
  const { from, to, starts } = layout.ribbons.columns;
  const { shares } = layout.ribbons;
  const shared = isShared(layout);
  const { step } = visible;
  const [low, high] = ascending(shownDomain(layout, zoom));

  // A run ends when it is full, or when it is `DETAIL` wide.
  const capacity = Math.ceil(visible.total / stride + (2 * width) / DETAIL) + 2;
  const ids = new Int32Array(capacity);
  const edges = new Float32Array(capacity * 4);
  const lasts = new Int32Array(capacity);
  let count = 0;
  let remaining = visible.total;

  // The run that the next shape stands for.
  let runLength = 0;
  let runFirst = 0;
  let runLeft = 0;
  let runLast = 0;

  for (let item = 0; item < visible.byItem.length; item++) {
    const {
      start,
      share: itemShare,
      count: inItem,
      left: itemLeft,
      width: itemWidth,
    } = topOf(layout, projection, visible, item, count);
    // How much of the item's width is given out, from 0 to 1.
    let used = 0;
    for (let position = start, seen = 0; seen < inItem; position += step) {
      if (zoom && !overlaps(from[position], to[position], low, high)) continue;
      // A sampled ribbon speaks for those up to the next sample.
      const last = step > 1 ? Math.min(starts[item + 1], position + step) - 1 : position;
      if (runLength === 0) {
        runFirst = position;
        runLeft = itemLeft + used * itemWidth;
      }
      // Ribbons that stand foot to foot are one sheet, whose foot is all of theirs.
      if (runLength === 0 || from[position] === to[runLast]) {
        const sheetGoesOn = step > 1 && from[position + 1] === to[position];
        runLast = sheetGoesOn ? last : position;
      }
      runLength++;
      seen++;
      remaining--;

      if (shares && itemShare) used += shareOf(shares, position, last, start) / itemShare;
      else if (shared) used = seen / inItem;
      const right = itemLeft + (shared ? used : 1) * itemWidth;

      // Ribbons that each span their item are all as wide as it, and part only where it ends.
      const isWide = right - runLeft >= DETAIL && (shared || seen === inItem);
      if (remaining > 0 && runLength < stride && !isWide) continue;

      edges[count * 4] = runLeft;
      edges[count * 4 + 1] = right;
      lasts[count] = runLast;
      ids[count] = runFirst;
      count++;
      runLength = 0;
    }
  }
  const shapes = { ids: ids.subarray(0, count), edges: edges.subarray(0, count * 4) };
  placeFeet(layout.ribbons.columns, rulerOf(layout, projection), shapes, lasts, 0, count);
  return shapes;
}
