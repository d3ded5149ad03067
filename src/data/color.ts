import { rgb } from 'd3-color';

/** Red, green, blue and alpha, a byte each from the lowest: the order of canvas pixels. */
export type Rgba = number;

export function packColor(red: number, green: number, blue: number, alpha = 255): Rgba {
  return (red | (green << 8) | (blue << 16) | (alpha << 24)) >>> 0;
}

/** Reads named, hex, `rgb()` and `hsl()` colours, with commas or spaces. Others need a browser. */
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

/** Whether text is a CSS colour, those included that only a browser can work out. */
export function isColor(text: string): boolean {
  return (
    parseColor(text) !== undefined || /^((ok)?(lab|lch)|hwb|rgba?|hsla?|color)\([\w\s.,%/+-]+\)$/i.test(text)
  );
}
