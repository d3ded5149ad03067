import { DEFAULT_OPTIONS, type OptionName, type Options, readOption, rowOf } from '../options/index.js';
import { toggle } from '../options/types.js';

/** Options that are set one at a time. One that is set to a bad value keeps its last good one. */
export class CheckedOptions {
  /** A new object after each change, so that an older one can be compared with it. */
  values: Options = DEFAULT_OPTIONS;
  readonly #errors = new Map<OptionName, unknown>();

  /** That of the option that has been bad for longest. */
  get error(): unknown {
    return this.#errors.values().next().value;
  }

  isBad(name: OptionName): boolean {
    return this.#errors.has(name);
  }

  set(name: OptionName, given: unknown): void {
    // A template's `mode={stacked && 'stack'}` gives `false` for "not set".
    const isUnset = given === false && rowOf(name).type !== toggle;
    try {
      this.values = { ...this.values, [name]: readOption(name, isUnset ? undefined : given) };
      this.#errors.delete(name);
    } catch (error) {
      this.#errors.set(name, error);
    }
  }
}
