// A TrueType font whose letters are blocks, each of its own height, so that a test can read them from pixels.

const EM = 1000;
const ASCENT = 800;
const DESCENT = 100;
/** The room on each side of a block. */
const BEARING = 100;

/** In ems, how much taller each letter is than the one before it. */
export const STEP = 0.1;

const words = (...values) => values.flatMap((value) => [(value >> 8) & 255, value & 255]);
const longs = (...values) => values.flatMap((value) => words(value >>> 16, value));
const zeros = (length) => Array(length).fill(0);
const ascii = (text) => Array.from(text, (letter) => letter.charCodeAt(0));

/** One contour of four points, each given as a move from the last. */
function block(width, height) {
  const header = words(1, BEARING, 0, BEARING + width, height, 3, 0);
  return [...header, 1, 1, 1, 1, ...words(BEARING, 0, width, 0), ...words(0, height, 0, -height)];
}

/** Format 12, with a group for each letter. Glyph 0 stands for a missing one. */
function characterMap(letters) {
  const groups = letters
    .map((letter, at) => [letter.codePointAt(0), at + 1])
    .sort(([a], [b]) => a - b)
    .flatMap(([code, glyph]) => longs(code, code, glyph));
  const header = [...words(0, 1, 3, 10), ...longs(12)];
  return [...header, ...words(12, 0), ...longs(16 + groups.length, 0, letters.length), ...groups];
}

/** The family's name serves as the full and the PostScript name too. */
function names(family) {
  const text = words(...ascii(family));
  const records = [1, 4, 6].flatMap((id) => words(3, 1, 0x409, id, text.length, 0));
  return [...words(0, 3, 6 + records.length), ...records, ...text];
}

/** The tables behind their directory. Checksums are left at 0, as no reader checks them. */
function pack(tables) {
  const tags = Object.keys(tables).sort();
  const directory = [...longs(0x10000), ...words(tags.length, 128, 3, tags.length * 16 - 128)];
  const body = [];
  for (const tag of tags) {
    directory.push(...ascii(tag), ...longs(0, 12 + tags.length * 16 + body.length, tables[tag].length));
    body.push(...tables[tag], ...zeros(-tables[tag].length & 3));
  }
  return Uint8Array.from([...directory, ...body]);
}

/** The family "Blocks", with a space and up to eight `letters` that are each `ems` wide. */
export function blockFont(letters, ems = 0.5) {
  const advance = ems * EM;
  const blocks = Array.from(letters, (_, at) => block(advance - 2 * BEARING, (at + 1) * STEP * EM));
  const glyphs = [[], ...blocks, []];
  const offsets = [0];
  for (const glyph of glyphs) offsets.push(offsets.at(-1) + glyph.length);
  return pack({
    'OS/2': [
      ...words(1, advance, 400, 5),
      ...zeros(54),
      ...words(0x40, 0x20, 0xffff, ASCENT, -DESCENT, 0, ASCENT, DESCENT),
      ...longs(1, 0),
    ],
    cmap: characterMap([...letters, ' ']),
    glyf: glyphs.flat(),
    head: [
      ...longs(0x10000, 0x10000, 0, 0x5f0f3cf5),
      ...words(3, EM),
      ...zeros(16),
      ...words(0, 0, advance, ASCENT, 0, 8, 2, 1, 0),
    ],
    hhea: [
      ...words(1, 0, ASCENT, -DESCENT, 0, advance, 0, 0, advance, 1),
      ...zeros(14),
      ...words(glyphs.length),
    ],
    hmtx: glyphs.flatMap(() => words(advance, BEARING)),
    loca: longs(...offsets),
    maxp: [...words(1, 0, glyphs.length, 4, 1, 0, 0, 1), ...zeros(16)],
    name: names('Blocks'),
    post: [...longs(0x30000), ...zeros(28)],
  });
}
