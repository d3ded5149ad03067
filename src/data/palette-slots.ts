import { unlessRefused } from '../options/error.js';
import type { Input } from './input.js';
import { readItemNames } from './items.js';
import { findView } from './views.js';

/**
 * Numbers items in order of their first appearance among the ordinal views, so that an item keeps its
 * palette colour whichever view is opened first. Views are read only until the item is found.
 */
export class PaletteSlots {
  readonly #input: Input;
  readonly #slots = new Map<string, number>();
  readonly #assign: ((name: string) => number) | undefined;
  #viewsRead = 0;

  /** `assign` gives an item its slot when it is first found. Absent: the next one. */
  constructor(input: Input, assign?: (name: string) => number) {
    this.#input = input;
    this.#assign = assign;
  }

  /** The slots of `names`, which are the items of view `shown`. */
  of(names: readonly string[], shown: number): number[] {
    return names.map((name) => {
      while (!this.#slots.has(name)) {
        const index = this.#viewsRead++;
        for (const found of index < shown ? this.#namesIn(index) : names) {
          if (!this.#slots.has(found)) this.#slots.set(found, this.#assign?.(found) ?? this.#slots.size);
        }
      }
      return this.#slots.get(name) as number;
    });
  }

  #namesIn(index: number): string[] {
    // A bad view is reported when it is shown.
    return unlessRefused(() => readItemNames(findView(this.#input, 'ordinal', index))) ?? [];
  }
}
