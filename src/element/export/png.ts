import { FILE_PIXEL_RATIO } from '../../draw/export/standalone.js';
import type { Surroundings } from '../../draw/settings.js';
import { MARKUP_TAG, node, type SvgNode } from '../../draw/svg/node.js';
import { RainbowError, reject } from '../../options/error.js';
import { contextOf, createCanvas } from '../dom/canvas.js';
import { drawFile, type Exported, writeMarkup } from './files.js';
import { type Images, rasterize } from './raster.js';

/** The longest side of a canvas that browsers agree on. */
const MOST_PIXELS = 16_384;

/** The usual scale, or the largest below it that a chart of this size allows. */
export function fittingScale(size: Surroundings | undefined): number {
  return size
    ? Math.min(FILE_PIXEL_RATIO, MOST_PIXELS / Math.max(size.width, size.height))
    : FILE_PIXEL_RATIO;
}

/** A page's own marks may be any SVG, so only the browser can draw them. */
async function loadMarks(root: SvgNode, marks: SvgNode): Promise<HTMLImageElement> {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(writeMarkup(node('svg', root.attributes, [marks])))}`;
  try {
    await image.decode();
  } catch {
    const problem = 'could not be drawn into a PNG; a Content-Security-Policy needs "img-src data:".';
    throw new RainbowError('layers', problem);
  }
  return image;
}

export async function toPNG(exported: Exported, scale: number): Promise<Blob> {
  const { settings } = exported.pose.chart;
  const width = Math.round(settings.width * scale);
  const height = Math.round(settings.height * scale);
  const fits = Math.min(width, height) >= 1 && Math.max(width, height) <= MOST_PIXELS;
  if (!fits) reject('scale', scale, 'one that gives 1 to 16,384 pixels a side');

  const { root, glyph } = drawFile(exported, scale);
  const images: Images = new Map();
  for (const child of root.content as SvgNode[]) {
    if (child.tag === 'image') images.set(child, glyph);
    if (child.tag === MARKUP_TAG) images.set(child, await loadMarks(root, child));
  }
  const canvas = createCanvas(width, height);
  const context = contextOf(canvas);
  context.scale(width / settings.width, height / settings.height);
  rasterize(context, root, images);
  const blob = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
  if (!blob) throw new RainbowError('scale', 'the picture is too large.');
  return blob;
}
