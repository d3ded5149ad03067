// What statistical offices and editors write in place of a number, or after one.
import { anyOf } from '../../../options/patterns.js';
import type { Cell } from '../table.js';

const BLANK_CELL = new RegExp(
  `^${anyOf(
    // Nothing, or only dashes, dots, colons, slashes and stars.
    /[-–—.:…*/]*/,
    // `NA`, `#N/A`, `n.a.`, and what pandas and databases write: `<NA>`, `NaN`, `NaT`, `null`, `None`, `\N`.
    /#?n\/?a|n\.a\.?|<na>|na[nt]|null|none|\\n/,
  )}$`,
  'i',
);
/** A figure that is withheld: Eurostat's `: c`, the ONS's `[x]`, the US Census Bureau's `(D)`. `[m]` and `(s)` are units. */
const WITHHELD = /^(: ?[a-z@]{1,3}|\[([cuxz]|low)]|\(([DSXZ]|NA)\))$/;

const FOOTNOTE_MARK = new RegExp(
  `${anyOf(
    // `120*`, `120†`, `120[1]`, `120 [note 2]` and `120 (a)`.
    /\s?(?:[*†‡§]|\[(?:\w{1,3}|(?:note|nb) \w{1,3}|\w+ needed)]|\([a-z]\))/,
    // `120(1)` and, in German tables, `120 1)`. In `120 (3)` stands a second number.
    /(?<=\d)\(\d\)|\s\d\)/,
    // `120¹` and `120ᵃ`. The `³` of `10³` and `2³` is a power.
    /\s?(?<!(?:^|[^\d.,])(?:10|2))[⁰¹²³⁴-⁹ᵃᵇᶜᵈᵉᵖʳ]⁾?/,
  )}+$`,
);
/** Eurostat's `12.1 p` for provisional and `9 ep`, or Statistics Canada's `12E`. `1.2 bn` and `5 ns` are units. */
const FLAG = /(?<=[\d%])(?:\s(?!bn$|ns$|us$|sec$)[a-finprsuvz]{1,3}|\s?[EPRepr])$/;

export function isBlank(cell: Cell): boolean {
  if (typeof cell === 'number') return isNaN(cell);
  const text = cell.trim();
  return BLANK_CELL.test(text) || WITHHELD.test(text);
}

export function withoutFootnote(text: string): string {
  return text.replace(FOOTNOTE_MARK, '');
}

/** Without its footnote mark and its flag. */
export function withoutMarks(text: string): string {
  return withoutFootnote(text).replace(FLAG, '');
}

export function hasFlag(cell: Cell): boolean {
  return typeof cell === 'string' && FLAG.test(cell);
}

/** In place of an end. The year 1 is Go's time that was never set, as for a job that is still running. */
export function saysOngoing(cell: Cell): boolean {
  return /^(present|now|today|ongoing|current|open|incumbent|0001-01-01T00:00:00Z)$/i.test(`${cell}`);
}
