import { html, render } from 'lit';
import { clamp } from '../layout/scale.js';
import { clientBox, zoomOf } from './ancestors.js';
import type { Point } from './surface.js';

const GAP = 14;
const MARGIN = 4;

/** The usual content: the item with its colour, then a ribbon's name or a count, then the value. */
export function usualContent([item, ...lines]: string[], color: string): unknown {
  const swatch = document.createElement('i');
  swatch.style.background = color;
  return html`<b>${swatch}${item}</b>${lines.map((line) => line && html`<div dir="auto">${line}</div>`)}`;
}

/** A popover, so that no ancestor clips or covers it and the page does not grow. */
export class Tooltip {
  readonly element = Object.assign(document.createElement('div'), {
    className: 'tooltip',
    popover: 'manual',
  });
  #anchor: (() => Point | undefined) | undefined;

  constructor() {
    this.element.setAttribute('part', 'tooltip');
    // The live region speaks for it.
    this.element.setAttribute('aria-hidden', 'true');
  }

  /** `anchor` gives client coordinates, and is asked again when the page scrolls. */
  show(content: unknown, anchor: () => Point | undefined): void {
    if (!this.element.isConnected) return;
    render(content, this.element);
    if (!this.#anchor) {
      this.element.showPopover?.();
      addEventListener('scroll', this.place, true);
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
    removeEventListener('scroll', this.place, true);
  }

  readonly place = (): void => {
    const at = this.#anchor?.();
    if (!at || at.y < -GAP || at.y > innerHeight + GAP) return this.hide();
    const [, , width, height] = clientBox(this.element);
    const right = document.documentElement.clientWidth - width - MARGIN;
    const x = clamp(at.x + GAP > right ? at.x - GAP - width : at.x + GAP, MARGIN, right);
    const above = at.y - GAP - height;
    const y = clamp(above < MARGIN ? at.y + GAP * 1.5 : above, MARGIN, innerHeight - height - MARGIN);
    // CSS zoom reaches the top layer, though transforms do not.
    const zoom = zoomOf(this.element);
    this.element.style.translate = `${Math.round(x) / zoom}px ${Math.round(y) / zoom}px`;
  };
}
