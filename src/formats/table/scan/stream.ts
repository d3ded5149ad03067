// Feeds the scanner a file that comes in pieces of any size.
import { withRoom } from '../../../data/dataset.js';
import type { Work } from '../../../data/work.js';
import { LINE_FEED, RETURN } from './ascii.js';
import { type Plan, type Scan, Scanner } from './scanner.js';

/** The bytes of a piece that is scanned between two pauses. */
export const PIECE = 250_000;
/** A row is not waited for beyond so many bytes. Its quote may never close. */
const LONGEST_ROW = 4_000_000;

const strict = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });

/** Whether the careful path would decode these lines as they are: as UTF-8, not as binary, and with no editor's tags to mend. */
function isPlainUtf8(lines: Uint8Array): boolean {
  try {
    const text = strict.decode(lines);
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
    this.#scanner.hasGivenUp ||= !isPlainUtf8(lines);
    const used = this.#scanner.scan(lines, this.#offset, isLast);
    this.#window.copyWithin(0, used, this.#length);
    this.#length -= used;
    this.#offset += used;
  }
}

/** For a file that is all here. */
export function* scanAll(bytes: Uint8Array, plan: Plan): Work<Scan | undefined> {
  const stream = new ScanStream(plan, bytes.length);
  for (let at = plan.start; at < bytes.length && stream.add(bytes.subarray(at, at + PIECE)); at += PIECE) {
    yield;
  }
  return stream.finish();
}
