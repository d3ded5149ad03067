import { parseColor } from '../../data/color.js';
import { paletteColor } from '../../data/palette.js';
import type { Cell } from './table.js';

/** Colours that only a browser can work out. */
const CSS_ONLY_COLORS = [
  /^((ok)?(lab|lch)|hwb|rgba?|hsla?|color)\([\w\s.,%/+-]+\)$/i,
  /^(var|color-mix)\(/i,
  /^currentcolor$/i,
];

function isColor(text: string): boolean {
  return parseColor(text) !== undefined || CSS_ONLY_COLORS.some((pattern) => pattern.test(text));
}

/** A colour for each class in a colour column, or nothing if the column holds only colours. */
export function findClasses(cells: Cell[]): Map<string, string> | undefined {
  const texts = [...new Set(cells.map(String))];
  const colorCount = texts.filter(isColor).length;
  if (colorCount === texts.filter(Boolean).length) return undefined;
  // "gold" and "silver" keep their colours beside "bronze", but "snow" among "sun" and "rain" is a class.
  const mostlyColors = colorCount * 2 >= texts.length;
  return new Map(
    texts.map((text, place) => [text, mostlyColors && isColor(text) ? text : paletteColor(place)]),
  );
}
