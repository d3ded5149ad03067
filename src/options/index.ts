// What the routes derive from the table of options: names, types and checks.
import type { Option, Route, Stage } from './row.js';
import { OPTIONS } from './table.js';
import type { OptionType } from './types.js';

type Table = typeof OPTIONS;

export type OptionName = keyof Table;

type GivenOf<Row> = Row extends { type: OptionType<infer Given, unknown> } ? Given : never;
type CheckedOf<Row> = Row extends { type: OptionType<never, infer Checked> } ? Checked : never;
type NamesOn<R extends Route> = {
  [N in OptionName]: R extends Table[N]['routes'][number] ? N : never;
}[OptionName];
export type NamesAt<S extends Stage> = {
  [N in OptionName]: Table[N]['stage'] extends S ? N : never;
}[OptionName];
type NamesWithDefault = { [N in OptionName]: Table[N] extends { default: unknown } ? N : never }[OptionName];
type NamesWithValue = {
  [N in OptionName]: Table[N] extends { default: unknown } | { whenUnset: unknown } ? N : never;
}[OptionName];

// These map over `Table` itself, as only then does an editor show a row's help.
type GivenValues = { -readonly [N in keyof Table]: GivenOf<Table[N]> };
type LooseValues = {
  -readonly [N in keyof Table]?: GivenOf<Table[N]> extends string ? string : GivenOf<Table[N]>;
};

/** What a function takes. A choice is any `string`, as options often come from a file. */
export type OptionsFor<R extends Route> = Pick<LooseValues, NamesOn<R>>;

/** The element's properties. One with a default always has a value. */
export type OptionProperties = Pick<GivenValues, Extract<NamesOn<'property'>, NamesWithValue>> &
  Partial<Pick<GivenValues, Exclude<NamesOn<'property'>, NamesWithValue>>>;

/** Checked values, with the defaults filled in. All code behind the routes takes these. */
export type Options = {
  readonly [N in OptionName]: CheckedOf<Table[N]> | (N extends NamesWithDefault ? never : undefined);
};

export const OPTION_NAMES = Object.keys(OPTIONS) as OptionName[];

export function rowOf(name: OptionName): Option {
  return OPTIONS[name];
}

export function namesOn(route: Route): OptionName[] {
  return OPTION_NAMES.filter((name) => rowOf(name).routes.includes(route));
}

/** The options that each of several files may set for itself. */
export const SOURCE_OPTIONS = OPTION_NAMES.filter(
  (name) => rowOf(name).stage === 'read' || rowOf(name).perSource,
);

export function namesAt(stage: Stage): OptionName[] {
  return OPTION_NAMES.filter((name) => rowOf(name).stage === stage);
}

/** The element's property that holds an option as it was set. For one with `whenUnset`, that is not the public one. */
export function storageOf(name: OptionName): string {
  return rowOf(name).whenUnset === undefined ? name : `_${name}`;
}

const OPTIONS_BY_STORAGE = new Map<PropertyKey, OptionName>(
  namesOn('property').map((name) => [storageOf(name), name]),
);

/** The option that one of the element's properties holds, if any. */
export function optionIn(property: PropertyKey): OptionName | undefined {
  return OPTIONS_BY_STORAGE.get(property);
}

/** The name of the attribute and of the flag, which messages use too: `gMode` is `g-mode`. */
export function dashed(name: string): string {
  return name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
}

/** A value as the element's property holds it: of the option's type where it can be, and not yet checked. */
export function coerceOption(name: OptionName, value: unknown): unknown {
  const { type, default: fallback } = rowOf(name);
  const coerced = value != null && type.coerce ? type.coerce(value) : value;
  // Each element gets a list of its own, as a page may add to it.
  return coerced ?? (Array.isArray(fallback) ? [...fallback] : fallback);
}

/** Throws a `RainbowError` that names the option. */
export function readOption(name: OptionName, value: unknown): unknown {
  const { type, default: fallback } = rowOf(name);
  const coerced = coerceOption(name, value);
  if (coerced == null) return fallback;
  return type.check(dashed(name), coerced) ?? fallback;
}

export const DEFAULT_OPTIONS = Object.fromEntries(
  OPTION_NAMES.map((name) => [name, readOption(name, undefined)]),
) as Options;

export function changedOptions(before: Options, after: Options): OptionName[] {
  return OPTION_NAMES.filter((name) => before[name] !== after[name]);
}

/** Checks the options that these routes take. Any other key is ignored, so that one object can serve several. */
export function readOptions(given: object | undefined, ...routes: Route[]): Options {
  const options: Record<string, unknown> = { ...DEFAULT_OPTIONS };
  for (const name of routes.flatMap(namesOn)) {
    options[name] = readOption(name, (given as Record<string, unknown> | undefined)?.[name]);
  }
  return options as Options;
}
