import type { ReactiveController } from 'lit';
import { warning } from '../../options/error.js';
import { dashed, namesOn } from '../../options/index.js';
import { didYouMean } from '../../options/suggest.js';
import type { ChartState } from '../../state/state.js';
import { isSlip } from '../dom/children.js';
import type { Host } from '../host.js';

/** Notices misspelt attributes, and writes each warning to the console, as a page without a script has no listener. */
export class WarningsController implements ReactiveController {
  readonly #host: Host;
  readonly #state: ChartState;

  constructor(host: Host, state: ChartState) {
    this.#host = host;
    this.#state = state;
    host.addController(this);
    host.addEventListener('rainbow-warning', ({ detail }) =>
      console.warn(`<lexicon-rainbow> ${detail.message}`),
    );
  }

  hostUpdate(): void {
    if (this.#host.hasUpdated) return;
    const names = ['input', ...namesOn('attribute').map(dashed)];
    for (const name of this.#host.getAttributeNames().filter((one) => isSlip(one, names))) {
      this.#state.warn(warning(name, `there is no such attribute.${didYouMean(name, names)}`));
    }
  }
}
