import { html, nothing, type ReactiveController } from 'lit';
import type { Input, ViewKind } from '../data/input.js';
import { viewLabels } from '../draw/standalone.js';
import type { Source } from '../layout/activity.js';
import { clamp } from '../layout/scale.js';
import type { Core } from './core.js';
import { stepOf } from './keyboard.js';

/** A longer list gets a search box. */
const SHORT = 8;
/** Wheel pixels for each view. */
const NOTCH = 40;

function fold(text: string): string {
  return text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
}

/** A view's name, and the list that opens from it. Moving through the list shows each view at once. */
export class Picker implements ReactiveController {
  readonly #core: Core;
  readonly #kind: ViewKind;
  #open = false;
  #opening = false;
  #query = '';
  #names: string[] = [];
  /** The indices of the views that match the query. */
  #listed: number[] = [];
  #wheel = 0;
  #drag: { y: number; place: number; moved?: boolean } | undefined;
  /** Where this class last scrolled the list to. Any other place is the reader's doing. */
  #scrollTop = 0;

  constructor(core: Core, kind: ViewKind) {
    this.#core = core;
    this.#kind = kind;
    core.host.addController(this);
  }

  get #index(): number {
    return this.#core.host[`${this.#kind}Index`];
  }

  get #place(): number {
    return this.#listed.indexOf(this.#index);
  }

  #find(selector: string): HTMLElement | null {
    return this.#core.host.renderRoot.querySelector(`.${this.#kind} ${selector}`);
  }

  hostUpdated(): void {
    const list = this.#open && this.#find('.list');
    if (!list) return;
    // Focusing a text box would raise a phone's keyboard over the chart.
    if (this.#opening)
      ((matchMedia('(hover)').matches && this.#find('input')) || list).focus({ preventScroll: true });
    this.#opening = false;
    list.querySelector('[aria-selected]')?.removeAttribute('aria-selected');
    list.children[this.#place]?.setAttribute('aria-selected', 'true');
    // As on a slider, the chosen row travels from top to bottom while the list scrolls from end to end.
    const room = list.scrollHeight - list.clientHeight;
    if (this.#placeAt(list) !== this.#place)
      list.scrollTop = (room * this.#place) / (this.#listed.length - 1);
    this.#scrollTop = list.scrollTop;
    list.style.touchAction = room > 0 ? 'pan-y' : 'none';
  }

  #placeAt({ scrollTop, scrollHeight, clientHeight }: HTMLElement): number {
    return Math.round((scrollTop / (scrollHeight - clientHeight)) * (this.#listed.length - 1));
  }

  #show(place: number, source: Source): void {
    const index = this.#listed[clamp(place, 0, this.#listed.length - 1)];
    if (index !== undefined) this.#core.showView(this.#kind, index, source);
  }

  #toggle(open: boolean, refocus = false): void {
    if (refocus) this.#find('.view')?.focus({ preventScroll: true });
    this.#open = this.#opening = open;
    this.#query = '';
    this.#core.host.requestUpdate();
  }

  #onKey(event: KeyboardEvent): void {
    const { key } = event;
    const typing = event.target instanceof HTMLInputElement;
    const step =
      typing && this.#query && /Left|Right|Home|End/.test(key) ? undefined : stepOf(key, this.#listed.length);
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    if (step !== undefined) this.#show(this.#place + step, 'keyboard');
    else if (this.#open && (key === 'Escape' || key === 'Enter')) this.#toggle(false, true);
    else return void (key.length === 1 && this.#find('input')?.focus());
    event.preventDefault();
  }

  #onSearch(event: Event): void {
    event.stopPropagation();
    this.#query = (event.target as HTMLInputElement).value;
    this.#filter();
    if (this.#place < 0) this.#show(0, 'keyboard');
    this.#core.host.requestUpdate();
  }

  #filter(): void {
    const query = fold(this.#query.trim());
    this.#listed = [...this.#names.keys()].filter(
      (index) => !query || fold(this.#names[index]).includes(query),
    );
  }

  #onWheel(event: WheelEvent): void {
    event.preventDefault();
    this.#wheel += event.deltaMode ? Math.sign(event.deltaY) * NOTCH : event.deltaY;
    if (Math.abs(this.#wheel) < NOTCH) return;
    this.#show(
      this.#place + Math.sign(this.#wheel) * Math.max(1, Math.round(Math.abs(this.#wheel) / 120)),
      'pointer',
    );
    this.#wheel = 0;
  }

  #onScroll({ target }: Event): void {
    const list = target as HTMLElement;
    if (list.scrollTop !== this.#scrollTop) this.#show(this.#placeAt(list), 'pointer');
  }

  #onDrag(event: PointerEvent): void {
    const list = event.currentTarget as HTMLElement;
    const drag = this.#drag;
    // A finger scrolls a long list, which does the scrubbing.
    const scrolls = event.pointerType === 'touch' && list.scrollHeight > list.clientHeight;
    if (!drag || !event.buttons || scrolls || (!drag.moved && Math.abs(event.clientY - drag.y) < 6)) return;
    drag.moved = true;
    if (event.isTrusted) list.setPointerCapture(event.pointerId);
    const rowHeight = Math.max(4, list.getBoundingClientRect().height / this.#listed.length);
    this.#show(drag.place + Math.round((event.clientY - drag.y) / rowHeight), 'pointer');
  }

  #onChoose({ target }: MouseEvent): void {
    const place = [...(this.#find('.list')?.children ?? [])].indexOf(target as Element);
    if (this.#drag?.moved || place < 0) return;
    this.#show(place, 'pointer');
    this.#toggle(false, true);
  }

  #renderList(label: string): unknown {
    const kind = this.#kind;
    const active = this.#place < 0 ? nothing : `${kind}${this.#index}`;
    const options = this.#listed.map(
      (index) => html`<div role="option" id="${kind}${index}" dir="auto">${this.#names[index]}</div>`,
    );
    const { search } = this.#core.words;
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
        @pointerdown=${(event: PointerEvent) => (this.#drag = event.target === event.currentTarget ? undefined : { y: event.clientY, place: this.#place })}
        @pointermove=${(event: PointerEvent) => this.#onDrag(event)}
        @click=${(event: MouseEvent) => this.#onChoose(event)}
      >
        ${options}
      </div>
    </div>`;
  }

  /** `shown` is the view that is drawn, which after an error is not the one asked for. */
  render(input: Input, shown: number): unknown {
    const { words } = this.#core;
    const label = words[this.#kind];
    this.#names = viewLabels(input, this.#kind, words);
    this.#filter();
    const name = html`<span dir="auto">${this.#names[shown]}</span>`;
    if (this.#names.length < 2)
      return html`<div class="picker ${this.#kind}">
        <div class="view" part="view" title=${this.#names[shown]}>${name}</div>
      </div>`;
    return html`<div
      class="picker ${this.#kind}"
      @keydown=${(event: KeyboardEvent) => this.#onKey(event)}
      @focusout=${(event: FocusEvent) => leavesFocus(event) && this.#toggle(false)}
    >
      <button
        class="view"
        part="view"
        title=${this.#names[shown]}
        aria-label="${label}: ${this.#names[shown]}"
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

/** Whether focus goes out of the element that listens. */
export function leavesFocus({ currentTarget, relatedTarget }: FocusEvent): boolean {
  return !(currentTarget as Element).contains(relatedTarget as Node | null);
}

/** Safari gives a clicked button no focus, which would close its popup before the click arrives. */
export function keepFocus(event: MouseEvent): void {
  event.preventDefault();
}
