import type { ReactiveController } from 'lit';
import type { Span } from '../../data/input.js';
import { crosshairAt, MOUSE_SLOP, targetAt, TOUCH_SLOP } from '../../draw/locate.js';
import { drawBrush } from '../../draw/marks/brush.js';
import { type Pose, scaleOf } from '../../draw/pose.js';
import type { Point } from '../../draw/svg/node.js';
import { ascending, clamp } from '../../layout/scale.js';
import { selectSpan, union } from '../../layout/selection.js';
import type { Target } from '../../layout/target.js';
import { zoomBy, zoomTo } from '../../layout/zoom.js';
import type { Selected } from '../../options/types.js';
import { ClickThrough } from '../../state/click-through.js';
import { across, Gesture, type GestureKind, gestureKindAt } from '../../state/gesture.js';
import type { ChartState } from '../../state/state.js';
import { followLink, linkOf } from '../dom/link.js';
import type { Surface } from '../dom/surface.js';
import type { Host } from '../host.js';

/** In milliseconds. */
const DOUBLE_CLICK = 500;
/** The most that one wheel event zooms by, as a logarithm. A trackpad sends many small ones, and a wheel few. */
const MOST_WHEEL_STEP = 0.35;

function isCommand({ ctrlKey, metaKey }: MouseEvent): boolean {
  return ctrlKey || metaKey;
}

/** Mouse, pen and touch: hovering, selecting, zooming and panning. */
export class PointerController implements ReactiveController {
  readonly #state: ChartState;
  readonly #surface: Surface;
  readonly #clickThrough = new ClickThrough();
  /** The last event of a pointer that is still over the chart. */
  #hovering: PointerEvent | undefined;
  #lastClickTime = -Infinity;
  #selectionBeforeClicks: readonly Selected[] = [];

