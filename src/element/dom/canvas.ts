import type { Picture } from '../../draw/dense/paint.js';
import { cached } from '../../options/cached.js';

/** jsdom has none. */
export const HAS_CANVAS = typeof CanvasRenderingContext2D !== 'undefined';

const scratches = new WeakMap<Document, CanvasRenderingContext2D>();

export function createCanvas(width: number, height: number, owner = document): HTMLCanvasElement {
  return Object.assign(owner.createElement('canvas'), { width, height });
}

/** A canvas that stays in memory: WebKit draws one on the GPU over the rest of the SVG. */
export function contextOf(canvas: HTMLCanvasElement): CanvasRenderingContext2D {
  return canvas.getContext('2d', { willReadFrequently: true }) as CanvasRenderingContext2D;
}

/** One pixel, for reading colours and measuring text. It knows the web fonts of its document. */
export function scratch(owner = document): CanvasRenderingContext2D {
  return cached(scratches, owner, () => contextOf(createCanvas(1, 1, owner)));
}

export function toCanvas(
  { width, height, data }: Picture,
  canvas = createCanvas(width, height),
): HTMLCanvasElement {
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  if (HAS_CANVAS) contextOf(canvas).putImageData(new ImageData(data, width, height), 0, 0);
  return canvas;
}
