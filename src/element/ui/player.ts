import { html, nothing, type ReactiveController } from 'lit';
import { viewNames } from '../../data/chart-data.js';
import type { Source } from '../../layout/events.js';
import type { ChartState } from '../../state/state.js';
import { sourceOf } from '../dom/focus.js';
import { prefersReducedMotion } from '../dom/window.js';
import type { Host } from '../host.js';

/** Paths in a box of 12 by 12. */
const ICONS = {
  previous: 'M2 2h1.5v8H2zM10 2v8L4 6z',
  next: 'M8.5 2H10v8H8.5zM2 2v8l6-4z',
  play: 'M3 1.5v9L10.5 6z',
  pause: 'M2.5 2H5v8H2.5zM7 2h2.5v8H7z',
};

/** `play-every`: steps through the linear views, with buttons to pause and to step. */
export class Player implements ReactiveController {
  readonly #host: Host;
  readonly #state: ChartState;
  #timer = 0;
  /** The pace and the view that the timer runs for. */
  #timed = '';

  constructor(host: Host, state: ChartState) {
    this.#host = host;
    this.#state = state;
    host.addController(this);
  }

  get #count(): number {
    const { data, options } = this.#state;
    return data && options.playEvery ? viewNames(data, 'linear').length : 0;
  }

  get #isPaused(): boolean {
    return this.#state.paused ?? prefersReducedMotion();
  }

  hostUpdated(): void {
    const { playEvery = 0, linearIndex } = this.#state.options;
    const isPlaying = this.#count > 1 && !this.#isPaused && this.#host.isConnected;
    const timed = isPlaying ? `${playEvery} ${linearIndex}` : '';
    if (timed === this.#timed) return;
    clearInterval(this.#timer);
    this.#timed = timed;
    if (isPlaying) this.#timer = window.setInterval(() => this.#tick(), playEvery * 1000);
  }

  hostDisconnected(): void {
    clearInterval(this.#timer);
    this.#timed = '';
  }

  /** It waits for a reader who is looking at a tooltip or the table, is dragging, or is away. */
  #tick(): void {
    const { active, tableOpen, gesture } = this.#state;
    if (!document.hidden && !tableOpen && !gesture && !active.target && !active.pinned) this.#step(1, 'api');
  }

  #step(by: number, source: Source): void {
    const count = this.#count;
    this.#state.showView('linear', (this.#host.linearIndex + by + count) % count, source);
  }

  #toggle(): void {
    this.#state.paused = !this.#isPaused;
    this.#host.requestUpdate();
  }

  render(): unknown {
    if (this.#count < 2) return nothing;
    const { words } = this.#state;
    const button = (name: keyof typeof ICONS, act: (event: MouseEvent) => void): unknown =>
      html`<button aria-label=${words[name]} title=${words[name]} @click=${act}>
        <svg viewBox="0 0 12 12" aria-hidden="true"><path d=${ICONS[name]}></path></svg>
      </button>`;
    return html`<div class="player" part="player">
      ${button('previous', (event) => this.#step(-1, sourceOf(event)))}
      ${button(this.#isPaused ? 'play' : 'pause', () => this.#toggle())}
      ${button('next', (event) => this.#step(1, sourceOf(event)))}
    </div>`;
  }
}
