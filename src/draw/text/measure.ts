const NARROW = /[ \u00a0\u202f.,:;'!|ijlftI()-]/;
const WIDE = /[mwMW%@]/;
/** The ellipsis, Hangul, and all from the CJK radicals on, which takes in emoji. */
const FULL_WIDTH = /[…\u1100-\u11ff\u2e80-\u{10ffff}]/u;

function letterWidth(letter: string): number {
  if (/\p{Cf}/u.test(letter)) return 0;
  if (NARROW.test(letter)) return 0.31;
  if (WIDE.test(letter)) return 0.92;
  if (FULL_WIDTH.test(letter)) return 1.05;
  return /\p{Lu}/u.test(letter) ? 0.73 : 0.57;
}

/** In ems, with no fonts at hand: the widths of Arial, a little generous. */
export function estimateWidth(text: string): number {
  let width = 0;
  for (const letter of text) width += letterWidth(letter);
  return width;
}
