import { isLayered } from '../layout/depth.js';
import type { Shapes } from '../layout/project.js';
import { mix, type Rgba } from '../options/color.js';
import type { Chart } from './chart.js';
import { alphaOf, isDark, withAlpha } from './color.js';
import { abuts } from './shapes.js';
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

/** Makes ribbons the fainter, the lighter they are beside the heaviest on show. */
function fadeLight({ layout, settings: { theme } }: Chart, ids: Int32Array, colors: Uint32Array): void {
  const { weight } = layout.ribbons.columns;
  if (!weight) return;
  let heaviest = 0;
  for (let shape = 0; shape < ids.length; shape++) {
    if (weight[ids[shape]] > heaviest) heaviest = weight[ids[shape]];
  }
  const unstacked = isDark(theme.rgba(theme.background)) ? FAINTEST.onDark : FAINTEST.onLight;
  const faintest = layout.rules.mode === 'stack' ? FAINTEST.stacked : unstacked;
  for (let shape = 0; shape < ids.length; shape++) {
    // A ribbon without a weight gives NaN, and is as faint as any.
    const strength = Math.round(Math.sqrt(weight[ids[shape]] / heaviest) * FADE_STEPS) / FADE_STEPS || 0;
    colors[shape] = withAlpha(colors[shape], alphaOf(colors[shape]) * (faintest + (1 - faintest) * strength));
  }
}

/** A foot much wider than its top would hide ribbons that weigh more. With lanes, it need not even show its range. */
function fadeWide({ layout, frame }: Chart, { ids, edges }: Shapes, colors: Uint32Array): void {
  const { rules, measure } = layout;
  if (!isLayered(layout) || rules.mode === 'stack' || measure?.kind === 'length') return;
  const { weight } = layout.ribbons.columns;
  for (let shape = 0, at = 0; shape < ids.length; shape++, at += 4) {
    const top = weight && !isNaN(weight[ids[shape]]) ? edges[at + 1] - edges[at] : 0;
    const excess = (edges[at + 3] - edges[at + 2]) / Math.max(top, frame.width * WIDE_FOOT);
    if (excess > 1) {
      const isFeature = rules.lanes && weight && isNaN(weight[ids[shape]]);
      const item = isFeature && layout.items[layout.ribbons.itemAt(ids[shape])];
      const faintest =
        item && item.end - item.start > MANY_FEATURES.count ? MANY_FEATURES.faintest : FAINTEST_WIDE;
      colors[shape] = withAlpha(colors[shape], alphaOf(colors[shape]) * Math.max(faintest, 1 / excess));
    }
  }
}

/** A colour for each shape. `stride` is how many ribbons one stands for; in a sheet it takes a blend of theirs. */
export function ribbonColors(chart: Chart, { ids, edges }: Shapes, stride: number): Uint32Array {
  const colors = new Uint32Array(ids.length);
  let shape = 0;
  chart.layout.items.forEach(({ end }, place) => {
    if (shape === ids.length || ids[shape] >= end) return;
    const colorAt = colorLookup(chart, place);
    for (; shape < ids.length && ids[shape] < end; shape++) {
      const position = ids[shape];
      colors[shape] = colorAt(position);
      if (stride === 1 || !abuts(edges, (shape + 1) * 4)) continue;
      // A running mean.
      for (let next = 1; next < Math.min(stride, MOST_BLENDED, end - position); next++) {
        colors[shape] = mix(colors[shape], colorAt(position + next), 1 / (next + 1));
      }
    }
  });
  fadeLight(chart, ids, colors);
  fadeWide(chart, { ids, edges }, colors);
  return colors;
}
