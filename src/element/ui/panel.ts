import { html, nothing } from 'lit';
import type { ChartState } from '../../state/state.js';

export interface PanelParts {
  ordinal: unknown;
  linear: unknown;
  undo: unknown;
  menu: unknown;
}

/** A glyph that fails to load leaves no broken-image icon. */
function hideIfBroken({ target, type }: Event): void {
  (target as HTMLElement).hidden = type === 'error';
}

/** The two view pickers, the glyph between them, the buttons that undo, and the menu. */
export function renderPanel(
  { layout, tableOpen }: ChartState,
  { ordinal, linear, undo, menu }: PanelParts,
): unknown {
  const glyph = layout?.glyph
    ? html`<img part="glyph" alt="" src=${layout.glyph} @load=${hideIfBroken} @error=${hideIfBroken} />`
    : nothing;
  return html`<div class="panel" part="gui" ?inert=${tableOpen}>
    ${ordinal}${glyph}${linear}${undo}${menu}
  </div>`;
}
