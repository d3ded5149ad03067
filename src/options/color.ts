import { rgb } from 'd3-color';
import { rejectName } from './suggest.js';

/** Red, green, blue and alpha, a byte each from the lowest: the order of canvas pixels. It may be signed. */
export type Rgba = number;

export function packColor(red: number, green: number, blue: number, alpha = 255): Rgba {
  return (red | (green << 8) | (blue << 16) | (alpha << 24)) >>> 0;
}

/** 0 is red, 1 green, 2 blue and 3 alpha. */
export function channel(color: Rgba, index: number): number {
  return (color >>> (index * 8)) & 255;
}

/** The colour a share `t` of the way from `a` to `b`. */
export function mix(a: Rgba, b: Rgba, t: number): Rgba {
  if (a === b) return a;
  let color = 0;
  for (let index = 0; index < 4; index++) {
    color |= Math.round(channel(a, index) * (1 - t) + channel(b, index) * t) << (index * 8);
  }
  return color >>> 0;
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

/** Colours that only a browser can work out. */
const CSS_ONLY_COLORS = [
  /^((ok)?(lab|lch)|hwb|rgba?|hsla?|color)\([\w\s.,%/+-]+\)$/i,
  /^(var|color-mix|light-dark)\(/i,
  /^currentcolor$/i,
];

export function isColor(text: string): boolean {
  return parseColor(text) !== undefined || CSS_ONLY_COLORS.some((pattern) => pattern.test(text));
}

/** Only for suggestions. d3-color does not export its list of all names. */
const USUAL_NAMES =
  'black white grey silver red crimson orange darkorange gold yellow green teal blue navy steelblue purple pink brown';

export function readColor(path: string, value: unknown): string {
  if (typeof value === 'string' && isColor(value)) return value;
  return rejectName(path, value, 'a CSS colour such as "crimson" or "#e3000f"', USUAL_NAMES.split(' '));
}
