import type { Span, ViewKind } from '../data/input.js';
import type { ClickDetail, HighlightDetail, PickDetail, RainbowDetail } from '../layout/events.js';
import type { Selected } from '../options/types.js';

export interface ChangeDetail extends RainbowDetail {
  /** Which of the two views changed. */
  scale: ViewKind;
}

export interface SelectDetail extends RainbowDetail {
  selection: Selected[];
}

export interface ZoomDetail extends RainbowDetail {
  zoom: Span | null;
}

export interface ErrorDetail extends RainbowDetail {
  message: string;
  /** The place alone, with which the message starts. */
  path: string;
}

export interface HideDetail extends RainbowDetail {
  hide: string[];
}

export interface RainbowEventMap {
  'rainbow-pick': CustomEvent<PickDetail>;
  'rainbow-highlight': CustomEvent<HighlightDetail>;
  'rainbow-load': CustomEvent<RainbowDetail>;
  'rainbow-change': CustomEvent<ChangeDetail>;
  'rainbow-mismatch': CustomEvent<RainbowDetail>;
  'rainbow-select': CustomEvent<SelectDetail>;
  'rainbow-zoom': CustomEvent<ZoomDetail>;
  'rainbow-click': CustomEvent<ClickDetail>;
  'rainbow-hide': CustomEvent<HideDetail>;
  'rainbow-warning': CustomEvent<ErrorDetail>;
  'rainbow-error': CustomEvent<ErrorDetail>;
}

type QueuedType = 'load' | 'change' | 'mismatch' | 'select' | 'zoom' | 'hide' | 'warning' | 'error';

/** An event that waits until the drawing is done, with what its detail adds to that of every event. */
export type QueuedEvent = {
  [Type in QueuedType]: { type: Type } & Omit<
    RainbowEventMap[`rainbow-${Type}`]['detail'],
    keyof RainbowDetail
  >;
}[QueuedType];
