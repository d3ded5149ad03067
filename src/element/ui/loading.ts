import { html, nothing, type ReactiveController } from 'lit';
import type { Progress } from '../../state/progress.js';
import type { ChartState } from '../../state/state.js';
import type { Host } from '../host.js';

/** A load that takes longer than so many milliseconds shows its progress. */
const SLOW = 500;
/** The part of the bar that stands for fetching. Reading and laying out come after that. */
const FETCHING = 0.9;

/** "Loading", with a bar once it takes long. The bar moves without an update, as one may measure a whole chart. */
export class LoadingNote implements ReactiveController {
  readonly #host: Host;
  readonly #state: ChartState;
  readonly #bar = document.createElement('progress');
  readonly #amount = document.createElement('span');
  #progress: Progress | undefined;
  #timer: number | undefined;
  #isSlow = false;

  constructor(host: Host, state: ChartState) {
    this.#host = host;
    this.#state = state;
    this.#bar.setAttribute('part', 'progress');
    state.signals.on('progressed', () => this.#move());
    host.addController(this);
  }

  hostDisconnected(): void {
    this.#watch(undefined);
  }

  render(): unknown {
    const { layout, words } = this.#state;
    const { progress } = this.#state.intake;
    this.#watch(progress);
    if (!progress || (layout && !this.#isSlow)) return nothing;
    this.#bar.setAttribute('aria-label', words.loading);
    this.#move();
    return html`<div class="loading">
      <div part="loading">${words.loading}${this.#isSlow ? [this.#amount, this.#bar] : nothing}</div>
    </div>`;
  }

  /** One load that takes the place of another is the same wait to a reader. */
  #watch(progress: Progress | undefined): void {
    if (!progress) {
      clearTimeout(this.#timer);
      this.#isSlow = false;
    } else if (!this.#progress) {
      this.#timer = window.setTimeout(() => {
        this.#isSlow = true;
        this.#host.requestUpdate();
      }, SLOW);
    }
    this.#progress = progress;
  }

  #move(): void {
    if (!this.#progress || !this.#isSlow) return;
    const { share, bytes } = this.#progress;
    if (share === undefined) this.#bar.removeAttribute('value');
    else this.#bar.value = share * FETCHING;
    const megabytes = Math.floor(bytes / 1e6);
    const text = megabytes ? `${megabytes} MB` : '';
    if (this.#amount.textContent !== text) this.#amount.textContent = text;
  }
}
