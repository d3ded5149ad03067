// Parquet has no type for a duration. pandas, pyarrow and polars write bare numbers, and keep their unit in a copy of
// the Arrow schema. That is a FlatBuffer, by Message.fbs and Schema.fbs of Arrow's specification.
import type { FileMetaData } from 'hyparquet';
import { viewOf } from '../bytes.js';

/** The places of the fields that we need, each in its table. */
const SLOT = { header: 2, fields: 1, name: 0, typeTag: 2, type: 3, unit: 0 };
const DURATION_TAG = 18;
/** For Arrow's units: seconds, milliseconds, microseconds and nanoseconds. */
const PER_SECOND = [1, 1e3, 1e6, 1e9];
const DEFAULT_UNIT = 1;

function readDurations(bytes: Uint8Array, count: number): Map<string, number> {
  const view = viewOf(bytes);
  const follow = (pointer: number): number => pointer + view.getUint32(pointer, true);
  /** Where a table's field stands, or 0 if it has its default. */
  const find = (table: number, slot: number): number => {
    const slots = table - view.getInt32(table, true);
    const entry = 4 + 2 * slot;
    const offset = entry < view.getUint16(slots, true) ? view.getUint16(slots + entry, true) : 0;
    return offset && table + offset;
  };
  // A marker and a length come before the message.
  const schema = follow(find(follow(view.getInt32(0) === -1 ? 8 : 4), SLOT.header));
  const fields = follow(find(schema, SLOT.fields));
  const durations = new Map<string, number>();
  for (let at = 0; at < Math.min(count, view.getUint32(fields, true)); at++) {
    const field = follow(fields + 4 + 4 * at);
    if (bytes[find(field, SLOT.typeTag)] !== DURATION_TAG) continue;
    const name = follow(find(field, SLOT.name));
    const unit = find(follow(find(field, SLOT.type)), SLOT.unit);
    const text = new TextDecoder().decode(bytes.subarray(name + 4, name + 4 + view.getUint32(name, true)));
    durations.set(text, PER_SECOND[unit ? bytes[unit] : DEFAULT_UNIT]);
  }
  return durations;
}

/** The name of each column of durations, with how many of its units make a second. */
export function findDurations({ key_value_metadata: notes, schema }: FileMetaData): Map<string, number> {
  const base64 = notes?.find(({ key }) => key === 'ARROW:schema')?.value;
  if (!base64) return new Map();
  return readDurations(
    Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0)),
    schema.length,
  );
}
