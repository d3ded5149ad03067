import { html, nothing, type ReactiveController } from 'lit';
import type { ViewKind } from '../../data/input.js';
import { isNamedInPanel } from '../../draw/marks/panel.js';
import { viewLabels } from '../../draw/text/summary.js';
import type { Source } from '../../layout/events.js';
import { clamp } from '../../layout/scale.js';
import { fold } from '../../options/suggest.js';
import { say } from '../../options/words.js';
import { stepOf } from '../../state/keys.js';
import type { ChartState } from '../../state/state.js';
import { keepFocus, leavesFocus } from '../dom/focus.js';
import { isTag, matchesMedia } from '../dom/window.js';
import type { Host } from '../host.js';

/** A longer list gets a search box. */
const SHORT = 8;
/** Of a longer list only so many rows are rendered, around the chosen one. The others are empty room. */
const MOST_ROWS = 600;
/** In wheel pixels: the least that moves to another view, and what a mouse wheel sends for each notch. */
const LEAST_WHEEL = 40;
const NOTCH = 120;
/** A press that moves further than this many pixels is a drag. */
const DRAG = 6;
/** In a search box that holds text, these move the caret. */
const CARET_KEYS = ['ArrowLeft', 'ArrowRight', 'Home', 'End'];

/** A view's name, and the list that opens from it. Moving through the list shows each view at once. */
export class Picker implements ReactiveController {
  readonly #host: Host;
  readonly #state: ChartState;
  readonly #kind: ViewKind;
  #open = false;
  /** The list takes the focus once it is rendered. */
  #opening = false;
  #query = '';
  #names: string[] = [];
  /** The indices of the views that match the query. */
  #listed: number[] = [];
  #wheel = 0;
  #drag: { y: number; place: number; moved?: boolean } | undefined;
  /** Where this class last scrolled the list to. Any other place is the reader's doing. */
  #scrollTop = 0;

  constructor(host: Host, state: ChartState, kind: ViewKind) {
    this.#host = host;
    this.#state = state;
    this.#kind = kind;
    host.addController(this);
  }

