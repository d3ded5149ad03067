import type { Interval } from '../data/input.js';
import type { Layout } from './layout.js';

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

export interface HighlightDetail extends PickDetail {
  /** In the entry's own intervals. */
  index: number;
  name: string | undefined;
  /** The user's own point or range. */
  value: Interval;
  from: number;
  to: number;
}

/** An item by its place in the layout, or one of its ribbons by position. */
export interface Target {
  item: number;
  /** -1 for the item itself. */
  position: number;
}

export function findTarget({ items, ribbons }: Layout, name: string, index?: number): Target | undefined {
  const item = items.findIndex((candidate) => candidate.name === `${name}`);
  if (item < 0) return undefined;
  const position = index == null ? -1 : ribbons.find(item, +index);
  return index == null || position >= 0 ? { item, position } : undefined;
}

export function dispatch(target: EventTarget, type: string, detail: RainbowDetail): void {
  target.dispatchEvent(new CustomEvent(`rainbow-${type}`, { detail, bubbles: true, composed: true }));
}

/** Knows which item or ribbon is active, and tells an `EventTarget` when one is entered or left. */
export class Activity {
  current: Target | undefined;
  #layout: Layout | undefined;
  /** The entry that still waits for its `active: false`. */
  #open: PickDetail | HighlightDetail | undefined;
  readonly #listener: EventTarget;

  constructor(listener: EventTarget) {
    this.#listener = listener;
  }

  /** Gives false when nothing changed. */
  set(layout: Layout | undefined, target: Target | undefined, source: Source): boolean {
    const { current } = this;
    const same = current?.item === target?.item && current?.position === target?.position;
    if (same && (!target || layout === this.#layout)) return false;
    const open = this.#open;
    this.current = target;
    this.#layout = target && layout;
    this.#open = undefined;
    if (open) this.#send({ ...open, source, active: false });
    // A listener may have moved on to another target by now.
    if (layout && target && this.current === target && !this.#open) {
      const { ordinal, linear, items, ribbons } = layout;
      this.#open = { ordinal, linear, source, item: items[target.item].name, active: true };
      if (target.position >= 0) {
        const { index, name, value, from, to } = ribbons.at(target.position);
        this.#open = { ...this.#open, index, name, value, from, to };
      }
      this.#send({ ...this.#open });
    }
    return true;
  }

  #send(detail: PickDetail): void {
    dispatch(this.#listener, 'index' in detail ? 'highlight' : 'pick', detail);
  }
}
