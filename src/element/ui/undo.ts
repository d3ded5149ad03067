import { html, nothing } from 'lit';
import type { Source } from '../../layout/events.js';
import type { ChartState } from '../../state/state.js';
import { sourceOf } from '../dom/focus.js';
import type { Surface } from '../dom/surface.js';

/** The buttons that reset the zoom and clear the selection, while there is something to undo. `more` stands beside them. */
export function renderUndo(state: ChartState, { plot }: Surface, more: unknown = nothing): unknown {
  const { undoable, words, tableOpen } = state;
  if (tableOpen || (!undoable.zoom && !undoable.selection && more === nothing)) return nothing;
  const button = (part: string, label: string, undo: (source: Source) => void): unknown => {
    const onClick = (event: MouseEvent): void => {
      // The button is about to go, and the focus must not be lost with it.
      plot.focus({ preventScroll: true });
      undo(sourceOf(event));
    };
    return html`<button part=${part} @click=${onClick}>${label}</button>`;
  };
  return html`<div class="undo">
    ${more}
    ${undoable.selection ? button('clear', words.clear, (source) => state.select([], source)) : nothing}
    ${undoable.zoom ? button('reset', words.reset, (source) => state.zoomTo(null, { source })) : nothing}
  </div>`;
}
