import type { Span } from '../data/input.js';
import { createScale } from '../layout/scale.js';
import { type Bands, emptyBands } from './bands.js';
import type { Pose } from './chart.js';
import type { Frame } from './frame.js';
import { mix, withAlpha } from './ink.js';

/** For each new band, the place of the old one that it comes from, or -1. */
type Pairs = number[];

/** Pairs by the first key of each band, then those left over by the second. */
function pairByKeys(from: (string | undefined)[][], to: (string | undefined)[][]): Pairs {
  const pairs = to.map(() => -1);
  const used = new Set<number>();
  for (const pass of [0, 1]) {
    const waiting = new Map<string | undefined, number[]>();
    for (let old = from.length; old--;) {
      const key = from[old][pass];
      if (key === undefined || used.has(old)) continue;
      if (!waiting.get(key)?.push(old)) waiting.set(key, [old]);
    }
    to.forEach((keys, band) => {
      if (pairs[band] < 0) used.add((pairs[band] = waiting.get(keys[pass])?.pop() ?? -1));
    });
  }
  return pairs;
}

function tabKeys({ chart, tabs }: Pose): (string | undefined)[][] {
  return Array.from(tabs.ids, (item) => [chart.layout.items[item]?.name]);
}

/** By item and name, else by item and index. A stand-in has neither, so it goes by its order in its item. */
function ribbonKeys({ chart: { layout }, ribbons }: Pose, byOrder: boolean): (string | undefined)[][] {
  let previous = -1;
  let rank = 0;
  return Array.from(ribbons.ids, (position) => {
    if (position < 0) return [];
    const item = layout.ribbons.itemAt(position);
    const prefix = `${layout.items[item].name}\0`;
    rank = item === previous ? rank + 1 : 0;
    previous = item;
    if (byOrder) return [prefix + rank];
    const name = layout.ribbons.nameAt(position, item);
    return [name === undefined ? name : prefix + name, prefix + layout.ribbons.columns.index[position]];
  });
}

/** A band without a partner grows from, or shrinks to, its own middle while it fades. */
function tween(from: Bands, to: Bands, pairs: Pairs): (t: number) => Bands {
  const matched = new Set(pairs);
  const leaving = [...from.ids.keys()].filter((old) => !matched.has(old) && from.inks[old] >>> 24 > 12);
  const count = leaving.length + pairs.length;
  const [start, end] = [emptyBands(count), emptyBands(count)];
  const put = (target: Bands, band: number, source: Bands, at: number, absent: boolean): void => {
    for (let edge = 0; edge < 4; edge++) {
      const own = source.edges[at * 4 + edge];
      target.edges[band * 4 + edge] = absent ? (own + source.edges[at * 4 + (edge ^ 1)]) / 2 : own;
    }
    target.inks[band] = absent ? withAlpha(source.inks[at], 0) : source.inks[at];
  };
  // Those that leave go behind, with the id -1, which also keeps the ids ascending.
  leaving.forEach((old, band) => {
    put(start, band, from, old, false);
    put(end, band, from, old, true);
  });
  pairs.forEach((old, band) => {
    put(start, leaving.length + band, old < 0 ? to : from, old < 0 ? band : old, old < 0);
    put(end, leaving.length + band, to, band, false);
  });
  end.ids.fill(-1).set(to.ids, leaving.length);
  return (t) => ({
    ids: end.ids,
    edges: start.edges.map((edge, at) => edge + (end.edges[at] - edge) * t),
    inks: start.inks.map((ink, band) => mix(ink, end.inks[band], t)),
  });
}

/** The poses between two, for `t` from 0 to 1. Dense ones must be stand-ins. */
export function morph(from: Pose, to: Pose): (t: number) => Pose {
  const dense = from.dense || to.dense;
  const tabs = tween(from.tabs, to.tabs, pairByKeys(tabKeys(from), tabKeys(to)));
  const ribbons = tween(from.ribbons, to.ribbons, pairByKeys(ribbonKeys(from, dense), ribbonKeys(to, dense)));
  const { scale } = to.chart.layout.axis;
  // An axis slides only where every step between has ends that its scale can show.
  const ascends = ({ domain }: Pose): boolean => domain[0] < domain[1];
  const slides = scale === from.chart.layout.axis.scale && ascends(from) === ascends(to);
  const ends = [0, 1].map((i) => createScale(scale, [(slides ? from : to).domain[i], to.domain[i]], [0, 1]));
  const start = from.frame;
  return (t) => {
    const frame = { ...to.frame };
    for (const key of Object.keys(frame) as (keyof Frame)[])
      frame[key] = start[key] + (frame[key] - start[key]) * t;
    const domain = ends.map((end, i) => {
      const [a, b] = [end.invert(t), to.domain[i]];
      // Ends that stay put must not drift by a rounding, or the outermost ticks would flicker.
      return Math.abs(a - b) <= Math.abs(b) * 1e-14 ? b : a;
    }) as Span;
    return { ...to, frame, domain, tabs: tabs(t), ribbons: ribbons(t), dense, moving: true };
  };
}
