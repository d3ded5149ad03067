import type { PropertyValues } from 'lit';
import { withDefaults } from '../data/defaults.js';
import type { Input, Span, ViewKind } from '../data/input.js';
import { checkSettings } from '../draw/settings.js';
import { type Layout, layoutWith } from '../layout/layout.js';
import { overlaps } from '../layout/project.js';
import { ascending } from '../layout/scale.js';
import { isSame, maskOf, type Selected, type SelectionMask } from '../layout/selection.js';
import { PaletteSlots } from '../layout/slots.js';
import { readZoom } from '../layout/zoom.js';
import type { Loader } from './loader.js';
import type { RainbowProperties } from './properties.js';

export const KINDS = ['ordinal', 'linear'] as const;

/** An event that waits until the drawing is done: its name, and what its detail adds. */
export type News = [string, object?];

/** An input with the element's defaults filled in. */
interface Prepared {
  input: Input;
  slots: PaletteSlots;
  /** It is new data, and has not been drawn yet. */
  fresh?: boolean;
}

/** What is on show: the last good layout, with its zoom and selection, and what is wrong, if anything. */
export class Views {
  layout: Layout | undefined;
  zoom: Span | null = null;
  mask: SelectionMask | undefined;
  problem: unknown;
  readonly news: News[] = [];
  /** The indices that the reader chose, and that new data may therefore lack. */
  readonly chosen: Partial<Record<ViewKind, number>> = {};
  readonly #host: RainbowProperties;
  #result: Loader['result'] | undefined;
  #newest: Prepared | undefined;
  #shown: Prepared | undefined;
  #tried = '';
  #layoutProblem: unknown;
  #selection: readonly Selected[] = [];

  constructor(host: RainbowProperties) {
    this.#host = host;
  }

  get input(): Input | undefined {
    return this.#shown?.input;
  }

  update(changed: PropertyValues, { result, pending }: Loader): void {
    const host = this.#host;
    const before = this.layout;
    if (result !== this.#result || ['mode', 'gMode', 'sort'].some((key) => changed.has(key)))
      this.#prepare(result);
    this.problem = result.error;
    try {
      checkSettings(host);
      // Indices that come with a new file are not meant for the old one.
      if (!pending) this.#layOut();
      this.problem ??= this.#layoutProblem;
      this.#readSelection(this.layout !== before, changed.has('selection'));
      if (this.layout) this.#readZoom(this.layout, changed.has('zoom') ? undefined : before);
    } catch (error) {
      this.problem ??= error;
    }
  }

  #prepare(result: Loader['result']): void {
    const fresh = (result !== this.#result && result.fresh) || this.#newest?.fresh;
    const input = result.input && withDefaults(result.input, this.#host);
    this.#result = result;
    this.#newest = input === undefined ? undefined : { input, slots: new PaletteSlots(input), fresh };
    this.#tried = '';
    if (input === undefined && !result.error) this.layout = this.#shown = undefined;
    for (const kind of KINDS) {
      const index = this.#host[`${kind}Index`];
      if (index === this.chosen[kind] && input && index >= input[kind]?.length)
        this.#host[`${kind}Index`] = 0;
    }
  }

  #layOut(): void {
    const { ordinalIndex: ordinal, linearIndex: linear } = this.#host;
    const wanted = `${ordinal} ${linear}`;
    if (wanted === this.#tried) return;
    this.#tried = wanted;
    this.#layoutProblem = undefined;
    const before = this.layout;
    // When the newest data is bad, the last good data still answers the pickers.
    for (const prepared of new Set([this.#newest, this.#shown])) {
      if (!prepared) continue;
      const onShow = prepared === this.#shown && ordinal === before?.ordinal && linear === before.linear;
      if (onShow) return;
      try {
        this.layout = layoutWith(prepared.slots, prepared.input, { ordinal, linear });
      } catch (error) {
        this.#layoutProblem ??= error;
        continue;
      }
      this.#shown = prepared;
      if (prepared.fresh) this.news.push(['load']);
      prepared.fresh = false;
      for (const scale of KINDS)
        if (before && before[scale] !== this.layout[scale]) this.news.push(['change', { scale }]);
      if (!this.layout.ribbons.length) this.news.push(['mismatch']);
      return;
    }
  }

  /** `before` is the layout that the zoom was meant for, unless it has just been set. */
  #readZoom(layout: Layout, before: Layout | undefined): void {
    if (this.zoom && before && before !== layout) {
      const sameScale = before.axis.scale === layout.axis.scale;
      // A zoom outlives new data that it still fits, and another view with the same axis.
      const fits =
        before.linear === layout.linear && before.rules.mode === layout.rules.mode
          ? overlaps(...this.zoom, ...ascending(layout.domain))
          : `${before.domain}` === `${layout.domain}`;
      if (!sameScale || !fits) this.#host.zoom = null;
    }
    const zoom = readZoom(layout, this.#host.zoom);
    if (`${zoom}` === `${this.zoom}`) return;
    this.zoom = zoom;
    this.news.push(['zoom', { zoom: zoom && [...zoom] }]);
  }

  #readSelection(newLayout: boolean, given: boolean): void {
    const { selection } = this.#host;
    const old = this.#selection;
    const differs =
      given && (selection.length !== old.length || selection.some((one, at) => !isSame(one, old[at])));
    if (differs) {
      const copy = (): Selected[] =>
        selection.map(({ item, index }) => (index == null ? { item } : { item, index }));
      this.#selection = copy();
      this.news.push(['select', { selection: copy() }]);
    }
    if (differs || newLayout) this.mask = this.layout && maskOf(this.layout, this.#selection);
  }
}
