import { directionMark } from '../../options/direction.js';
import type { Theme } from '../theme.js';

/** The distance between the lines of wrapped text, in ems. */
export const LEADING = 1.25;

/** Bold text is this much wider than what is measured. */
export const BOLD = 1.08;

/** No label has room for more, and measuring a whole essay would be slow. */
const LONGEST = 200;
/** A letter with its combining accents, or emoji that are joined into one. */
const GRAPHEME = /.(\p{M}|\u200d.)*/gsu;
const AFTER_SPACE_OR_HYPHEN = /(?<=[\s_/-])/;

/** A piece of a name keeps the name's direction, also where it starts with a word of the other. */
function markOf(name: string): string {
  return directionMark(name.slice(0, LONGEST));
}

/** The text, or as much of its start or its end as fits in `room` ems with an ellipsis. */
export function shorten(
  { measure }: Theme,
  text: string,
  room: number,
  keep: 'start' | 'end' = 'start',
): string {
  if (text.length <= LONGEST && measure(text) <= room) return text;
  const letters = (keep === 'end' ? text.slice(-LONGEST) : text.slice(0, LONGEST)).match(GRAPHEME) ?? [];
  const cut = (count: number): string =>
    keep === 'end'
      ? `${markOf(text)}…${letters.slice(-count).join('').trimStart()}`
      : `${letters.slice(0, count).join('').trimEnd()}…`;
  // A binary search for the most letters that fit.
  let low = 0;
  let high = letters.length;
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (measure(cut(middle)) <= room) low = middle;
    else high = middle - 1;
  }
  return low ? cut(low) : '';
}

/** The last line takes all that is left. */
function breakLines(theme: Theme, text: string, room: number, mostLines: number): string[] {
  const lines = [''];
  for (const word of text.slice(0, LONGEST).split(AFTER_SPACE_OR_HYPHEN)) {
    const line = lines[lines.length - 1];
    if (line && lines.length < mostLines && theme.measure((line + word).trimEnd()) > room) lines.push(word);
    else lines[lines.length - 1] += word;
  }
  return lines.map((line, row) => (row ? markOf(text) : '') + line.trimEnd());
}

/** At most `mostLines` of `room` ems, broken at spaces and hyphens. What is still too long is shortened. */
export function wrap(theme: Theme, text: string, room: number, mostLines: number): string[] {
  return breakLines(theme, text, room, mostLines).map((line) => shorten(theme, line, room));
}

/** Whether wrapping has lost some of a name. */
export function isCut(lines: string[], name: string): boolean {
  return (
    lines.some((line) => line.endsWith('…') && !name.includes(line)) ||
    (name.trim() !== '' && !lines.join(''))
  );
}

/** The width of a name in ems. One of a megabyte is not measured to its end. */
export function widthOf({ measure }: Theme, text: string): number {
  return measure(text.slice(0, LONGEST));
}

/** The least room, in ems, in which a text wraps whole into so many lines. */
export function tightRoom(theme: Theme, text: string, mostLines: number): number {
  let low = 0;
  let high = widthOf(theme, text);
  // A binary search, in which a room that fits shrinks at once to its longest line.
  while (mostLines > 1 && high - low > 0.2) {
    const middle = (low + high) / 2;
    const longest = Math.max(...breakLines(theme, text, middle, mostLines).map(theme.measure));
    if (longest <= middle) high = longest;
    else low = middle;
  }
  return high;
}
