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

/** The input, and the messages of its warnings. */
export function readWithWarnings(source, options) {
  const warnings = [];
  return {
    input: parse(source, { ...options, onWarning: ({ message }) => warnings.push(message) }),
    warnings,
  };
}

/**
 * Holds all that a file gives: `ribbons` of its first view, the names of its `views` and `items`, its `scale`, and a pattern
 * for each warning. Without `warns`, there must be none.
 */
export function reads(source, options, { ribbons, views, items, scale, warns = [] }) {
  const { input, warnings } = readWithWarnings(source, options);
  if (ribbons) assert.deepEqual(ribbonsOf(input), ribbons);
  if (views)
    assert.deepEqual(
      input.linear.map(({ name }) => name),
      views,
    );
  if (items)
    assert.deepEqual(
      layout(input).items.map(({ name }) => name),
      items,
    );
  if (scale) assert.equal(input.linear[0].scale ?? 'linear', scale);
  assert.equal(warnings.length, [warns].flat().length, warnings.join('\n'));
  [warns].flat().forEach((pattern, at) => assert.match(warnings[at], pattern));
}
