/** After errors the wait doubles, up to this many seconds or the usual wait, whichever is longer. */
const LONGEST_WAIT = 300;
/** A fetch that takes more seconds than this, or than the usual wait, is given up. */
const PATIENCE = 60;
/** The polls of a page start this many milliseconds apart, so that their answers are not all read in one frame. */
const GAP = 100;

const running = new Set<Poller>();
let lastStart = -Infinity;

/** How long a poll that is due waits for those before it, in milliseconds. Where all are due, they fit into its pace. */
function takePlace(seconds: number): number {
  const now = performance.now();
  lastStart = Math.max(now, lastStart + Math.min(GAP, (seconds * 1000) / running.size));
  return lastStart - now;
}

/** Repeats a fetch. It rests while the page is hidden, and catches up when that is seen again. */
export class Poller {
  readonly #fetch: (signal: AbortSignal) => Promise<boolean>;
  #seconds: number | undefined;
  #stop: AbortController | undefined;

  /** `fetch` says whether it went well. Its signal's reason is a `TimeoutError` when it has taken too long. */
  constructor(fetch: (signal: AbortSignal) => Promise<boolean>) {
    this.#fetch = fetch;
  }

  /** Starts, changes its pace or, without `seconds`, stops. It does nothing when that is no change. */
  run(seconds: number | undefined): void {
    if (seconds === this.#seconds) return;
    this.#seconds = seconds;
    if (seconds) running.add(this);
    else running.delete(this);
    this.#stop?.abort();
    this.#stop = seconds ? new AbortController() : undefined;
    if (seconds && this.#stop) this.#schedule(seconds, 0, this.#stop.signal);
  }

  #schedule(seconds: number, failures: number, stopped: AbortSignal): void {
    const wait = Math.min(seconds * 2 ** failures, Math.max(seconds, LONGEST_WAIT));
    const attempt = new AbortController();
    const abort = (): void => attempt.abort();
    const onDue = (): void => {
      if (document.hidden) {
        document.addEventListener('visibilitychange', onDue, { once: true, signal: attempt.signal });
      } else {
        timer = setTimeout(poll, takePlace(seconds));
      }
    };
    const poll = async (): Promise<void> => {
      timer = setTimeout(
        () => attempt.abort(new DOMException('no answer', 'TimeoutError')),
        Math.max(seconds, PATIENCE) * 1000,
      );
      const wentWell = await this.#fetch(attempt.signal);
      clearTimeout(timer);
      stopped.removeEventListener('abort', abort);
      if (!stopped.aborted) this.#schedule(seconds, wentWell ? 0 : failures + 1, stopped);
    };
    let timer = setTimeout(onDue, wait * 1000);
    stopped.addEventListener('abort', abort);
    attempt.signal.addEventListener('abort', () => clearTimeout(timer));
  }
}
