import type { Work } from '../data/work.js';
import type { Layout } from '../layout/layout.js';
import type { Options } from '../options/index.js';
import { AddedRows, type Round } from './added-rows.js';
import type { Errors } from './errors.js';
import { isLarge, isStale, type Loaded, type Pipeline, type Shown } from './pipeline.js';
import { Progress } from './progress.js';
import type { Signals } from './signals.js';

/** New data that follows other new data within this many milliseconds is a stream. */
const STREAM = 1000;

interface Surroundings {
  pipeline: Pipeline;
  errors: Errors;
  signals: Signals;
  options(): Options;
  /** A tick is an update for no other reason than that time has passed. */
  requestUpdate(isTick?: boolean): void;
}

/** How content gets into the pipeline: by a load, a poll or added rows. */
export class Intake {
  readonly added: AddedRows;
  /** The update that is under way brings new data, soon after the last. */
  isStreaming = false;
  /** The update that is under way brings a large file, whose full picture is to follow in time slices. */
  isLargeLoad = false;
  readonly #around: Surroundings;
  #progress: Progress | undefined;
  #lastNewData = -Infinity;

  constructor(around: Surroundings) {
    this.#around = around;
    this.added = new AddedRows(around.pipeline, around.errors, around.options);
  }

  /** Of the load that is under way. */
  get progress(): Progress | undefined {
    return this.#around.pipeline.loading ? this.#progress : undefined;
  }

  get #isSoon(): boolean {
    return performance.now() - this.#lastNewData < STREAM;
  }

  startLoading(): void {
    const { pipeline, signals } = this.#around;
    pipeline.loading = true;
    this.#progress = new Progress(() => signals.emit('progressed'));
  }

  /** Gives what `finishLoading` or `finishPolling` takes, with the long work done. */
  prepare(loaded: Loaded): Work<Loaded> {
    return this.#around.pipeline.prepare(loaded, this.#around.options);
  }

  cancelLoading(): void {
    this.#around.pipeline.loading = false;
  }

  /** The next update reads it. */
  finishLoading(loaded: Loaded): void {
    this.#around.errors.clear('poll', 'rows');
    this.#around.pipeline.finishLoading(loaded);
  }

  /** Takes the answer to a poll. After a failure, the chart goes on with the data that it has. */
  finishPolling(loaded: Loaded, isRepeat: boolean): void {
    const { pipeline, errors, requestUpdate } = this.#around;
    const hadError = errors.shown !== undefined;
    errors.clear('poll');
    if (loaded.kind === 'error') {
      errors.clear('load');
      errors.add('poll', loaded.error);
      requestUpdate();
    } else if (!isRepeat || pipeline.layout?.about.openEnd !== undefined) {
      if (!isRepeat) errors.clear('rows');
      pipeline.finishLoading({ ...loaded, added: isRepeat ? pipeline.loaded?.added : undefined }, isRepeat);
      requestUpdate(isRepeat);
    } else if (hadError) {
      requestUpdate();
    }
  }

  /** The next update shows a round of added rows. One that an option has overtaken is made again. */
  takeRows(round: Round): void {
    const prepared = round.ready?.prepared;
    if (!prepared || !isStale(prepared, this.#around.options())) this.added.take(round);
    this.#around.requestUpdate();
  }

  /** Whether a poll's answer would blur a dense picture for much of the time, if it came with a morph or a preview. */
  wouldBlur(layout: Layout): boolean {
    return this.#isSoon || isLarge(layout);
  }

  /** Notes what an update has brought. `isNewData` is for other data in the same views. */
  noteUpdate(before: Shown | undefined, isNewData: boolean): void {
    const { shown } = this.#around.pipeline;
    const isAdded = isNewData && this.added.isInUse;
    this.isStreaming = isAdded || (isNewData && this.#isSoon);
    // Rows that a getter has asked for at once would else keep a stream's picture coarse.
    this.isLargeLoad = !isAdded && shown !== before && shown?.isPrepared === true && isLarge(shown.layout);
    if (isNewData) this.#lastNewData = performance.now();
  }
}
