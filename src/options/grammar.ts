// Options as text: `;` parts a list, `=` pairs, `|` gives choices and `..` a range. Double quotes guard a name.
import { reject } from './error.js';
import { isRecord } from './values.js';

/** Editors curl quotes, and each language in its own way. */
const QUOTE = /["“”„]/;
const QUOTED = /^["“”„]([^]*)["“”]$/;
/** What may stand before a name. A quote anywhere else, as in `12" pipe`, is part of one. */
const BEFORE_NAME = /(^|[;=|]|\.\.)\s*$/;
const NEEDS_QUOTES = /[;=|"“”„]|\.\.|^\s|\s$|^$/;

/** The pieces between the marks that are outside quotes. They are trimmed, and keep their quotes. */
export function splitAt(text: string, mark: string): string[] {
  const pieces = [];
  let start = 0;
  let quoted = false;
  for (let at = 0; at < text.length; at++) {
    if (QUOTE.test(text[at])) {
      // Within quotes, a doubled one stands for itself.
      if (quoted && text[at] === '"' && text[at + 1] === '"') at++;
      else quoted = !quoted && BEFORE_NAME.test(text.slice(Math.max(0, at - 80), at));
    } else if (!quoted && text.startsWith(mark, at)) {
      pieces.push(text.slice(start, at));
      start = at + mark.length;
      at = start - 1;
    }
  }
  return [...pieces, text.slice(start)].map((piece) => piece.trim());
}

export function unquote(piece: string): string {
  return QUOTED.exec(piece)?.[1].replaceAll('""', '"') ?? piece;
}

export function quote(name: string): string {
  return NEEDS_QUOTES.test(name) ? `"${name.replaceAll('"', '""')}"` : name;
}

/** The members of a list, with their quotes. */
export function splitList(text: string): string[] {
  return splitAt(text, ';').filter(Boolean);
}

export function writeList(names: readonly unknown[]): string {
  return names.map((name) => quote(`${name}`)).join('; ');
}

/** The two ends of `a..b`, with `null` for an open one. Nothing for text that is no range. */
export function splitRange(piece: string): (string | null)[] | undefined {
  const ends = splitAt(piece, '..');
  return ends.length === 2 ? ends.map((end) => unquote(end) || null) : undefined;
}

/** `a = 1; b = 2`, or an object with those keys. `example` shows the form, in a message. */
export function readPairs(path: string, given: unknown, example: string): [string, unknown][] {
  if (isRecord(given)) return given instanceof Map ? [...given] : Object.entries(given);
  const members = typeof given === 'string' ? splitList(given) : [given];
  return members.map((member) => {
    const pair = typeof member === 'string' ? splitAt(member, '=') : [];
    if (pair.length === 2 && pair[0]) return [unquote(pair[0]), unquote(pair[1])];
    return reject(path, member, `pairs with ";" between them, as in "${example}"`);
  });
}
