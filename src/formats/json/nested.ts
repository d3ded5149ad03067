// Dotted paths into JSON: to a row's nested fields, and to the list of rows.
import { isRecord, own } from '../../options/values.js';

/** Paths are looked for this many keys deep. */
const DEEPEST = 4;

/** What stands at `job.name` or `tags.0`. A key that holds dots itself comes first. */
export function valueAtPath(value: unknown, path: string): unknown {
  const step = (from: unknown, key: string): unknown =>
    typeof from === 'object' && from ? own(from as Record<string, unknown>, key) : undefined;
  return step(value, path) ?? path.split('.').reduce(step, value);
}

/** The paths to all in an object that is no object itself. */
export function pathsIn(value: unknown, depth = DEEPEST): [path: string, value: unknown][] {
  if (!isRecord(value) || !depth) return [];
  return Object.entries(value).flatMap(([key, inner]): [string, unknown][] =>
    isRecord(inner)
      ? pathsIn(inner, depth - 1).map(([path, leaf]) => [`${key}.${path}`, leaf])
      : [[key, inner]],
  );
}
