import type { Point } from '../draw/svg/node.js';
import { type Source, TargetEvents } from '../layout/events.js';
import { follower } from '../layout/follow.js';
import type { Layout } from '../layout/layout.js';
import { findTarget, nameTarget, type Target } from '../layout/target.js';
import type { Signals } from './signals.js';

export interface Activation {
  source: Source;
  /** The pointer's place in the chart, which the tooltip follows. */
  at?: Point;
  byTouch?: boolean;
  /** It repeats the pick of another chart in the group, and shows no tooltip. */
  following?: boolean;
}

/** The item or ribbon that is hovered, focused or highlighted from code. */
export class Active {
  activation: Activation = { source: 'api' };
  /** A tapped target is left as the finger lifts, but its tooltip stays. */
  pinned: { target: Target; at: Point } | undefined;
  /** The target has come along from older data, and stays although it may have moved from under the pointer. */
  isCarried = false;
  readonly #events: TargetEvents;
  readonly #signals: Signals;
  readonly #mayPick: () => boolean;
  /** The one on screen, which the target is in. */
  #layout: Layout | undefined;
  #pickedName: string | undefined;

  /** `listener` gets `rainbow-pick` and `rainbow-highlight`. */
  constructor(listener: EventTarget, signals: Signals, mayPick: () => boolean) {
    this.#events = new TargetEvents(listener);
    this.#signals = signals;
    this.#mayPick = mayPick;
  }

  get target(): Target | undefined {
    return this.#events.current;
  }

  /** The picked item's place in the layout. */
  get picked(): number | undefined {
    return this.target?.kind === 'item' ? this.target.item : undefined;
  }

  get hasFocus(): boolean {
    return this.activation.source === 'keyboard' && !this.activation.following;
  }

  set(wanted: Target | undefined, activation: Activation): void {
    const layout = this.#layout;
    const target = layout && (this.#mayPick() || wanted?.kind !== 'item') ? wanted : undefined;
    const before = this.activation;
    const showsOtherwise = activation.source !== before.source || activation.following !== before.following;
    const wasPinned = this.pinned !== undefined;
    this.activation = activation;
    this.pinned = undefined;
    this.isCarried = false;

    const changed = this.#events.set(layout, target, activation.source);
    if (!changed && !wasPinned && !(target && showsOtherwise)) {
      this.#signals.emit('moved');
      return;
    }
    this.#signals.emit('active');

    const pickedName = this.picked === undefined ? undefined : this.#layout?.items[this.picked].name;
    if (pickedName === this.#pickedName) return;
    this.#pickedName = pickedName;
    if (!activation.following) this.#signals.emit('picked', pickedName, activation.source);
  }

  /** Ends the target, unless something else than `source` has made it active. */
  leave(source: Source): void {
    if (this.activation.source === source) this.set(undefined, { source });
  }

  /** Takes the pick of another chart in the group. The end of that pick ends no target of our own. */
  follow(item: string | undefined, source: Source): void {
    if (item === undefined && !this.activation.following) return;
    const target = this.#layout && item !== undefined ? findTarget(this.#layout, { item }) : undefined;
    this.set(target, { source, following: true });
  }

  pin(target: Target, at: Point): void {
    this.pinned = { target, at };
    this.#signals.emit('active');
  }

  unpin(): void {
    if (!this.pinned) return;
    this.pinned = undefined;
    this.#signals.emit('active');
  }

  /** Lets go of a picked item, once items may no longer be picked. */
  dropForbiddenPick(): void {
    if (!this.#mayPick() && this.target?.kind === 'item') this.set(undefined, { source: 'api' });
  }

  /**
   * A target ends with its layout, but the keyboard's focus moves to the same item or ribbon in the next.
   * In new data for the same views, every target does.
   */
  setLayout(layout: Layout | undefined, isNewData: boolean): void {
    const before = this.#layout;
    this.#layout = layout;
    if (!before || layout === before) return;
    const { activation, pinned } = this;
    const carry = (target: Target | undefined): Target | undefined => {
      if (!layout || !target) return undefined;
      const named = nameTarget(before, target);
      const found = isNewData ? follower(before, layout)(named) : named;
      return found && findTarget(layout, found);
    };
    const target = isNewData || this.hasFocus ? carry(this.target) : undefined;
    this.set(target, target ? activation : { source: activation.source });
    this.isCarried = isNewData && target !== undefined;
    const tapped = isNewData ? carry(pinned?.target) : undefined;
    if (pinned && tapped) this.pin(tapped, pinned.at);
  }
}
