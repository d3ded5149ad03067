import { RainbowError, reject } from '../data/error.js';
import { checkLimit } from '../data/limits.js';

export type Source = string | Uint8Array | ArrayBuffer;

const STRANGERS: [RegExp, string][] = [
  [/^(PK\p{Cc}{2}|ÐÏ\p{Cc}à)/u, 'a spreadsheet or zip file (save it as CSV)'],
  [/^\p{Cc}[‹�]\p{Cc}/u, 'a gzip file (unpack it)'],
  [/^%PDF|\0/, 'a binary file'],
  [/^\s*<([!?]|(html|head|body|title|meta|h1|div|table|svg)\b)/i, 'an HTML or XML page (check the address)'],
  [/^\s*$/, 'an empty file'],
];

function decodeBytes(bytes: Uint8Array): string {
  // Without a byte-order mark, UTF-16 shows in the zero halves of separators and digits.
  const head = bytes.subarray(0, 400);
  const [even, odd] = [0, 1].map((half) => head.filter((byte, i) => !byte && i % 2 === half).length);
  const mark = (bytes[0] << 8) | bytes[1];
  const isUtf16 = (bom: number, zeros: number, others: number): boolean =>
    mark === bom || zeros > others * 4 + head.length / 10;
  const encoding = isUtf16(0xfffe, odd, even)
    ? 'utf-16le'
    : isUtf16(0xfeff, even, odd)
      ? 'utf-16be'
      : 'utf-8';
  try {
    return new TextDecoder(encoding, { fatal: encoding === 'utf-8' && mark !== 0xefbb }).decode(bytes);
  } catch {
    // Node 20 reads this as Latin-1, losing € and the curly quotes, unless it streams.
    return new TextDecoder('windows-1252').decode(bytes, { stream: true });
  }
}

/** The text of a file. What is no text, or no data, is refused by name. */
export function decode(source: Source): string {
  const isText = typeof source === 'string';
  const size = isText ? source.length : source?.byteLength;
  if (size === undefined) reject('', source, 'text or bytes');
  checkLimit('', 'bytes', size);
  const text = isText ? source : decodeBytes('buffer' in source ? source : new Uint8Array(source));
  for (const [pattern, kind] of STRANGERS) {
    if (pattern.test(text))
      throw new RainbowError('', `Found ${kind}, expected CSV, TSV, JSON, BED or GFF3.`);
  }
  return text.replace(/^\ufeff+/, '');
}
