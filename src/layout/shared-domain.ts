// `domain="shared"`: one axis for all linear views.
import { type ChartData, viewNames } from '../data/chart-data.js';
import type { ScaleName, Span } from '../data/input.js';
import { finish } from '../data/work.js';
import { unlessRefused } from '../options/error.js';
import { changedOptions, type Options, rowOf } from '../options/index.js';
import { extent } from './columns.js';
import { spanAround } from './domain.js';
import { placeRibbons } from './place.js';
import { shownRows } from './shown-rows.js';

interface Reach {
  scale: ScaleName;
  span: Span;
}

/** It takes a pass over every view, which stepping through them must not repeat. */
const known = new WeakMap<ChartData, { options: Options; reaches: Reach[] }>();

function reachOf(data: ChartData, options: Options): Reach {
  // The rows that are kept must stay those of the view on show.
  const dataset = finish(shownRows(data, options, { keep: false }));
  const { axis, stacked } = finish(placeRibbons(dataset, options));
  return { scale: axis.scale, span: extent(stacked, 0, stacked.from.length) };
}

function reachesOf(data: ChartData, options: Options): Reach[] {
  // A bad view is reported when it is shown.
  return viewNames(data, 'linear').flatMap(
    (_, linearIndex) => unlessRefused(() => reachOf(data, { ...options, linearIndex })) ?? [],
  );
}

/** The extent of the ribbons in all views that have this scale. */
export function sharedReach(data: ChartData, options: Options, scale: ScaleName): Span {
  const last = known.get(data);
  const holds =
    last &&
    changedOptions(last.options, options).every(
      (name) => name === 'linearIndex' || rowOf(name).stage !== 'layout',
    );
  const reaches = holds ? last.reaches : reachesOf(data, options);
  known.set(data, { options, reaches });
  return spanAround(reaches.filter((reach) => reach.scale === scale).map(({ span }) => span));
}
