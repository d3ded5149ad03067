// Decides when shapes are painted as a picture, and caches the pictures.
import { finish, type Work } from '../../data/work.js';
import { isLayered } from '../../layout/depth.js';
import { liftColors } from '../marks/edge.js';
import type { Pose } from '../pose.js';
import type { ColoredShapes } from '../shapes.js';
import { bundleShapes } from './bundle.js';
import { FINE, ROUGH } from './crowds.js';
import { mergeShapes } from './merge.js';
import { paint, type Picture } from './paint.js';
import { paintQuickly, suitsQuickPaint } from './quick-paint.js';

/** More paths than this cannot be drawn anew within a frame, by all the charts that move. */
const MOST_PATHS = 400;
/** While a dense chart moves, its own picture takes most of the frame. */
const MOST_PATHS_OVER_PREVIEW = 50;

/** Picture pixels for each CSS pixel, across and down. */
interface Resolution {
  x: number;
  y: number;
}

const pictures = new WeakMap<ColoredShapes, Picture>();

function resolutionOf({ chart, dense, moving, isDraft }: Pose): Resolution {
  const { pixelRatio } = chart.settings;
  if (isDraft) return { x: pixelRatio, y: Math.min(1, pixelRatio) };
  if (!moving) return { x: pixelRatio, y: pixelRatio };
  return dense ? { x: 0.5, y: 0.3 } : { x: 1, y: 0.6 };
}

/** Whether these of a pose's shapes are drawn as a picture. */
export function needsPicture(
  { chart, dense, moving, movingCharts = 1 }: Pose,
  { ids }: ColoredShapes,
): boolean {
  if (chart.settings.renderer === 'svg' || (!dense && !moving)) return false;
  return ids.length > (dense && moving ? MOST_PATHS_OVER_PREVIEW : MOST_PATHS / movingCharts);
}

export function isPainted(shapes: ColoredShapes): boolean {
  return pictures.has(shapes);
}

/** Paints shapes a row of pixels at a time, and keeps the picture for as long as they live. */
export function* paintInSteps(pose: Pose, shapes: ColoredShapes): Work {
  if (isPainted(shapes)) return;
  const { frame, chart } = pose;
  const resolution = resolutionOf(pose);
  const width = Math.ceil(frame.width * resolution.x);
  const height = Math.ceil(frame.height * resolution.y);
  const picture = { width, height, data: new Uint8ClampedArray(width * height * 4) };
  const { layout, settings } = chart;
  const merged = yield* isLayered(layout)
    ? bundleShapes(shapes, layout.measure !== undefined)
    : mergeShapes(shapes, resolution.x, frame.width, pose.isDraft ? ROUGH : FINE);
  const paintable = { ...merged, colors: liftColors(settings.theme, merged.colors) };
  const scale = width / frame.width;
  const { brightOpacity } = settings.theme;
  if (pose.moving && !pose.dense && suitsQuickPaint(paintable, frame.width)) {
    paintQuickly(picture, paintable, scale, brightOpacity);
  } else {
    yield* paint(picture, paintable, scale, brightOpacity);
  }
  pictures.set(shapes, picture);
}

/** Paints at once, unless that is done. */
export function pictureOf(pose: Pose, shapes: ColoredShapes): Picture {
  finish(paintInSteps(pose, shapes));
  return pictures.get(shapes) as Picture;
}

/** Lets shapes show the picture of others, stretched, if those have one. */
export function borrowPicture(shapes: ColoredShapes, from: ColoredShapes): void {
  const picture = pictures.get(from);
  if (picture) pictures.set(shapes, picture);
}
