import { html, nothing } from 'lit';
import { say } from '../draw/words.js';
import type { Core } from './core.js';
import { download, toCSV, toPNG, toSVG } from './export.js';
import { keepFocus, leavesFocus, Picker } from './picker.js';
import type { Table } from './table.js';
import { KINDS } from './views.js';

/** The two view pickers, the glyph between them, and a menu for the table and the downloads. */
export class Panel {
  readonly #core: Core;
  readonly #table: Table;
  readonly #pickers: Picker[];
  #open = false;

  constructor(core: Core, table: Table) {
    this.#core = core;
    this.#table = table;
    this.#pickers = KINDS.map((kind) => new Picker(core, kind));
  }

  #toggle(open: boolean, refocus = true): void {
    const { host } = this.#core;
    if (refocus) host.renderRoot.querySelector<HTMLElement>('.more')?.focus({ preventScroll: true });
    this.#open = open;
    host.requestUpdate();
  }

  #onKey(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || !this.#open) return;
    event.preventDefault();
    this.#toggle(false);
  }

  #renderMenu(): unknown {
    const core = this.#core;
    const { words, host } = core;
    const entry = (label: string, act: () => unknown): unknown =>
      html`<button @click=${() => (this.#toggle(false), act())}>${label}</button>`;
    // Excel takes a CSV file without a byte-order mark for a legacy encoding.
    const files = { SVG: () => toSVG(core), PNG: () => toPNG(core, 2), CSV: () => `\ufeff${toCSV(core)}` };
    return html`<div class="popup" part="menu">
      ${entry(words.table, () => this.#table.toggle(true))}
      ${Object.entries(files).map(([type, make]) =>
        entry(say(words.download, { type }), async () =>
          download(await make(), `${host.label || 'chart'}.${type.toLowerCase()}`),
        ),
      )}
    </div>`;
  }

  render(): unknown {
    const { host, views, words } = this.#core;
    const { input, layout } = views;
    if (!host.gui || !input || !layout) return nothing;
    const [ordinal, linear] = KINDS.map((kind, place) => this.#pickers[place].render(input, layout[kind]));
    const onResult = ({ target, type }: Event): unknown =>
      ((target as HTMLElement).hidden = type === 'error');
    const glyph =
      layout.glyph &&
      html`<img part="glyph" alt="" src=${layout.glyph} @load=${onResult} @error=${onResult} />`;
    return html`<div class="panel" part="gui" ?inert=${this.#table.open}>
      ${ordinal}${glyph}${linear}
      <div
        class="menu"
        @mousedown=${keepFocus}
        @keydown=${(event: KeyboardEvent) => this.#onKey(event)}
        @focusout=${(event: FocusEvent) => leavesFocus(event) && this.#toggle(false, false)}
      >
        <button
          class="more"
          part="more"
          aria-label=${words.more}
          title=${words.more}
          aria-expanded=${this.#open}
          @click=${() => this.#toggle(!this.#open)}
        ></button>
        ${this.#open ? this.#renderMenu() : nothing}
      </div>
    </div>`;
  }
}
