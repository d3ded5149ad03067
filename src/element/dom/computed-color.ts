import { parseColor, type Rgba } from '../../options/color.js';
import { scratch } from './canvas.js';

/** Reads a colour from `getComputedStyle`, which keeps some in their own space. Off the page it is transparent. */
export function readComputedColor(color: string): Rgba {
  // Most of the theme's probes are transparent.
  if (!color || color === 'rgba(0, 0, 0, 0)') return 0;
  const parsed = parseColor(color);
  if (parsed !== undefined) return parsed;
  // A canvas converts `oklch()` and its like to sRGB.
  const context = scratch();
  context.clearRect(0, 0, 1, 1);
  context.fillStyle = color;
  context.fillRect(0, 0, 1, 1);
  return new Uint32Array(context.getImageData(0, 0, 1, 1).data.buffer)[0];
}
