import type { ReactiveController } from 'lit';
import { finish } from '../../data/work.js';
import { LULL } from '../../state/motion.js';
import { isLarge } from '../../state/pipeline.js';
import type { ChartState } from '../../state/state.js';
import { inSlices, Scheduler, type Steps } from '../dom/scheduler.js';
import type { Surface } from '../dom/surface.js';
import type { Host } from '../host.js';

/** A morph takes about so many milliseconds. Rows that come faster would keep the chart moving for ever. */
const MORPH = 600;
/** More ribbons than this are not sharp while they move. */
const MOST_MORPHED = 400;

/**
 * Takes in the rows of `addRows`, a round at a time. A round reads, lays out and paints in time slices while the old
 * picture stays, and rows that come meanwhile wait for the next.
 */
export class RowsController implements ReactiveController {
  readonly #host: Host;
  readonly #state: ChartState;
  readonly #surface: Surface;
  readonly #isDrawing: () => boolean;
  readonly #scheduler = new Scheduler();
  /** The `input`, `src` or `sources` that the waiting rows are meant for. */
  #origin: unknown;
  #lastRound = -Infinity;
  #lastCall: number | undefined;
  /** Milliseconds between the last two calls. The first is taken for the start of a stream. */
  #gap = 0;

  constructor(host: Host, state: ChartState, surface: Surface, isDrawing: () => boolean) {
    this.#host = host;
    this.#state = state;
    this.#surface = surface;
    this.#isDrawing = isDrawing;
    host.addController(this);
  }

  /** Resolves after a round, while any of the first `count` calls is not on show. */
  busyWith(count: number): Promise<void> | undefined {
    return this.#state.intake.added.isWaiting(count) ? this.#scheduler.busy : undefined;
  }

  add(rows: unknown): void {
    const now = performance.now();
    this.#gap = now - (this.#lastCall ?? now);
    this.#lastCall = now;
    this.#checkOrigin();
    this.#state.intake.added.add(rows);
    this.#start();
  }

  /** Takes in all rows at once. To be called between updates. */
  flush(): void {
    const { added } = this.#state.intake;
    if (!added.isWaiting()) return;
    this.#scheduler.stop();
    this.#state.intake.takeRows(finish(added.prepare()));
  }

  hostUpdated(): void {
    this.#checkOrigin();
    this.#start();
  }

  #checkOrigin(): void {
    const { input, src, sources } = this.#host;
    const origin = input || src || Boolean(sources?.length);
    if (origin !== this.#origin) this.#state.intake.added.forget();
    this.#origin = origin;
  }

  #start(): void {
    if (!this.#scheduler.busy && this.#state.intake.added.isWaiting()) this.#scheduler.run(this.#play());
  }

  *#play(): Steps {
    const state = this.#state;
    // The calls of one frame make one round, and the page shows the last round first.
    yield 'frame';
    yield 'task';
    this.#checkOrigin();
    if (!state.intake.added.isWaiting()) return;
    const round = yield* inSlices(state.intake.added.prepare());
    const layout = round.ready?.prepared?.layout;
    const mayMorph =
      performance.now() - this.#lastRound > MORPH && (layout?.ribbons.length ?? 0) <= MOST_MORPHED;
    const isSeen = this.#host.isConnected && !document.hidden && !this.#surface.isPaused;
    if (layout && !mayMorph && isSeen) {
      do {
        // A reader's zoom or change of view ends first, or the picture would be for nothing.
        while (state.pose?.dense && !state.pose.isDraft && this.#isDrawing()) yield 'frame';
      } while (!(yield* inSlices(state.paintAhead(layout, isLarge(layout) && this.#gap < LULL))));
      yield 'task';
    }
    this.#lastRound = performance.now();
    this.#checkOrigin();
    state.intake.takeRows(round);
  }
}
