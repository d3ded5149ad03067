import { describe, RainbowError } from '../../options/error.js';
import type { Format } from '../reader.js';
import { hintAtDamage } from '../text/damage.js';
import { splitLines } from '../text/lines.js';

const SPACE = /[ \t\r\n]*/y;
const LITERAL = /true|false|null|-?(0|[1-9]\d*)(\.\d+)?([eE][-+]?\d+)?/y;
/** Inside a string: a run of anything but quotes, backslashes and control characters, or one escape. */
const STRING_PART = /[ !#-[\]-\uffff]+|\\(["\\/bfnrt]|u[\da-fA-F]{4})/y;

/** What may stand before JSON by mistake: a line with a fence or a comment, then an editor's tags. */
const PREAMBLE = /((```|\/[/*]).*\n)?(\s|<p>|<br ?\/?>)*/.source;
/** An object, or a list that goes on as JSON does. A title such as "[Draft]" does not. */
const OPENING = /\{(?!\\rtf)|\[\s*([[\]{"<]|-?[\d.]+\s*,|null|$)/.source;
const JSON_START = new RegExp(`^${PREAMBLE}(${OPENING})`, 'i');

class Cursor {
  at = 0;

  constructor(readonly text: string) {}

  /** Moves past a match of a sticky pattern, if there is one here. */
  skip(pattern: RegExp): boolean {
    pattern.lastIndex = this.at;
    const found = pattern.test(this.text);
    if (found) this.at = pattern.lastIndex;
    return found;
  }

  /** Moves past any space, and then past `mark` if it stands there. */
  take(mark: string): boolean {
    this.skip(SPACE);
    const found = this.text[this.at] === mark;
    if (found) this.at++;
    return found;
  }

  /** Moves past the rest of a string. One pattern for all of it would overflow the stack on a long one. */
  closeString(): boolean {
    while (this.skip(STRING_PART));
    return this.skip(/"/y);
  }
}

/**
 * Stops the cursor where the text stops being JSON, and says what should stand there. Engines word this
 * differently, or not at all. A stack stands in for recursion, which deep nesting would overflow.
 */
function findFault(cursor: Cursor): string {
  const closers: string[] = [];
  for (;;) {
    if (closers.at(-1) === '}') {
      if (!cursor.take('"')) return 'a key in double quotes';
      if (!cursor.closeString()) return 'a closing quote';
      if (!cursor.take(':')) return '":"';
    }

    if (cursor.take('{')) {
      closers.push('}');
      if (!cursor.take('}')) continue;
      closers.pop();
    } else if (cursor.take('[')) {
      closers.push(']');
      if (!cursor.take(']')) continue;
      closers.pop();
    } else if (cursor.take('"')) {
      if (!cursor.closeString()) return 'a closing quote';
    } else if (!cursor.skip(LITERAL)) {
      return 'a value';
    }

    while (closers.length && cursor.take(closers[closers.length - 1])) closers.pop();
    cursor.skip(SPACE);
    if (!closers.length) return 'nothing';
    if (!cursor.take(',')) return `"," or "${closers.at(-1)}"`;
  }
}

function syntaxError(text: string, firstLine: number): RainbowError {
  const cursor = new Cursor(text);
  const expected = findFault(cursor);
  const { at } = cursor;
  const lines = splitLines(text.slice(0, at));
  const found = /^.+/.exec(text.slice(at, at + 20))?.[0];
  const hint = hintAtDamage(text.slice(Math.max(0, at - 40), at + 7));
  return new RainbowError(
    `line ${firstLine + lines.length - 1}, column ${lines[lines.length - 1].length + 1}`,
    `found ${describe(found)} in the JSON, expected ${expected}.${hint}`,
  );
}

/** For JSON that starts in this line of its file. */
export function parseAtLine(text: string, line: number): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw syntaxError(text, line);
  }
}

/** As `JSON.parse`, but a syntax error names its line and column. */
export function parseJSON(source: string): unknown {
  return parseAtLine(source.replace(/^\ufeff/, ''), 1);
}

/** Whether text is meant to be JSON, so that damaged JSON is reported as such and not read as a table. */
export function isJSON(text: string): boolean {
  return JSON_START.test(text.slice(0, 10_000));
}

export const jsonFormat: Format = { name: 'json', sniff: isJSON, read: parseJSON };
