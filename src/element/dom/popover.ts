import { render } from 'lit';
import type { Point } from '../../draw/svg/node.js';
import { clamp } from '../../layout/scale.js';
import { clientBox, cssZoomOf } from './ancestors.js';
import { type View, windowOf } from './window.js';

/** In pixels, from the anchor and from the window's edges. */
const GAP = 14;
const MARGIN = 4;

/** A box beside a point, in the top layer, so that no ancestor clips or covers it and the page does not grow. */
export class Popover {
  readonly element = document.createElement('div');
  #anchor: (() => Point | undefined) | undefined;
  /** The window that it was shown in. The chart may have left that by the time it hides. */
  #view: View | undefined;

  constructor() {
    this.element.popover = 'manual';
  }

  /** `anchor` gives client coordinates, and is asked again when the page scrolls. */
  show(content: unknown, anchor: () => Point | undefined): void {
    if (!this.element.isConnected) return;
    render(content, this.element);
    if (!this.#anchor) {
      this.element.showPopover?.();
      this.#view = windowOf(this.element);
      this.#view.addEventListener('scroll', this.place, true);
    }
    this.#anchor = anchor;
    this.element.classList.add('open');
    this.place();
  }

  hide(): void {
    if (!this.#anchor) return;
    this.#anchor = undefined;
    this.element.classList.remove('open');
    if (this.element.isConnected) this.element.togglePopover?.(false);
    render(null, this.element);
    this.#view?.removeEventListener('scroll', this.place, true);
    this.#view = undefined;
  }

  /** Above the anchor and to its right, or on the other side where the window ends. */
  readonly place = (): void => {
    const at = this.#anchor?.();
    const { document, innerHeight } = windowOf(this.element);
    if (!at || at.y < -GAP || at.y > innerHeight + GAP) {
      this.hide();
      return;
    }
    const { width, height } = clientBox(this.element);
    const rightmost = document.documentElement.clientWidth - width - MARGIN;
    const x = clamp(at.x + GAP > rightmost ? at.x - GAP - width : at.x + GAP, MARGIN, rightmost);
    const above = at.y - GAP - height;
    const y = clamp(above < MARGIN ? at.y + GAP * 1.5 : above, MARGIN, innerHeight - height - MARGIN);
    // CSS zoom reaches the top layer, though transforms do not.
    const zoom = cssZoomOf(this.element);
    this.element.style.translate = `${Math.round(x) / zoom}px ${Math.round(y) / zoom}px`;
  };
}
