import type { Span } from '../data/input.js';
import { type Pose, scaleOf } from '../draw/chart.js';
import { rect } from '../draw/node.js';
import type { Target } from '../layout/activity.js';
import { twinBeneath } from '../layout/hit.js';
import { shapeOf } from '../layout/project.js';
import { ascending, clamp } from '../layout/scale.js';
import { isSame, type Selected, selectSpan } from '../layout/selection.js';
import { zoomBy, zoomTo } from '../layout/zoom.js';
import type { Core } from './core.js';
import { SLOP, targetAt, targetOf } from './locate.js';
import type { Point } from './surface.js';

const TOUCH_SLOP = 10;
/** A press that moves further than this is a drag. */
const DRAG = 6;
const DOUBLE_CLICK = 500;

/** From a press until every pointer has lifted. */
interface Gesture {
  kind: 'zoom' | 'select' | 'pan' | 'pinch' | 'none';
  /** Where the pointers were at the start, and where they are. */
  starts: Map<number, Point>;
  places: Map<number, Point>;
  zoom: Span | null;
  dragging: boolean;
}

/** Mouse, pen and touch: hovering, selecting, zooming and panning. */
export class Pointer {
  readonly #core: Core;
  readonly #plot: HTMLElement;
  #gesture: Gesture | undefined;
  /** The last event of a pointer that is still over the chart. */
  #hover: PointerEvent | undefined;
  /** The ribbon that repeated clicks have reached beneath the topmost one. */
  #beneath: { top: number; target: Target; pose: Pose } | undefined;
  #lastClick = -Infinity;
  #beforeClicks: readonly Selected[] = [];
  #pinned: AbortController | undefined;

