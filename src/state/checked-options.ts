import { DEFAULT_OPTIONS, type OptionName, type Options, readOption, rowOf } from '../options/index.js';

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
    const { type } = rowOf(name);
    // A template's `mode={stacked && 'stack'}` gives `false` for "not set".
    const isUnset = given === false && !type.isSwitchValue;
    try {
      const value = readOption(name, isUnset ? undefined : given);
      // A framework makes a new list each time that it renders.
      const isSame = type.isStructured && JSON.stringify(value) === JSON.stringify(this.values[name]);
      if (!isSame) this.values = { ...this.values, [name]: value };
      this.#errors.delete(name);
    } catch (error) {
      this.#errors.set(name, error);
    }
  }
}
