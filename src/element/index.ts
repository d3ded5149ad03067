import type { RainbowEventMap } from './events.js';
import { LexiconRainbowElement } from './rainbow.js';

export { RainbowError } from '../data/error.js';
export type * from '../data/input.js';
export type { Box } from '../draw/node.js';
export type { ItemSummary } from '../draw/summary.js';
export type { Words } from '../draw/words.js';
export type { HighlightDetail, PickDetail, RainbowDetail, Source } from '../layout/activity.js';
export type { Layout } from '../layout/layout.js';
export type { Item, Ribbon } from '../layout/ribbons.js';
export type { Scale } from '../layout/scale.js';
export type { Selected } from '../layout/selection.js';
export type * from './events.js';
export type { Layer, Layers, TooltipContent } from './properties.js';
export type { Hit } from './rainbow.js';
export type { Point } from './surface.js';
export { LexiconRainbowElement };

declare global {
  interface HTMLElementTagNameMap {
    'lexicon-rainbow': LexiconRainbowElement;
  }
  // The events bubble, so any element or the document may listen.
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type
  interface GlobalEventHandlersEventMap extends RainbowEventMap {}
}

// A server has nothing to draw on, and a page may load the script twice.
if (typeof document !== 'undefined' && !customElements.get('lexicon-rainbow')) {
  customElements.define('lexicon-rainbow', LexiconRainbowElement);
}
