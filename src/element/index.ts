import type { RainbowEventMap } from '../state/events.js';
import { LexiconRainbowElement } from './rainbow.js';

export type * from '../data/input.js';
export type { Box, Point } from '../draw/svg/node.js';
export type { ItemSummary } from '../draw/text/summary.js';
export type { Rows } from '../formats/added/batch.js';
export type { ArrowTable, Columns } from '../formats/columns/index.js';
export type { ClickDetail, HighlightDetail, PickDetail, RainbowDetail, Source } from '../layout/events.js';
export type { Layout } from '../layout/layout.js';
export type { Item, Ribbon } from '../layout/ribbons.js';
export type { Scale } from '../layout/scale.js';
export { RainbowError, type Warning } from '../options/error.js';
export type { GivenSource, Selected } from '../options/types.js';
export type { Words } from '../options/words.js';
export type {
  ChangeDetail,
  ErrorDetail,
  HideDetail,
  RainbowEventMap,
  SelectDetail,
  ZoomDetail,
} from '../state/events.js';
export type { Layer, Layers, TooltipContent } from './properties.js';
export type { Hit } from './rainbow.js';
export { LexiconRainbowElement };

declare global {
  interface HTMLElementTagNameMap {
    'lexicon-rainbow': LexiconRainbowElement;
  }
  // The events bubble, so any element or the document may listen.
  interface GlobalEventHandlersEventMap extends RainbowEventMap {}
}

// A server has nothing to draw on, and a page may load the script twice.
if (typeof document !== 'undefined' && !customElements.get('lexicon-rainbow')) {
  customElements.define('lexicon-rainbow', LexiconRainbowElement);
}
