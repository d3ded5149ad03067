import type { ChartData } from '../../data/chart-data.js';
import { layoutOf } from '../../layout/layout.js';
import { maskOf } from '../../layout/selection.js';
import { readZoom } from '../../layout/zoom.js';
import type { Warning } from '../../options/error.js';
import type { Options } from '../../options/index.js';
import { extraHeight, fitChart } from '../chart.js';
import { poseOf } from '../pose.js';
import { drawSettings } from '../settings.js';
import { DEFAULT_WIDTH, defaultHeight } from '../size.js';
import { toMarkup } from '../svg/markup.js';
import { themeFromOptions } from '../theme.js';
import { encodePNG } from './png.js';
import { drawStandalone, FILE_PIXEL_RATIO, hasChoiceInFile } from './standalone.js';

/** The whole way from data to an SVG file, with no page. */
export function writeSVG(data: ChartData, options: Options, warn?: (warning: Warning) => void): string {
  const layout = layoutOf(data, options);
  for (const warning of layout.about.warnings) warn?.(warning);
  const theme = themeFromOptions(options);
  const { width = DEFAULT_WIDTH } = options;
  const surroundings = {
    width,
    height: 0,
    pixelRatio: FILE_PIXEL_RATIO,
    theme,
    hasChoice: hasChoiceInFile(data, layout),
    footer: 0,
    sharedGutter: 0,
  };
  const settings = drawSettings(surroundings, options);
  const { own, note } = extraHeight(layout, settings);
  const height = options.height ?? defaultHeight(width, theme.fontSize) + own + note;
  const chart = fitChart(layout, { ...settings, height });
  const pose = poseOf(chart, readZoom(layout, options));
  const extras = { data, label: options.label, mask: maskOf(layout, options.selection), glyph: layout.glyph };
  return toMarkup(drawStandalone(pose, extras), encodePNG);
}