  /** The view that is asked for, which after an error is not the one on show. */
  get #index(): number {
    return this.#host[`${this.#kind}Index`];
  }

  get #place(): number {
    return this.#listed.indexOf(this.#index);
  }

  /** The place of the first row that is rendered. */
  get #firstRow(): number {
    return clamp(this.#place - MOST_ROWS / 2, 0, this.#listed.length - MOST_ROWS);
  }

  #find(selector: string): HTMLElement | null {
    return this.#host.renderRoot.querySelector(`.${this.#kind} ${selector}`);
  }

  hostUpdated(): void {
    const list = this.#open ? this.#find('.list') : null;
    if (!list) return;
    if (this.#opening) {
      // Focusing a text box would raise a phone's keyboard over the chart.
      const search = matchesMedia('(hover)') ? this.#find('input') : null;
      (search ?? list).focus({ preventScroll: true });
      this.#opening = false;
    }
    // Set by hand, so that moving through a long list changes only two of its rows.
    list.querySelector('[aria-selected]')?.removeAttribute('aria-selected');
    const first = this.#firstRow;
    list.children[this.#place - first]?.setAttribute('aria-selected', 'true');
    list.classList.toggle('partial', this.#listed.length > MOST_ROWS);
    list.style.setProperty('--_above', `${first}`);
    list.style.setProperty('--_below', `${this.#listed.length - first - list.children.length}`);
    // As on a slider, the chosen row travels from top to bottom while the list scrolls from end to end.
    const room = list.scrollHeight - list.clientHeight;
    if (this.#placeAt(list) !== this.#place) {
      list.scrollTop = (room * this.#place) / (this.#listed.length - 1);
    }
    this.#scrollTop = list.scrollTop;
    list.style.touchAction = room > 0 ? 'pan-y' : 'none';
  }

  #placeAt({ scrollTop, scrollHeight, clientHeight }: HTMLElement): number {
    return Math.round((scrollTop / (scrollHeight - clientHeight)) * (this.#listed.length - 1));
  }

  #show(place: number, source: Source): void {
    const index = this.#listed[clamp(place, 0, this.#listed.length - 1)];
    if (index !== undefined) this.#state.showView(this.#kind, index, source);
  }

  #toggle(open: boolean, refocus = false): void {
    if (refocus) this.#find('.view')?.focus({ preventScroll: true });
    this.#open = this.#opening = open;
    this.#query = '';
    this.#host.requestUpdate();
  }

  #onKey(event: KeyboardEvent): void {
    const { key, altKey, ctrlKey, metaKey, target } = event;
    const movesCaret = isTag(target, 'input') && this.#query !== '' && CARET_KEYS.includes(key);
    if (altKey || ctrlKey || metaKey || movesCaret) return;
    const step = stepOf(key, this.#listed.length);
    if (step !== undefined) {
      event.preventDefault();
      this.#show(this.#place + step, 'keyboard');
    } else if (this.#open && (key === 'Escape' || key === 'Enter')) {
      event.preventDefault();
      this.#toggle(false, true);
    } else if (key.length === 1) {
      // A letter goes into the search box, wherever the focus was.
      this.#find('input')?.focus();
    }
  }

  #onSearch(event: Event): void {
    event.stopPropagation();
    this.#query = (event.target as HTMLInputElement).value;
    this.#filter();
    if (this.#place < 0) this.#show(0, 'keyboard');
    this.#host.requestUpdate();
  }

  #filter(): void {
    const query = fold(this.#query.trim());
    this.#listed = [...this.#names.keys()].filter(
      (index) => !query || fold(this.#names[index]).includes(query),
    );
  }

  #onWheel(event: WheelEvent): void {
    event.preventDefault();
    const inPixels = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL;
    this.#wheel += inPixels ? event.deltaY : Math.sign(event.deltaY) * LEAST_WHEEL;
    if (Math.abs(this.#wheel) < LEAST_WHEEL) return;
    const views = Math.max(1, Math.round(Math.abs(this.#wheel) / NOTCH));
    this.#show(this.#place + Math.sign(this.#wheel) * views, 'pointer');
    this.#wheel = 0;
  }

  #onScroll({ target }: Event): void {
    const list = target as HTMLElement;
    if (list.scrollTop !== this.#scrollTop) this.#show(this.#placeAt(list), 'pointer');
  }

  #onPress({ target, currentTarget, clientY }: PointerEvent): void {
    // A press on the list itself is on its scrollbar.
    this.#drag = target === currentTarget ? undefined : { y: clientY, place: this.#place };
  }

  #onFocusOut(event: FocusEvent): void {
    if (leavesFocus(event)) this.#toggle(false);
  }

  #onDrag(event: PointerEvent): void {
    const list = event.currentTarget as HTMLElement;
    const drag = this.#drag;
    // A finger scrolls a long list, which does the scrubbing.
    const scrolls = event.pointerType === 'touch' && list.scrollHeight > list.clientHeight;
    if (!drag || !event.buttons || scrolls) return;
    if (!drag.moved && Math.abs(event.clientY - drag.y) < DRAG) return;
    drag.moved = true;
    if (event.isTrusted) list.setPointerCapture(event.pointerId);
    const rowHeight = Math.max(4, list.getBoundingClientRect().height / this.#listed.length);
    this.#show(drag.place + Math.round((event.clientY - drag.y) / rowHeight), 'pointer');
  }

  #onChoose({ target }: MouseEvent): void {
    const place = [...(this.#find('.list')?.children ?? [])].indexOf(target as Element);
    if (this.#drag?.moved || place < 0) return;
    this.#show(this.#firstRow + place, 'pointer');
    this.#toggle(false, true);
  }

  #renderList(label: string): unknown {
    const kind = this.#kind;
    const active = this.#place < 0 ? nothing : `${kind}${this.#index}`;
    const first = this.#firstRow;
    const options = this.#listed.slice(first, first + MOST_ROWS).map(
      // prettier-ignore
      (index, row) => html`<div role="option" id="${kind}${index}" dir="auto" aria-posinset=${first + row + 1}
        aria-setsize=${this.#listed.length}>${this.#names[index]}</div>`,
    );
    const { search } = this.#state.words;
    return html`<div class="popup" part="list">
      ${
        this.#names.length > SHORT
          ? html`<input
              role="combobox"
              aria-expanded="true"
              aria-controls="${kind}"
              aria-activedescendant=${active}
              aria-label=${search}
              placeholder=${search}
              @input=${(event: Event) => this.#onSearch(event)}
            />`
          : nothing
      }
      <div
        class="list"
        id=${kind}
        role="listbox"
        tabindex="0"
        aria-label=${label}
        aria-activedescendant=${active}
        @wheel=${{ handleEvent: (event: WheelEvent) => this.#onWheel(event), passive: false }}
        @scroll=${(event: Event) => this.#onScroll(event)}
        @pointerdown=${(event: PointerEvent) => this.#onPress(event)}
        @pointermove=${(event: PointerEvent) => this.#onDrag(event)}
        @click=${(event: MouseEvent) => this.#onChoose(event)}
      >
        ${options}
      </div>
    </div>`;
  }

  render(): unknown {
    const { words, data, layout } = this.#state;
    if (!data || !layout) return nothing;
    const shown = layout[this.#kind];
    const label = words[this.#kind];
    this.#names = viewLabels(data, this.#kind, words);
    this.#filter();
    if (!isNamedInPanel(layout, this.#names)) return nothing;
    const name = html`<span dir="auto">${this.#names[shown]}</span>`;
    if (this.#names.length < 2) {
      return html`<div class="picker ${this.#kind}">
        <div class="view" part="view" title=${this.#names[shown]}>${name}</div>
      </div>`;
    }
    return html`<div
      class="picker ${this.#kind}"
      @keydown=${(event: KeyboardEvent) => this.#onKey(event)}
      @focusout=${(event: FocusEvent) => this.#onFocusOut(event)}
    >
      <button
        class="view"
        part="view"
        title=${this.#names[shown]}
        aria-label=${say(words.pair, { name: label, value: this.#names[shown] })}
        aria-haspopup="listbox"
        aria-expanded=${this.#open}
        @mousedown=${keepFocus}
        @click=${() => this.#toggle(!this.#open, true)}
      >
        ${name}</button
      >${this.#open ? this.#renderList(label) : nothing}
    </div>`;
  }
}
