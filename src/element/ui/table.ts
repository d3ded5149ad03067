import { html, nothing, type ReactiveController } from 'lit';
import type { Pose } from '../../draw/pose.js';
import { cutShort } from '../../draw/text/cut.js';
import { writeNumber } from '../../draw/text/numbers.js';
import { columnsOfTable, type RibbonColumn } from '../../draw/text/table-columns.js';
import { clamp } from '../../layout/scale.js';
import { inOwnDirection } from '../../options/direction.js';
import { say } from '../../options/words.js';
import type { ChartState } from '../../state/state.js';
import { rowsOfTable, type TableQuery } from '../../state/table-rows.js';
import { focusIn } from '../dom/focus.js';
import type { Host } from '../host.js';

const PAGE_SIZE = 50;

function renderRow({ chart }: Pose, columns: RibbonColumn[], position: number, isSelected: boolean): unknown {
  const { link } = chart.layout.ribbons.extrasAt(position);
  const cells = columns.map(({ textAt, linked, isValue }) => {
    const text = inOwnDirection(textAt(position));
    return html`<td class=${isValue ? 'value' : nothing}>
      ${link && linked ? html`<a href=${link}>${text || chart.settings.words.link}</a>` : text}
    </td>`;
  });
  return html`<tr aria-selected=${isSelected ? 'true' : nothing}>
    ${cells}
  </tr>`;
}

/** The ribbons on show as a table, a page at a time, in place of the chart. It sorts, searches and follows the selection. */
export class RibbonTable implements ReactiveController {
  readonly #host: Host;
  readonly #state: ChartState;
  #page = 0;
  #wasOpen = false;
  #rendered: Pose | undefined;
  #query: TableQuery = { search: '' };
  #onlySelected = true;
  /** Sorting and searching are not done again for another page. `key` holds what they depend on. */
  #found: { key: unknown[]; columns: RibbonColumn[]; rows: ArrayLike<number> } | undefined;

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
      this.#query = { search: '' };
      this.#onlySelected = true;
      this.#found = undefined;
      focusIn(this.#host.renderRoot, tableOpen ? '.rows' : '.more');
    }
    // The drawing takes in a change after the template is rendered, so the table needs another turn.
    if (tableOpen && this.#rendered !== display.rest) this.#host.requestUpdate();
  }

  #find(pose: Pose): { columns: RibbonColumn[]; rows: ArrayLike<number> } {
    const { words, mask } = this.#state;
    const among = this.#onlySelected ? mask?.ribbons : undefined;
    const key = [pose, among, this.#query];
    if (!this.#found?.key.every((one, at) => one === key[at])) {
      const columns = columnsOfTable(pose.chart.layout, words);
      this.#found = {
        key,
        columns,
        rows: rowsOfTable(pose.ribbons.ids, columns, { ...this.#query, among }, words.locale),
      };
    }
    return this.#found as { columns: RibbonColumn[]; rows: ArrayLike<number> };
  }

  render(label: string): unknown {
    const { tableOpen, display, words, mask, layout } = this.#state;
    const pose = tableOpen ? display.rest : undefined;
    this.#rendered = pose;
    if (!pose) return nothing;

    const { columns, rows } = this.#find(pose);
    const lastPage = Math.max(0, Math.ceil(rows.length / PAGE_SIZE) - 1);
    const page = clamp(this.#page, 0, lastPage);
    const start = page * PAGE_SIZE;
    const shown = Array.from(
      { length: Math.min(PAGE_SIZE, rows.length - start) },
      (_, at) => rows[start + at],
    );
    const range = say(words.range, {
      from: writeNumber(Math.min(rows.length, start + 1), words),
      to: writeNumber(start + shown.length, words),
    });
    const selected = pose.chart.layout === layout ? mask?.ribbons : undefined;
    return html`<div class="table" part="table" @keydown=${(event: KeyboardEvent) => this.#onKey(event)}>
      <div class="bar">
        <input
          type="search"
          aria-label=${words.search}
          placeholder=${words.search}
          @input=${(event: Event) => this.#onSearch(event)}
        />
        ${mask ? html`<button role="checkbox" aria-checked=${this.#onlySelected} @click=${() => this.#toggleOnlySelected()}>${words.onlySelected}</button>` : nothing}
      </div>
      <div class="rows" tabindex="0" role="group" aria-label=${label}>
        <table>
          <thead>
            <tr>
              ${columns.map((column) => this.#renderHead(column))}
            </tr>
          </thead>
          <tbody>
            ${shown.map((position) => renderRow(pose, columns, position, selected?.[position] === 1))}
          </tbody>
        </table>
      </div>
      <div class="bar">
        <span aria-live="polite"
          >${say(words.place, { place: range, count: writeNumber(rows.length, words) })}</span
        >
        ${this.#renderTurn(words.previous, page - 1, lastPage)}${this.#renderTurn(words.next, page + 1, lastPage)}
        <button @click=${() => this.#state.showTable(false)}>${words.close}</button>
      </div>
    </div>`;
  }

  /** A click sorts upwards, a second downwards, and a third as the chart does. */
  #renderHead({ head }: RibbonColumn): unknown {
    const sort = this.#query.sort?.head === head ? this.#query.sort : undefined;
    const onClick = (): void => {
      this.#query = {
        ...this.#query,
        sort: sort?.descending ? undefined : { head, descending: sort !== undefined },
      };
      this.#turnTo(0);
    };
    const order = sort?.descending ? 'descending' : 'ascending';
    return html`<th scope="col" aria-sort=${sort ? order : nothing}>
      <button @click=${onClick}>${cutShort(head) || this.#state.words.name}</button>
    </th>`;
  }

  #onSearch(event: Event): void {
    event.stopPropagation();
    this.#query = { ...this.#query, search: (event.target as HTMLInputElement).value };
    this.#turnTo(0);
  }

  #toggleOnlySelected(): void {
    this.#onlySelected = !this.#onlySelected;
    this.#turnTo(0);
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
