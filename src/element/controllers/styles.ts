import type { CSSResultOrNative, LitElement, ReactiveController } from 'lit';
import { cached } from '../../options/cached.js';
import type { ChartState } from '../../state/state.js';
import { type View, windowOf } from '../dom/window.js';
import type { Host } from '../host.js';
import { sizeRule } from '../styles/size.js';

/** For each document, by their text. */
const sharedSheets = new WeakMap<Document, Map<string, CSSStyleSheet>>();

function createSheet(view: View, css: string): CSSStyleSheet {
  const sheet = new view.CSSStyleSheet();
  sheet.replaceSync(css);
  return sheet;
}

function sharedSheetOf(view: View, style: CSSResultOrNative): CSSStyleSheet {
  if (!('cssText' in style)) return style;
  const sheets = cached(sharedSheets, view.document, () => new Map<string, CSSStyleSheet>());
  return cached(sheets, style.cssText, () => createSheet(view, style.cssText));
}

/** Adopts the element's `styles` in place of Lit: a constructed sheet works in one document, and a chart may move into an iframe. */
export class StylesController implements ReactiveController {
  readonly #host: Host;
  readonly #state: ChartState;
  /** Holds `width` and `height`, so that the page's own CSS can still override them. */
  #sizeSheet: CSSStyleSheet | undefined;
  #sizeRule = '';

  constructor(host: Host, state: ChartState) {
    this.#host = host;
    this.#state = state;
    host.addController(this);
  }

  hostConnected(): void {
    const root = this.#host.renderRoot as ShadowRoot;
    const view = windowOf(this.#host);
    // jsdom has no such sheets, and a document without a window shows nothing.
    if (!root.adoptedStyleSheets || view.document !== this.#host.ownerDocument) return;
    // A move to another document empties the list.
    if (this.#sizeSheet instanceof view.CSSStyleSheet && root.adoptedStyleSheets.length) return;
    const { elementStyles } = this.#host.constructor as typeof LitElement;
    this.#sizeSheet = createSheet(view, this.#sizeRule);
    root.adoptedStyleSheets = [...elementStyles.map((style) => sharedSheetOf(view, style)), this.#sizeSheet];
  }

  hostUpdate(): void {
    const rule = sizeRule(this.#state.options);
    if (rule === this.#sizeRule) return;
    this.#sizeRule = rule;
    this.#sizeSheet?.replaceSync(rule);
  }
}
