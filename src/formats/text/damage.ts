// What a content management system's editor does to data that is pasted into a page.

import type { Work } from '../../data/work.js';

const LINE_TAG = /<(br|\/?p)\b/i;
/** Typographic quotes, or entities for quotes. */
const CURLED_QUOTE = /[“”„″]|&(quot|#822\d);/;
const CURLED_CELL = /(^|[,;\t])[“„]/m;
/** About so many bytes are searched between two pauses. */
const SEARCHED = 500_000;

/** Signs that tags stand for line ends. Tags that are only inside cells are the user's text. */
const DAMAGED_LINES = [
  // It opens with a paragraph.
  /^<p>/i,
  // The first line ends in a tag.
  /^.*<(br ?\/?|\/p)>\r?(\n|$)/i,
  // It is all one line, with <br> in it.
  /^(?=.*$).*<br/i,
  // A blank line has become the break between two paragraphs.
  /<\/p>\r?\n<p>/i,
];

/** The start of the first cell that opens with a curled quote, in a text or its UTF-8. */
export function* findCurledCell(content: string | Uint8Array): Work<string> {
  if (typeof content === 'string') return CURLED_CELL.exec(content)?.[0] ?? '';
  for (let at = 0, end; at < content.length; at = end) {
    end = content.indexOf('\n'.charCodeAt(0), at + SEARCHED) + 1 || content.length;
    const found = CURLED_CELL.exec(new TextDecoder().decode(content.subarray(at, end)));
    if (found) return found[0];
    yield;
  }
  return '';
}

/** A sentence to add to a message about this text, or nothing. */
export function hintAtDamage(text: string): string {
  if (LINE_TAG.test(text)) return ' An editor may have put <br> or <p> into the data: use src.';
  return CURLED_QUOTE.test(text) ? ' An editor may have curled the quotes: use src.' : '';
}

/** Turns an editor's tags back into line ends. */
export function mendLines(text: string): string {
  const trimmed = text.trim();
  if (!DAMAGED_LINES.some((pattern) => pattern.test(trimmed))) return text;
  return text.replace(/<p>|<(br ?\/?|\/p)>(\r?\n)?/gi, (_, lineEnd?: string) => (lineEnd ? '\n' : ''));
}
