import type { SelectionMask } from '../layout/selection.js';
import { type Bands, outline, subset, withHairlines } from './bands.js';
import type { Pose } from './chart.js';
import { css } from './ink.js';
import { mergeBands } from './merge.js';
import { type Attributes, clipped, node, type SvgNode } from './node.js';
import { paint, type Picture } from './paint.js';

/** How much is left of what a selection leaves out. */
export const DIMMED = 0.22;
/** The resolution of a stand-in, in picture pixels for each CSS pixel across and down. */
const COARSE = [0.5, 0.3];

/** More paths than this cannot be drawn anew within a frame. */
const MOST_PATHS = 400;

const pictures = new WeakMap<Bands, Picture>();

/** Paints bands in steps, and keeps the picture for as long as they live. */
export function* paintBands({ chart: { look }, frame, dense, moving }: Pose, bands: Bands): Generator<void> {
  if (pictures.has(bands)) return;
  const ratios = moving ? COARSE.map((ratio) => (dense ? ratio : ratio * 2)) : [look.ratio, look.ratio];
  const [width, height] = [frame.width, frame.height].map((size, way) => Math.ceil(size * ratios[way]));
  const picture = { width, height, data: new Uint8ClampedArray(width * height * 4) };
  yield* paint(picture, mergeBands(bands, ratios[0]), width / frame.width, look.theme.opacity);
  pictures.set(bands, picture);
}

/** Lets bands show the picture of others, stretched, if those have one. */
export function borrowPicture(bands: Bands, from: Bands): void {
  if (pictures.has(from)) pictures.set(bands, pictures.get(from) as Picture);
}

export function isPainted(bands: Bands): boolean {
  return pictures.has(bands);
}

/** Whether some of a pose's ribbons are drawn as a picture. */
export function needsPicture({ chart, dense, moving }: Pose, bands: Bands): boolean {
  return !chart.look.vector && (dense || moving) && bands.ids.length > (dense && moving ? 50 : MOST_PATHS);
}

/** What a group of ribbons hands down to them. */
export function ribbonStyle({ chart: { look } }: Pose): Attributes {
  return { 'fill-opacity': look.theme.opacity, 'shape-rendering': look.shapeRendering };
}

/** A path for each band, or one picture of them all. */
export function drawBands(pose: Pose, bands: Bands, part?: string): SvgNode[] {
  const { width, height } = pose.frame;
  if (needsPicture(pose, bands)) {
    Array.from(paintBands(pose, bands));
    const image = node('image', { part: part && 'picture', width, height, preserveAspectRatio: 'none' });
    return [{ ...image, picture: pictures.get(bands) }];
  }
  const edges = withHairlines(bands);
  return Array.from(bands.inks, (ink, shape) =>
    node('path', { part, d: outline(edges, shape, height), fill: css(ink) }),
  );
}

/** The rest dim as one layer, since many faint ribbons on top of each other would add up to opaque. */
export function drawRibbons(pose: Pose, mask: SelectionMask | undefined): SvgNode {
  const { ribbons, dense } = pose;
  // A dense picture is kept whole, so that selecting need not paint it again.
  const rest = mask && !dense ? subset(ribbons, mask.ribbons, 0) : ribbons;
  const style = ribbonStyle(pose);
  return clipped(pose.frame, [
    node('g', { ...style, opacity: mask && DIMMED }, drawBands(pose, rest, 'ribbon')),
    node('g', style, mask ? drawBands(pose, subset(ribbons, mask.ribbons, 1), 'ribbon selected') : []),
  ]);
}
