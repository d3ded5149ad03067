import { rgb } from 'd3-color';

/** Red, green, blue and alpha, a byte each from the lowest: the order of canvas pixels. It may be signed. */
export type Rgba = number;

export function packColor(red: number, green: number, blue: number, alpha = 255): Rgba {
  return (red | (green << 8) | (blue << 16) | (alpha << 24)) >>> 0;
}

/** d3-color knows only the comma syntax, so `rgb(1 2 3 / 50%)` becomes `rgba(1,2,3,0.5)`. */
function withCommas(text: string): string {
  const call = /^\s*(rgb|hsl)a?\((.*)\)\s*$/i.exec(text);
  if (!call) return text;
  const [, space, inside] = call;
  const parts = inside
    .replace('deg', '')
    .trim()
    .split(/[\s,/]+/);
  const alpha = parts[3];
  if (alpha?.endsWith('%')) parts[3] = `${parseFloat(alpha) / 100}`;
  return `${space}${alpha ? 'a' : ''}(${parts.join()})`;
}

/** Reads named, hex, `rgb()` and `hsl()` colours. Others need a browser. */
export function parseColor(text: string): Rgba | undefined {
  const color = rgb(withCommas(text));
  if (color.opacity === 0) return 0;
  if (isNaN(color.r)) return undefined;
  const { r, g, b, opacity } = color.clamp();
  return packColor(r, g, b, Math.round(opacity * 255));
}