  constructor(host: Host, state: ChartState, surface: Surface) {
    this.#state = state;
    this.#surface = surface;
    host.addController(this);
    const { plot } = surface;
    plot.addEventListener('pointerdown', (event) => this.#onDown(event));
    plot.addEventListener('pointermove', (event) => this.#onMove(event));
    plot.addEventListener('pointerup', (event) => this.#onUp(event));
    plot.addEventListener('pointercancel', () => state.cancelGesture());
    plot.addEventListener('pointerleave', () => this.#leave());
    plot.addEventListener('auxclick', (event) => this.#onMiddleClick(event));
    plot.addEventListener('dblclick', () => this.#onDoubleClick());
    plot.addEventListener('wheel', (event) => this.#onWheel(event), { passive: false });
    state.signals.on('cancelled', () => {
      surface.show('brush', []);
      this.#leave();
    });
    state.signals.on('drawn', () => {
      // The chart moves under a still pointer.
      const { activation, isCarried } = state.active;
      if (this.#hovering && activation.source === 'pointer' && !isCarried) this.#hover(this.#hovering);
    });
  }

  hostDisconnected(): void {
    this.#state.cancelGesture();
  }

  #placeOf({ clientX, clientY }: MouseEvent): Point {
    return this.#surface.fromClient(clientX, clientY);
  }

  #gestureKindAt(at: Point, { shiftKey }: MouseEvent): GestureKind {
    const { pose, options, zoom } = this.#state;
    return pose ? gestureKindAt(at, pose.frame, options, { zoomed: zoom !== null, shiftKey }) : 'none';
  }

  #cursorAt(at: Point, event: MouseEvent, target: Target | undefined): string {
    if (this.#gestureKindAt(at, event) === 'pan') return 'grab';
    return (target && this.#state.options.selectable) || linkOf(this.#state, target) ? 'pointer' : '';
  }

  /** Makes what is under the pointer active. */
  #hover(event: PointerEvent): Target | undefined {
    const { pose, active } = this.#state;
    const at = this.#placeOf(event);
    // New data may have moved it from under a still pointer, but a click is meant for what the tooltip names.
    const { x, y } = active.activation.at ?? {};
    if (active.isCarried && active.activation.source === 'pointer' && at.x === x && at.y === y) {
      return active.target;
    }
    const slop = event.pointerType === 'touch' ? TOUCH_SLOP : MOUSE_SLOP;
    const target = this.#clickThrough.resolve(pose, pose && targetAt(pose, at, slop, active.picked));
    this.#hovering = event;
    this.#surface.plot.style.cursor = this.#cursorAt(at, event, target);
    this.#state.pointAt(pose && crosshairAt(pose, at, target), true);
    active.set(target, { source: 'pointer', at, byTouch: event.pointerType === 'touch' });
    return target;
  }

  #leave(): void {
    if (!this.#hovering) return;
    this.#hovering = undefined;
    this.#state.pointAt(undefined, true);
    this.#state.active.leave('pointer');
  }

  #onDown(event: PointerEvent): void {
    const state = this.#state;
    if (event.button !== 0 || !state.pose) return;
    const at = this.#placeOf(event);
    const underWay = event.isPrimary ? undefined : state.gesture;
    if (underWay && (!state.options.zoomable || underWay.kind === 'pinch')) return;
    this.#surface.show('brush', []);
    if (underWay) {
      state.gesture = underWay.withFinger(event.pointerId, at.x, state.zoom);
      this.#leave();
    } else {
      state.gesture = new Gesture(
        this.#gestureKindAt(at, event),
        new Map([[event.pointerId, at.x]]),
        state.zoom,
      );
      this.#hover(event);
    }
  }

  #onMove(event: PointerEvent): void {
    const state = this.#state;
    // A button that was let go outside the chart sent no event here.
    if (state.gesture && event.pointerType === 'mouse' && !event.buttons) state.cancelGesture();
    const { gesture, pose, layout } = state;
    if (!gesture) {
      if (event.pointerType !== 'touch') this.#hover(event);
      return;
    }
    if (!gesture.has(event.pointerId) || !pose || !layout) return;

    const wasDragging = gesture.dragging;
    gesture.move(event.pointerId, this.#placeOf(event).x);
    if (!gesture.dragging || gesture.kind === 'none') {
      this.#hover(event);
      return;
    }
    if (!wasDragging) {
      // A synthetic event has no pointer to capture.
      if (event.isTrusted) this.#surface.plot.setPointerCapture(event.pointerId);
      this.#leave();
    }
    if (gesture.kind === 'pan' || gesture.kind === 'pinch') {
      state.zoomTo(gesture.zoom(layout, pose.frame), { source: 'pointer', duringGesture: true });
    } else {
      const part = gesture.brushed(pose.frame);
      this.#surface.show('brush', part ? drawBrush(pose, part) : []);
    }
  }

  #onUp(event: PointerEvent): void {
    const state = this.#state;
    const { gesture, pose } = state;
    if (!gesture?.has(event.pointerId)) return;
    state.gesture = undefined;
    this.#surface.show('brush', []);
    if (!pose) return;
    const at = this.#placeOf(event);
    if (gesture.dragging) {
      gesture.move(event.pointerId, at.x);
      this.#finishDrag(gesture, pose, isCommand(event));
    } else {
      this.#click(event, pose);
    }
    if (event.pointerType !== 'touch') return;
    const tapped = gesture.dragging ? undefined : state.active.target;
    this.#leave();
    if (tapped) state.active.pin(tapped, at);
  }

  #finishDrag(gesture: Gesture, pose: Pose, add: boolean): void {
    const state = this.#state;
    const { frame, chart } = pose;
    if (gesture.kind !== 'zoom' && gesture.kind !== 'select') return;
    const part = gesture.brushed(frame);
    if (!part) return;
    if (gesture.kind === 'zoom') {
      state.zoomTo(zoomTo(chart.layout, pose.zoom, part), { source: 'pointer' });
      return;
    }
    const span: Span = ascending(part.map((end) => scaleOf(pose).invert(frame.x + end * frame.width)));
    state.select(union(add ? state.selection : [], selectSpan(chart.layout, span)), 'pointer');
  }

  #click(event: PointerEvent, pose: Pose): void {
    const state = this.#state;
    const { selection } = state;
    const add = isCommand(event);
    if (event.timeStamp - this.#lastClickTime > DOUBLE_CLICK) this.#selectionBeforeClicks = selection;
    this.#lastClickTime = event.timeStamp;
    const target = this.#hover(event);
    // A listener may have changed the chart.
    if (state.pose !== pose) return;
    const { selectable } = state.options;
    if (!target) {
      if (selectable && !add) state.select([], 'pointer');
      return;
    }
    const link = linkOf(state, target);
    const chosen = add || link || !selectable ? target : this.#clickThrough.click(pose, target, selection);
    this.#hover(event);
    if (!state.click(chosen, 'pointer') || state.pose !== pose) return;
    state.selectedByTouch = event.pointerType === 'touch';
    state.toggleSelected(chosen, add, 'pointer');
    // A finger must be able to see a tooltip without leaving the page, so there the tooltip holds the link.
    if (link && (event.pointerType !== 'touch' || !state.options.tooltip)) followLink(link, event);
  }

  #onMiddleClick(event: MouseEvent): void {
    const { target } = this.#state.active;
    const link = event.button === 1 && linkOf(this.#state, target);
    if (target && link && this.#state.click(target, 'pointer')) followLink(link, event);
  }

  #onDoubleClick(): void {
    const state = this.#state;
    if (!state.options.zoomable || !state.zoom) return;
    // Its two clicks were not meant to select.
    if (state.options.selectable) state.select(this.#selectionBeforeClicks, 'pointer');
    state.zoomTo(null, { source: 'pointer' });
  }

  #onWheel(event: WheelEvent): void {
    const { options, pose, layout, zoom } = this.#state;
    if (!isCommand(event) || !options.zoomable || !pose || !layout) return;
    event.preventDefault();
    const perUnit = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 0.01 : 0.1;
    const step = clamp(event.deltaY * perUnit, -MOST_WHEEL_STEP, MOST_WHEEL_STEP);
    const around = clamp(across(pose.frame, this.#placeOf(event).x), 0, 1);
    this.#state.zoomTo(zoomBy(layout, zoom, Math.exp(step), around), {
      source: 'pointer',
      duringGesture: true,
    });
  }
}
