import type { PropertyValues, ReactiveController } from 'lit';
import type { Loaded } from '../../state/pipeline.js';
import type { ChartState } from '../../state/state.js';
import { isBeingParsed, readChild } from '../dom/children.js';
import { fetchBytes } from '../dom/fetch.js';
import type { Host } from '../host.js';

/** Hands the state the content of `input`, else of `src`, else of a child. The last one asked for wins. */
export class LoaderController implements ReactiveController {
  /** Resolves when the wait for a file, or for the page's parser, is over or given up. */
  busy: Promise<void> | undefined;
  readonly #host: Host;
  readonly #state: ChartState;
  readonly #observer = new MutationObserver(() => {
    if (this.#origin === 'child') this.reload();
  });
  /** The next update loads, even if no property has changed. */
  #stale = true;
  #childContent: unknown;
  #abort: AbortController | undefined;

  constructor(host: Host, state: ChartState) {
    this.#host = host;
    this.#state = state;
    host.addController(this);
  }

  get #origin(): 'input' | 'src' | 'child' {
    const { input, src } = this.#host;
    if (input != null && input !== '') return 'input';
    return src ? 'src' : 'child';
  }

  hostConnected(): void {
    this.#observer.observe(this.#host, { childList: true, subtree: true, characterData: true });
    // Children may have changed while nobody watched.
    if (this.#origin === 'child' && `${readChild(this.#host)}` !== `${this.#childContent}`) {
      this.#stale = true;
    }
    this.#host.requestUpdate();
  }

  hostDisconnected(): void {
    this.#observer.disconnect();
    if (this.busy) this.#stale = true;
    this.#cancel();
  }

  reload(): void {
    this.#stale = true;
    this.#host.requestUpdate();
  }

  /** To be called before the state's own update. */
  update(changed: PropertyValues): void {
    const host = this.#host;
    const origin = this.#origin;
    if (!this.#stale && !changed.has('input') && !(changed.has('src') && origin !== 'input')) return;
    this.#cancel();
    // A chart that is off the page fetches nothing, until it is on it.
    this.#stale = origin === 'src' && !host.isConnected;
    if (this.#stale) return;

    if (origin === 'input') this.#state.finishLoading({ kind: 'content', content: host.input });
    else if (origin === 'src') this.#await((signal) => fetchBytes(`${host.src}`, signal));
    else if (isBeingParsed(host)) this.#await((signal) => this.#readChildWhenParsed(signal));
    else this.#state.finishLoading({ kind: 'content', content: this.#readChild() });
  }

  #readChild(): unknown {
    this.#childContent = readChild(this.#host);
    return this.#childContent;
  }

  async #readChildWhenParsed(signal: AbortSignal): Promise<unknown> {
    await new Promise((resolve) => document.addEventListener('readystatechange', resolve, { signal }));
    return this.#readChild();
  }

  #cancel(): void {
    this.#abort?.abort();
    this.busy = this.#abort = undefined;
    this.#state.cancelLoading();
  }

  #await(load: (signal: AbortSignal) => Promise<unknown>): void {
    this.#abort = new AbortController();
    const { signal } = this.#abort;
    this.busy = new Promise((resolve) => signal.addEventListener('abort', () => resolve()));
    this.#state.startLoading();
    const finish = (loaded: Loaded): void => {
      if (signal.aborted) return;
      this.#cancel();
      this.#state.finishLoading(loaded);
      this.#host.requestUpdate();
    };
    load(signal).then(
      (content) => finish({ kind: 'content', content }),
      (error) => finish({ kind: 'error', error }),
    );
  }
}
