import type { Input, LinearView, Value, ViewKind } from '../data/input.js';
import { findView, VIEW_KINDS } from '../data/views.js';
import '../element/index.js';
import type { LexiconRainbowElement } from '../element/index.js';
import { RainbowError, reject } from '../options/error.js';
import { readChoice } from '../options/values.js';
import { Chain, ignoreEvent } from './chain.js';
import { withColors, withKeys } from './derive.js';
import { relayHovers } from './hovers.js';
import { followRules } from './page-rules.js';
import { type LeftOut, tolerate } from './tolerate.js';

export type { ColorScale } from './derive.js';

export interface ViewControl {
  /** Shows a view without telling the handler. */
  update(index: number): void;
  /** The index of the view on show. */
  counter(): number;
}

/** In milliseconds. */
const FADE = 500;

/** Nothing where the user's own keys refer to each other in a circle. */
function toJson(value: unknown): string | undefined {
  try {
    return JSON.stringify(value);
  } catch {
    return undefined;
  }
}

/** The chainable class of lexicon-rainbow 0.0.27. */
export class LexiconRainbow extends Chain {
  readonly version: string = '1.1.0';
  readonly passiveSupported: boolean = true;
  readonly ordinalG = this.#control('ordinal');
  readonly linearG = this.#control('linear');
  readonly #shown = { ordinal: 0, linear: 0 };
  /** What `toggleAxis` and `changeScale` have changed in the linear view on show. */
  #keys: Partial<LinearView> = {};
  /** The user's input behind the drawing. */
  #drawn: Input | undefined;
  #warning: string | undefined;

  get isAppended(): boolean {
    return this.element !== undefined;
  }

  /** The argument was for Internet Explorer, and does nothing. */
  append(canvas?: unknown): this;
  append(): this {
    const { container = document.body } = this.options;
    const parent = typeof container === 'string' ? document.querySelector(container) : container;
    if (!parent?.nodeType) reject('container', container, 'an element on the page, or its selector');
    this.element ??= this.#createElement();
    parent.append(this.element);
    return this.set();
  }

  render(): void {
    const isFirst = !this.#drawn;
    this.#draw();
    if (isFirst) this.#tellOfLoad();
    // Asking for the layout draws at once.
    if (this.element?.layout?.ribbons.length === 0) this.#notify(null, 'onmismatch');
  }

  /** Tells the handler of the new view, and then shows it. */
  update(kind: ViewKind, index: number): void {
    readChoice('update', `${kind}`, VIEW_KINDS);
    this.#notify(this.#choose(kind, index), kind === 'linear' ? 'onrenderLinear' : 'onrenderOrdinal');
    this.render();
  }

  /** Hides, shows or colours the axis, until the linear view changes. */
  toggleAxis(axis?: unknown): this {
    return this.#change({ ...this.#keys, axis: typeof axis === 'string' ? axis : Boolean(axis) });
  }

