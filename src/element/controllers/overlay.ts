import type { ReactiveController } from 'lit';
import { paintInSteps } from '../../draw/dense/pictures.js';
import { drawCrosshair } from '../../draw/marks/crosshair.js';
import { awaitsPicture, drawHighlight, shapesOfTarget } from '../../draw/marks/highlight.js';
import { drawTabs } from '../../draw/marks/tabs.js';
import type { Pose } from '../../draw/pose.js';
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
      this.#surface.show('overlay', [tabs]);
      return;
    }
    const shapes = shapesOfTarget(pose, target);
    const highlight = { target, shapes, outlined: options.pick === 'on', focused: hasFocus };
    this.#surface.show('overlay', [tabs, ...drawHighlight(pose, highlight)]);
    if (pose.moving || !awaitsPicture(pose, shapes)) return;
    yield DWELL;
    yield* inSlices(paintInSteps(pose, shapes));
    this.#surface.show('overlay', [tabs, ...drawHighlight(pose, highlight)]);
  }
}
