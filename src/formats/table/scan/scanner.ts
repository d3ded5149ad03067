// The fast path: from the bytes of a CSV file straight to packed columns. It runs in a worker too, so its plan
// and its result are plain data.
import { withRoom } from '../../../data/dataset.js';
import { MOST_CELLS } from '../../../data/limits.js';
import { COLON, LINE_FEED, MINUS, RETURN, textIn } from '../../text/ascii.js';
import { areRows } from '../grid/split.js';
import { type Packing, Shape } from '../packed/shapes.js';
import { ColumnPacker } from './column.js';
import { CellCursor } from './cursor.js';

/** What the careful path has found at the top of the file. */
export interface Plan {
  separator: string;
  width: number;
  /** The first cell of each row of the header. */
  headerStarts: string[];
  /** The bytes before the text: its byte-order marks. */
  start: number;
}

/** Its rows are all the lines that are not empty: titles, header and footer too. */
export interface Scan {
  count: number;
  /** For each row, where in the file its first cell starts, and then every `STRIDE`th. */
  starts: Uint32Array;
  lines: Uint32Array;
  columns: Packing[];
  /** The rows that may be no data, or bad data. Only the careful path can tell. */
  doubtful: number[];
  /** The last of those that start as the header does, or -1. */
  lastLikeHeader: number;
}

/** To find a cell again, fewer than this many are passed over. */
export const STRIDE = 16;
/** With more, the careful path does most of the work anyway. */
const MOST_DOUBTFUL = 100_000;
/** A table whose rows have less than one cell in so many may be too sparse for `checkCells`. */
const SPARSE = { share: 50, fromLine: 200 };

/** How many of a scan's `starts` each row has. */
export function countStarts({ width }: Plan): number {
  return Math.ceil(width / STRIDE);
}

function isLineEnd(byte: number): boolean {
  return byte === LINE_FEED || byte === RETURN;
}

export class Scanner {
  /** It has met something that it leaves to the careful path, with the whole file. */
  hasGivenUp = false;
  readonly #plan: Plan;
  readonly #size: number;
  readonly #cursor: CellCursor;
  readonly #columns: ColumnPacker[];
  readonly #headerStarts: Uint8Array[];
  readonly #startsInRow: number;
  readonly #doubtful: number[] = [];
  #starts = new Uint32Array();
  #lines = new Uint32Array();
  #count = 0;
  #line = 1;
  #lastLikeHeader = -1;
  /** The cells of the last row that had several. */
  #lastWidth = 0;
  /** Of the row in hand. */
  #cells = 0;
  #isLikeHeader = false;
  #isData = false;

  /** `size` is the file's, where it is known, and spares copies as the columns grow. */
  constructor(plan: Plan, size = 0) {
    this.#plan = plan;
    this.#size = size;
    this.#cursor = new CellCursor(plan.separator.charCodeAt(0));
    this.#columns = Array.from({ length: plan.width }, () => new ColumnPacker());
    this.#headerStarts = plan.headerStarts.map((cell) => new TextEncoder().encode(cell));
    this.#startsInRow = countStarts(plan);
  }

  /**
   * Takes whole lines that stand at `offset` in the file, and says how many bytes it has used. Unless they are the
   * last, it stops before a row whose quote is still open.
   */
  scan(bytes: Uint8Array, offset: number, areLast: boolean): number {
    const cursor = this.#cursor;
    cursor.bytes = bytes;
    let at = 0;
    while (at < bytes.length && !this.hasGivenUp) {
      if (!isLineEnd(bytes[at])) {
        if (this.#count === this.#lines.length) this.#grow(offset + at);
        this.#readRow(at, offset);
        if (cursor.isUnclosed && !areLast) break;
        this.#keepRow();
        at = cursor.at;
      }
      at += at + 1 < bytes.length && bytes[at] === RETURN && bytes[at + 1] === LINE_FEED ? 2 : 1;
      this.#line++;
    }
    return Math.min(at, bytes.length);
  }

  finish(): Scan {
    const count = this.#count;
    return {
      count,
      starts: this.#starts,
      lines: this.#lines.subarray(0, count),
      columns: this.#columns.map((column) => column.finish(count)),
      doubtful: this.#doubtful,
      lastLikeHeader: this.#lastLikeHeader,
    };
  }

  #grow(bytesSoFar: number): void {
    const expected = this.#count && (this.#count * 1.05 * this.#size) / bytesSoFar;
    const most = MOST_CELLS / this.#plan.width;
    const rows = Math.max(this.#count + 1024, Math.ceil(Math.min(expected, most)));
    this.#lines = withRoom(this.#lines, rows);
    this.#starts = withRoom(this.#starts, this.#lines.length * this.#startsInRow);
    for (const column of this.#columns) column.reserve(this.#lines.length);
  }

  /** Writes the next row. It may be written again, as nothing counts it yet. */
  #readRow(start: number, offset: number): void {
    const cursor = this.#cursor;
    const columns = this.#columns;
    const row = this.#count;
    cursor.at = start;
    cursor.breaks = 0;
    cursor.isUnclosed = false;
    let hasContent = false;
    let isTooWide = false;
    let place = 0;
    do {
      if (place % STRIDE === 0 && place < columns.length) {
        this.#starts[row * this.#startsInRow + place / STRIDE] = offset + cursor.at;
      }
      const { breaks } = cursor;
      cursor.read();
      if (!breaks && cursor.breaks) this.#checkQuote(start);
      if (place < columns.length) {
        const shape = columns[place].set(row, cursor);
        if (!place) this.#isLikeHeader = this.#startsAsHeader();
        else hasContent ||= shape > Shape.text || (shape === Shape.text && !this.#mayBeRule());
      } else {
        isTooWide ||= cursor.start < cursor.end;
      }
      place++;
    } while (cursor.hasNext());
    this.#cells = place;
    this.#isData = hasContent && !isTooWide && !this.#isLikeHeader;
    cursor.end = cursor.start;
    cursor.isQuoted = false;
    for (; place < columns.length; place++) columns[place].set(row, cursor);
  }

  #keepRow(): void {
    const row = this.#count++;
    const { width } = this.#plan;
    this.#lines[row] = this.#line;
    this.#line += this.#cursor.breaks;
    if (this.#cells > 1) this.#lastWidth = this.#cells;
    if (!this.#isData) this.#doubtful.push(row);
    if (this.#isLikeHeader) this.#lastLikeHeader = row;
    this.hasGivenUp ||=
      this.#doubtful.length > MOST_DOUBTFUL ||
      this.#count * width > MOST_CELLS ||
      (this.#cells * SPARSE.share < width && this.#line > SPARSE.fromLine);
  }

  #mayBeRule(): boolean {
    const first = this.#cursor.bytes[this.#cursor.start];
    return first === MINUS || first === COLON;
  }

  #startsAsHeader(): boolean {
    const { bytes, start, end } = this.#cursor;
    for (const cell of this.#headerStarts) {
      if (cell.length !== end - start) continue;
      let at = 0;
      while (at < cell.length && cell[at] === bytes[start + at]) at++;
      if (at === cell.length) return true;
    }
    return false;
  }

  /** For the first cell of a row that holds a line break. The careful path may take its quote for a stray one. */
  #checkQuote(rowStart: number): void {
    const { bytes } = this.#cursor;
    let end = this.#cursor.at;
    while (end < bytes.length && !isLineEnd(bytes[end])) end++;
    this.hasGivenUp ||= areRows(textIn(bytes, rowStart, end), this.#plan.separator, this.#lastWidth);
  }
}
