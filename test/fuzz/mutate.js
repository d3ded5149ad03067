// Damages files, in ways that a seed decides.

/** Mulberry32. Gives a function from a count to a whole number below it. */
export function createRandom(seed) {
  let state = seed;
  return (count) => {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) % count;
  };
}

export const pick = (random, list) => list[random(list.length)];

/** What means something to one of the parsers. Each letter is a byte. */
const TOKENS = [
  ...'",;\t|\n\r #%[]{}()<>:=./\\-+*&0\0\xff',
  ...[
    '""',
    '\n\n',
    '..',
    'null',
    '__proto__',
    'constructor',
    '<br>',
    '\xef\xbb\xbf',
    '\xc3\xa9',
    'e\xcc\x81',
  ],
  ...['-1', '1e308', '1e-320', '4294967296', '9007199254740993', '999999999', '2020', 'NaN'],
  ...['2024-02-30', '25:61', 'PT1H', 'Total', 'start', 'track ', '##FASTA\n>', '[]', '{}', 'true'],
];

/** Each takes the text before a place, a piece, and the text after it. */
const EDITS = [
  (before, piece, after) => before + after,
  (before) => before,
  (before, piece, after) => before + piece + piece + after,
  (before, piece, after, random) => before + pick(random, TOKENS) + after,
  (before, piece, after, random) => before + pick(random, TOKENS) + piece + after,
  (before, piece, after, random) => before + String.fromCharCode(random(256)) + piece.slice(1) + after,
  // A whole number or word, which leaves the structure around it sound.
  (before, piece, after, random) => before + (piece + after).replace(/[\w.]+/, () => pick(random, TOKENS)),
  (before, piece, after, random) =>
    before + (piece + after).replace(/\d+/, () => pick(random, TOKENS.filter(Number))),
];

function cut(text, random) {
  const start = random(text.length + 1);
  const end = start + random(pick(random, [2, 8, 60]));
  return [text.slice(0, start), text.slice(start, end), text.slice(end)];
}

/** One to four edits, and now and then the end of another file. */
export function mutate(text, others, random) {
  let result = random(10) ? text : cut(text, random)[0] + cut(pick(random, others), random)[2];
  for (let edits = 1 + random(4); edits; edits--)
    result = pick(random, EDITS)(...cut(result, random), random);
  return result;
}

/** Half of the time each repeat has its own number, so that names differ. */
function createRepeater(own, random) {
  const piece = own && random(3) ? own : pick(random, TOKENS) + pick(random, ['', 'a', ...TOKENS]);
  const at = random(piece.length + 1);
  const repeat = random(2) ? () => piece : (_, count) => piece.slice(0, at) + count + piece.slice(at);
  return (size) => Array.from({ length: Math.ceil(size / repeat(0, 1000).length) }, repeat).join('');
}

/**
 * Gives a function from a size to the text with a piece repeated up to it, which is how a quadratic pattern
 * or loop shows. Half of the time a later piece is repeated too, as for many columns and many rows.
 */
export function createPump(text, random) {
  const [before, first, rest] = cut(text, random);
  const [between, second, after] = cut(rest, random);
  const [one, other] = [first, second].map((piece) => createRepeater(piece, random));
  if (random(2)) return (size) => before + one(size) + rest;
  return (size) => before + one(size / 2) + between + other(size / 2) + after;
}
