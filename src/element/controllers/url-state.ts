import type { ReactiveController } from 'lit';
import { viewNames } from '../../data/chart-data.js';
import type { Span } from '../../data/input.js';
import { VIEW_KINDS } from '../../data/views.js';
import { isSpan } from '../../layout/scale.js';
import { writeList } from '../../options/grammar.js';
import { readOption } from '../../options/index.js';
import { toPlace, withoutUndefined } from '../../options/values.js';
import { FRAGMENT_KEYS, type FragmentState, readFragment, writeFragment } from '../../state/fragment.js';
import type { ChartState } from '../../state/state.js';
import type { Host } from '../host.js';

/** In milliseconds. Safari throws when the address changes too often, as it would during a pinch. */
const QUIET = 350;
const KEY_OF_VIEW = { ordinal: 'items', linear: 'view' } as const;

/** Keeps in the address's fragment what differs from how the page set the chart up. */
export class UrlStateController implements ReactiveController {
  readonly #host: Host;
  readonly #state: ChartState;
  /** What the page had set, once the chart has first been drawn. */
  #initial: Required<FragmentState> | undefined;
  /** As it was last read or written. */
  #known = '';
  #timer = 0;

  constructor(host: Host, state: ChartState) {
    this.#host = host;
    this.#state = state;
    host.addController(this);
  }

  /** Without an `id`, charts go by their order on the page. */
  get #id(): string {
    const host = this.#host;
    const place = [...(host.getRootNode() as ParentNode).querySelectorAll(host.localName)].indexOf(host);
    return host.id || `chart${place + 1}`;
  }

  hostConnected(): void {
    window.addEventListener('hashchange', this.#onHashChange);
  }

  hostDisconnected(): void {
    window.removeEventListener('hashchange', this.#onHashChange);
    clearTimeout(this.#timer);
  }

  /** To be called after the state's own update. Says whether it has set properties, which that must then take in. */
  restore(): boolean {
    const { options, layout } = this.#state;
    if (!options.urlState || !layout || this.#initial || !this.#host.isConnected) return false;
    this.#initial = this.#current();
    return this.#read();
  }

  hostUpdated(): void {
    const { options, cause, paused } = this.#state;
    const initial = this.#initial;
    if (!options.urlState || !initial || !this.#host.isConnected) return;
    const current = this.#current();
    // Views that play by themselves are not the reader's choice.
    if (options.playEvery && !paused) current.view = initial.view;
    const text = JSON.stringify(current);
    if (text === this.#known) return;
    this.#known = text;
    const changed = FRAGMENT_KEYS.filter((key) => current[key] !== initial[key]);
    const write = (): void => this.#write(Object.fromEntries(changed.map((key) => [key, current[key]])));
    clearTimeout(this.#timer);
    if (cause.duringGesture) this.#timer = window.setTimeout(write, QUIET);
    else write();
  }

  #current(): Required<FragmentState> {
    const { options, zoom } = this.#state;
    return {
      items: `${options.ordinalIndex}`,
      view: `${options.linearIndex}`,
      zoom: zoom?.join('..') ?? '',
      hide: writeList(options.hide),
    };
  }

  #write(state: FragmentState): void {
    const fragment = writeFragment(location.hash.slice(1), this.#id, state);
    if (fragment === location.hash.slice(1)) return;
    const address = new URL(location.href);
    address.hash = fragment;
    try {
      history.replaceState(history.state, '', address);
    } catch {
      // A sandboxed frame may not change its address, and its chart still works.
    }
  }

  readonly #onHashChange = (): void => {
    if (!this.#state.options.urlState) return;
    const found = readFragment(location.hash.slice(1), this.#id);
    if (FRAGMENT_KEYS.some((key) => found[key] !== undefined)) this.#read();
    // A link to a place on the page says nothing of the chart, whose state is written after it.
    this.#known = '';
    this.#host.requestUpdate();
  };

  /** An address is anyone's to edit, and may be older than the data. What does not fit is left out. */
  #read(): boolean {
    const state = this.#state;
    const { data, layout } = state;
    if (!this.#initial || !data || !layout) return false;
    const found = readFragment(location.hash.slice(1), this.#id);
    const current = this.#current();
    const wanted = { ...this.#initial, ...withoutUndefined(found) };
    if (found.view !== undefined) state.paused = true;
    for (const kind of VIEW_KINDS) {
      const key = KEY_OF_VIEW[kind];
      const isThere = /^\d+$/.test(wanted[key]) && Number(wanted[key]) < viewNames(data, kind).length;
      if (isThere && wanted[key] !== current[key]) state.showView(kind, Number(wanted[key]), 'api');
    }
    if (wanted.hide !== current.hide) state.hide(readOption('hide', wanted.hide) as string[], 'api');
    if (wanted.zoom !== current.zoom) {
      const ends = wanted.zoom.split('..').map((end) => toPlace(end, layout.axis.scale));
      const fits =
        ends.length === 2 &&
        ends[0] < ends[1] &&
        isSpan(ends as Span) &&
        (ends[0] > 0 || layout.axis.scale !== 'log');
      state.zoomTo(fits ? (ends as Span) : null, { source: 'api' });
    }
    return FRAGMENT_KEYS.some((key) => wanted[key] !== current[key]);
  }
}
