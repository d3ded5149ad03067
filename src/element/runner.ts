/** Work in steps. After each it asks for a pause in milliseconds or, with nothing, for the next frame. */
export type Steps = Iterator<number | void>;

/** Runs one piece of work at a time; a new one takes the place of the old. */
export class Runner {
  /** Resolves when no work is left. */
  busy: Promise<void> | undefined;
  #resolve: (() => void) | undefined;
  #steps: Steps | undefined;
  #frame = 0;
  #timer = 0;

  /** With no steps it only stops. */
  run(steps?: Steps): void {
    this.#steps = steps;
    this.#step();
  }

  readonly #step = (): void => {
    cancelAnimationFrame(this.#frame);
    clearTimeout(this.#timer);
    const steps = this.#steps;
    const step = steps?.next();
    if (steps !== this.#steps) return;
    if (!step || step.done) {
      this.#resolve?.();
      this.busy = this.#resolve = this.#steps = undefined;
      return;
    }
    this.busy ??= new Promise((resolve) => (this.#resolve = resolve));
    if (step.value === undefined) this.#frame = requestAnimationFrame(this.#step);
    // A hidden page gets no frames, and must still settle.
    this.#timer = window.setTimeout(this.#step, step.value ?? 250);
  };
}

/** Runs work in slices that leave the page room to answer. */
export function* sliced(work: Iterator<void>): Generator<number> {
  for (let start = performance.now(); !work.next().done;) {
    if (performance.now() - start < 12) continue;
    yield 0;
    start = performance.now();
  }
}

/** Calls `show` in each frame with a share that eases from 0 towards 1. */
export function* animate(duration: number, show: (t: number) => void): Generator<void> {
  // It starts a frame in, or a page that asks again in every frame would never see it move.
  for (let start = performance.now() - 16, t; (t = (performance.now() - start) / duration) < 1;) {
    // Quick to start, so that scrubbing through views, which restarts it all the time, still moves.
    show(1 - (1 - t) ** 3 * (1 + 2 * t));
    yield;
  }
}
