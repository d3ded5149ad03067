import type { ReactiveController } from 'lit';
import type { Span } from '../data/input.js';
import { type Chart, fitChart, type Look, type Pose, poseOf } from '../draw/chart.js';
import { morph } from '../draw/morph.js';
import { borrowPicture, needsPicture, paintBands } from '../draw/ribbons.js';
import type { Words } from '../draw/words.js';
import type { SelectionMask } from '../layout/selection.js';
import { zoomBetween } from '../layout/zoom.js';
import { Probes } from './probes.js';
import type { Layers, RainbowProperties } from './properties.js';
import { animate, Runner, sliced, type Steps } from './runner.js';
import { Surface } from './surface.js';
import type { Views } from './views.js';

const MORPH = 500;
const GLIDE = 300;
/** A dense chart is painted in full once it has been still for this long. */
const STILL = 120;
/** The size of a chart that is hidden, so that it can still be exported. */
const HIDDEN_WIDTH = 640;

export interface StageListener {
  drawn(): void;
  failed(error: unknown): void;
}

/** Keeps the drawing in step with the views, the size and the theme, and moves it from pose to pose. */
export class Stage implements ReactiveController {
  /** What is on screen now. */
  pose: Pose | undefined;
  /** The box that the chart fills. */
  root: HTMLElement | undefined;
  readonly surface = new Surface();
  readonly probes = new Probes(() => this.update());
  readonly runner = new Runner();
  readonly #host: RainbowProperties;
  readonly #views: Views;
  readonly #listener: StageListener;
  readonly #resizes = new ResizeObserver(() => {
    const { root } = this;
    const before = this.#chart?.look.theme;
    this.update();
    if (!root || !before || before === this.#chart?.look.theme) return;
    // WebKit applies a new font to the box's height only now, and would report that as a loop.
    this.#resizes.unobserve(root);
    requestAnimationFrame(() => this.root && this.#resizes.observe(root));
  });
  #resolution: MediaQueryList | undefined;
  #words: Words | undefined;
  /** Where the stage is heading. */
  #chart: Chart | undefined;
  #zoom: Span | null = null;
  #rest: Pose | undefined;
  #mask: SelectionMask | undefined;
  #layers: Layers | undefined;

  constructor(host: RainbowProperties, views: Views, listener: StageListener) {
    this.#views = views;
    this.#listener = listener;
    (this.#host = host).addController(this);
  }

  hostDisconnected(): void {
    this.#resizes.disconnect();
    this.#resolution?.removeEventListener('change', this.#onResolution);
    this.root = this.#resolution = undefined;
    if (this.runner.busy) this.#chart = undefined;
    this.runner.run();
  }

  /** The pose that the stage is heading for, with every ribbon in it. */
  get rest(): Pose | undefined {
    return (this.#rest ??= this.#chart && poseOf(this.#chart, this.#zoom));
  }

  readonly #onResolution = (): void => {
    this.#resolution?.removeEventListener('change', this.#onResolution);
    this.#resolution = matchMedia(`(resolution:${devicePixelRatio}x)`);
    this.#resolution.addEventListener('change', this.#onResolution);
    this.update();
  };

  /** `tracking` says that the zoom follows a hand, and must not lag behind it. */
  show(root: HTMLElement, words: Words, tracking: boolean): void {
    if (!this.#host.isConnected) return;
    this.#words = words;
    if (this.root) return this.update(tracking);
    this.root = root;
    for (const element of [root, this.probes.sample]) this.#resizes.observe(element);
    this.#onResolution();
  }

  update(tracking = false): void {
    const { layout, zoom, mask } = this.#views;
    const { layers } = this.#host;
    const { root, pose } = this;
    if (!root) return;
    if (!layout) {
      this.pose = this.#chart = this.#rest = undefined;
      this.runner.run();
      this.surface.clear();
      return this.#listener.drawn();
    }
    const old = this.#chart;
    const look = this.#readLook(root);
    const sameLook = (Object.keys(look) as (keyof Look)[]).every((key) => look[key] === old?.look[key]);
    const sameChart = sameLook && layout === old?.layout;
    const redraw = mask !== this.#mask || layers !== this.#layers;
    this.#mask = mask;
    this.#layers = layers;
    if (sameChart && zoom === this.#zoom) return void (redraw && pose && this.#draw(pose));

    const chart = (this.#chart = sameChart ? old : fitChart(layout, look));
    const resized = look.width !== old?.look.width || look.height !== old.look.height;
    const lively =
      !resized && root.clientWidth > 0 && !document.hidden && !matchMedia('(prefers-reduced-motion)').matches;
    this.#zoom = zoom;
    this.#rest = undefined;
    const morphs = pose && lively && layout !== pose.chart.layout;
    const glides = pose && lively && sameChart && !tracking;
    const hurried = layout === old?.layout && (tracking || (resized && pose?.dense));
    const quick = morphs || glides || hurried ? poseOf(chart, zoom, true) : undefined;
    let motion: Steps | undefined;
    if (morphs) {
      const from = pose.dense && !pose.moving ? poseOf(pose.chart, pose.zoom, true) : pose;
      const between = morph(from, quick as Pose);
      motion = animate(MORPH, (t) => this.#draw(between(t)));
    } else if (glides) {
      motion = animate(GLIDE, (t) =>
        this.#draw(poseOf(chart, zoomBetween(layout, pose.zoom, zoom, t), true)),
      );
    }
    // While it is resized, the old picture is better than a stand-in.
    if (quick && resized && pose?.zoom === zoom) borrowPicture(quick.ribbons, pose.ribbons);
    this.runner.run(this.#arrive(motion, quick));
  }

  /** A large chart shows `quick` before it is drawn in full, as more changes are likely. */
  *#arrive(motion: Steps | undefined, quick: Pose | undefined): Generator<number | void> {
    for (let step; motion && !(step = motion.next()).done;) yield step.value;
    if (quick && needsPicture(quick, quick.ribbons)) {
      this.#draw(quick);
      yield motion ? 0 : STILL;
      const rest = this.rest as Pose;
      if (rest.dense) yield* sliced(paintBands(rest, rest.ribbons));
    }
    this.#draw(this.rest as Pose);
  }

  #draw(pose: Pose): void {
    try {
      this.surface.draw(
        pose,
        pose.chart.layout === this.#views.layout ? this.#mask : undefined,
        this.#layers,
        this.root as HTMLElement,
      );
      this.pose = pose;
      this.#listener.drawn();
    } catch (error) {
      this.#listener.failed(error);
    }
  }

  #readLook(root: HTMLElement): Look {
    const host = this.#host;
    const last = this.#chart?.look;
    const width = root.clientWidth || (last?.width ?? (Number(host.width) || HIDDEN_WIDTH));
    const height =
      root.clientHeight || (last?.height ?? (Number(host.height) || Math.round(Math.max(width / 3, 220))));
    return {
      width,
      height,
      // Larger canvases fail on some devices.
      ratio: Math.min(devicePixelRatio, 3, 8192 / Math.max(width, height)),
      theme: this.probes.read(host),
      words: this.#words as Words,
      gui: host.gui,
      // A bad value has been reported, and must not reach the geometry.
      dispersion: host.dispersion >= 0 && host.dispersion <= 1 ? host.dispersion : (last?.dispersion ?? 0),
      shapeRendering: host.shapeRendering,
      vector: host.renderer === 'svg',
    };
  }
}
