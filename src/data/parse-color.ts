import { rgb } from 'd3-color';
import { packColor, type Rgba } from './color.js';

/**
 * Reads named, hex, `rgb()` and `hsl()` colours, with commas or spaces. Others need a browser.
 * The plain script has element/canvas-color.ts in place of this file.
 */
export function parseColor(text: string): Rgba | undefined {
  const withCommas = text.replace(/^\s*(rgb|hsl)a?\((.*)\)\s*$/i, (_, space: string, inside: string) => {
    const parts = inside
      .replace('deg', '')
      .trim()
      .split(/[\s,/]+/);
    if (parts[3]?.endsWith('%')) parts[3] = `${parseFloat(parts[3]) / 100}`;
    return `${space}${parts[3] ? 'a' : ''}(${parts.join()})`;
  });
  const color = rgb(withCommas);
  if (color.opacity === 0) return 0;
  if (isNaN(color.r)) return undefined;
  const { r, g, b, opacity } = color.clamp();
  return packColor(r, g, b, Math.round(opacity * 255));
}