  /** Gives the axis other ends and a format, until the linear view changes. With no ends, the view's own axis is back. */
  changeScale(domain?: readonly Value[], format?: LinearView['format']): this {
    const keys = Array.isArray(domain) ? { ...this.#keys, domain } : {};
    return this.#change(format ? { ...keys, format } : keys);
  }

  /** Fades the chart away, removes it, and then calls `done` if that is a function. */
  unwarp(done?: (() => void) | boolean | null): void {
    const { element } = this;
    if (!element) throw new RainbowError('unwarp', 'call append() first.');
    this.element = undefined;
    element.inert = true;
    element.unhighlight();
    this.#drawn = undefined;
    const duration = matchMedia('(prefers-reduced-motion)').matches ? 0 : FADE;
    element.animate({ opacity: 0 }, { duration, fill: 'forwards' }).onfinish = () => {
      element.remove();
      if (typeof done === 'function') done.call(this);
    };
  }

  /** Gives every classic chart on the page a light, narrow face. */
  forceStyle(any?: unknown): this;
  forceStyle(): this {
    if (document.querySelector('style[data-lextype=lexiconRainbow]')) return this;
    const style = document.head.appendChild(document.createElement('style'));
    style.setAttribute('data-lexType', 'lexiconRainbow');
    style.textContent =
      'lexicon-rainbow[theme=classic]{--rainbow-font-family:"Advent Pro","Arial Narrow",sans-serif}';
    return this;
  }

  /** Changes nothing: `GUI` takes the offsets. */
  setViewBox(...box: number[]): this;
  setViewBox(): this {
    return this;
  }

  /** Changes nothing: it was for Internet Explorer. */
  setCanvasDims(...sizes: number[]): this;
  setCanvasDims(): this {
    return this;
  }

  /** The same as `render`. */
  renderOrdinal(...ignored: unknown[]): void;
  renderOrdinal(): void {
    this.render();
  }

  /** The same as `render`. */
  renderSolidCurve(...ignored: unknown[]): void;
  renderSolidCurve(): void {
    this.render();
  }

  #draw(): void {
    const given = this.#require('render');
    // New data may have fewer views than the old.
    for (const kind of VIEW_KINDS) {
      if (this.#shown[kind] >= (given[kind]?.length ?? 0)) this.#shown[kind] = 0;
    }
    const { ordinal, linear } = this.#shown;
    const { colorScale } = this.options;
    const { input, leftOut } = tolerate(given);
    this.#warnOf(leftOut);
    const changed = Object.keys(this.#keys).length ? withKeys(input, linear, this.#keys) : input;
    const element = Object.assign(this.element as LexiconRainbowElement, {
      input: colorScale ? withColors(changed, this.#shown, colorScale) : changed,
      ordinalIndex: ordinal,
      linearIndex: linear,
    });
    // The container may have come onto the page since `append`.
    if (!this.#drawn) followRules(element);
    this.#drawn = given;
    element.refresh();
  }

  /** The handler finds the chart on the page. In 0.0.27 it came before the drawing, so its edits to the data count. */
  #tellOfLoad(): void {
    if (this.options.handleEvent === ignoreEvent) return;
    const input = this.#drawn as Input;
    const { ordinal, linear } = this.element?.layout ?? this.#shown;
    const before = toJson(input);
    this.#notify({ linear: input.linear?.[linear], ordinal: input.ordinal?.[ordinal] }, 'onload');
    if (this.element && (before === undefined || toJson(this.options.input) !== before)) this.#draw();
  }

  #warnOf([first, ...others]: LeftOut[]): void {
    const more = others.length ? `, and so are ${others.length} more` : '';
    const message = first && `${first.path}: found ${first.found}, which is left out${more}.`;
    if (message && message !== this.#warning) console.warn(`<lexicon-rainbow> ${message}`);
    this.#warning = message;
  }

  #createElement(): LexiconRainbowElement {
    const element = document.createElement('lexicon-rainbow');
    Object.assign(element, { theme: 'classic', tooltip: false, zoomable: false, selectable: false });
    relayHovers(
      element,
      () => this.#drawn as Input,
      (...details) => this.options.handleEvent.apply(this, details),
    );
    element.addEventListener('rainbow-change', ({ detail }) => {
      const kind = detail.scale;
      // The reader has used the panel, unless this is a view that we have set ourselves.
      if (element === this.element && detail[kind] !== this.#shown[kind]) this.update(kind, detail[kind]);
    });
    return element;
  }

  #control(kind: ViewKind): ViewControl {
    return {
      update: (index) => {
        this.#choose(kind, index);
        this.render();
      },
      counter: () => this.#shown[kind],
    };
  }

  #require(call: string): Input {
    const { input } = this.options;
    if (!input) throw new RainbowError(call, 'there is no data; pass it to input() first.');
    if (!this.element) throw new RainbowError(call, 'call append() first.');
    return input;
  }

  /** Gives the user's own view. */
  #choose(kind: ViewKind, wanted: number): object {
    const { index, keys } = findView(this.#require('update'), kind, wanted, 'update');
    this.#shown[kind] = index;
    if (kind === 'linear') this.#keys = {};
    return keys;
  }

  #change(keys: Partial<LinearView>): this {
    this.#keys = keys;
    if (this.#drawn) this.render();
    return this;
  }

  #notify(data: unknown, type: string): void {
    this.options.handleEvent.call(this, data, type, null, true);
  }
}
