import type { ReactiveController } from 'lit';
import { type ChartData, hasChoice } from '../../data/chart-data.js';
import type { Work } from '../../data/work.js';
import { needsPicture, paintInSteps } from '../../draw/dense/pictures.js';
import { type Pose, previewOf } from '../../draw/pose.js';
import { rehearse } from '../../draw/rehearse.js';
import { drawSettings } from '../../draw/settings.js';
import { defaultHeight } from '../../draw/size.js';
import type { Layout } from '../../layout/layout.js';
import type { SelectionMask } from '../../layout/selection.js';
import { LULL, type Motion } from '../../state/motion.js';
import type { ChartState } from '../../state/state.js';
import { countMovingCharts, forgetMotion, noteMotion } from '../dom/moving-charts.js';
import { Room } from '../dom/room.js';
import { animate, inSlices, inTurns, Scheduler, type Steps } from '../dom/scheduler.js';
import { Sight } from '../dom/sight.js';
import { SizeWatch } from '../dom/size-watch.js';
import type { Surface } from '../dom/surface.js';
import { ThemeProbes } from '../dom/theme-probes.js';
import { prefersReducedMotion } from '../dom/window.js';
import type { Host } from '../host.js';
import type { Layers } from '../properties.js';

/** A dense chart is painted in full once it has been still for this many milliseconds. */
const STILL = 120;
/** How long a preview stands before the full picture is begun. */
const PAUSES = { follow: STILL, draft: LULL, sketch: 0, morph: 0, glide: 0 };

