// Text that runs from right to left. Unicode's invisible controls also work on a canvas, and do not swap the
// sides of `text-anchor` as `direction` does. They are embeddings, since WebKit ignores isolates in SVG and canvas.

export interface Direction {
  /** Counts as a letter of this direction. */
  mark: string;
  /** Starts a run of this direction. */
  embedding: string;
}

const LEFT_TO_RIGHT: Direction = { mark: '\u200e', embedding: '\u202a' };
const RIGHT_TO_LEFT: Direction = { mark: '\u200f', embedding: '\u202b' };
const END_OF_EMBEDDING = '\u202c';

/** The blocks of Hebrew, Arabic and the other scripts that run that way, and the right-to-left mark. */
const RIGHT_TO_LEFT_SIGN =
  /[\u0590-\u08ff\u200f\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;
const LETTER_OR_MARK = /[\p{L}\u061c\u200e\u200f]/u;

/** After these, a dash is a hyphen, or a sign in a Latin phrase, which runs from left to right already. */
const NO_LOOSE_SIGN_AFTER = /[\p{L}\p{M}\p{N}%°\u200e]|(?<![\w°])\p{Script=Latin}+ /u;
/** As "−30", "+.5%", "-$2M" or "−1.5e-7". */
const SIGNED_NUMBER = /[-−+]\p{Sc}?\.?\d([-+.,:\u00a0\u202f]?[\w%°])*/u;
const LOOSE_SIGN = new RegExp(`(?<!${NO_LOOSE_SIGN_AFTER.source})${SIGNED_NUMBER.source}`, 'gu');

export function hasRightToLeft(text: string): boolean {
  return RIGHT_TO_LEFT_SIGN.test(text);
}

/** That of its first letter, if it has one. */
export function directionOf(text: string): Direction | undefined {
  const first = LETTER_OR_MARK.exec(text)?.[0];
  if (!first) return undefined;
  return hasRightToLeft(first) ? RIGHT_TO_LEFT : LEFT_TO_RIGHT;
}

/** The mark that keeps a piece of a text in that text's direction. Purely left-to-right text needs none. */
export function directionMark(text: string): string {
  return hasRightToLeft(text) ? (directionOf(text)?.mark ?? '') : '';
}

/** Text that runs in this direction whatever stands around it, with each sign left of its number. */
export function embed(text: string, { mark, embedding } = directionOf(text) ?? LEFT_TO_RIGHT): string {
  const signed = text.replace(LOOSE_SIGN, (number) => LEFT_TO_RIGHT.mark + number + mark);
  return embedding + mark + signed + END_OF_EMBEDDING;
}

/** Text that reads in the direction of its first letter. Purely left-to-right text is unchanged. */
export function inOwnDirection(text: string): string {
  return hasRightToLeft(text) ? embed(text) : text;
}
