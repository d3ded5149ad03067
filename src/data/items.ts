import { keyPath, reject } from '../options/error.js';
import { asList, isGap, isRecord, own, readNumber, toNumberOrTime } from '../options/values.js';
import type { Colors } from './dataset.js';
import { checkLimit } from './limits.js';
import type { FoundView } from './views.js';

/** The mean of all ends. An item with nothing but gaps stands last. */
function sortValue(view: FoundView, name: string): number {
  const value = view.categories[name];
  if (typeof value === 'number' && isFinite(value)) return value;
  const place = (): string => keyPath(`${view.path}.categories`, name);
  const intervals = isRecord(value) ? value.intervals : value;
  if (intervals === undefined) reject(place(), value, 'a number, a list or { intervals }');
  let sum = 0;
  let count = 0;
  for (const [index, interval] of asList(intervals).entries()) {
    if (isGap(interval)) continue;
    const ends = asList(interval);
    for (const end of [ends[0], ends.at(-1)]) {
      const number = toNumberOrTime(end);
      if (isNaN(number)) {
        const list = isRecord(value) ? `${place()}.intervals` : place();
        // It throws, and says what is wrong with the value.
        readNumber(Array.isArray(intervals) ? `${list}[${index}]` : list, end);
      }
      sum += number;
      count++;
    }
  }
  return count ? sum / count : Number.MAX_VALUE;
}

/** The names of an ordinal view's items, from left to right. */
export function readItemNames(view: FoundView): string[] {
  const names = Object.keys(view.categories);
  checkLimit(`${view.path}.categories`, 'items', names.length);
  return names
    .map((name) => ({ name, value: sortValue(view, name) }))
    .sort((a, b) => a.value - b.value)
    .map(({ name }) => name);
}

/** A colour or a list of them, as a list. */
export function readColors(place: () => string, value: unknown): Colors {
  const colors = asList(value ?? undefined);
  for (let index = 0; index < colors.length; index++) {
    const color = colors[index];
    if (typeof color !== 'string' && color != null) {
      reject(Array.isArray(value) ? `${place()}[${index}]` : place(), color, 'a CSS colour');
    }
  }
  return colors as string[];
}

export function readItemColors(view: FoundView, name: string): Colors {
  const { colors } = view.keys;
  if (!colors) return [];
  if (!isRecord(colors)) reject(`${view.path}.colors`, colors, 'an object with a colour for each item');
  return readColors(() => keyPath(`${view.path}.colors`, name), own(colors, name));
}
