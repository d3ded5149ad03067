import type { Warning } from '../options/error.js';

/** A message without its numbers and its quoted cells. */
function kindOf({ message }: Warning): string {
  return message.replace(/"[^"]*"|\d+/g, '');
}

/** The warnings that have been sent. */
export class Warned {
  #messages = new Set<string>();
  #kinds = new Set<string>();

  /** As rows come and go, a warning names ever other ones. While the table `isGrowing`, each kind is sent once. */
  takeNew(warnings: readonly Warning[], isGrowing: boolean): Warning[] {
    const fresh = warnings.filter((one) =>
      isGrowing ? !this.#kinds.has(kindOf(one)) : !this.#messages.has(one.message),
    );
    this.#messages = new Set(warnings.map(({ message }) => message));
    this.#kinds = new Set([...(isGrowing ? this.#kinds : []), ...warnings.map(kindOf)]);
    return fresh;
  }
}
