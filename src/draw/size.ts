// The size of a chart that is given none. The element's CSS is made from the same numbers.
import { USUAL_FONT_SIZE } from './theme.js';

/** Of a file. */
export const DEFAULT_WIDTH = 900;
/** Of an element that is hidden, or whose parent shrinks to fit it. */
export const INTRINSIC_WIDTH = 640;
/** Width over height. */
export const ASPECT_RATIO = 3;

/** A chart is narrow below the greater of these widths. Its panel then folds into a row. */
export const NARROW = { pixels: 480, ems: 28 };

/** In ems: 220 and 300 pixels at the usual size of text. */
export const LEAST_HEIGHT = { wide: 220 / USUAL_FONT_SIZE, narrow: 300 / USUAL_FONT_SIZE };

export function isNarrow(width: number, em: number): boolean {
  return width < Math.max(NARROW.pixels, NARROW.ems * em);
}

export function defaultHeight(width: number, em: number): number {
  if (isNarrow(width, em)) return Math.round(LEAST_HEIGHT.narrow * em);
  return Math.round(Math.max(width / ASPECT_RATIO, LEAST_HEIGHT.wide * em));
}