  constructor(core: Core, plot: HTMLElement) {
    this.#core = core;
    this.#plot = plot;
    plot.addEventListener('pointerdown', (event) => this.#down(event));
    plot.addEventListener('pointermove', (event) => this.#move(event));
    plot.addEventListener('pointerup', (event) => this.#up(event));
    plot.addEventListener('pointercancel', () => this.cancel());
    plot.addEventListener('pointerleave', () => this.#hover && this.#leave());
    plot.addEventListener('dblclick', () => this.#reset());
    plot.addEventListener('wheel', (event) => this.#wheel(event), { passive: false });
    // The chart moves under a still pointer.
    core.onDraw = () => this.#hover && core.attention.source === 'pointer' && this.#point(this.#hover);
    core.host.addController({ hostDisconnected: () => this.cancel() });
  }

  /** Gives up a gesture. Says whether one was under way. */
  cancel(): boolean {
    const dragging = !!this.#gesture?.dragging;
    this.#gesture = undefined;
    this.#pinned?.abort();
    this.#core.stage.surface.show('brush', []);
    if (this.#hover) this.#leave();
    return dragging;
  }

  #place({ clientX, clientY }: MouseEvent): Point {
    return this.#core.stage.surface.fromClient(clientX, clientY);
  }

  /** From 0 to 1 across the plot. */
  #across(x: number): number {
    const { frame } = this.#core.stage.pose as Pose;
    return (x - frame.x) / frame.width;
  }

  #leave(): void {
    this.#hover = undefined;
    if (this.#core.attention.source === 'pointer') this.#core.attention.set(undefined, 'pointer');
  }

  #point(event: PointerEvent): Target | undefined {
    const { stage, attention, host } = this.#core;
    const { pose } = stage;
    const at = this.#place(event);
    const lifted = attention.target?.position === -1 ? attention.target.item : -1;
    let target = pose && targetAt(pose, at, event.pointerType === 'touch' ? TOUCH_SLOP : SLOP, lifted);
    if (this.#beneath?.top === target?.position && this.#beneath?.pose === pose)
      target = this.#beneath?.target;
    else this.#beneath = undefined;
    this.#hover = event;
    this.#plot.style.cursor =
      this.#kindAt(at, event) === 'pan' ? 'grab' : target && host.selectable ? 'pointer' : '';
    attention.set(target, 'pointer', at);
    return target;
  }

  #kindAt({ x, y }: Point, { shiftKey }: MouseEvent): Gesture['kind'] {
    const { host, stage, views } = this.#core;
    const frame = stage.pose?.frame;
    if (!frame || x < frame.x - 2 * DRAG || y < frame.y) return 'none';
    if (y > frame.y + frame.height) return host.zoomable && views.zoom ? 'pan' : 'none';
    return shiftKey && host.selectable ? 'select' : host.zoomable ? 'zoom' : 'none';
  }

  #down(event: PointerEvent): void {
    const { host, stage, views } = this.#core;
    if (event.button || !stage.pose) return;
    const at = this.#place(event);
    const first = event.isPrimary ? undefined : this.#gesture;
    if (first && (!host.zoomable || first.places.size > 1)) return;
    this.#pinned?.abort();
    const places = (first?.places ?? new Map()).set(event.pointerId, at);
    const kind = first ? 'pinch' : this.#kindAt(at, event);
    this.#gesture = { kind, starts: new Map(places), places, zoom: views.zoom, dragging: !!first };
    stage.surface.show('brush', []);
    if (first) this.#leave();
    else this.#point(event);
  }

  #move(event: PointerEvent): void {
    const { stage, views } = this.#core;
    // A button that was let go outside the chart sent no event here.
    if (!event.buttons && event.pointerType === 'mouse' && this.#gesture) this.cancel();
    const gesture = this.#gesture;
    const start = gesture?.starts.get(event.pointerId);
    if (!gesture || !start || !stage.pose || !views.layout)
      return void (gesture || event.pointerType === 'touch' || this.#point(event));
    const at = this.#place(event);
    gesture.places.set(event.pointerId, at);
    if (!gesture.dragging && Math.abs(at.x - start.x) > DRAG) {
      gesture.dragging = true;
      if (gesture.kind !== 'none') {
        if (event.isTrusted) this.#plot.setPointerCapture(event.pointerId);
        this.#leave();
      }
    }
    if (!gesture.dragging || gesture.kind === 'none') return void this.#point(event);
    const [starts, places] = [gesture.starts, gesture.places].map((points) =>
      [...points.values()].map(({ x }) => this.#across(x)),
    );
    if (gesture.kind === 'zoom' || gesture.kind === 'select')
      return this.#drawBrush(stage.pose, starts[0], places[0]);
    // Each finger keeps the value that it came down on.
    const apart = ([a, b = a]: number[]): number => Math.max(0.02, Math.abs(b - a));
    const middle = ([a, b = a]: number[]): number => (a + b) / 2;
    const size = apart(starts) / apart(places);
    const from = middle(starts) - middle(places) * size;
    this.#core.zoom(zoomTo(views.layout, gesture.zoom, [from, from + size]), 'pointer', true);
  }

  #drawBrush({ frame, chart }: Pose, ...ends: number[]): void {
    const [from, to] = ascending(ends.map((end) => clamp(end, 0, 1) * frame.width));
    const { text } = chart.look.theme;
    const style = { part: 'brush', fill: text, 'fill-opacity': 0.12, stroke: text, 'stroke-opacity': 0.5 };
    this.#core.stage.surface.show('brush', [rect(frame.x + from, frame.y, to - from, frame.height, style)]);
  }

  #up(event: PointerEvent): void {
    const core = this.#core;
    const { pose } = core.stage;
    const gesture = this.#gesture;
    const start = gesture?.starts.get(event.pointerId);
    if (!gesture || !start) return;
    this.#gesture = undefined;
    core.stage.surface.show('brush', []);
    if (!pose) return;
    const add = event.ctrlKey || event.metaKey;
    const at = this.#place(event);
    const part = ascending([start, at].map(({ x }) => clamp(this.#across(x), 0, 1)));
    const wide = (part[1] - part[0]) * pose.frame.width > DRAG / 2;
    if (!gesture.dragging) this.#click(event, pose, add);
    else if (gesture.kind === 'zoom' && wide)
      core.zoom(zoomTo(pose.chart.layout, pose.zoom, part), 'pointer');
    else if (gesture.kind === 'select' && wide) {
      const span = ascending(part.map((end) => scaleOf(pose).invert(pose.frame.x + end * pose.frame.width)));
      const kept = add ? core.host.selection : [];
      const keys = new Set(kept.map(({ item, index }) => `${index} ${item}`));
      const found = selectSpan(pose.chart.layout, span).filter(
        ({ item, index }) => !add || !keys.has(`${index} ${item}`),
      );
      core.select([...kept, ...found], 'pointer');
    }
    if (event.pointerType === 'touch') this.#lift(gesture.dragging ? undefined : core.attention.target, at);
  }

  #click(event: PointerEvent, pose: Pose, add: boolean): void {
    const core = this.#core;
    const { selection, selectable } = core.host;
    if (event.timeStamp - this.#lastClick > DOUBLE_CLICK) this.#beforeClicks = selection;
    this.#lastClick = event.timeStamp;
    let target = this.#point(event);
    if (!selectable || core.stage.pose !== pose) return;
    if (!target) return void (add || core.select([], 'pointer'));
    // Another click on a selected ribbon goes on to one that it hides exactly.
    if (
      !add &&
      target.position >= 0 &&
      selection.length === 1 &&
      isSame(selection[0], core.selected(target))
    ) {
      const twin = targetOf(pose, twinBeneath(pose.ribbons, shapeOf(pose.ribbons, target.position)));
      this.#beneath = twin && { top: this.#beneath?.top ?? target.position, target: twin, pose };
      this.#point(event);
      target = twin ?? target;
    }
    core.toggle(target, add, 'pointer');
  }

  /** A finger leaves, but the tooltip of what it tapped stays until the next touch. */
  #lift(tapped: Target | undefined, at: Point): void {
    const { attention } = this.#core;
    this.#leave();
    if (!tapped) return;
    attention.showTooltip(tapped, () => at);
    const { signal } = (this.#pinned = new AbortController());
    signal.onabort = () => attention.target || attention.tooltip.hide();
    addEventListener('pointerdown', () => this.#pinned?.abort(), { capture: true, signal });
  }

  #reset(): void {
    const core = this.#core;
    if (!core.host.zoomable || !core.views.zoom) return;
    // Its two clicks were not meant to select.
    if (core.host.selectable) core.select(this.#beforeClicks, 'pointer');
    core.zoom(null, 'pointer');
  }

  #wheel(event: WheelEvent): void {
    const { host, stage, views } = this.#core;
    if (!(event.ctrlKey || event.metaKey) || !host.zoomable || !stage.pose || !views.layout) return;
    event.preventDefault();
    // A trackpad's pinch sends many small steps, and a wheel a few large ones.
    const step = clamp(event.deltaY * (event.deltaMode ? 0.1 : 0.01), -0.35, 0.35);
    const around = clamp(this.#across(this.#place(event).x), 0, 1);
    this.#core.zoom(zoomBy(views.layout, views.zoom, Math.exp(step), around), 'pointer', true);
  }
}
