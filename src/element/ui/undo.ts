import { html, nothing } from 'lit';
import type { Source } from '../../layout/events.js';
import type { ChartState } from '../../state/state.js';
import type { Surface } from '../dom/surface.js';

/** The buttons that reset the zoom and clear the selection, while there is something to undo. */
export function renderUndo(state: ChartState, { plot }: Surface): unknown {
  const { undoable, words, tableOpen } = state;
  if (tableOpen || (!undoable.zoom && !undoable.selection)) return nothing;
  const button = (part: string, label: string, undo: (source: Source) => void): unknown => {
    const onClick = ({ detail: clickCount }: MouseEvent): void => {
      // The button is about to go, and the focus must not be lost with it.
      plot.focus({ preventScroll: true });
      undo(clickCount > 0 ? 'pointer' : 'keyboard');
    };
    return html`<button part=${part} @click=${onClick}>${label}</button>`;
  };
  return html`<div class="undo">
    ${undoable.selection ? button('clear', words.clear, (source) => state.select([], source)) : nothing}
    ${undoable.zoom ? button('reset', words.reset, (source) => state.zoomTo(null, { source })) : nothing}
  </div>`;
}
