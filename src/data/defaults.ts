import type { Input } from './input.js';
import { isRecord } from './values.js';

/** Keys for the views that do not set them. `"none"` is the same as leaving one out. */
export interface ViewDefaults {
  /** `stack` or `intervalize`. */
  mode?: string;
  /** `stack` or `justify`. */
  gMode?: string;
  /** The ordinal views' `mode`: `stackEqual` or `stack`. */
  ordinalMode?: string;
  sort?: string;
  format?: string;
  scale?: string;
}

function fill<View>(views: readonly View[], keys: Record<string, string | undefined>): readonly View[] {
  const given = Object.entries(keys).filter(([, value]) => value && !/^(none|off|false)$/.test(value));
  if (!given.length || !Array.isArray(views)) return views;
  return views.map((view) =>
    isRecord(view)
      ? { ...view, ...Object.fromEntries(given.filter(([key]) => view[key] === undefined)) }
      : view,
  ) as View[];
}

/** A shallow copy of the input with the defaults filled in. What is malformed is left to the checks. */
export function withDefaults(
  input: Input,
  { mode, gMode, ordinalMode, sort, format, scale }: ViewDefaults,
): Input {
  if (!isRecord(input)) return input;
  return {
    ...input,
    ordinal: fill(input.ordinal, { mode: ordinalMode }),
    linear: fill(input.linear, { mode, gMode, sort, format, scale }),
  };
}
