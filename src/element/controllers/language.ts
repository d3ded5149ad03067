import type { ReactiveController } from 'lit';
import type { ChartState } from '../../state/state.js';
import type { Host } from '../host.js';

/** The nearest `lang`, also beyond a shadow root. */
function languageOf(element: Element | undefined): string | undefined {
  if (!element) return undefined;
  const tagged = element.closest('[lang]');
  return tagged
    ? (tagged.getAttribute('lang') ?? undefined)
    : languageOf((element.getRootNode() as ShadowRoot).host);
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
    for (
      let element: Element | undefined = this.#host;
      element;
      element = element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host
    ) {
      this.#observer.observe(element, { attributeFilter: ['lang'] });
    }
    this.update();
  }

  hostDisconnected(): void {
    this.#observer.disconnect();
  }

  update(): void {
    this.#state.setLanguage(languageOf(this.#host));
  }
}
