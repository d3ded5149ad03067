// Cells of one shape pass and fail the same checks, so the careful path reads the first, and its verdict holds for the rest.

export const Shape = {
  /** Nothing is known. */
  other: 0,
  empty: 1,
  /** It is none of those below, and no label such as `Total`. */
  text: 2,
  /** `1500` to `2199`, as `isYear` has it. */
  year: 3,
  /** Any other whole number of up to 8 digits. On a time axis it may be a year, a day or milliseconds. */
  whole: 4,
  /** 9 to 15 digits. */
  long: 5,
  /** `12.5` */
  point: 6,
  /** `1.234`, which may be a thousand. */
  pointOrThousands: 7,
  comma: 8,
  commaOrThousands: 9,
  /** A fraction that was never text. */
  fraction: 10,
  /** `2024-03-15` or `2024-03-15T13:05:30`, in the years from 1000. Its number takes it for UTC. */
  wallTime: 11,
  /** The same with `Z` or an offset. */
  instant: 12,
} as const;
export type Shape = (typeof Shape)[keyof typeof Shape];

export const SHAPE_COUNT = 13;

export const TIME_SHAPES: readonly Shape[] = [Shape.wallTime, Shape.instant];
/** Those that have a number. */
export const VALUE_SHAPES: readonly Shape[] = Object.values(Shape).filter((shape) => shape >= Shape.year);

/** What is known of a column's cells without making them. Nothing changes these arrays. */
export interface Packing {
  /** A `Shape` for each row. */
  shapes: Uint8Array;
  /** What the cells of `VALUE_SHAPES` spell, and NaN for the others. Absent where none has such a shape. */
  numbers?: Float64Array;
  /** Rows with one code have one cell. Absent where there are too many different ones. */
  codes?: Uint16Array | Uint32Array;
  /** More than any code. */
  codeCount?: number;
}

export function shapeOfWhole(number: number): Shape {
  if (number >= 1500 && number < 2200) return Shape.year;
  return Math.abs(number) < 1e8 ? Shape.whole : Shape.long;
}

/** For a cell that was never text. */
export function shapeOfNumber(number: number): Shape {
  if (!(Math.abs(number) < 1e15)) return Shape.other;
  return Number.isInteger(number) ? shapeOfWhole(number) : Shape.fraction;
}
