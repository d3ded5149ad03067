import type { Work } from '../../data/work.js';
import { inNextTask, TIME_SLICE } from './scheduler.js';

/** The time slices of one load. Once `signal` is aborted, its work ends at the next pause, with the signal's reason. */
export class Slices {
  #start = performance.now();

  constructor(readonly signal: AbortSignal) {}

  get #isUsedUp(): boolean {
    return performance.now() - this.#start >= TIME_SLICE;
  }

  /** Lets the page have its turn, if this slice is used up. Awaiting anything else may not: it can be ready at once. */
  async pause(): Promise<void> {
    if (this.#isUsedUp) await this.next();
    this.signal.throwIfAborted();
  }

  /** Starts a new slice, for a step that is long by itself. */
  async next(): Promise<void> {
    await new Promise<void>((resolve) => inNextTask(resolve));
    this.#start = performance.now();
  }

  readonly run = async <Result>(work: Work<Result>): Promise<Result> => {
    for (;;) {
      if (this.#isUsedUp) await this.pause();
      const step = work.next();
      if (step.done) return step.value;
    }
  };
}
