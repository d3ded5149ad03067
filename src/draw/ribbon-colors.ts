import { inItemRuns, inRowRuns } from '../data/runs.js';
import type { Work } from '../data/work.js';
import { isLayered } from '../layout/depth.js';
import { shapeFrom, type Shapes } from '../layout/project.js';
import { mix, type Rgba } from '../options/color.js';
import type { Chart } from './chart.js';
import { alphaOf, isDark, withAlpha } from './color.js';
import { abuts, type ColoredShapes } from './shapes.js';
import { itemColor } from './theme.js';

/** A shape of a preview takes the mean colour of up to this many ribbons. */
const MOST_BLENDED = 12;
/** A longer cycle is not read beforehand, as a preview needs only a few of its colours. */
const LONGEST_CYCLE = 32;
/** The opacity of the lightest ribbons. A dark ground turns faint colours to mud, and a stack is read by its colours. */
const FAINTEST = { onLight: 0.36, onDark: 0.62, stacked: 0.78 };
/** Opacity falls in this many steps, so that ribbons of nearly one weight look alike. */
const FADE_STEPS = 8;
/** With weights or lanes, a ribbon fades when its foot is wider than this share of the plot, down to this opacity. */
const WIDE_FOOT = 0.04;
const FAINTEST_WIDE = 0.3;
/** The same for an item of many features beside weighted data, which add up to a wash. Its lane shows them anyway. */
const MANY_FEATURES = { count: 8, faintest: 0.12 };

/** From the position of one of an item's ribbons to its colour. */
export function colorLookup(
  { layout, settings: { theme } }: Pick<Chart, 'layout' | 'settings'>,
  place: number,
): (position: number) => Rgba {
  const item = layout.items[place];
  const fallback = theme.rgba(itemColor(theme, item));
  const givenAt = layout.ribbons.colorsOf(place);
  const colorAt = (position: number): Rgba => {
    const given = givenAt(position);
    return given ? theme.rgba(given) : fallback;
  };
  const period = layout.ribbons.colorPeriodOf(place);
  if (period > LONGEST_CYCLE) return colorAt;

  // Most items have one colour or a few stripes, which need not be read again for each ribbon.
  const { start } = item;
  const cycle = Array.from({ length: period }, (_, rank) => colorAt(start + rank));
  return (position) => cycle[(position - start) % period];
}

function heaviestOf(weight: Float64Array, ids: Int32Array, first: number, end: number): number {
  let heaviest = 0;
  for (let shape = first; shape < end; shape++) {
    if (weight[ids[shape]] > heaviest) heaviest = weight[ids[shape]];
  }
  return heaviest;
}

function fadeByWeight(
  { ids, colors }: ColoredShapes,
  weight: Float64Array,
  heaviest: number,
  opacities: Float64Array,
  first: number,
  end: number,
): void {
  for (let shape = first; shape < end; shape++) {
    // A ribbon without a weight gives NaN, which truncates to the faintest step.
    const step = (Math.sqrt(weight[ids[shape]] / heaviest) * FADE_STEPS + 0.5) | 0;
    colors[shape] = withAlpha(colors[shape], alphaOf(colors[shape]) * opacities[step]);
  }
}

/** Makes ribbons the fainter, the lighter they are beside the heaviest on show. */
function* fadeLight({ layout, settings: { theme } }: Chart, shapes: ColoredShapes): Work {
  const { ids } = shapes;
  const { weight } = layout.ribbons.columns;
  if (!weight) return;
  let heaviest = 0;
  yield* inRowRuns(ids.length, (first, end) => {
    heaviest = Math.max(heaviest, heaviestOf(weight, ids, first, end));
  });
  const unstacked = isDark(theme.rgba(theme.background)) ? FAINTEST.onDark : FAINTEST.onLight;
  const faintest = layout.rules.mode === 'stack' ? FAINTEST.stacked : unstacked;
  const opacities = Float64Array.from(
    { length: FADE_STEPS + 1 },
    (_, step) => faintest + (1 - faintest) * (step / FADE_STEPS),
  );
  yield* inRowRuns(ids.length, (first, end) => fadeByWeight(shapes, weight, heaviest, opacities, first, end));
}

/** A foot much wider than its top would hide ribbons that weigh more. With lanes, it need not even show its range. */
function fadeWide(
  { layout, frame }: Chart,
  { ids, edges, colors }: ColoredShapes,
  first: number,
  end: number,
): void {
  const { rules, measure } = layout;
  if (!isLayered(layout) || rules.mode === 'stack' || measure?.kind === 'length') return;
  const { weight } = layout.ribbons.columns;
  const wide = frame.width * WIDE_FOOT;
  for (let shape = first, at = first * 4; shape < end; shape++, at += 4) {
    if (edges[at + 3] - edges[at + 2] <= wide) continue;
    const top = weight && !isNaN(weight[ids[shape]]) ? edges[at + 1] - edges[at] : 0;
    const excess = (edges[at + 3] - edges[at + 2]) / Math.max(top, wide);
    if (excess > 1) {
      const isFeature = rules.lanes && weight && isNaN(weight[ids[shape]]);
      const item = isFeature && layout.items[layout.ribbons.itemAt(ids[shape])];
      const faintest =
        item && item.end - item.start > MANY_FEATURES.count ? MANY_FEATURES.faintest : FAINTEST_WIDE;
      colors[shape] = withAlpha(colors[shape], alphaOf(colors[shape]) * Math.max(faintest, 1 / excess));
    }
  }
}

/** In a preview, a shape in a sheet takes a blend of the colours of the ribbons that it stands for. */
function blendSheets(chart: Chart, { ids, edges, colors }: ColoredShapes, stride: number): void {
  let shape = 0;
  chart.layout.items.forEach(({ end }, item) => {
    if (shape === ids.length || ids[shape] >= end) return;
    const colorAt = colorLookup(chart, item);
    for (; shape < ids.length && ids[shape] < end; shape++) {
      if (!abuts(edges, (shape + 1) * 4)) continue;
      // A running mean.
      for (let next = 1; next < Math.min(stride, MOST_BLENDED, end - ids[shape]); next++) {
        colors[shape] = mix(colors[shape], colorAt(ids[shape] + next), 1 / (next + 1));
      }
    }
  });
}

function fillColors(
  { ids, colors }: ColoredShapes,
  colorAt: (position: number) => Rgba,
  first: number,
  end: number,
): void {
  for (let shape = first; shape < end; shape++) colors[shape] = colorAt(ids[shape]);
}

/** Gives each shape its colour. `stride` is how many ribbons one stands for. */
export function* colorRibbons(chart: Chart, shapes: Shapes, stride: number): Work<ColoredShapes> {
  const { ribbons } = chart.layout;
  const colored = { ...shapes, colors: new Uint32Array(shapes.ids.length) };
  const starts = ribbons.columns.starts.map((start) => shapeFrom(shapes, start));
  yield* inItemRuns(starts, (item, first, end) => {
    const colorAt = colorLookup(chart, item);
    if (ribbons.colorPeriodOf(item) === 1) colored.colors.fill(colorAt(shapes.ids[first]), first, end);
    else fillColors(colored, colorAt, first, end);
  });
  if (stride > 1) blendSheets(chart, colored, stride);
  yield* fadeLight(chart, colored);
  yield* inRowRuns(shapes.ids.length, (first, end) => fadeWide(chart, colored, first, end));
  return colored;
}
