import { html, nothing } from 'lit';
import { writeNumber } from '../draw/format.js';
import { describeTarget } from '../draw/summary.js';
import { say } from '../draw/words.js';
import type { Target } from '../layout/activity.js';
import { clamp } from '../layout/scale.js';
import type { Core } from './core.js';
import { targetOf } from './locate.js';

const PAGE = 50;

/** The ribbons on show as a table, a page at a time, in place of the chart. */
export class Table {
  open = false;
  readonly #core: Core;
  #page = 0;
  /** What takes the focus after the next update. */
  #focus = '';
  #drawn: unknown;

  constructor(core: Core) {
    this.#core = core;
  }

  toggle(open: boolean): void {
    this.open = open;
    this.#focus = open ? '.rows' : '.more';
    this.#turnTo(0);
  }

  /** Runs after the stage has taken in a change, which the template was too early to see. */
  updated(): void {
    const { host, stage } = this.#core;
    if (this.#focus) host.renderRoot.querySelector<HTMLElement>(this.#focus)?.focus({ preventScroll: true });
    this.#focus = '';
    if (this.open && this.#drawn !== stage.rest) host.requestUpdate();
  }

  #turnTo(page: number): void {
    this.#page = page;
    this.#core.host.renderRoot.querySelector('.rows')?.scrollTo(0, 0);
    this.#core.host.requestUpdate();
  }

  #onKey(event: KeyboardEvent): void {
    if (event.key !== 'Escape') return;
    event.preventDefault();
    this.toggle(false);
  }

  render(label: string): unknown {
    const { stage, words } = this.#core;
    const pose = (this.#drawn = this.open ? stage.rest : undefined);
    if (!pose) return nothing;
    const count = pose.ribbons.ids.length;
    const last = Math.max(0, Math.ceil(count / PAGE) - 1);
    const page = clamp(this.#page, 0, last);
    const start = page * PAGE;
    const rows = Array.from({ length: Math.min(PAGE, count - start) }, (_, row) =>
      describeTarget(pose.chart.layout, targetOf(pose, start + row) as Target, words),
    );
    const range = say(words.range, {
      from: writeNumber(Math.min(count, start + 1)),
      to: writeNumber(start + rows.length),
    });
    // A disabled button would lose the focus.
    const turn = (word: string, to: number): unknown =>
      last
        ? html`<button aria-disabled=${to < 0 || to > last} @click=${() => this.#turnTo(clamp(to, 0, last))}>
            ${word}
          </button>`
        : nothing;
    return html`<div class="table" part="table" @keydown=${(event: KeyboardEvent) => this.#onKey(event)}>
      <div class="rows" tabindex="0" role="group" aria-label=${label}>
        <table>
          <thead>
            <tr>
              ${[words.item, words.name, words.value].map((word) => html`<th scope="col">${word}</th>`)}
            </tr>
          </thead>
          <tbody>
            ${rows.map(
              (cells) =>
                html`<tr>
                  ${cells.map((cell) => html`<td>${cell}</td>`)}
                </tr>`,
            )}
          </tbody>
        </table>
      </div>
      <div class="bar">
        <span aria-live="polite">${say(words.place, { place: range, count: writeNumber(count) })}</span>
        ${turn(words.previous, page - 1)}${turn(words.next, page + 1)}
        <button @click=${() => this.toggle(false)}>${words.close}</button>
      </div>
    </div>`;
  }
}
