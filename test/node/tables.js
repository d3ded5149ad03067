import assert from 'node:assert/strict';
import { parse } from 'lexicon-rainbow/formats';
import { layout } from 'lexicon-rainbow/layout';

/** Each ribbon as `[item, value]`, and its name if it has one. */
export function ribbonsOf(input, linear = 0) {
  return [...layout(input, { linear }).ribbons].map(({ item, value, name }) =>
    name === undefined ? [item, value] : [item, value, name],
  );
}

export function fails(source, path, message, options) {
  assert.throws(() => parse(source, options), { name: 'RainbowError', path, message });
}

const BEYOND_LATIN_1 = { '€': 0x80, Œ: 0x8c, '’': 0x92, '“': 0x93, '”': 0x94, '–': 0x96 };

export function windows1252(text) {
  return Uint8Array.from(text, (letter) => BEYOND_LATIN_1[letter] ?? letter.charCodeAt(0));
}
