// An Apache Arrow table's columns. The types are those in Schema.fbs of Arrow's specification.
import type { Lookup } from '../../data/dataset.js';
import { cached } from '../../options/cached.js';
import { toClockText } from '../../options/durations.js';
import { DAY } from '../../options/iso.js';
import { isRecord } from '../../options/values.js';
import { writeDate, writeDateTime } from '../table/cells/write.js';
import { PackedCells } from '../table/packed/cells.js';
import { Shape } from '../table/packed/shapes.js';
import { packTimes, packValues } from '../table/packed/values.js';
import { toCell } from '../table/table.js';
import { textIn } from '../text/ascii.js';
import type { GivenColumn } from './table.js';

/** A `Table` or a `RecordBatch` of the `apache-arrow` package. */
export interface ArrowTable {
  readonly numRows: number;
  readonly schema: { readonly fields: readonly { readonly name: string }[] };
  getChildAt(index: number): unknown;
}

interface Type {
  typeId: number;
  unit: number;
  timezone?: string | null;
  scale: number;
  precision: number;
  children: { name: string }[];
}

/** A run of a vector's rows. Its `values` and `valueOffsets` start at its first row, also in a slice. */
interface Chunk {
  length: number;
  nullCount: number;
  /** How many of `values` a row has. */
  stride: number;
  values: Uint8Array | Uint32Array | Float64Array | BigInt64Array;
  valueOffsets: Int32Array | BigInt64Array;
  dictionary: Vector;
  getValid(row: number): boolean;
}

export interface Vector {
  type: Type;
  length: number;
  data: Chunk[];
  get(row: number): unknown;
  isValid(row: number): boolean;
  getChildAt(index: number): Vector;
}

const TYPE = {
  dictionary: -1,
  int: 2,
  float: 3,
  utf8: 5,
  decimal: 7,
  date: 8,
  time: 9,
  timestamp: 10,
  struct: 13,
  map: 17,
  duration: 18,
  largeUtf8: 20,
};
/** List, FixedSizeList and LargeList. */
const LISTS = [12, 16, 21];
/** A float's precision, and a date's unit. */
const [HALF, IN_DAYS] = [0, 0];
/** For the units of times: seconds, milliseconds, microseconds and nanoseconds. */
const PER_SECOND = [1, 1e3, 1e6, 1e9];

export function isArrowTable(value: unknown): value is ArrowTable {
  return (
    isRecord(value) &&
    typeof value.getChildAt === 'function' &&
    Array.isArray((value.schema as ArrowTable['schema'] | undefined)?.fields)
  );
}

export function isArrowVector(value: unknown): value is Vector {
  return (
    isRecord(value) && typeof value.getChildAt === 'function' && Array.isArray(value.data) && !value.schema
  );
}

/** Fills `list` with each chunk's values, and with `none` for its nulls. */
function fill<Value, List extends Record<number, Value>>(
  list: List,
  { data }: Vector,
  none: Value,
  readerOf: (chunk: Chunk) => (row: number) => Value,
): List {
  let at = 0;
  for (const chunk of data) {
    const { length, nullCount } = chunk;
    if (!length) continue;
    const read = readerOf(chunk);
    for (let row = 0; row < length; row++) {
      (list as Record<number, Value>)[at++] = nullCount && !chunk.getValid(row) ? none : read(row);
    }
  }
  return list;
}

/** One call of the decoder for all rows is many times faster, but the offsets then hold only for ASCII. */
function textReader({ values, valueOffsets, length }: Chunk): (row: number) => string {
  const first = Number(valueOffsets[0]);
  const startOf = (row: number): number => Number(valueOffsets[row]) - first;
  const bytes = values.subarray(first, first + startOf(length)) as Uint8Array;
  const text = textIn(bytes, 0, bytes.length);
  return text.length === bytes.length
    ? (row) => text.slice(startOf(row), startOf(row + 1))
    : (row) => textIn(bytes, startOf(row), startOf(row + 1));
}

/** A decimal is a signed integer in words of 32 bits, the lowest first. */
function readDecimal({ values, stride }: Chunk, row: number, scale: number): number | bigint {
  let digits = 0n;
  for (let word = stride - 1; word >= 0; word--) {
    digits = (digits << 32n) | BigInt(values[row * stride + word]);
  }
  digits = BigInt.asIntN(32 * stride, digits);
  const number = Number(`${digits}e${-scale}`);
  return scale || Number.isSafeInteger(number) ? number : digits;
}

