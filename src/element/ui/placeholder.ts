import { html, nothing, type ReactiveController } from 'lit';
import type { ChartState } from '../../state/state.js';
import type { Host } from '../host.js';

/** A framework may need a wrapper to write markup into. */
const PICTURE = ':scope > :is(svg, img), :scope > :not(table) > :is(svg, img)';

/** A picture that a server has sent as the tag's content stays on show until the chart can take its place. */
export class Placeholder implements ReactiveController {
  readonly #host: Host;
  readonly #state: ChartState;
  /** The HTML parser may add the picture after the first update. */
  readonly #observer = new MutationObserver(() => {
    if (this.#isDue !== this.#isShown) this.#host.requestUpdate();
  });
  #isShown = false;

  constructor(host: Host, state: ChartState) {
    this.#host = host;
    this.#state = state;
    host.addController(this);
  }

  get #isDue(): boolean {
    return !this.#state.layout && this.#host.querySelector(PICTURE) !== null;
  }

  hostConnected(): void {
    this.#observer.observe(this.#host, { childList: true, subtree: true });
  }

  hostDisconnected(): void {
    this.#observer.disconnect();
  }

  render(): unknown {
    this.#isShown = this.#isDue;
    return this.#isShown ? html`<slot class="placeholder"></slot>` : nothing;
  }
}
