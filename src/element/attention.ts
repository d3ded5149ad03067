import type { ReactiveController } from 'lit';
import type { Bands } from '../draw/bands.js';
import type { Pose } from '../draw/chart.js';
import { bandsOf, drawHighlight, isInFront } from '../draw/highlight.js';
import { needsPicture, paintBands } from '../draw/ribbons.js';
import { describeTarget, summarizeItem } from '../draw/summary.js';
import { drawTabs } from '../draw/tabs.js';
import { fillOf, itemColor } from '../draw/theme.js';
import { Activity, findTarget, type Source, type Target } from '../layout/activity.js';
import type { Layout } from '../layout/layout.js';
import type { Core } from './core.js';
import { pointIn } from './locate.js';
import { Runner, sliced } from './runner.js';
import type { Point } from './surface.js';
import { Tooltip, usualContent } from './tooltip.js';

/** A dense item is painted in front once the pointer has stayed on it for this long. */
const DWELL = 150;

/** Shows the active item or ribbon: its highlight and its tooltip. The layout core sends the events. */
export class Attention implements ReactiveController {
  /** What made the target active. */
  source: Source = 'api';
  /** Told of each change of the picked item that did not come from the group. */
  onPick: ((item: string | undefined, source: Source) => void) | undefined;
  readonly tooltip = new Tooltip();
  readonly runner = new Runner();
  readonly #core: Core;
  readonly #activity: Activity;
  #layout: Layout | undefined;
  /** The pointer's place in the chart, which the tooltip follows. */
  #at: Point | undefined;
  #following = false;
  #picked: string | undefined;

  constructor(core: Core) {
    this.#core = core;
    this.#activity = new Activity(core.host);
    core.host.addController(this);
  }

  get target(): Target | undefined {
    return this.#activity.current;
  }

  hostDisconnected(): void {
    this.set(undefined, this.source);
  }

  hostUpdated(): void {
    if (!this.#core.host.tooltip) this.tooltip.hide();
    if (this.#core.host.pick === 'off' && this.target?.position === -1) this.set(undefined, 'api');
  }

  /** A chart that is `following` its group shows no tooltip. */
  set(target: Target | undefined, source: Source, at?: Point, following = false): void {
    const { host, stage } = this.#core;
    const layout = stage.pose?.chart.layout;
    if (!layout || (target?.position === -1 && host.pick === 'off')) target = undefined;
    const restyled = source !== this.source || following !== this.#following;
    this.source = source;
    this.#at = at;
    this.#following = following;
    this.#layout = layout;
    if (!target) this.tooltip.hide();
    if (!this.#activity.set(layout, target, source) && !(target && restyled)) return this.tooltip.place();
    this.#draw();
    this.showTooltip();
    const picked = this.target?.position === -1 ? layout?.items[this.target.item].name : undefined;
    if (picked === this.#picked) return;
    this.#picked = picked;
    if (!following) this.onPick?.(picked, source);
  }

  /** Takes the pick of another chart in the group. */
  follow(item: string | undefined, source: Source): void {
    const layout = this.#core.stage.pose?.chart.layout;
    if (item !== undefined || this.#following)
      this.set(layout && item !== undefined ? findTarget(layout, item) : undefined, source, undefined, true);
  }

  /** After each drawing. A target does not outlive its layout, though the keyboard finds its place again. */
  refresh(): void {
    const layout = this.#core.stage.pose?.chart.layout;
    const old = this.#layout;
    const { target } = this;
    this.#layout = layout;
    if (old && layout !== old) {
      const index = target && target.position >= 0 ? old.ribbons.columns.index[target.position] : undefined;
      const kept = this.source === 'keyboard' && !this.#following && layout && target;
      this.set(kept ? findTarget(layout, old.items[target.item].name, index) : undefined, this.source);
    }
    this.#draw();
    if (this.target && !this.#at) this.showTooltip();
  }

  /** Also for a target that is no longer active, as a finger leaves its tooltip behind. */
  showTooltip(target = this.target, at = (): Point | undefined => this.#at): void {
    const { host, stage } = this.#core;
    const { pose } = stage;
    if (!target || !pose || !host.tooltip || this.#following) return this.tooltip.hide();
    const { layout, look } = pose.chart;
    const { item, position } = target;
    try {
      const own = host.tooltipContent?.(
        position < 0 ? summarizeItem(layout, item) : layout.ribbons.at(position),
      );
      if (own === null || own === '') return this.tooltip.hide();
      const color =
        (position >= 0 && layout.ribbons.colorAt(position)) || itemColor(look.theme, layout.items[item]);
      const fixed = at() ? undefined : pointIn(pose, target);
      this.tooltip.show(
        own ?? usualContent(describeTarget(layout, target, look.words), fillOf(look.theme, color)),
        () => {
          const point = at() ?? fixed;
          return point && stage.surface.toClient(point);
        },
      );
    } catch (error) {
      this.#core.fail(error);
    }
  }

  #draw(): void {
    const { pose } = this.#core.stage;
    this.runner.run(pose && this.#drawOn(pose));
  }

  *#drawOn(pose: Pose): Generator<number> {
    const { host, stage, views } = this.#core;
    const target = pose.chart.layout === this.#layout ? this.target : undefined;
    const whole = target?.position === -1;
    const bands = (target && bandsOf(pose, target)) as Bands;
    const focused = this.source === 'keyboard' && !this.#following;
    const show = (): void =>
      stage.surface.show('overlay', [
        drawTabs(pose, views.mask, whole ? target.item : -1),
        ...(target ? drawHighlight(pose, target, bands, host.pick === 'on', focused) : []),
      ]);
    show();
    if (!whole || pose.moving || !needsPicture(pose, bands) || isInFront(pose, bands)) return;
    yield DWELL;
    yield* sliced(paintBands(pose, bands));
    show();
  }
}
