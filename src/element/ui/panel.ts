import { html, nothing } from 'lit';
import type { ChartState } from '../../state/state.js';

export interface PanelParts {
  ordinal: unknown;
  linear: unknown;
  player: unknown;
  undo: unknown;
  menu: unknown;
}

/** A glyph that the page's folder lacks is looked for beside the file. One that fails leaves no broken-image icon. */
function onGlyph({ target, type }: Event, glyph: string, src: string | undefined): void {
  const image = target as HTMLImageElement;
  image.hidden = type === 'error';
  if (!image.hidden || !src) return;
  try {
    const besideFile = new URL(glyph, new URL(src, document.baseURI)).href;
    if (image.src !== besideFile) image.src = besideFile;
  } catch {
    // A file at a `blob:` or a `data:` address has nothing beside it.
  }
}

/** The two view pickers, the glyph between them, the player, the buttons that undo, and the menu. */
export function renderPanel(
  { layout, tableOpen, options }: ChartState,
  { ordinal, linear, player, undo, menu }: PanelParts,
): unknown {
  const address = layout?.glyph ?? '';
  const onLoad = (event: Event): void => onGlyph(event, address, options.src);
  const glyph = address
    ? html`<img part="glyph" alt="" src=${address} @load=${onLoad} @error=${onLoad} />`
    : nothing;
  return html`<div class="panel" part="gui" ?inert=${tableOpen}>
    ${ordinal}${glyph}${player}${linear}${undo}${menu}
  </div>`;
}
