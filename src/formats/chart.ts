import { withDefaults } from '../data/defaults.js';
import type { Input, Interval, LinearView, OrdinalView } from '../data/input.js';
import { checkLimit } from '../data/limits.js';
import type { ParseOptions } from './options.js';

type Lists = { intervals: Interval[]; names?: (string | null)[]; colors?: (string | null)[] };

/** Keeps a list in step with the intervals, and leaves it out while it would be empty. */
function note(entry: Lists, key: 'names' | 'colors', text?: string): void {
  if (text) entry[key] ??= entry.intervals.map(() => null);
  entry[key]?.push(text || null);
}

function withoutUndefined<Keys extends object>(keys: Keys): Keys {
  return Object.fromEntries(Object.entries(keys).filter(([, value]) => value !== undefined)) as Keys;
}

/** Gathers ribbons into an input. Items and views stand in the order in which they first come. */
export class Chart {
  readonly #items = new Map<string, number>();
  readonly #views = new Map<string, Map<string, Lists>>();
  /** Item name to its colour. */
  readonly colors = new Map<string, string>();

  /** Adds an item of its own, numbered if the name is taken. */
  addItem(name: string): string {
    const items = this.#items;
    while (items.has(name)) name += ` (${items.size + 1})`;
    checkLimit('', 'items', items.set(name, items.size).size);
    return name;
  }

  add(view: string, item: string, interval: Interval, name?: string, color?: string): void {
    let entries = this.#views.get(view);
    if (!entries) this.#views.set(view, (entries = new Map()));
    let entry = entries.get(item);
    if (!entry) {
      entries.set(item, (entry = { intervals: [] }));
      if (!this.#items.has(item)) this.addItem(item);
    }
    note(entry, 'names', name);
    note(entry, 'colors', color);
    entry.intervals.push(interval);
  }

  /** `keysOf` gives what was found out about a view, which the options overrule. */
  toInput(options: ParseOptions, name: string, keysOf?: (view: number) => Partial<LinearView>): Input {
    if (!this.#views.size) this.#views.set('', new Map());
    // `fromEntries` makes own keys, so `__proto__` is a name like any other.
    const ordinal: OrdinalView = withoutUndefined({
      name: name || undefined,
      categories: Object.fromEntries(this.#items),
      colors: this.colors.size ? Object.fromEntries(this.colors) : undefined,
    });
    const linear = [...this.#views].map(([view, entries], index) => {
      const keys = keysOf?.(index);
      return withoutUndefined({
        name: view || undefined,
        ...keys,
        scale: options.scale ?? keys?.scale,
        format: options.format ?? keys?.format,
        categories: Object.fromEntries(entries),
      });
    });
    return withDefaults({ ordinal: [ordinal], linear }, options);
  }
}
