import type { Span } from '../data/input.js';
import type { Source } from '../layout/events.js';

/** Why something changed. */
export interface Cause {
  source: Source;
  /** More changes follow at once, as in a pinch, so this one is not animated. */
  duringGesture?: boolean;
  /** It has come from another chart, which has told the whole group. */
  isPassedOn?: boolean;
  /** Only the clock has moved on, which is not worth a morph. */
  isTick?: boolean;
}

interface SignalArguments {
  /** A pose is on screen, or the screen was cleared. */
  drawn: [];
  /** The active target changed, or the way in which it shows. */
  active: [];
  /** The pointer moved within the active target. */
  moved: [];
  /** This chart picked an item, or let go of one. It is not sent for a pick that follows the group. */
  picked: [item: string | undefined, source: Source];
  /** The crosshair moved, or went. `own` is false when it follows another chart in the group. */
  pointed: [own: boolean];
  zoomed: [zoom: Span | null, cause: Cause];
  /** Any gesture is given up. */
  cancelled: [];
  /** More of a file has come. */
  progressed: [];
}

type Listeners = { [Name in keyof SignalArguments]: ((...values: SignalArguments[Name]) => void)[] };

/** How the state tells the element's controllers of a change. These never leave the element. */
export class Signals {
  readonly #listeners: Listeners = {
    drawn: [],
    active: [],
    moved: [],
    picked: [],
    pointed: [],
    zoomed: [],
    cancelled: [],
    progressed: [],
  };

  on<Name extends keyof Listeners>(name: Name, listener: (...values: SignalArguments[Name]) => void): void {
    this.#listeners[name].push(listener);
  }

  emit<Name extends keyof Listeners>(name: Name, ...values: SignalArguments[Name]): void {
    for (const listener of this.#listeners[name]) listener(...values);
  }
}
