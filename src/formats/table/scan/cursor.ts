// Finds the cells in UTF-8, by the rules that `splitRows` has for text.
import { LINE_FEED, QUOTE, RETURN, SPACE, TAB, textIn } from '../../text/ascii.js';
import { withoutFormulaGuard } from '../grid/split.js';

/** The bytes of the space that starts here, or 0. These are the spaces that `trim` takes away. */
function spaceAt(bytes: Uint8Array, at: number): number {
  const lead = bytes[at];
  if (lead < 0x80) return Number(lead === SPACE || (lead >= TAB && lead <= RETURN));
  if (lead === 0xc2) return bytes[at + 1] === 0xa0 ? 2 : 0;
  if (lead < 0xe1 || (lead > 0xe3 && lead !== 0xef)) return 0;
  const code = ((lead & 15) << 12) | ((bytes[at + 1] & 63) << 6) | (bytes[at + 2] & 63);
  return /\s/.test(String.fromCharCode(code)) ? 3 : 0;
}

function skipSpaces(bytes: Uint8Array, start: number, end: number): number {
  for (let length; start < end && (length = spaceAt(bytes, start));) start += length;
  return start;
}

function dropSpaces(bytes: Uint8Array, start: number, end: number): number {
  while (end > start) {
    let last = end - 1;
    while (last > start && (bytes[last] & 0xc0) === 0x80) last--;
    if (!spaceAt(bytes, last)) break;
    end = last;
  }
  return end;
}

/** Printable ASCII, and no quote: with such a byte at each end, a cell is what it seems. */
function isOrdinary(byte: number): boolean {
  return byte > QUOTE && byte < 0x80;
}

export class CellCursor {
  bytes: Uint8Array = new Uint8Array();
  /** Where the next cell starts or, after `read`, the separator or line end that follows this one. */
  at = 0;
  /** The cell without its padding and its quotes. */
  start = 0;
  end = 0;
  isQuoted = false;
  /** A quote was taken for text, as the bytes ended before it closed. It stays set. */
  isUnclosed = false;
  /** The line breaks inside quotes that it has passed. */
  breaks = 0;

  constructor(readonly separator: number) {}

  read(): void {
    const { bytes } = this;
    const start = this.at;
    const end = this.#endOf(start);
    this.start = start;
    this.at = this.end = end;
    this.isQuoted = false;
    if (start === end || (isOrdinary(bytes[start]) && isOrdinary(bytes[end - 1]))) return;
    this.start = skipSpaces(bytes, start, end);
    this.end = dropSpaces(bytes, this.start, end);
    if (this.start < end && bytes[this.start] === QUOTE) this.#readQuoted();
  }

  /** Steps over the separator after a cell, and says whether there was one. */
  hasNext(): boolean {
    if (this.at >= this.bytes.length || this.bytes[this.at] !== this.separator) return false;
    this.at++;
    return true;
  }

  /** The cell that was read last. */
  text(): string {
    const text = textIn(this.bytes, this.start, this.end);
    return withoutFormulaGuard(this.isQuoted ? text.replaceAll('""', '"') : text);
  }

  #endOf(at: number): number {
    const { bytes, separator } = this;
    for (; at < bytes.length; at++) {
      const byte = bytes[at];
      if (byte === separator || (byte <= RETURN && (byte === LINE_FEED || byte === RETURN))) break;
    }
    return at;
  }

  #readQuoted(): void {
    const { bytes } = this;
    let breaks = 0;
    let close = this.start + 1;
    for (; close < bytes.length; close++) {
      const byte = bytes[close];
      if (byte > QUOTE) continue;
      if (byte === RETURN || (byte === LINE_FEED && bytes[close - 1] !== RETURN)) breaks++;
      if (byte !== QUOTE) continue;
      if (close + 1 === bytes.length || bytes[close + 1] !== QUOTE) break;
      close++;
    }
    if (close >= bytes.length) {
      this.isUnclosed = true;
      return;
    }
    const after = this.#endOf(close + 1);
    if (skipSpaces(bytes, close + 1, after) < after) return;
    this.start++;
    this.end = close;
    this.at = after;
    this.isQuoted = true;
    this.breaks += breaks;
  }
}
