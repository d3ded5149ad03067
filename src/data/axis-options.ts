// Options that name places on the axis. They become numbers here, so that an error names the option.
import type { Ends, Marking } from '../options/axis-types.js';
import type { Options } from '../options/index.js';
import { parseIso } from '../options/iso.js';
import { scaleOfValue, type Value, withoutUndefined } from '../options/values.js';
import { clockOf } from '../options/zone.js';
import { readOnScale } from './axis.js';

type PlaceReader = (path: string, value: Value) => number;

/** On an axis of dates, four digits are a year, and a time that names no zone is on the clocks of `timeZone`. */
export function placeOn(scale: unknown, timeZone: string | undefined): PlaceReader {
  const onClock = clockOf(timeZone);
  return (path, value) => {
    if (scale === 'time' && typeof value === 'string') {
      const time = parseIso(/^\d{4}$/.test(value) ? `${value}-01` : value);
      if (!isNaN(time)) return onClock(time, value);
    }
    return readOnScale(path, value, scale);
  };
}

/** The options' keys, with those that name places as numbers. */
export function placeKeys(keys: Record<string, unknown>, place: PlaceReader): Record<string, unknown> {
  const { domain, ticks, markings } = keys;
  const placed = { ...keys };
  if (Array.isArray(domain)) {
    placed.domain = (domain as Ends).map((end) => (end === null ? end : place('domain', end)));
  }
  if (Array.isArray(ticks)) {
    placed.ticks = (ticks as Value[][]).map(([value, label]) =>
      label === undefined ? place('ticks', value) : [place('ticks', value), label],
    );
  }
  if (Array.isArray(markings)) {
    placed.markings = (markings as Marking[]).map((marking) => {
      const [value, from, to] = [marking.value, marking.from, marking.to].map((end) =>
        end === undefined ? end : place('markings', end),
      );
      return withoutUndefined({ ...marking, value, from, to });
    });
  }
  return placed;
}

/** The scale that the options' places ask for, as a date asks for `time`. "09:00" may be a duration beside "90min". */
export function scaleOfPlaces({ domain, ticks, markings = [] }: Options): string | undefined {
  // A tick's label is no place.
  const tickPlaces = Array.isArray(ticks) ? ticks.map(([value]) => value) : [];
  const places = [domain, tickPlaces, markings.map(({ value, from, to }) => [value, from, to])].flat(2);
  const scales = new Set(places.map(scaleOfValue));
  return (['time', 'duration', 'clock'] as const).find((scale) => scales.has(scale));
}
