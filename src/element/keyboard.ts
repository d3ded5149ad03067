import type { Pose } from '../draw/chart.js';
import { writeNumber } from '../draw/format.js';
import { describeChart, describeTarget } from '../draw/summary.js';
import { say } from '../draw/words.js';
import type { Target } from '../layout/activity.js';
import { shapeFrom, shapeOf } from '../layout/project.js';
import { clamp } from '../layout/scale.js';
import { isSame } from '../layout/selection.js';
import { zoomBy, zoomTo } from '../layout/zoom.js';
import type { Core } from './core.js';
import { targetOf } from './locate.js';
import type { Pointer } from './pointer.js';

/** How far a key moves in a list of `count`, or nothing for another key. */
export function stepOf(key: string, count: number): number | undefined {
  const page = Math.max(5, Math.ceil(count / 10));
  const steps: Record<string, number> = {
    Left: -1,
    Up: -1,
    Right: 1,
    Down: 1,
    PageUp: -page,
    PageDown: page,
    Home: -count,
    End: count,
  };
  return steps[key.replace('Arrow', '')];
}

/** Items are one row and ribbons another; down and up go between them. */
function walk(pose: Pose, from: Target | undefined, key: string, pickable: boolean): Target | undefined {
  const { items } = pose.chart.layout;
  const { ribbons } = pose;
  const onItems = from ? from.position < 0 : pickable;
  const count = onItems ? items.length : ribbons.ids.length;
  const step = stepOf(key, count) as number;
  const at = (place: number): Target | undefined =>
    onItems ? (count ? { item: place, position: -1 } : undefined) : targetOf(pose, place);
  if (!from) return at(key === 'End' ? count - 1 : 0);
  if (onItems && key === 'ArrowDown') {
    const first = targetOf(pose, shapeFrom(ribbons, items[from.item].start));
    return first?.item === from.item ? first : from;
  }
  if (key === 'ArrowUp' && pickable) return { item: from.item, position: -1 };
  if (onItems) return at(clamp(from.item + step, 0, count - 1));
  const place = shapeFrom(ribbons, from.position);
  // A ribbon that a zoom has left out stands between two places.
  const skipped = step > 0 && ribbons.ids[place] !== from.position;
  return at(clamp(place + step - +skipped, 0, count - 1));
}

/** The plot's keys, and what a screen reader hears of them. */
export class Keyboard {
  readonly live = document.createElement('div');
  readonly #core: Core;
  readonly #pointer: Pointer;

  constructor(core: Core, plot: HTMLElement, pointer: Pointer) {
    this.#core = core;
    this.#pointer = pointer;
    this.live.className = 'unseen';
    this.live.setAttribute('aria-live', 'polite');
    plot.addEventListener('keydown', (event) => {
      if (core.stage.rest && !event.altKey && this.#press(event, core.stage.rest)) event.preventDefault();
    });
    plot.addEventListener(
      'blur',
      () => core.attention.source === 'keyboard' && core.attention.set(undefined, 'keyboard'),
    );
  }

  /** Says whether the key did anything. */
  #press({ key, shiftKey, ctrlKey, metaKey }: KeyboardEvent, pose: Pose): boolean {
    const core = this.#core;
    const { host, attention } = core;
    const { layout } = pose.chart;
    const { target } = attention;
    const command = ctrlKey || metaKey;
    if (key === 'Enter' || key === ' ') {
      if (!target) return false;
      core.toggle(target, command || shiftKey, 'keyboard');
      this.#announce(pose, target);
    } else if (command) return false;
    else if (key === 'Escape') return this.#escape(pose);
    else if (host.zoomable && /^[-+=_0]$/.test(key)) {
      const shape = target ? shapeOf(pose.ribbons, target.position) : -1;
      const foot = (pose.ribbons.edges[shape * 4 + 2] + pose.ribbons.edges[shape * 4 + 3]) / 2;
      const around = shape < 0 ? 0.5 : clamp(foot / pose.frame.width, 0, 1);
      this.#zoom(key === '0' ? null : zoomBy(layout, pose.zoom, /[+=]/.test(key) ? 0.5 : 2, around));
    } else if (host.zoomable && shiftKey && /Left|Right/.test(key)) {
      const shift = (stepOf(key, 0) as number) / 4;
      this.#zoom(zoomTo(layout, pose.zoom, [shift, 1 + shift]));
    } else if (stepOf(key, 0) !== undefined) {
      const next = walk(pose, target, key, host.pick !== 'off');
      attention.set(next, 'keyboard');
      if (next) this.#announce(pose, next);
    } else return false;
    return true;
  }

  /** Undoes one thing at a time, and leaves the key to a dialog when there is none. */
  #escape(pose: Pose): boolean {
    const core = this.#core;
    const { host, attention } = core;
    const active = attention.target;
    if (this.#pointer.cancel()) return true;
    if (pose.zoom && host.zoomable) this.#zoom(null);
    else if (host.selection.length && host.selectable) core.select([], 'keyboard');
    else if (active) attention.set(undefined, 'keyboard');
    else return false;
    return true;
  }

  #zoom(zoom: Pose['zoom']): void {
    const { views, words } = this.#core;
    this.#core.zoom(zoom, 'keyboard');
    if (views.layout) this.live.textContent = describeChart(views.layout, zoom, words);
  }

  #announce({ chart: { layout } }: Pose, target: Target): void {
    const { words, host } = this.#core;
    const { start, end } = layout.items[target.item];
    const [place, count] = (
      target.position < 0
        ? [target.item + 1, layout.items.length]
        : [target.position - start + 1, end - start]
    ).map((number) => writeNumber(number));
    const chosen = this.#core.selected(target);
    const selected = host.selection.some((other) => isSame(other, chosen)) && words.selected;
    const parts = [...describeTarget(layout, target, words), say(words.place, { place, count }), selected];
    this.live.textContent = parts.filter(Boolean).join(', ');
  }
}
