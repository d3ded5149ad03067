import { countMovingCharts } from './moving-charts.js';
import { awaitTurn } from './turns.js';

/** Work in steps. After each it asks for its turn in an animation frame, the next task, or a pause in milliseconds. */
export type Steps<Result = void> = Generator<'frame' | 'task' | number, Result>;

/** How long work may keep the main thread, in milliseconds. */
export const TIME_SLICE = 12;
const ONE_FRAME = 16;

/** A timer would wait 4 ms at least, and a second in a hidden page. It gives a function that cancels. */
export function inNextTask(callback: () => void): () => void {
  if (typeof MessageChannel === 'undefined') return afterPause(callback, 0);
  const { port1, port2 } = new MessageChannel();
  const cancel = (): void => {
    port1.onmessage = null;
    port1.close();
  };
  port1.onmessage = () => {
    cancel();
    callback();
  };
  port2.postMessage(null);
  return cancel;
}

function afterPause(callback: () => void, milliseconds: number): () => void {
  const timer = setTimeout(callback, milliseconds);
  return () => clearTimeout(timer);
}

/** Runs one piece of work at a time; a new one takes the place of the old. */
export class Scheduler {
  /** Resolves when no work is left. */
  busy: Promise<void> | undefined;
  #resolve: (() => void) | undefined;
  #steps: Steps | undefined;
  #cancelWait: (() => void) | undefined;

  /** The first step runs at once. */
  run(steps: Steps): void {
    this.#steps = steps;
    this.#step();
  }

  stop(): void {
    this.#cancelWait?.();
    this.#resolve?.();
    this.busy = this.#resolve = this.#steps = this.#cancelWait = undefined;
  }

  readonly #step = (): void => {
    this.#cancelWait?.();
    const steps = this.#steps;
    const step = steps?.next();
    // The step itself may have started other work.
    if (steps !== this.#steps) return;
    if (!step || step.done) {
      this.stop();
      return;
    }
    this.busy ??= new Promise((resolve) => (this.#resolve = resolve));
    if (step.value === 'frame') this.#cancelWait = awaitTurn(this.#step);
    else if (step.value === 'task') this.#cancelWait = inNextTask(this.#step);
    else this.#cancelWait = afterPause(this.#step, step.value);
  };
}

/** Among other charts in motion, what follows a pause waits for its turn too. */
export function* inTurns(steps: Steps): Steps {
  for (const wait of steps) {
    yield wait;
    if (typeof wait === 'number' && !document.hidden && countMovingCharts() > 1) yield 'frame';
  }
}

/** Runs work in time slices, so that the page can answer between them. */
export function* inSlices<Result>(work: Iterator<void, Result>): Steps<Result> {
  let start = performance.now();
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
    if (performance.now() - start < TIME_SLICE) continue;
    yield 'task';
    start = performance.now();
  }
}

/** Quick to start, so that scrubbing through views, which restarts the motion all the time, still moves. */
function ease(t: number): number {
  return 1 - (1 - t) ** 3 * (1 + 2 * t);
}

/** Calls `show` in each frame with a share that eases from 0 towards 1. */
export function* animate(duration: number, show: (t: number) => void): Steps {
  // It starts a frame in, or a page that asks again in every frame would never see it move.
  const start = performance.now() - ONE_FRAME;
  for (let elapsed = ONE_FRAME; elapsed < duration; elapsed = performance.now() - start) {
    show(ease(elapsed / duration));
    // The first step is not on screen before the next frame ends. After a slow one, a second would only delay it.
    if (elapsed === ONE_FRAME && performance.now() - start > 1.5 * ONE_FRAME) yield 'frame';
    yield 'frame';
  }
}
