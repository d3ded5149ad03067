import assert from 'node:assert/strict';
import { test } from 'node:test';
import { inOwnDirection } from '../../dist/options/direction.js';
import { say } from '../../dist/options/words.js';

const HEBREW = 'עד';

/** With r and l for the marks, « and » for embeddings that run that way, | for their end, and H for Hebrew. */
function legible(text) {
  const signs = { '\u200f': 'r', '\u200e': 'l', '\u202b': '«', '\u202a': '»', '\u202c': '|' };
  return text.replace(/\p{Cf}/gu, (sign) => signs[sign]).replaceAll(HEBREW, 'H');
}

test('left-to-right text and words are unchanged', () => {
  assert.equal(inOwnDirection('Zoë −30 東京 🌈'), 'Zoë −30 東京 🌈');
  assert.equal(say('{from} to {to} {other}', { from: '−30', to: 5 }), '−30 to 5 {other}');
});

test('a sign is kept with its number, and a hyphen is left alone', () => {
  const written = (text) => legible(inOwnDirection(text.replace('H', HEBREW)));
  assert.equal(written('H -1,200.5, +$2M −1e-7'), '«rH l-1,200.5r, l+$2Mr l−1e-7r|');
  assert.equal(written('H T -30 min'), '«rH T -30 min|');
  assert.equal(written('H-30 10-20 5%-7% A-1'), '«rH-30 10-20 5%-7% A-1|');
});

test('a view’s number stays beside its word, so that a search finds the two', () => {
  assert.equal(legible(say(`${HEBREW} {place}`, { place: 2 })), '«rH 2|');
});

test('a word without letters takes the direction of its values', () => {
  assert.equal(
    legible(say('{from} – {to}', { from: `1 ${HEBREW}`, to: `2 ${HEBREW}` })),
    '«rr«r1 H|r – r«r2 H|r|',
  );
});
