// Where the tabs stand under a zoom.
import type { Span } from '../data/input.js';
import type { VisibleCounts } from '../layout/project.js';
import { equalSlots, type Slots, weightedSlots } from '../layout/slots.js';
import type { Chart } from './chart.js';
import { type ColoredShapes, createShapes, sliceShapes } from './shapes.js';
import { MOST_FOR_LABELS, PADDING } from './text/item-labels.js';
import { totalWordings } from './text/weights.js';
import { itemColor } from './theme.js';

/** Narrower tabs are drawn several as one. */
const NARROWEST_TAB = 4;

export interface Tops {
  slots: Slots;
  tabs: ColoredShapes;
}

/** Without weights no zoom moves them, and placing 10,000 would take much of each frame. */
const unweighted = new WeakMap<Chart, Tops>();

/** For each item, the weight or else the count of its ribbons that are on show. */
export function shownTotals({ layout: { items } }: Chart, visible: VisibleCounts): number[] {
  return items.map(({ weight, start, end }, item) =>
    weight === undefined
      ? Math.min(end - start, visible.byItem[item] * visible.step)
      : weight * visible.shareByItem[item],
  );
}

/** Under a zoom a total is longer, as in "120/3,153", and the tabs make room for that if they can. */
function leastUnderZoom(
  { layout, labels, settings, frame }: Chart,
  least: number[],
  totals: number[],
): number[] {
  if (!layout.rules.totals || labels.place !== 'flat') return least;
  const wider = least.map((share, item) => {
    const shortest = totalWordings(layout, item, totals[item], settings.words).at(-1) as string;
    return Math.max(share, ((settings.theme.measure(shortest) + PADDING / 2) * labels.size) / frame.width);
  });
  return wider.reduce((sum, share) => sum + share, 0) <= MOST_FOR_LABELS ? wider : least;
}

function slotsOf(chart: Chart, totals: number[], isZoomed: boolean): Slots {
  const { items } = chart.layout;
  const { least } = chart.labels;
  if (!least) return equalSlots(items.length);
  return weightedSlots(
    totals.map((total, item) => (items[item].weight === undefined ? NaN : total)),
    isZoomed ? leastUnderZoom(chart, least, totals) : least,
  );
}

/** In pixels from the plot's left edge. */
export function slotSpan({ edges }: Slots, item: number, width: number): Span {
  return [edges[item] * width, edges[item + 1] * width];
}

/** A tab's id is its first item. */
function placeTabs(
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

export function topsOf(chart: Chart, totals: number[], isZoomed: boolean): Tops {
  const known = unweighted.get(chart);
  if (known) return known;
  const slots = slotsOf(chart, totals, isZoomed);
  const tops = { slots, tabs: placeTabs(chart, slots) };
  if (!chart.labels.least) unweighted.set(chart, tops);
  return tops;
}
