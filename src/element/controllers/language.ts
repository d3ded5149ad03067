import type { ReactiveController } from 'lit';
import type { ChartState } from '../../state/state.js';
import type { Host } from '../host.js';

/** An element and all that it can inherit `lang` from: beyond shadow roots, but not through slots. */
function lineageOf(element: Element | undefined): Element[] {
  if (!element) return [];
  return [element, ...lineageOf(element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host)];
}

/** Hands the state the `lang` that the element has or inherits, as it changes. */
export class LanguageController implements ReactiveController {
  readonly #host: Host;
  readonly #state: ChartState;
  readonly #observer = new MutationObserver(() => this.update());

  constructor(host: Host, state: ChartState) {
    this.#host = host;
    this.#state = state;
    host.addController(this);
  }

  hostConnected(): void {
    for (const element of lineageOf(this.#host)) {
      this.#observer.observe(element, { attributeFilter: ['lang'] });
    }
    this.update();
  }

  hostDisconnected(): void {
    this.#observer.disconnect();
  }

  update(): void {
    const tagged = lineageOf(this.#host).find((element) => element.hasAttribute('lang'));
    this.#state.setLanguage(tagged?.getAttribute('lang') ?? undefined);
  }
}
