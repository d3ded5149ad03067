import type { Span } from '../data/input.js';
import type { Work } from '../data/work.js';
import type { Layout } from '../layout/layout.js';
import { type Chart, extraHeight, fitChart } from './chart.js';
import { borrowPicture, needsPicture, paintInSteps } from './dense/pictures.js';
import { type Pose, previewOf } from './pose.js';
import { drawScene } from './scene.js';
import type { DrawSettings } from './settings.js';

const rehearsed = new WeakMap<Layout, Pose>();

/**
 * Goes through a layout's first drawing in steps, and shows nothing. On cold code that drawing would freeze the page:
 * afterwards the lanes' plan is known, and the rest takes a third of the time. `height` is without what lanes add.
 */
export function* rehearse(layout: Layout, settings: DrawSettings): Work {
  const { own } = extraHeight(layout, settings);
  yield;
  const chart = fitChart(layout, { ...settings, height: settings.height + own });
  yield;
  const preview = previewOf(chart, null);
  yield;
  if (!preview.dense || !needsPicture(preview, preview.ribbons)) return;
  yield* paintInSteps(preview, preview.ribbons);
  rehearsed.set(layout, preview);
  yield;
  drawScene(preview, undefined);
}

/** The preview of a first drawing. It shows the rehearsal's picture, where that is of the same thing. */
export function sketchOf(chart: Chart, zoom: Span | null): Pose {
  const preview = previewOf(chart, zoom);
  const known = rehearsed.get(chart.layout);
  rehearsed.delete(chart.layout);
  const fits =
    !zoom &&
    known?.frame.width === preview.frame.width &&
    known.chart.settings.theme === chart.settings.theme;
  if (fits) borrowPicture(preview.ribbons, known.ribbons);
  return preview;
}
