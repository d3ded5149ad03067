import { windowOf } from './window.js';

/** A chart this many pixels from the window counts as on screen, so that it is drawn before it is scrolled to. */
const MARGIN = 100;

interface Listeners {
  /** It has come near the window, or has left it. */
  onChange(): void;
  /** It is about to be printed, or has taken the focus, wherever it is. */
  onNeed(): void;
}

/** Knows whether an element is off screen. Until the browser has told, it is not. */
export class Sight {
  isOffScreen = false;
  readonly #element: Element;
  readonly #listeners: Listeners;
  #observer: IntersectionObserver | undefined;
  #watch: AbortController | undefined;

  constructor(element: Element, listeners: Listeners) {
    this.#element = element;
    this.#listeners = listeners;
  }

  start(): void {
    const view = windowOf(this.#element);
    if (!view.IntersectionObserver) return;
    this.#observer = new view.IntersectionObserver(
      (entries) => this.#set(!entries[entries.length - 1].isIntersecting),
      // `scrollMargin` adds as much for each scrolling box, the window too, in the browsers that know it.
      { rootMargin: `${MARGIN}px`, scrollMargin: `${MARGIN}px` } as IntersectionObserverInit,
    );
    this.#watch = new AbortController();
    const { signal } = this.#watch;
    const { onNeed } = this.#listeners;
    this.#observer.observe(this.#element);
    this.#element.addEventListener('focusin', onNeed, { signal });
    view.addEventListener('beforeprint', onNeed, { signal });
    view.addEventListener('scroll', () => this.#onScroll(view), { signal, capture: true, passive: true });
  }

  stop(): void {
    this.#observer?.disconnect();
    this.#watch?.abort();
    this.isOffScreen = false;
  }

  /** The observer reports only after a frame is painted, which is too late for a jump, as by the End key. */
  #onScroll({ innerWidth, innerHeight }: Window): void {
    if (!this.isOffScreen) return;
    const { top, right, bottom, left } = this.#element.getBoundingClientRect();
    if (bottom <= 0 || right <= 0 || top >= innerHeight || left >= innerWidth) return;
    this.#set(false);
    // A container may still hide it. Observing anew brings a report, even if that is the same as the last.
    this.#observer?.disconnect();
    this.#observer?.observe(this.#element);
  }

  #set(isOffScreen: boolean): void {
    if (isOffScreen === this.isOffScreen) return;
    this.isOffScreen = isOffScreen;
    this.#listeners.onChange();
  }
}
