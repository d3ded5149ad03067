import type { Work } from '../data/work.js';
import type { Layout } from '../layout/layout.js';
import { extraHeight, fitChart } from './chart.js';
import { needsPicture, paintInSteps } from './dense/pictures.js';
import { previewOf } from './pose.js';
import { drawScene } from './scene.js';
import type { DrawSettings } from './settings.js';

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
  drawScene(preview, undefined);
}
