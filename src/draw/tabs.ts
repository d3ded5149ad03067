// Where the tabs stand under a zoom.
import type { Span } from '../data/input.js';
import type { VisibleCounts } from '../layout/project.js';
import { equalSlots, type Slots, weightedSlots } from '../layout/slots.js';
import type { Chart } from './chart.js';
import { type ColoredShapes, createShapes, sliceShapes } from './shapes.js';
import { itemColor } from './theme.js';

/** Narrower tabs are drawn several as one. */
const NARROWEST_TAB = 4;

/** For each item, the weight or else the count of its ribbons that are on show. */
export function shownTotals({ layout: { items } }: Chart, visible: VisibleCounts): number[] {
  return items.map(({ weight, start, end }, item) =>
    weight === undefined
      ? Math.min(end - start, visible.byItem[item] * visible.step)
      : weight * visible.shareByItem[item],
  );
}

export function slotsOf({ layout: { items }, labels: { least } }: Chart, totals: number[]): Slots {
  if (!least) return equalSlots(items.length);
  return weightedSlots(
    totals.map((total, item) => (items[item].weight === undefined ? NaN : total)),
    least,
  );
}

/** In pixels from the plot's left edge. */
export function slotSpan({ edges }: Slots, item: number, width: number): Span {
  return [edges[item] * width, edges[item + 1] * width];
}

/** A tab's id is its first item. */
export function placeTabs(
  { layout: { items }, settings: { theme }, frame }: Chart,
  { edges }: Slots,
): ColoredShapes {
  const tabs = createShapes(items.length);
  const isNarrow = (first: number, end: number): boolean =>
    (edges[end] - edges[first]) * frame.width < NARROWEST_TAB;
  let count = 0;
  for (let first = 0, end = 1; first < items.length; first = end++, count++) {
    while (end < items.length && isNarrow(first, end) && isNarrow(end, end + 1)) end++;
    const [left, right] = [edges[first] * frame.width, edges[end] * frame.width];
    tabs.ids[count] = first;
    tabs.edges.set([left, right, left, right], count * 4);
    tabs.colors[count] = theme.rgba(itemColor(theme, items[first]));
  }
  return sliceShapes(tabs, 0, count);
}
