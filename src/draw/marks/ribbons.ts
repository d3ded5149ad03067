import type { SelectionMask } from '../../layout/selection.js';
import { needsPicture, pictureOf } from '../dense/pictures.js';
import type { Pose } from '../pose.js';
import { type ColoredShapes, maskShapes } from '../shapes.js';
import { type Attributes, clipped, node, type SvgNode } from '../svg/node.js';
import { drawPaths } from './paths.js';

/** The opacity of what a selection leaves out. */
export const DIMMED = 0.22;

/** What a group of ribbons hands down to them. */
export function ribbonStyle({ chart: { settings } }: Pose): Attributes {
  return { 'fill-opacity': settings.theme.opacity, 'shape-rendering': settings.shapeRendering };
}

/** A path for each shape, or one picture of them all. Without `part`, a page's CSS cannot reach them. */
export function drawShapes(pose: Pose, shapes: ColoredShapes, part?: string): SvgNode[] {
  const { width, height } = pose.frame;
  if (needsPicture(pose, shapes)) {
    const image = node('image', {
      part: part ? 'picture' : undefined,
      width,
      height,
      preserveAspectRatio: 'none',
    });
    return [{ ...image, picture: pictureOf(pose, shapes) }];
  }
  return drawPaths(pose, shapes, part);
}

/** The rest dim as one layer, since many faint ribbons on top of each other would add up to opaque. */
export function drawRibbons(pose: Pose, mask: SelectionMask | undefined): SvgNode {
  const { ribbons, dense } = pose;
  // A dense picture is kept whole, so that selecting need not paint it again.
  const rest = mask && !dense ? maskShapes(ribbons, mask.ribbons, false) : ribbons;
  const selected = mask ? drawShapes(pose, maskShapes(ribbons, mask.ribbons, true), 'ribbon selected') : [];
  const style = ribbonStyle(pose);
  return clipped(pose.frame, [
    node('g', { ...style, opacity: mask ? DIMMED : undefined }, drawShapes(pose, rest, 'ribbon')),
    node('g', style, selected),
  ]);
}
