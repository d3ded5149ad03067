import { html, nothing } from 'lit';
import { say } from '../../options/words.js';
import type { ChartState } from '../../state/state.js';
import { focusIn, keepFocus, leavesFocus } from '../dom/focus.js';
import { download } from '../export/download.js';
import { fittingScale } from '../export/png.js';
import type { Host } from '../host.js';

const FILE_TYPES = ['SVG', 'PNG', 'CSV'] as const;

type FileType = (typeof FILE_TYPES)[number];

/** The panel's menu: the table, and the downloads. */
export class Menu {
  readonly #host: Host;
  readonly #state: ChartState;
  #open = false;

  constructor(host: Host, state: ChartState) {
    this.#host = host;
    this.#state = state;
  }

  render(): unknown {
    const { more } = this.#state.words;
    return html`<div
      class="menu"
      @mousedown=${keepFocus}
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
      ${this.#open ? this.#renderEntries() : nothing}
    </div>`;
  }

  #renderEntries(): unknown {
    const { words } = this.#state;
    return html`<div class="popup" part="menu">
      ${this.#renderEntry(words.table, () => this.#state.showTable(true))}
      ${FILE_TYPES.map((type) => this.#renderEntry(say(words.download, { type }), () => this.#download(type)))}
    </div>`;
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
    if (event.key !== 'Escape' || !this.#open) return;
    event.preventDefault();
    this.#toggle(false);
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
      download(await this.#makeFile(type), `${state.options.label ?? 'chart'}.${type.toLowerCase()}`);
    } catch (error) {
      state.fail('export', error);
    }
  }
}
