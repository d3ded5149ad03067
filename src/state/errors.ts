import { RainbowError } from '../options/error.js';

/** In the order of the work. A fault in one stage often causes more in those after it. */
const STAGES = ['options', 'load', 'poll', 'read', 'layout', 'rows', 'zoom', 'draw', 'export'] as const;

export type ErrorStage = (typeof STAGES)[number];

/** What is wrong in each stage. The chart shows the earliest. */
export class Errors {
  readonly #byStage = new Map<ErrorStage, RainbowError>();
  #reported: string | undefined;

  get shown(): RainbowError | undefined {
    return STAGES.map((stage) => this.#byStage.get(stage)).find(Boolean);
  }

  /** A stage keeps its first error until it is cleared. Says whether this one was kept. */
  add(stage: ErrorStage, error: unknown): boolean {
    if (this.#byStage.has(stage)) return false;
    this.#byStage.set(stage, error instanceof RainbowError ? error : new RainbowError('', `${error}`));
    return true;
  }

  has(stage: ErrorStage): boolean {
    return this.#byStage.has(stage);
  }

  clear(...stages: ErrorStage[]): void {
    for (const stage of stages) this.#byStage.delete(stage);
  }

  /** The error on show, unless an event has told of it already. */
  takeUnreported(): RainbowError | undefined {
    const { shown } = this;
    const isNew = shown?.message !== this.#reported;
    this.#reported = shown?.message;
    return isNew ? shown : undefined;
  }

  /** Lets the same message be reported again. */
  forgetReported(): void {
    this.#reported = undefined;
  }
}
