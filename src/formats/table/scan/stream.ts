// Feeds the scanner a file that comes in pieces of any size.
import { withRoom } from '../../../data/dataset.js';
import type { Work } from '../../../data/work.js';
import { LINE_FEED, RETURN } from '../../text/ascii.js';
import { type Plan, type Scan, Scanner } from './scanner.js';

/** A row is not waited for beyond so many bytes. Its quote may never close. */
const LONGEST_ROW = 4_000_000;

/** Whether the start of a buffer is ASCII with no NUL and no `<`. It takes four bytes at a time, and makes no garbage. */
function isPlainAscii({ buffer, length }: Uint8Array): boolean {
  const words = new Int32Array(buffer, 0, length >> 2);
  let highBits = 0;
  for (let at = 0; at < words.length; at++) {
    // A byte of 0, less 1, has its high bit set.
    highBits |= words[at] | (words[at] - 0x01010101) | ((words[at] ^ 0x3c3c3c3c) - 0x01010101);
  }
  const rest = new Uint8Array(buffer, words.length * 4, length & 3);
  return (highBits & 0x80808080) === 0 && rest.every((byte) => byte > 0 && byte < 0x80 && byte !== 0x3c);
}

/** Whether the careful path would decode these lines as they are: as UTF-8, not as binary, and with no editor's tags to mend. */
function isPlainUtf8(lines: Uint8Array): boolean {
  try {
    const text = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(lines);
    return !text.includes('\0') && !(text.includes('<') && /^<p>/im.test(text));
  } catch {
    return false;
  }
}

/** Where the last whole line ends. A carriage return at the very end may have a line feed to come. */
function endOfLines(bytes: Uint8Array): number {
  const feed = bytes.lastIndexOf(LINE_FEED);
  return (feed < 0 ? bytes.subarray(0, -1).lastIndexOf(RETURN) : feed) + 1;
}

export class ScanStream {
  /** So many bytes are scanned between two pauses. */
  readonly pieceSize = 250_000;
  readonly #scanner: Scanner;
  /** It starts with the bytes that are not scanned yet. */
  #window = new Uint8Array();
  #length = 0;
  /** Where in the file the window starts. */
  #offset: number;

  /** It takes the file from `plan.start` on. */
  constructor(plan: Plan, size?: number) {
    this.#scanner = new Scanner(plan, size);
    this.#offset = plan.start;
  }

  /** Says whether more is worth sending. */
  add(piece: Uint8Array): boolean {
    this.#window = withRoom(this.#window, this.#length + piece.length);
    this.#window.set(piece, this.#length);
    this.#length += piece.length;
    this.#scan(endOfLines(this.#window.subarray(0, this.#length)), false);
    this.#scanner.hasGivenUp ||= this.#length > LONGEST_ROW;
    return !this.#scanner.hasGivenUp;
  }

  /** Nothing if the file is one for the careful path. */
  finish(): Scan | undefined {
    this.#scan(this.#length, true);
    return this.#scanner.hasGivenUp ? undefined : this.#scanner.finish();
  }

  #scan(end: number, isLast: boolean): void {
    const lines = this.#window.subarray(0, end);
    this.#scanner.hasGivenUp ||= !isPlainAscii(lines) && !isPlainUtf8(lines);
    const used = this.#scanner.scan(lines, this.#offset, isLast);
    this.#window.copyWithin(0, used, this.#length);
    this.#length -= used;
    this.#offset += used;
  }
}

/** For a file that is all here. */
export function* scanAll(bytes: Uint8Array, plan: Plan): Work<Scan | undefined> {
  const stream = new ScanStream(plan, bytes.length);
  const { pieceSize } = stream;
  for (let at = plan.start; at < bytes.length; at += pieceSize) {
    if (!stream.add(bytes.subarray(at, at + pieceSize))) break;
    yield;
  }
  return stream.finish();
}
