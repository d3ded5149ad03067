import type { Span } from '../../data/input.js';
import type { Pose } from '../../draw/pose.js';
import { cutName } from '../../draw/text/cut.js';
import { writeNumber } from '../../draw/text/numbers.js';
import { describeChart, describePlace, describeTarget } from '../../draw/text/summary.js';
import { isSameSelected } from '../../layout/selection.js';
import { itemTarget, nameTarget, type Target } from '../../layout/target.js';
import { mayHideTabs, toggleHidden } from '../../state/hiding.js';
import { stepOf, walk, zoomByKey } from '../../state/keys.js';
import type { ChartState } from '../../state/state.js';
import { followLink, linkOf } from '../dom/link.js';
import type { Surface } from '../dom/surface.js';

/** The plot's keys, and what a screen reader hears of them. */
export class KeyboardController {
  readonly liveRegion = document.createElement('div');
  readonly #state: ChartState;

  constructor(state: ChartState, { plot }: Surface) {
    this.#state = state;
    this.liveRegion.className = 'visually-hidden';
    this.liveRegion.setAttribute('aria-live', 'polite');
    plot.addEventListener('keydown', (event) => {
      const pose = state.display.rest;
      if (pose && !event.altKey && this.#press(event, pose)) event.preventDefault();
    });
    plot.addEventListener('blur', () => state.active.leave('keyboard'));
  }

  /** Says whether the key did anything. */
  #press(event: KeyboardEvent, pose: Pose): boolean {
    const { key, shiftKey, ctrlKey, metaKey } = event;
    const { active, options } = this.#state;
    const { target } = active;
    const command = ctrlKey || metaKey;
    if (key === 'Enter' || key === ' ') {
      if (!target) return false;
      const link = key === 'Enter' && linkOf(this.#state, target);
      if (!this.#state.click(target, 'keyboard')) return true;
      this.#state.toggleSelected(target, command || shiftKey, 'keyboard');
      this.#announce(pose, target);
      if (link) followLink(link, event);
      return true;
    }
    // The rest with Ctrl or Cmd are the browser's.
    if (command) return false;
    if (key === 'Escape') return this.#escape(pose);
    if (key === 'Delete' || key === 'Backspace') {
      return target?.kind === 'item' && this.#hide(pose, target.item, shiftKey);
    }

    const zoom = options.zoomable ? zoomByKey(pose, target, key, shiftKey) : undefined;
    if (zoom !== undefined) {
      this.#zoom(pose, zoom);
      return true;
    }
    if (stepOf(key, 0) === undefined) return false;
    const next = walk(pose, target, key, options.pick !== 'off');
    active.set(next, { source: 'keyboard' });
    if (next) this.#announce(pose, next);
    return true;
  }

  /** The focus moves to a neighbour first, as it would be lost with the tab. */
  #hide({ chart: { layout } }: Pose, item: number, only: boolean): boolean {
    const state = this.#state;
    const { items } = layout;
    if (!mayHideTabs(state)) return false;
    if (!only) {
      state.active.set(itemTarget(item + 1 < items.length ? item + 1 : item - 1), { source: 'keyboard' });
    }
    toggleHidden(state, { kind: 'item', name: items[item].name }, only, 'keyboard');
    const hidden = only ? writeNumber(items.length - 1, state.words) : cutName(items[item].name, state.words);
    this.liveRegion.textContent = `${state.words.hidden} ${hidden}`;
    return true;
  }

  /** Undoes one thing at a time, and leaves the key to a dialog when there is none. */
  #escape(pose: Pose): boolean {
    const state = this.#state;
    const { target } = state.active;
    if (state.cancelGesture()) return true;
    if (pose.zoom && state.options.zoomable) this.#zoom(pose, null);
    else if (state.selection.length && state.options.selectable) state.select([], 'keyboard');
    else if (target) state.active.set(undefined, { source: 'keyboard' });
    else return false;
    return true;
  }

  #zoom({ chart }: Pose, zoom: Span | null): void {
    this.#state.zoomTo(zoom, { source: 'keyboard' });
    this.liveRegion.textContent = describeChart(chart.layout, zoom, this.#state.words);
  }

  #announce({ chart: { layout } }: Pose, target: Target): void {
    const { words, selection } = this.#state;
    const parts = [...describeTarget(layout, target, words), describePlace(layout, target, words)];
    const named = nameTarget(layout, target);
    if (selection.some((selected) => isSameSelected(selected, named))) parts.push(words.selected);
    this.liveRegion.textContent = parts.filter(Boolean).join(', ');
  }
}
