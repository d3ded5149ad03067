import type { Span } from '../data/input.js';
import type { Layout } from '../layout/layout.js';
import { project, type Shapes, shownDomain, takeCensus } from '../layout/project.js';
import type { Item } from '../layout/ribbons.js';
import { createScale, type Scale } from '../layout/scale.js';
import { abuts, type Bands, emptyBands } from './bands.js';
import { type Frame, frameColumns, frameOf } from './frame.js';
import { mix } from './ink.js';
import { fitLabels, type Labels } from './labels.js';
import { fitLegend, type PlacedEntry } from './legend.js';
import { itemColor, type Theme } from './theme.js';
import type { Words } from './words.js';

/** What a drawing depends on, apart from the data. */
export interface Look {
  width: number;
  height: number;
  /** Device pixels for each CSS pixel. */
  ratio: number;
  theme: Theme;
  words: Words;
  gui: boolean;
  dispersion: number;
  shapeRendering?: string;
  /** Keeps even a dense chart as paths. */
  vector: boolean;
}

/** A layout fitted to a size and a theme: all that zooming does not change. */
export interface Chart {
  layout: Layout;
  look: Look;
  frame: Frame;
  labels: Labels;
  legend: PlacedEntry[];
  tabs: Bands;
}

/** A chart at one instant: under a zoom, or part of the way through a morph. */
export interface Pose {
  chart: Chart;
  frame: Frame;
  zoom: Span | null;
  /** The axis's ends. */
  domain: Span;
  tabs: Bands;
  ribbons: Bands;
  /** The ribbons are painted as one picture. */
  dense: boolean;
  /** It is on its way to another pose. Dense ribbons are then a coarse stand-in. */
  moving: boolean;
}

/** Above this many ribbons on show, one picture is drawn in place of paths: see docs/performance.md. */
const DENSE = 2000;
/** About how many shapes stand in for a dense chart while it moves. */
const STAND_INS = 600;
/** About how many ribbons are looked at to make them. */
const SAMPLE = 30_000;
/** Narrower tabs are drawn several as one. */
const NARROWEST_TAB = 4;

function placeTabs(items: readonly Item[], theme: Theme, width: number): Bands {
  const slot = width / items.length;
  const step = Math.max(1, Math.ceil(NARROWEST_TAB / slot));
  const tabs = emptyBands(Math.ceil(items.length / step));
  tabs.ids.forEach((_, tab) => {
    const item = tab * step;
    const ends = [item * slot, Math.min(items.length, item + step) * slot];
    tabs.ids[tab] = item;
    tabs.edges.set([...ends, ...ends], tab * 4);
    tabs.inks[tab] = theme.ink(itemColor(theme, items[item]));
  });
  return tabs;
}

export function fitChart(layout: Layout, look: Look): Chart {
  const { width } = frameColumns(look);
  const labels = fitLabels(layout.items, look, width);
  const legend = fitLegend(layout, look, width);
  const frame = frameOf(layout, look, labels.height, labels.tab, (legend.at(-1)?.row ?? -1) + 1);
  return { layout, look, frame, labels, legend, tabs: placeTabs(layout.items, look.theme, width) };
}

/** `stride` is how many ribbons a shape stands for; in a sheet it takes a blend of their colours. */
function inksOf(
  { layout: { items, ribbons }, look: { theme } }: Chart,
  { ids, edges }: Shapes,
  stride: number,
): Uint32Array {
  const inks = new Uint32Array(ids.length);
  let shape = 0;
  items.forEach((item, place) => {
    const { end } = item;
    if (!(ids[shape] < end)) return;
    const own = theme.ink(itemColor(theme, item));
    const colorAt = ribbons.colorsOf(place);
    const inkAt = (position: number): number => {
      const color = colorAt(position);
      return color ? theme.ink(color) : own;
    };
    for (; shape < ids.length && ids[shape] < end; shape++) {
      const position = ids[shape];
      inks[shape] = inkAt(position);
      if (stride === 1 || !abuts(edges, shape * 4 + 4)) continue;
      for (let next = 1; next < Math.min(stride, 12, end - position); next++) {
        inks[shape] = mix(inks[shape], inkAt(position + next), 1 / (next + 1));
      }
    }
  });
  return inks;
}

export function poseOf(chart: Chart, zoom: Span | null, moving = false): Pose {
  const { layout, look, frame, tabs } = chart;
  let census = takeCensus(
    layout,
    zoom,
    moving && !look.vector ? Math.ceil(layout.ribbons.length / SAMPLE) || 1 : 1,
  );
  // Too few are left of the sample to stand in for the rest.
  if (census.step > 1 && census.count <= DENSE) census = takeCensus(layout, zoom);
  const dense = !look.vector && census.count > DENSE;
  const stride = dense && moving ? Math.ceil(census.count / STAND_INS) : 1;
  const shapes = project(
    layout,
    { width: frame.width, spread: look.dispersion * look.width, zoom },
    census,
    stride,
  );
  const ribbons = { ...shapes, inks: inksOf(chart, shapes, stride * census.step) };
  return { chart, frame, zoom, domain: shownDomain(layout, zoom), tabs, ribbons, dense, moving };
}

/** From axis units to pixels from the chart's left edge. */
export function scaleOf({ chart, domain, frame }: Pose): Scale {
  return createScale(chart.layout.axis.scale, domain, [frame.x, frame.x + frame.width]);
}
