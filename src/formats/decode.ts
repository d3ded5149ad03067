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

/** What another code page, or UTF-8 with a stray byte, looks like when it is read as Windows-1252. */
const NOT_WESTERN = /([^\s!-~])(?!\1)[^\s!-~]{3}|Ã[¡-¿]/;

/** Data copied from Markdown. The fence's line end stays, so that rows keep their numbers. */
const FENCED = /^```\w*([\r\n][^]*)```\s*$/;

function decodeBytes(bytes: Uint8Array): string {
  const mark = (bytes[0] << 8) | bytes[1];
  // Without a byte-order mark, UTF-16 shows in the zero half of its first letter.
  const encoding =
    mark === 0xfffe || bytes[1] === 0 ? 'utf-16le' : mark === 0xfeff || !bytes[0] ? 'utf-16be' : 'utf-8';
  try {
    return new TextDecoder(encoding, { fatal: encoding === 'utf-8' && mark !== 0xefbb }).decode(bytes);
  } catch {
    // Node 20 reads this as Latin-1, losing € and the curly quotes, unless it streams.
    const text = new TextDecoder('windows-1252').decode(bytes, { stream: true });
    const stray = !text.includes('\0') && NOT_WESTERN.exec(text);
    if (!stray) return text;
    return reject(
      `row ${text.slice(0, stray.index).split('\n').length}`,
      stray[0],
      'UTF-8, UTF-16 or Windows-1252 (save it as UTF-8)',
    );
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
  return text.replace(/^\ufeff+/, '').replace(FENCED, '$1');
}