/** Whole milliseconds, and NaN for a null. */
function millisecondsOf(vector: Vector): Float64Array {
  const { typeId, unit } = vector.type;
  const perMillisecond = typeId === TYPE.date ? 1 : PER_SECOND[unit] / 1000;
  const factor = typeId === TYPE.date && unit === IN_DAYS ? DAY : 1 / perMillisecond;
  // A double cannot hold today's time in nanoseconds.
  const divisor = perMillisecond > 1 && typeId === TYPE.timestamp ? BigInt(perMillisecond) : undefined;
  return fill(new Float64Array(vector.length), vector, NaN, ({ values }) =>
    divisor
      ? (row) => Number((values[row] as bigint) / divisor)
      : (row) => Math.round(Number(values[row]) * factor),
  );
}

/** A timestamp without a zone is what a clock read, and `time-zone` says where that stood. */
function timesOf(vector: Vector): PackedCells {
  const { typeId, timezone } = vector.type;
  const times = millisecondsOf(vector);
  if (timezone) return packTimes(times, Shape.instant, (time) => `${toCell(new Date(time))}`);
  return packTimes(times, Shape.wallTime, typeId === TYPE.date ? writeDate : writeDateTime);
}

function numbersOf(vector: Vector): ArrayLike<unknown> {
  const { data, length } = vector;
  if (!length || data.some(({ nullCount }) => nullCount)) {
    return fill(
      Array(length),
      vector,
      null as unknown,
      ({ values }) =>
        (row) =>
          values[row],
    );
  }
  const joined = new (data[0].values.constructor as typeof Float64Array)(length);
  let at = 0;
  for (const chunk of data) {
    joined.set(chunk.values.subarray(0, chunk.length) as Float64Array, at);
    at += chunk.length;
  }
  return joined;
}

function plainValuesOf(vector: Vector): ArrayLike<unknown> {
  const { type, length } = vector;
  const listOf = (readerOf: (chunk: Chunk) => (row: number) => unknown): unknown[] =>
    fill(Array(length), vector, null, readerOf);
  switch (type.typeId) {
    case TYPE.utf8:
    case TYPE.largeUtf8:
      return listOf(textReader);
    case TYPE.decimal:
      return listOf((chunk) => (row) => readDecimal(chunk, row, type.scale));
    case TYPE.time:
    case TYPE.duration:
      return Array.from(millisecondsOf(vector), (time) => (isNaN(time) ? null : toClockText(time)));
    case TYPE.dictionary: {
      // Chunks mostly share their dictionary.
      const known = new Map<Vector, unknown[]>();
      return listOf(({ dictionary, values }) => {
        const entries = cached(known, dictionary, () => listAll(valuesOf(dictionary)));
        return (row) => entries[Number(values[row])];
      });
    }
  }
  const hasNumbers = type.typeId === TYPE.int || (type.typeId === TYPE.float && type.precision !== HALF);
  return hasNumbers ? numbersOf(vector) : Array.from({ length }, (_, row) => vector.get(row));
}

function listAll(values: Lookup<unknown>): unknown[] {
  return Array.from({ length: values.length }, (_, row) => values.at(row));
}

/** A struct or a map is an object, and a list an array, as in JSON rows. Each is made only when it is asked for. */
function nestedValuesOf(vector: Vector): Lookup<unknown> | undefined {
  const { type, length } = vector;
  const lookUp = (valueAt: (row: number) => unknown): Lookup<unknown> => ({
    length,
    at: (row) => (vector.isValid(row) ? valueAt(row) : null),
  });
  if (LISTS.includes(type.typeId)) return lookUp((row) => listAll(valuesOf(vector.get(row) as Vector)));
  if (type.typeId === TYPE.map) {
    return lookUp((row) => Object.fromEntries(vector.get(row) as Map<string, unknown>));
  }
  if (type.typeId !== TYPE.struct) return undefined;
  const fields = type.children.map(({ name }, place) => ({
    name,
    values: valuesOf(vector.getChildAt(place)),
  }));
  return lookUp((row) => Object.fromEntries(fields.map(({ name, values }) => [name, values.at(row)])));
}

function hasTimes({ type: { typeId } }: Vector): boolean {
  return typeId === TYPE.date || typeId === TYPE.timestamp;
}

function valuesOf(vector: Vector): Lookup<unknown> {
  return (
    nestedValuesOf(vector) ?? (hasTimes(vector) ? timesOf(vector) : (plainValuesOf(vector) as unknown[]))
  );
}

export function columnOfVector(key: string, vector: Vector): GivenColumn {
  const values = nestedValuesOf(vector);
  if (!values) return { key, cells: hasTimes(vector) ? timesOf(vector) : packValues(plainValuesOf(vector)) };
  const shapes = new Uint8Array(vector.length).fill(Shape.other);
  return { key, values, cells: new PackedCells(vector.length, { shapes }, (row) => toCell(values.at(row))) };
}

export function columnsOfArrow(table: ArrowTable): GivenColumn[] {
  return table.schema.fields.map(({ name }, place) =>
    columnOfVector(name, table.getChildAt(place) as Vector),
  );
}
