import type { Extras } from '../data/details.js';
import type { Interval } from '../data/input.js';
import type { Layout } from './layout.js';
import { weightKey } from './ribbons.js';
import { isSameTarget, type Target } from './target.js';

/** What caused an event. */
export type Source = 'pointer' | 'keyboard' | 'api';

/** What every event's `detail` holds. */
export interface RainbowDetail {
  /** The index of the ordinal view on show. */
  ordinal: number;
  /** The index of the linear view on show. */
  linear: number;
  source: Source;
}

export interface PickDetail extends RainbowDetail {
  item: string;
  active: boolean;
}

export interface HighlightDetail extends PickDetail, Extras {
  /** In the entry's own intervals. */
  index: number;
  name: string | undefined;
  /** The user's own point or range. */
  value: Interval;
  from: number;
  to: number;
  /** Absent when the ribbon has none. */
  weight?: number;
}

/** An item has none of a ribbon's keys. */
export interface ClickDetail extends RainbowDetail, Partial<Omit<HighlightDetail, keyof PickDetail>> {
  item: string;
}

/** Gives false when a listener has cancelled it. */
export function dispatch(
  target: EventTarget,
  type: string,
  detail: RainbowDetail,
  cancelable = false,
): boolean {
  return target.dispatchEvent(
    new CustomEvent(`rainbow-${type}`, { detail, bubbles: true, composed: true, cancelable }),
  );
}

export function detailOf(layout: Layout, target: Target, source: Source): ClickDetail {
  const { ordinal, linear, items, ribbons } = layout;
  const ofItem = { ordinal, linear, source, item: items[target.item].name };
  if (target.kind === 'item') return ofItem;
  const { index, name, value, from, to, weight } = ribbons.at(target.position);
  return {
    ...ofItem,
    index,
    name,
    value,
    from,
    to,
    ...weightKey(weight),
    ...ribbons.extrasAt(target.position),
  };
}

/** Sends `rainbow-pick` and `rainbow-highlight` as items and ribbons are entered and left, always in pairs. */
export class TargetEvents {
  current: Target | undefined;
  #layout: Layout | undefined;
  /** The event that still waits for its `active: false`. */
  #entered: PickDetail | HighlightDetail | undefined;
  readonly #listener: EventTarget;

  constructor(listener: EventTarget) {
    this.#listener = listener;
  }

  /** Gives false when nothing changed. */
  set(layout: Layout | undefined, target: Target | undefined, source: Source): boolean {
    if (isSameTarget(this.current, target) && (!target || layout === this.#layout)) return false;
    const left = this.#entered;
    this.current = target;
    this.#layout = target && layout;
    this.#entered = undefined;
    if (left) this.#send({ ...left, source, active: false });
    // A listener may have moved on to another target by now.
    if (layout && target && this.current === target && !this.#entered) {
      this.#entered = { ...detailOf(layout, target, source), active: true };
      this.#send({ ...this.#entered });
    }
    return true;
  }

  #send(detail: PickDetail): void {
    dispatch(this.#listener, 'index' in detail ? 'highlight' : 'pick', detail);
  }
}
