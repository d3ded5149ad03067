// How options such as `mode` fill in the keys that a view does not set.
import { isElapsed } from '../options/durations.js';
import { OPTION_NAMES, type OptionName, type Options, rowOf } from '../options/index.js';
import { isNumberFormat } from '../options/specifiers.js';
import { isRecord, withoutUndefined } from '../options/values.js';
import { placeKeys, placeOn } from './axis-options.js';
import type { DatasetView } from './dataset.js';
import type { Input, ViewKind } from './input.js';
import { formatWithUnit } from './units.js';
import { NEW_VIEW_KEYS, upgrade } from './version.js';
import type { ViewKeys } from './views.js';

type Keys = Record<string, unknown>;

/** The keys that options give to a view that has its `own`. One that is turned off is there, as `undefined`. */
function keysFromOptions(kind: ViewKind, options: Options, own: Keys = {}, inferred: Keys = {}): Keys {
  const keys: Keys = {};
  for (const name of OPTION_NAMES) {
    const { viewKey, type } = rowOf(name);
    const value = options[name];
    if (viewKey?.kind !== kind || value === undefined || own[viewKey.key] !== undefined) continue;
    // As a heading, "none" is text like any other.
    const isOff = value === false || (value === 'none' && type.choices !== undefined);
    keys[viewKey.key] = isOff ? undefined : value;
  }
  // A table with classes has a legend of those.
  if (keys.legend === true && inferred.legend) delete keys.legend;
  const { scale, percent } = { ...inferred, ...keys, ...own };
  return placeKeys(keys, placeOn(percent ? 'linear' : scale, options.timeZone));
}

/** A view's own keys, else those of the options, else those that its reader inferred. */
export function settleKeys(kind: ViewKind, view: DatasetView, options: Options): ViewKeys {
  const keys = {
    ...view.inferred,
    ...(view.unit && { format: formatWithUnit(view.unit) }),
    ...keysFromOptions(kind, options, view.keys, view.inferred),
    ...view.keys,
  };
  // The `$` of a specifier stands for a currency, which must not turn a table's pounds into dollars.
  const { format: given } = keys as Keys;
  if (
    view.unit &&
    view.unit.sign !== '%' &&
    typeof given === 'string' &&
    given.startsWith('$') &&
    isNumberFormat(given)
  ) {
    keys.format = formatWithUnit(view.unit, given.slice(1));
  }
  return { path: `${kind}[${view.index}]`, keys: withoutUndefined(keys) };
}

function fillViews<View>(views: readonly View[], kind: ViewKind, options: Options): readonly View[] {
  const hasDefaults = OPTION_NAMES.some((name) => rowOf(name).viewKey?.kind === kind && options[name]);
  if (!hasDefaults || !Array.isArray(views)) return views;
  return views.map((view) =>
    isRecord(view) ? { ...view, ...withoutUndefined(keysFromOptions(kind, options, view)) } : view,
  );
}

/** A shallow copy of an input with the options' keys written in. What is malformed is left to the checks. */
export function withDefaults(input: Input, options: Options): Input {
  const needsFormat2 =
    options.openEnd || isElapsed(options.scale) || NEW_VIEW_KEYS.some((key) => options[key as OptionName]);
  return {
    ...(needsFormat2 ? upgrade(input) : input),
    ordinal: fillViews(input.ordinal, 'ordinal', options),
    linear: fillViews(input.linear, 'linear', options),
  };
}
