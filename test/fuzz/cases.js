// Each seed is one file, and what it must not do to the readers.
import { readdirSync, readFileSync } from 'node:fs';
import { gzipSync, strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { parseAsync, RainbowError } from 'lexicon-rainbow/formats';
import { layout } from 'lexicon-rainbow/layout';
import { toSVG } from 'lexicon-rainbow/svg';
import { createPump, createRandom, mutate, pick } from './mutate.js';
import { OPTIONS, TEXTS } from './samples.js';

const FIXTURES = new URL('../fixtures/', import.meta.url);
const toBytes = (text) => strToU8(text, true);
const toText = (bytes) => strFromU8(bytes, true);
const fixtures = (pattern) =>
  readdirSync(FIXTURES)
    .filter((name) => pattern.test(name))
    .map((name) => readFileSync(new URL(name, FIXTURES)));

const WORKBOOKS = fixtures(/\.xlsx$/);
const PARTS = WORKBOOKS.map((bytes) => unzipSync(bytes));
const BINARIES = [
  ...WORKBOOKS,
  ...fixtures(/^(?!too-).*\.parquet$/),
  gzipSync(toBytes(TEXTS[0]), { mtime: 0 }),
].map(toText);

/** A text to damage, and how it is then packed. Within a sound zip file, damage reaches the XML's parser. */
function pickSubject(random) {
  const kind = random(20);
  if (kind === 0) return { text: pick(random, BINARIES), pack: toBytes };
  if (kind === 1) return { text: pick(random, TEXTS), pack: (text) => gzipSync(toBytes(text)) };
  if (kind > 4) return { text: pick(random, TEXTS), pack: toBytes };
  const parts = pick(random, PARTS);
  const name = pick(
    random,
    Object.keys(parts).filter((one) => /sheet|workbook|styles|Strings/.test(one)),
  );
  return {
    text: toText(parts[name]),
    pack: (text) => zipSync({ ...parts, [name]: toBytes(text) }, { level: 0 }),
  };
}

/** `bytes` is a damaged file, and `grow(size)` gives one in which a piece is repeated up to that size. */
export function createCase(seed) {
  const random = createRandom(seed);
  const { text, pack } = pickSubject(random);
  const damaged = mutate(text, TEXTS, random);
  const pump = createPump(random(2) ? text : damaged, random);
  return { bytes: pack(damaged), grow: (size) => pack(pump(size)), options: pick(random, OPTIONS) };
}

/** Gives whether the bytes make a chart, and throws any error that is not ours. */
export async function tryFile(bytes, options, { draws = false } = {}) {
  try {
    const input = await parseAsync(bytes, options);
    for (const { from, to } of layout(input).ribbons) {
      if (!isFinite(from + to)) throw new Error(`A ribbon runs from ${from} to ${to}.`);
    }
    if (draws && /\s(d|x|y|width)="[^"]*(NaN|Infinity)/.test(toSVG(input)))
      throw new Error('The drawing has no number.');
    return true;
  } catch (error) {
    if (error instanceof RainbowError) return false;
    throw error;
  }
}
