// The chart on a page as a file that opens alone: with what the page lends it copied in.
import type { ChartData } from '../../data/chart-data.js';
import { fitChart } from '../../draw/chart.js';
import {
  drawStandalone,
  type FileExtras,
  FILE_PIXEL_RATIO,
  hasChoiceInFile,
} from '../../draw/export/standalone.js';
import { isBare } from '../../draw/frame.js';
import { glyphBox } from '../../draw/marks/panel.js';
import { type Pose, poseOf } from '../../draw/pose.js';
import { toMarkup } from '../../draw/svg/markup.js';
import type { SvgNode } from '../../draw/svg/node.js';
import { contextOf, createCanvas, toCanvas } from '../dom/canvas.js';
import { copyMarks } from './own-marks.js';

/** The chart as it stands. */
export interface Exported extends Pick<FileExtras, 'data' | 'mask' | 'label'> {
  pose: Pose;
  glyph: HTMLImageElement | null;
  /** The groups that hold a page's own marks. */
  layers: Record<'under' | 'over', SVGElement>;
}

const GLYPH_PIXEL_RATIO = 3;

/** The glyph within its box, unless it has not loaded or it taints the canvas by coming from another site. */
function copyGlyph({ glyph, pose }: Exported): HTMLCanvasElement | undefined {
  const side = Math.ceil(glyphBox(pose).width * GLYPH_PIXEL_RATIO);
  if (!glyph?.naturalWidth || !side) return undefined;
  const canvas = createCanvas(side, side);
  const sizes = [glyph.naturalWidth, glyph.naturalHeight];
  const [width, height] = sizes.map((size) => (size * side) / Math.max(...sizes));
  contextOf(canvas).drawImage(glyph, (side - width) / 2, (side - height) / 2, width, height);
  try {
    contextOf(canvas).getImageData(0, 0, 1, 1);
    return canvas;
  } catch {
    return undefined;
  }
}

/** A chart with a heading is a figure to publish, so it gives up the room that buttons take on the page. */
export function poseForFile(pose: Pose, data: ChartData): Pose {
  const { layout, settings, frame } = pose.chart;
  const hasChoice = hasChoiceInFile(data, layout);
  if (!layout.figure.heading || (hasChoice === settings.hasChoice && !settings.footer)) return pose;
  const row = isBare(layout, hasChoice, settings.theme) ? frame.row : 0;
  const height = settings.height - settings.footer - row;
  return poseOf(fitChart(layout, { ...settings, hasChoice, height, footer: 0 }), pose.zoom);
}

export function drawFile(
  exported: Exported,
  pixelRatio: number,
): { root: SvgNode; glyph?: HTMLCanvasElement } {
  const { data, mask, label, layers } = exported;
  const { chart, zoom, dense } = exported.pose;
  const pose = dense
    ? poseOf({ ...chart, settings: { ...chart.settings, pixelRatio } }, zoom)
    : exported.pose;
  const glyph = copyGlyph(exported);
  const glyphLink = exported.glyph?.hidden ? undefined : exported.glyph?.src;
  const root = drawStandalone(pose, {
    data,
    mask,
    label,
    glyph: glyph?.toDataURL() ?? glyphLink,
    under: copyMarks(layers.under),
    over: copyMarks(layers.over),
  });
  return { root, glyph };
}

export function writeMarkup(root: SvgNode): string {
  return toMarkup(root, (picture) => toCanvas(picture).toDataURL());
}

export function toSVG(exported: Exported): string {
  return writeMarkup(drawFile(exported, FILE_PIXEL_RATIO).root);
}
