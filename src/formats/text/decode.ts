import { checkLimit } from '../../data/limits.js';
import { RainbowError, reject } from '../../options/error.js';

export type FileContent = string | Uint8Array | ArrayBuffer;

/** What we cannot read, by its magic number or its start as that looks when decoded as text. */
const REFUSED: [RegExp, string][] = [
  // Zip, which .xlsx is, and the compound file of .xls.
  [/^(PK\p{Cc}{2}|ÐÏ\p{Cc}à)/u, 'a spreadsheet or zip file (save it as CSV)'],
  [/^\p{Cc}[‹�]\p{Cc}/u, 'a gzip file (unpack it)'],
  [/^%PDF|\0/, 'a binary file'],
  [/^\s*<([!?]|(html|head|body|title|meta|h1|div|table|svg)\b)/i, 'an HTML or XML page (check the address)'],
  [/^\s*$/, 'an empty file'],
];

/**
 * Mojibake in text that was read as Windows-1252: four letters in a row that are not ASCII, as another
 * code page gives, or the "Ã©" of UTF-8 that has a stray byte elsewhere.
 */
const MOJIBAKE = /([^\s!-~])(?!\1)[^\s!-~]{3}|Ã[¡-¿]/;

/** Data copied from Markdown. The fence's line end stays, so that rows keep their numbers. */
const MARKDOWN_FENCE = /^```\w*([\r\n][^]*)```\s*$/;

export function isFileContent(value: unknown): value is FileContent {
  return typeof value === 'string' || value instanceof ArrayBuffer || value instanceof Uint8Array;
}

/** Without a byte-order mark, UTF-16 shows in the zero half of its first letter. */
function findEncoding([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || second === 0) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || first === 0) return 'utf-16be';
  return 'utf-8';
}

function decodeWindows1252(bytes: Uint8Array): string {
  // Node 20 reads this as Latin-1, losing € and the curly quotes, unless it streams.
  const text = new TextDecoder('windows-1252').decode(bytes, { stream: true });
  // A binary file gets a better message later.
  const garbled = text.includes('\0') ? null : MOJIBAKE.exec(text);
  if (!garbled) return text;
  const row = text.slice(0, garbled.index).split('\n').length;
  return reject(`row ${row}`, garbled[0], 'UTF-8, UTF-16 or Windows-1252 (save it as UTF-8)');
}

function decodeBytes(bytes: Uint8Array): string {
  const encoding = findEncoding(bytes);
  const hasUtf8Mark = bytes[0] === 0xef && bytes[1] === 0xbb;
  try {
    return new TextDecoder(encoding, { fatal: encoding === 'utf-8' && !hasUtf8Mark }).decode(bytes);
  } catch {
    return decodeWindows1252(bytes);
  }
}

/** The text of a file. What is no text, or no data, is refused by name. */
export function decode(content: FileContent): string {
  const isText = typeof content === 'string';
  const size = isText ? content.length : content?.byteLength;
  if (size === undefined) reject('', content, 'text or bytes');
  checkLimit('', 'bytes', size);
  const text = isText ? content : decodeBytes('buffer' in content ? content : new Uint8Array(content));
  for (const [pattern, kind] of REFUSED) {
    if (pattern.test(text)) {
      throw new RainbowError('', `Found ${kind}, expected CSV, TSV, JSON, BED or GFF3.`);
    }
  }
  return text.replace(/^\ufeff+/, '').replace(MARKDOWN_FENCE, '$1');
}
