import { html, nothing } from 'lit';
import type { ChartState } from '../../state/state.js';
import type { Surface } from '../dom/surface.js';

/** The button that resets the zoom, while there is one. */
export function renderReset(state: ChartState, { plot }: Surface): unknown {
  if (!state.zoom || !state.options.zoomable) return nothing;
  const reset = ({ detail: clickCount }: MouseEvent): void => {
    // The button is about to go, and the focus must not be lost with it.
    plot.focus({ preventScroll: true });
    state.zoomTo(null, { source: clickCount > 0 ? 'pointer' : 'keyboard' });
  };
  return html`<button class="reset" part="reset" @click=${reset}>${state.words.reset}</button>`;
}
