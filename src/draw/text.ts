import type { Theme } from './theme.js';

/** No label has room for more, and measuring a whole essay would be slow. */
const LONGEST = 200;

/** The text, or as much of its start or `end` as fits in `room` ems with an ellipsis. */
export function shorten({ measure }: Theme, text: string, room: number, end = false): string {
  if (text.length <= LONGEST && measure(text) <= room) return text;
  // Accents and joined emoji stay with their letter.
  const letters = (end ? text.slice(-LONGEST) : text.slice(0, LONGEST)).match(/.(\p{M}|\u200d.)*/gsu) ?? [];
  const cut = (count: number): string =>
    end ? `…${letters.slice(-count).join('').trimStart()}` : `${letters.slice(0, count).join('').trimEnd()}…`;
  let low = 0;
  let high = letters.length;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (measure(cut(middle)) <= room) low = middle;
    else high = middle - 1;
  }
  return low ? cut(low) : '';
}

/** At most `most` lines of `room` ems, broken at spaces and hyphens. What is still too long is shortened. */
export function wrap(theme: Theme, text: string, room: number, most: number): string[] {
  const lines = [''];
  for (const word of text.slice(0, LONGEST).split(/(?<=[\s_/-])/)) {
    const line = lines[lines.length - 1];
    if (line && lines.length < most && theme.measure((line + word).trimEnd()) > room) lines.push(word);
    else lines[lines.length - 1] += word;
  }
  return lines.map((line) => shorten(theme, line.trimEnd(), room));
}
