import { checkLimit } from '../../data/limits.js';
import { describe, RainbowError, reject, type Warning, warning } from '../../options/error.js';

export type FileContent = string | Uint8Array | ArrayBuffer;

/** What is said about a file's bytes. */
export interface Encodings {
  /** The option. */
  encoding?: string;
  /** Of a response's Content-Type. */
  charset?: string;
}

/** Four letters in a row that are not ASCII, as Cyrillic or Japanese gives when it is read as Windows-1252. */
const MOJIBAKE = /([^\s!-~])(?!\1)[^\s!-~]{3}/;
/** Accented letters and typographic marks. In UTF-8 their bytes hardly ever meet by chance. */
const SURELY_UTF_8 = /[\u00a0-\u017f\u2010-\u20ac]/;

/** Data copied from Markdown. The fence's line end stays, so that rows keep their numbers. */
const MARKDOWN_FENCE = /^```\w*([\r\n][^]*)```\s*$/;

export function isFileContent(value: unknown): value is FileContent {
  return typeof value === 'string' || value instanceof ArrayBuffer || value instanceof Uint8Array;
}

/** By a byte-order mark. Without one, UTF-16 shows in the zero half of its first letter. */
function findMarkedEncoding([first, second]: Uint8Array): string | undefined {
  if ((first === 0xff && second === 0xfe) || second === 0) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || first === 0) return 'utf-16be';
  return first === 0xef && second === 0xbb ? 'utf-8' : undefined;
}

function decodeAs(encoding: string, bytes: Uint8Array, fatal = false): string {
  const decoder = new TextDecoder(encoding, { fatal });
  // Node 20 reads Windows-1252 as Latin-1, losing € and the curly quotes, unless it streams.
  return encoding === 'windows-1252' ? decoder.decode(bytes, { stream: true }) : decoder.decode(bytes);
}

function decodeIfValid(encoding: string, bytes: Uint8Array): string | undefined {
  try {
    return decodeAs(encoding, bytes, true);
  } catch {
    return undefined;
  }
}

/** The row at an index, and the word that stands there. */
function locate(text: string, index: number): { place: string; word: string } {
  const before = text.slice(0, index);
  const [start = ''] = /[^\s,;"]*$/.exec(before.slice(-20)) ?? [];
  const [end = ''] = /^[^\s,;"]*/.exec(text.slice(index, index + 20)) ?? [];
  const word = start + end;
  return { place: `row ${(before.match(/\r\n?|\n/g)?.length ?? 0) + 1}`, word };
}

function decodeOrReject(encoding: string, bytes: Uint8Array): string {
  const valid = decodeIfValid(encoding, bytes);
  if (valid !== undefined) return valid;
  const text = decodeAs(encoding, bytes);
  // A binary file gets a better message later.
  if (text.includes('\0')) return text;
  const { place, word } = locate(text, text.indexOf('\ufffd'));
  const problem = `${describe(word)} holds a byte that is not ${encoding.toUpperCase()}.`;
  throw new RainbowError(
    place,
    `${problem} Mend it and save it as UTF-8, or set encoding to the file's own.`,
  );
}

/** UTF-8 into which a line from another file has been pasted. */
function isDamagedUtf8(bytes: Uint8Array): boolean {
  const start = decodeAs('utf-8', bytes.subarray(0, 10_000_000)).replace(/[^\x80-\uffff]+/g, '');
  const valid = start.replaceAll('\ufffd', '').length;
  const damaged = start.length - valid;
  return valid > 2 * damaged || (SURELY_UTF_8.test(start) && valid * 10 >= damaged);
}

/** The usual encoding of a spreadsheet's CSV in western Europe and the Americas. */
function guessWindows1252(bytes: Uint8Array, warn: (warning: Warning) => void): string {
  const text = decodeAs('windows-1252', bytes);
  if (text.includes('\0')) return text;
  const garbled = MOJIBAKE.exec(text);
  const { place, word } = locate(text, garbled?.index ?? text.search(/[\x80-\uffff]/));
  const examples = '"windows-1250", "windows-1251" or "shift_jis"';
  if (garbled) {
    const hint = ` Set encoding to the file's own, such as ${examples}, or save it as UTF-8.`;
    reject(place, word, 'UTF-8', hint);
  }
  const problem = `the file is not UTF-8, and ${describe(word)} is how Windows-1252 reads it.`;
  const advice = `Set encoding="windows-1252" if that is right, or another such as ${examples}.`;
  warn(warning(place, `${problem} ${advice}`));
  return text;
}

/** A label that `TextDecoder` does not know is as good as none. UTF-8 and UTF-16 show by themselves. */
export function legacyEncodingOf(charset: string | undefined): string | undefined {
  try {
    const { encoding } = new TextDecoder(charset);
    return encoding.startsWith('utf-') ? undefined : encoding;
  } catch {
    return undefined;
  }
}

function decodeBytes(
  bytes: Uint8Array,
  { encoding, charset }: Encodings,
  warn: (warning: Warning) => void,
): string {
  const marked = findMarkedEncoding(bytes);
  if (marked && encoding && encoding !== marked) {
    warn(warning('encoding', `has no effect, as the file's first bytes mark it as ${marked.toUpperCase()}.`));
  }
  const known = marked ?? encoding;
  if (known) return decodeOrReject(known, bytes);
  const utf8 = decodeIfValid('utf-8', bytes);
  const declared = legacyEncodingOf(charset);
  // Many servers declare Latin-1 for every file, but letters that are valid UTF-8 are no chance.
  if (utf8 !== undefined && (!declared || utf8.length < bytes.length)) return utf8;
  if (declared) return decodeOrReject(declared, bytes);
  return isDamagedUtf8(bytes) ? decodeOrReject('utf-8', bytes) : guessWindows1252(bytes, warn);
}

/** The text of a file. `warn` hears of a guess at its encoding. */
export function decode(
  content: FileContent,
  encodings: Encodings = {},
  warn: (warning: Warning) => void = () => {},
): string {
  const isText = typeof content === 'string';
  const size = isText ? content.length : content?.byteLength;
  if (size === undefined) reject('', content, 'text or bytes');
  checkLimit('', 'bytes', size);
  if (isText && encodings.encoding) {
    warn(warning('encoding', 'has no effect, as the data is text already, and not bytes.'));
  }
  const text = isText
    ? content
    : decodeBytes('buffer' in content ? content : new Uint8Array(content), encodings, warn);
  if (/^%PDF|\0/.test(text)) {
    throw new RainbowError('', 'Found a binary file, expected text, a workbook or Parquet.');
  }
  if (/^\s*$/.test(text)) throw new RainbowError('', 'Found an empty file, expected data.');
  return text.replace(/^\ufeff+/, '').replace(MARKDOWN_FENCE, '$1');
}
