// Parquet's values as cells, by the types in LogicalTypes.md of its specification.
import type { ParquetParsers, SchemaElement } from 'hyparquet';
import { toClockText } from '../../../options/durations.js';
import { describe } from '../../../options/error.js';
import { DAY, SECOND } from '../../../options/iso.js';
import { withoutNoise, writeDate, writeDateTime } from '../../table/cells/write.js';
import type { Cell } from '../../table/table.js';
import { viewOf } from '../bytes.js';

/** hyparquet would make a `Date` of each, which takes much memory and cannot say whether it has a zone. */
export const PARSERS: Partial<ParquetParsers> = {
  dateFromDays: (days) => days * DAY,
  timestampFromMilliseconds: Number,
  timestampFromMicroseconds: (count) => Number(count / 1000n),
  timestampFromNanoseconds: (count) => Number(count / 1_000_000n),
};

const PER_MILLISECOND = { MILLIS: 1, MICROS: 1000, NANOS: 1_000_000 };

/** hyparquet knows dates and decimals only by their older annotation, and refuses a whole file for two others. */
export function forDecoding(element: SchemaElement): SchemaElement {
  const { logical_type: logical, converted_type: converted } = element;
  if (logical?.type === 'DECIMAL') return { ...element, converted_type: 'DECIMAL', scale: logical.scale };
  if (logical?.type === 'DATE') return { ...element, converted_type: 'DATE' };
  return converted === 'INTERVAL' || converted === 'BSON'
    ? { ...element, converted_type: undefined }
    : element;
}

/** 0.1, and not the 0.10000000149011612 that 32 bits make of it. */
function shortestFloat(number: number): number {
  const short = [6, 7, 8].map((digits) => Number(number.toPrecision(digits)));
  return short.find((one) => Math.fround(one) === number) ?? number;
}

/** Months, days and milliseconds. Months have no fixed length, so such an interval is no duration. */
function writeInterval(bytes: Uint8Array): string {
  const [months, days, milliseconds] = [0, 4, 8].map((at) => viewOf(bytes).getUint32(at, true));
  return (months ? `${months} months and ` : '') + toClockText(days * DAY + milliseconds);
}

/** For a column of dates or times: what writes one of its numbers. */
function timeWriter(element: SchemaElement): ((count: number) => string) | undefined {
  const { type, logical_type: logical, converted_type: converted = '' } = element;
  if (logical?.type === 'DATE' || converted === 'DATE') return writeDate;
  // A time that is not adjusted to UTC is what a clock read, and `time-zone` says where that stood.
  if (logical?.type === 'TIMESTAMP' ? !logical.isAdjustedToUTC : type === 'INT96') return writeDateTime;
  if (logical?.type === 'TIMESTAMP' || converted.startsWith('TIMESTAMP')) {
    return (time) => `${writeDateTime(time)}Z`;
  }
  if (logical?.type !== 'TIME' && !converted.startsWith('TIME_')) return undefined;
  const older = converted === 'TIME_MILLIS' ? 'MILLIS' : 'MICROS';
  const unit = logical?.type === 'TIME' ? logical.unit : older;
  return (count) => toClockText(Math.round(count / PER_MILLISECOND[unit]));
}

/** `perSecond` is for a column of durations: how many of its units make a second. */
export function cellWriter(element: SchemaElement, perSecond?: number): (value: unknown) => Cell {
  const writeDuration =
    perSecond && ((count: number) => toClockText(Math.round((count / perSecond) * SECOND)));
  const writeTime = timeWriter(element) ?? writeDuration;
  const isDecimal = forDecoding(element).converted_type === 'DECIMAL';
  return (value) => {
    if (value == null || Number.isNaN(value)) return '';
    if (typeof value === 'string') return value.trim();
    if (value instanceof Uint8Array && element.converted_type === 'INTERVAL' && value.length === 12) {
      return writeInterval(value);
    }
    // A list is described, as in JSON rows.
    if (typeof value !== 'number' && typeof value !== 'bigint') return describe(value);
    const number = Number(value);
    if (writeTime) return writeTime(number);
    // As text, a long id keeps all its digits.
    if (typeof value === 'bigint' ? !Number.isSafeInteger(number) : !isFinite(number)) return `${value}`;
    if (element.type === 'FLOAT') return shortestFloat(number);
    return isDecimal ? withoutNoise(number) : number;
  };
}
