import { describe, RainbowError } from '../data/error.js';
import { damageIn } from './damage.js';

const SPACE = /[ \t\r\n]*/y;
const LITERAL = /true|false|null|-?(0|[1-9]\d*)(\.\d+)?([eE][-+]?\d+)?/y;
const CHARACTERS = /[ !#-[\]-\uffff]+|\\(["\\/bfnrt]|u[\da-fA-F]{4})/y;

/** Where text stops being JSON, and what should stand there. Engines word this differently, or not at all. */
function findFault(text: string): [at: number, expected: string] {
  let at = 0;
  const skip = (pattern: RegExp): boolean => {
    pattern.lastIndex = at;
    return pattern.test(text) && (at = pattern.lastIndex) >= 0;
  };
  const take = (mark?: string): boolean => skip(SPACE) && !!mark && text[at] === mark && ++at > 0;
  const closeString = (): boolean => {
    while (skip(CHARACTERS));
    return text[at] === '"' && ++at > 0;
  };
  const closers: string[] = [];
  for (;;) {
    if (closers.at(-1) === '}') {
      if (!take('"')) return [at, 'a key in double quotes'];
      if (!closeString()) return [at, 'a closing quote'];
      if (!take(':')) return [at, '":"'];
    }
    const closer = take('{') ? '}' : take('[') ? ']' : '';
    if (closer) {
      closers.push(closer);
      if (!take(closer)) continue;
      closers.pop();
    } else if (take('"')) {
      if (!closeString()) return [at, 'a closing quote'];
    } else if (!skip(LITERAL)) return [at, 'a value'];
    while (take(closers.at(-1))) closers.pop();
    if (!closers.length) return [at, 'nothing'];
    if (!take(',')) return [at, `"," or "${closers.at(-1)}"`];
  }
}

/** As `JSON.parse`, but a syntax error names its line and column. */
export function parseJSON(source: string): unknown {
  const text = source.replace(/^\ufeff/, '');
  try {
    return JSON.parse(text);
  } catch {
    const [at, expected] = findFault(text);
    const lines = text.slice(0, at).split(/\r\n?|\n/);
    const found = /^.+/.exec(text.slice(at, at + 20))?.[0];
    throw new RainbowError(
      `line ${lines.length}, column ${lines.at(-1)!.length + 1}`,
      `found ${describe(found)} in the JSON, expected ${expected}.${damageIn(text.slice(Math.max(0, at - 40), at + 7))}`,
    );
  }
}

/** Whether text opens as JSON does, also behind a fence, a comment or an editor's tags. A title such as "[Draft]" does not. */
export function isJSON(text: string): boolean {
  return /^((```|\/[/*]).*\n)?(\s|<p>|<br ?\/?>)*(\{|\[\s*([[\]{"<]|-?[\d.]+\s*,|null|$))/i.test(
    text.slice(0, 1e4),
  );
}
