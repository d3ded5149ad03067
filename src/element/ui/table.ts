import { html, nothing, type ReactiveController } from 'lit';
import type { Pose } from '../../draw/pose.js';
import { writeNumber } from '../../draw/text/numbers.js';
import { nameAndValue } from '../../draw/text/summary.js';
import { weighTarget, weightName } from '../../draw/text/weights.js';
import { clamp } from '../../layout/scale.js';
import { ribbonTarget } from '../../layout/target.js';
import { inOwnDirection } from '../../options/direction.js';
import { say } from '../../options/words.js';
import type { ChartState } from '../../state/state.js';
import { focusIn } from '../dom/focus.js';
import type { Host } from '../host.js';

const PAGE_SIZE = 50;

/** The ribbons on show as a table, a page at a time, in place of the chart. */
export class RibbonTable implements ReactiveController {
  readonly #host: Host;
  readonly #state: ChartState;
  #page = 0;
  #wasOpen = false;
  #rendered: Pose | undefined;

  constructor(host: Host, state: ChartState) {
    this.#host = host;
    this.#state = state;
    host.addController(this);
  }

  hostUpdated(): void {
    const { tableOpen, display } = this.#state;
    if (tableOpen !== this.#wasOpen) {
      this.#wasOpen = tableOpen;
      this.#page = 0;
      focusIn(this.#host.renderRoot, tableOpen ? '.rows' : '.more');
    }
    // The drawing takes in a change after the template is rendered, so the table needs another turn.
    if (tableOpen && this.#rendered !== display.rest) this.#host.requestUpdate();
  }

  render(label: string): unknown {
    const { tableOpen, display, words } = this.#state;
    const pose = tableOpen ? display.rest : undefined;
    this.#rendered = pose;
    if (!pose) return nothing;

    const { layout } = pose.chart;
    const { ids } = pose.ribbons;
    const lastPage = Math.max(0, Math.ceil(ids.length / PAGE_SIZE) - 1);
    const page = clamp(this.#page, 0, lastPage);
    const start = page * PAGE_SIZE;
    const rows = Array.from(ids.subarray(start, start + PAGE_SIZE), (position) => {
      const target = ribbonTarget(layout, position);
      const weighed = layout.measure ? (weighTarget(layout, target, words) ?? ['', '']) : [];
      return [...nameAndValue(layout, target, words), ...weighed];
    });
    const heads = [
      words.item,
      words.name,
      words.value,
      ...(layout.measure ? [weightName(layout, words), words.share] : []),
    ];
    const range = say(words.range, {
      from: writeNumber(Math.min(ids.length, start + 1)),
      to: writeNumber(start + rows.length),
    });
    return html`<div class="table" part="table" @keydown=${(event: KeyboardEvent) => this.#onKey(event)}>
      <div class="rows" tabindex="0" role="group" aria-label=${label}>
        <table>
          <thead>
            <tr>
              ${heads.map((word) => html`<th scope="col">${word}</th>`)}
            </tr>
          </thead>
          <tbody>
            ${rows.map(
              (cells) =>
                html`<tr>
                  ${cells.map((cell) => html`<td>${inOwnDirection(cell)}</td>`)}
                </tr>`,
            )}
          </tbody>
        </table>
      </div>
      <div class="bar">
        <span aria-live="polite">${say(words.place, { place: range, count: writeNumber(ids.length) })}</span>
        ${this.#renderTurn(words.previous, page - 1, lastPage)}${this.#renderTurn(words.next, page + 1, lastPage)}
        <button @click=${() => this.#state.showTable(false)}>${words.close}</button>
      </div>
    </div>`;
  }

  #renderTurn(label: string, page: number, lastPage: number): unknown {
    if (lastPage === 0) return nothing;
    const nearest = clamp(page, 0, lastPage);
    // A disabled button would lose the focus.
    return html`<button aria-disabled=${page !== nearest} @click=${() => this.#turnTo(nearest)}>
      ${label}
    </button>`;
  }

  #turnTo(page: number): void {
    this.#page = page;
    this.#host.renderRoot.querySelector('.rows')?.scrollTo(0, 0);
    this.#host.requestUpdate();
  }

  #onKey(event: KeyboardEvent): void {
    if (event.key !== 'Escape') return;
    event.preventDefault();
    this.#state.showTable(false);
  }
}
