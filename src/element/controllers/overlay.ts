import type { ReactiveController } from 'lit';
import { borrowPicture, paintInSteps } from '../../draw/dense/pictures.js';
import { drawCrosshair } from '../../draw/marks/crosshair.js';
import { awaitsPicture, drawHighlight, shapesOfTarget } from '../../draw/marks/highlight.js';
import { drawTabs } from '../../draw/marks/tabs.js';
import type { Pose } from '../../draw/pose.js';
import type { ColoredShapes } from '../../draw/shapes.js';
import type { ChartState } from '../../state/state.js';
import { inSlices, Scheduler, type Steps } from '../dom/scheduler.js';
import type { Surface } from '../dom/surface.js';
import type { Host } from '../host.js';

/** A dense item is painted in front once the pointer has stayed on it for this many milliseconds. */
const DWELL = 150;

/** Draws the tabs and the active target's highlight, in a layer of their own, so that hovering redraws no ribbon. */
export class OverlayController implements ReactiveController {
  readonly #state: ChartState;
  readonly #surface: Surface;
  readonly #scheduler = new Scheduler();
  /** The dense item that was last painted in front. */
  #inFront: { name: string; shapes: ColoredShapes } | undefined;

  constructor(host: Host, state: ChartState, surface: Surface) {
    this.#state = state;
    this.#surface = surface;
    host.addController(this);
    state.signals.on('drawn', () => this.#update());
    state.signals.on('active', () => this.#update());
    state.signals.on('drawn', () => this.#drawCrosshair());
    state.signals.on('pointed', () => this.#drawCrosshair());
  }

  get busy(): Promise<void> | undefined {
    return this.#scheduler.busy;
  }

  hostDisconnected(): void {
    const { active } = this.#state;
    active.leave(active.activation.source);
  }

  #drawCrosshair(): void {
    const { pose, crosshair } = this.#state;
    if (pose && this.#surface.skipsDrawing()) return;
    try {
      this.#surface.show('crosshair', pose && crosshair !== undefined ? drawCrosshair(pose, crosshair) : []);
    } catch (error) {
      this.#state.fail('draw', error);
    }
  }

  #update(): void {
    const { pose } = this.#state;
    if (pose && !this.#surface.skipsDrawing()) this.#scheduler.run(this.#draw(pose));
    else this.#scheduler.stop();
  }

  *#draw(pose: Pose): Steps {
    const { active, mask, options } = this.#state;
    const { target, picked, hasFocus } = active;
    const tabs = drawTabs(pose, mask, picked);
    if (!target) {
      this.#inFront = undefined;
      this.#surface.show('overlay', [tabs]);
      return;
    }
    const shapes = shapesOfTarget(pose, target);
    const highlight = { target, shapes, outlined: options.pick === 'on', focused: hasFocus };
    // In a stream of new data, an item that is in front would else flash with each batch.
    const standIn = { ...shapes };
    const last = this.#inFront;
    const name = pose.chart.layout.items[target.item].name;
    const goesOn = last?.name === name && active.isCarried && !pose.moving;
    if (goesOn) borrowPicture(standIn, last.shapes);
    this.#surface.show('overlay', [tabs, ...drawHighlight(pose, { ...highlight, shapes: standIn })]);
    if (pose.moving || !awaitsPicture(pose, shapes)) return;
    yield active.isCarried ? 0 : DWELL;
    yield* inSlices(paintInSteps(pose, shapes));
    this.#inFront = { name, shapes };
    this.#surface.show('overlay', [tabs, ...drawHighlight(pose, highlight)]);
  }
}
