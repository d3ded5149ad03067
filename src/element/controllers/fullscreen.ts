import type { ReactiveController } from 'lit';
import { alphaOf } from '../../draw/color.js';
import { parentOf } from '../dom/ancestors.js';
import { readComputedColor } from '../dom/computed-color.js';
import type { Host } from '../host.js';

/** Whether an element is, or is within, a fullscreen one, with no background up to there. */
function isOnBackdrop(element: Element | undefined): boolean {
  if (!element) return false;
  const { backgroundColor, backgroundImage } = getComputedStyle(element);
  if (backgroundImage !== 'none' || alphaOf(readComputedColor(backgroundColor)) > 0.5) return false;
  return element.matches(':fullscreen') || isOnBackdrop(parentOf(element));
}

/** Has the chart paint its own ground while the black backdrop of fullscreen hides the page's. */
export class FullscreenController implements ReactiveController {
  readonly #host: Host;
  /** Kept, since a host that is moved has its new document by the time it is told. */
  #document: Document | undefined;

  constructor(host: Host) {
    this.#host = host;
    host.addController(this);
  }

  hostConnected(): void {
    this.#document = this.#host.ownerDocument;
    this.#document.addEventListener('fullscreenchange', this.#update, true);
    this.#update();
  }

  hostUpdated(): void {
    this.#update();
  }

  hostDisconnected(): void {
    this.#document?.removeEventListener('fullscreenchange', this.#update, true);
    this.#document = undefined;
  }

  readonly #update = (): void => {
    const onBackdrop = Boolean(this.#document?.fullscreenElement) && isOnBackdrop(this.#host);
    this.#host.renderRoot.querySelector('.root')?.classList.toggle('on-backdrop', onBackdrop);
  };
}
