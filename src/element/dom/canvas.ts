import type { Picture } from '../../draw/dense/paint.js';

let shared: CanvasRenderingContext2D | undefined;

export function createCanvas(width: number, height: number): HTMLCanvasElement {
  return Object.assign(document.createElement('canvas'), { width, height });
}

/** A canvas that stays in memory: WebKit draws one on the GPU over the rest of the SVG. */
export function contextOf(canvas: HTMLCanvasElement): CanvasRenderingContext2D {
  return canvas.getContext('2d', { willReadFrequently: true }) as CanvasRenderingContext2D;
}

/** One pixel, for reading colours and measuring text. */
export function scratch(): CanvasRenderingContext2D {
  shared ??= contextOf(createCanvas(1, 1));
  return shared;
}

export function toCanvas(
  { width, height, data }: Picture,
  canvas = createCanvas(width, height),
): HTMLCanvasElement {
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  contextOf(canvas).putImageData(new ImageData(data, width, height), 0, 0);
  return canvas;
}
