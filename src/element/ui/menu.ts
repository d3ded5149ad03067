import { html, nothing } from 'lit';
import { cutName } from '../../draw/text/cut.js';
import { allClasses, allItems, type Hideable } from '../../layout/hidden.js';
import { fold } from '../../options/suggest.js';
import { say } from '../../options/words.js';
import { type Hidden, toggleHidden } from '../../state/hiding.js';
import type { ChartState } from '../../state/state.js';
import { focusIn, keepFocus, leavesFocus, sourceOf } from '../dom/focus.js';
import { isTag } from '../dom/window.js';
import { download } from '../export/download.js';
import { fittingScale } from '../export/png.js';
import type { Host } from '../host.js';

const FILE_TYPES = ['SVG', 'PNG', 'CSV'] as const;

type FileType = (typeof FILE_TYPES)[number];

/** A longer list of things to hide gets a search box, and lists only the first that match. */
const SHORT = 12;
const MOST_LISTED = 100;

/** The panel's menu: the table, the downloads, and the list that hides items and classes. */
export class Menu {
  readonly #host: Host;
  readonly #state: ChartState;
  #open = false;
  /** What is searched for, while the list stands in place of the entries. */
  #query: string | undefined;

  constructor(host: Host, state: ChartState) {
    this.#host = host;
    this.#state = state;
  }

  render(): unknown {
    const { more } = this.#state.words;
    return html`<div
      class="menu"
      @mousedown=${(event: MouseEvent) => this.#onPress(event)}
      @keydown=${(event: KeyboardEvent) => this.#onKey(event)}
      @focusout=${(event: FocusEvent) => this.#onFocusOut(event)}
    >
      <button
        class="more"
        part="more"
        aria-label=${more}
        title=${more}
        aria-expanded=${this.#open}
        @click=${() => this.#toggle(!this.#open)}
      ></button>
      ${this.#open ? html`<div class="popup" part="menu">${this.#query === undefined ? this.#renderEntries() : this.#renderList(this.#query)}</div>` : nothing}
    </div>`;
  }

  #renderEntries(): unknown {
    const { words } = this.#state;
    return html`${this.#renderEntry(words.table, () => this.#state.showTable(true))}
    ${FILE_TYPES.map((type) => this.#renderEntry(say(words.download, { type }), () => this.#download(type)))}
    ${this.#hideables().length ? html`<button @click=${() => this.#openList()}>${words.choose}</button>` : nothing}`;
  }

  /** The items and then the classes, of each kind that has more than one or has one hidden. */
  #hideables(): (Hideable & Hidden)[] {
    const { layout } = this.#state;
    if (!layout) return [];
    const ofKind = (kind: Hidden['kind'], all: Hideable[]): (Hideable & Hidden)[] =>
      all.length > 1 || all[0]?.hidden ? all.map((one) => ({ ...one, kind })) : [];
    return [...ofKind('item', allItems(layout)), ...ofKind('class', allClasses(layout))];
  }

  async #openList(): Promise<void> {
    // The entry is about to go, and the menu would close with its focus.
    focusIn(this.#host.renderRoot, '.more');
    this.#search('');
    await this.#host.updateComplete;
    focusIn(this.#host.renderRoot, '.choice button');
  }

  #search(query: string): void {
    this.#query = query;
    this.#host.requestUpdate();
  }

  #renderList(query: string): unknown {
    const state = this.#state;
    const { words } = state;
    const all = this.#hideables();
    const listed = all.filter(({ name }) => !query || fold(name).includes(fold(query))).slice(0, MOST_LISTED);
    const rows = listed.map((one, at) => {
      const name = cutName(one.name, words);
      const toggle = (only: boolean) => (event: MouseEvent) =>
        toggleHidden(state, one, only, sourceOf(event));
      return html`<div class="choice ${at && one.kind !== listed[at - 1].kind ? 'first' : ''}">
        <button role="checkbox" aria-checked=${!one.hidden} dir="auto" @click=${toggle(false)}>
          ${name}
        </button>
        <button aria-label=${say(words.only, { name })} @click=${toggle(true)}>${words.onlyShort}</button>
      </div>`;
    });
    const onSearch = (event: Event): void => {
      event.stopPropagation();
      this.#search((event.target as HTMLInputElement).value);
    };
    return html`${all.length > SHORT ? html`<input type="search" aria-label=${words.search} placeholder=${words.search} @input=${onSearch} />` : nothing}
      <div class="choices" role="group" aria-label=${words.choose}>${rows}</div>
      <button @click=${(event: MouseEvent) => state.hide([], sourceOf(event))}>${words.showAll}</button>`;
  }

  #onPress(event: MouseEvent): void {
    if (!isTag(event.target, 'input')) keepFocus(event);
  }

  #renderEntry(label: string, act: () => unknown): unknown {
    const onClick = (): void => {
      this.#toggle(false);
      act();
    };
    return html`<button @click=${onClick}>${label}</button>`;
  }

  #setOpen(open: boolean): void {
    this.#open = open;
    this.#query = undefined;
    this.#host.requestUpdate();
  }

  /** Opens or closes it, with the focus on its button. */
  #toggle(open: boolean): void {
    focusIn(this.#host.renderRoot, '.more');
    this.#setOpen(open);
  }

  #onFocusOut(event: FocusEvent): void {
    if (leavesFocus(event)) this.#setOpen(false);
  }

  #onKey(event: KeyboardEvent): void {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!this.#open || (event.key !== 'Escape' && !step)) return;
    event.preventDefault();
    if (!step) {
      this.#toggle(false);
      return;
    }
    // In the list, the arrows go from row to row.
    const menu = event.currentTarget as Element;
    const stops = [
      ...menu.querySelectorAll<HTMLElement>('.more, .popup > :not(div), .choice > :first-child'),
    ];
    const from = (event.target as Element).closest('.choice')?.firstElementChild ?? event.target;
    stops.at((stops.indexOf(from as HTMLElement) + step) % stops.length)?.focus();
  }

  #makeFile(type: FileType): string | Promise<Blob> {
    if (type === 'SVG') return this.#host.toSVG();
    if (type === 'PNG') return this.#host.toPNG(fittingScale(this.#state.display.settings));
    // Excel takes a CSV file without a byte-order mark for a legacy encoding.
    return `\ufeff${this.#host.toCSV()}`;
  }

  async #download(type: FileType): Promise<void> {
    const state = this.#state;
    state.startExport();
    try {
      download(
        await this.#makeFile(type),
        `${state.options.label ?? state.layout?.figure.heading ?? 'chart'}.${type.toLowerCase()}`,
      );
    } catch (error) {
      state.fail('export', error);
    }
  }
}
