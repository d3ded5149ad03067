import { PALETTE } from '../data/palette.js';
import { parseColor } from '../data/parse-color.js';
import type { Cell } from './delimited.js';

export const BLANK = '(blank)';

/** Some colours only a browser can work out. */
function isPaint(text: string): boolean {
  return (
    parseColor(text) !== undefined ||
    /^(((ok)?(lab|lch)|hwb|rgba?|hsla?|color)\([\w\s.,%/+-]+\)$|var\(|color-mix\(|currentcolor$)/i.test(text)
  );
}

/** A colour for each class in a colour column, or nothing if the column holds only colours. */
export function findClasses(cells: Cell[]): Map<string, string> | undefined {
  const texts = [...new Set(cells.map(String))];
  const paints = texts.filter(isPaint).length;
  if (paints === texts.filter(Boolean).length) return undefined;
  // "gold" and "silver" keep their colours beside "bronze", but "snow" among "sun" and "rain" is a class.
  const mostly = paints * 2 >= texts.length;
  // Past the palette, hues a golden angle apart stay distinct.
  return new Map(
    texts.map((text, i) => [
      text,
      mostly && isPaint(text) ? text : (PALETTE[i] ?? `hsl(${(i * 137.5) % 360},55%,50%)`),
    ]),
  );
}
