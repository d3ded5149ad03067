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
  if (texts.every((text) => !text || isPaint(text))) return undefined;
  // "gold" stays gold beside "bronze". Past the palette, hues a golden angle apart stay distinct.
  return new Map(
    texts.map((text, i) => [
      text,
      isPaint(text) ? text : (PALETTE[i] ?? `hsl(${(i * 137.5) % 360},55%,50%)`),
    ]),
  );
}
