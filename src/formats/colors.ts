import { isColor } from '../data/color.js';
import { reject } from '../data/error.js';
import type { LegendEntry } from '../data/input.js';
import { PALETTE } from '../data/palette.js';

export const BLANK = '(blank)';

/** A legend for a colour column that holds classes, and nothing for one that holds colours. */
export function findLegend(cells: string[], place: (row: number) => string): LegendEntry[] | undefined {
  const texts = [...new Set(cells)];
  const stray = texts.find(
    (text) => text && !isColor(text) && !/^(var\(|color-mix\(|currentcolor$)/i.test(text),
  );
  if (!stray) return undefined;
  // "gold" may be a class beside "bronze", but "#ffd700" is not.
  if (texts.some((text) => /^#.{6}|\(/.test(text) && isColor(text))) {
    reject(place(cells.indexOf(stray)), stray, 'a CSS colour');
  }
  return texts.map((text, index) => ({
    label: text || BLANK,
    // Past the palette, hues a golden angle apart stay distinct.
    color: PALETTE[index] ?? `hsl(${(index * 137.5) % 360}, 55%, 50%)`,
  }));
}