/** Keeps the drawing in step with the state, the size and the theme, and plays the motions between poses. */
export class DrawingController implements ReactiveController {
  readonly probes = new ThemeProbes(() => this.#update());
  readonly #host: Host;
  readonly #state: ChartState;
  readonly #surface: Surface;
  readonly #scheduler = new Scheduler();
  readonly #id = Symbol();
  readonly #room: Room;
  readonly #sight: Sight;
  #sizeWatch: SizeWatch | undefined;
  /** The box that the chart fills, while it is on the page. */
  #root: HTMLElement | undefined;
  /** As they were last drawn. A change in these needs no motion. */
  #mask: SelectionMask | undefined;
  #layers: Layers | undefined;

  constructor(host: Host, state: ChartState, surface: Surface) {
    this.#host = host;
    this.#state = state;
    this.#surface = surface;
    this.#room = new Room(state, () => this.#update());
    this.#sight = new Sight(host, { onChange: () => this.#onSight(), onNeed: () => this.catchUp() });
    host.addController(this);
  }

  get busy(): Promise<void> | undefined {
    return this.#scheduler.busy;
  }

  hostUpdated(): void {
    if (!this.#host.isConnected) return;
    if (!this.#root) {
      this.#root = this.#host.renderRoot.querySelector('.root') as HTMLElement;
      this.#sizeWatch = new SizeWatch([this.#root, this.probes.sample], () => this.#onResize());
      this.#sight.start();
    }
    this.#update();
  }

  hostDisconnected(): void {
    this.#sizeWatch?.stop();
    this.#root = this.#sizeWatch = undefined;
    if (this.busy || this.#surface.isBehind) this.#state.display.forgetGoal();
    this.#scheduler.stop();
    this.#sight.stop();
    forgetMotion(this.#id);
  }

  /** Draws whatever has changed, also off screen. It does nothing when nothing has. */
  catchUp(): void {
    this.#update();
    const { pose } = this.#state;
    if (pose && this.#surface.isBehind) this.#drawAnyway(pose);
  }

  /** A hidden chart counts as on screen, as nothing would tell in time that it is shown. */
  #pauseOffScreen(root: HTMLElement): void {
    this.#surface.isPaused =
      this.#sight.isOffScreen && root.clientWidth > 0 && root.checkVisibility?.() !== false;
  }

  #onSight(): void {
    this.#pauseOffScreen(this.#root as HTMLElement);
    const { pose } = this.#state;
    if (!pose || this.#surface.isPaused || !this.#surface.isBehind) return;
    // Painting a dense chart at once would stop the scrolling.
    if (pose.dense && !this.busy) this.#start({ kind: 'follow', preview: previewOf(pose.chart, pose.zoom) });
    else this.#draw(pose);
  }

  /** Takes in whatever has changed, and draws it unless the chart is off screen. */
  #update(): void {
    const root = this.#root;
    if (!root) return;
    const { layout, zoom, mask, pose, display, cause, options, sharedGutter } = this.#state;
    // Measuring the page makes the browser lay it out, for each chart of a group in each frame. Within a
    // gesture the observers tell of any change, once the button that resets the zoom is there.
    const isMidGesture = cause.duringGesture && zoom && pose?.zoom && pose.chart.layout === layout;
    const known = isMidGesture ? display.settings : undefined;
    if (!known) this.#pauseOffScreen(root);
    const { isPaused } = this.#surface;
    if (!layout) {
      this.#scheduler.stop();
      this.#surface.clear();
      this.#room.clear(root);
      this.#state.drawn(undefined);
      return;
    }
    const redraw = mask !== this.#mask || this.#host.layers !== this.#layers;
    this.#mask = mask;
    this.#layers = this.#host.layers;
    let motion: Motion | undefined;
    try {
      const settings = known
        ? drawSettings({ ...known, sharedGutter }, options)
        : this.#room.fit(root, layout, this.probes.read(this.#host, options));
      motion = display.headFor(layout, zoom, settings, {
        mayAnimate:
          !known &&
          !isPaused &&
          root.clientWidth > 0 &&
          !document.hidden &&
          !cause.isTick &&
          !prefersReducedMotion(),
        duringGesture: cause.duringGesture ?? false,
        isStreaming: this.#state.intake.isStreaming,
        inSlices: this.#state.intake.isLargeLoad,
      });
    } catch (error) {
      // Totals are written by the page's own format, which may throw.
      this.#state.fail('draw', error);
    }
    if (motion) this.#start(isPaused && motion.kind === 'follow' ? { kind: 'cut' } : motion);
    else if (pose && (redraw || (this.#surface.isBehind && !isPaused))) this.#draw(pose);
  }

  #start(motion: Motion): void {
    // Whoever waits for the last draft's full picture would else wait for as long as rows come.
    if (this.#state.pose?.isDraft) this.#scheduler.stop();
    const isStill = motion.kind === 'cut' || motion.kind === 'draft';
    const played = isStill ? motion : { ...motion, preview: this.#amongOthers(motion.preview) };
    this.#scheduler.run(inTurns(this.#play(played)));
  }

  #amongOthers(pose: Pose): Pose {
    noteMotion(this.#id);
    return { ...pose, movingCharts: countMovingCharts() };
  }

  /** To be run in time slices before the update that shows a large file, which is then short. */
  *rehearse(layout: Layout, data: ChartData): Work {
    if (!this.#root) return;
    const { options, sharedGutter } = this.#state;
    try {
      const theme = this.probes.read(this.#host, options);
      const width = this.#room.widthOf(this.#root);
      const given = { theme, width, sharedGutter, hasChoice: hasChoice(data), footer: 0, pixelRatio: 1 };
      yield;
      yield* rehearse(
        layout,
        drawSettings({ ...given, height: defaultHeight(width, theme.fontSize) }, options),
      );
    } catch {
      // The drawing itself fails in the same way, and reports it.
    }
  }

  *#play(motion: Motion): Steps {
    const { display } = this.#state;
    if (motion.kind === 'morph' || motion.kind === 'glide') {
      yield* animate(motion.duration, (t) => this.#draw(motion.poseAt(t)));
    }
    if (motion.kind !== 'cut' && needsPicture(motion.preview, motion.preview.ribbons)) {
      this.#draw(motion.preview);
      yield PAUSES[motion.kind];
      yield* inSlices(display.makeRest());
      const { rest } = display;
      if (rest?.dense) yield* inSlices(paintInSteps(rest, rest.ribbons));
    }
    this.#draw(display.rest as Pose);
  }

  #drawAnyway(pose: Pose): void {
    const { isPaused } = this.#surface;
    this.#surface.isPaused = false;
    this.#draw(pose);
    this.#surface.isPaused = isPaused;
  }

  /** Off screen the state takes the pose all the same, so that events and methods go by the present one. */
  #draw(given: Pose): void {
    const state = this.#state;
    const pose = given.moving ? this.#amongOthers(given) : given;
    // A first drawing is for the page's search, and a new width may be that of a chart that is being shown.
    if (this.#surface.isPaused && state.pose?.chart.settings.width !== pose.chart.settings.width) {
      this.#drawAnyway(pose);
      return;
    }
    // After a failure, the pose on screen may be of an older layout than the mask is.
    const mask = pose.chart.layout === state.layout ? this.#mask : undefined;
    try {
      if (!this.#surface.skipsDrawing()) {
        this.#surface.draw(pose, mask, this.#layers, this.#root as HTMLElement);
      }
      state.drawn(pose);
    } catch (error) {
      state.fail('draw', error);
    }
  }

  #onResize(): void {
    const { display } = this.#state;
    const themeBefore = display.settings?.theme;
    this.#room.isResizing = true;
    this.#update();
    this.#room.isResizing = false;
    if (!this.#root || !themeBefore || themeBefore === display.settings?.theme) return;
    // WebKit applies a new font to the box's height only now, and would report that as a ResizeObserver loop.
    this.#sizeWatch?.skipFrame(this.#root);
  }
}
