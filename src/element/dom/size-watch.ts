import { type View, windowOf } from './window.js';

/** Tells when the size of some elements changes, or the screen's pixel ratio. jsdom can tell of neither. */
export class SizeWatch {
  readonly #view: View;
  readonly #onChange: () => void;
  #observer: ResizeObserver | undefined;
  #resolution: MediaQueryList | undefined;

  constructor(elements: Element[], onChange: () => void) {
    this.#view = windowOf(elements[0]);
    this.#onChange = onChange;
    if (this.#view.ResizeObserver) this.#observer = new this.#view.ResizeObserver(onChange);
    for (const element of elements) this.#observer?.observe(element);
    this.#watchResolution();
  }

  stop(): void {
    this.#observer?.disconnect();
    this.#resolution?.removeEventListener('change', this.#onResolution);
    this.#observer = this.#resolution = undefined;
  }

  /** Looks away from an element until the next frame. */
  skipFrame(element: Element): void {
    this.#observer?.unobserve(element);
    this.#view.requestAnimationFrame(() => this.#observer?.observe(element));
  }

  /** A media query for the present `devicePixelRatio` fires when that changes. */
  #watchResolution(): void {
    this.#resolution = this.#view.matchMedia?.(`(resolution:${this.#view.devicePixelRatio}x)`);
    this.#resolution?.addEventListener('change', this.#onResolution, { once: true });
  }

  readonly #onResolution = (): void => {
    this.#watchResolution();
    this.#onChange();
  };
}
