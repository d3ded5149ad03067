import type { ReactiveController } from 'lit';
import type { Span } from '../../data/input.js';
import type { Cause } from '../../state/signals.js';
import type { ChartState } from '../../state/state.js';
import { Scheduler, type Steps } from '../dom/scheduler.js';
import type { Surface } from '../dom/surface.js';
import type { Host } from '../host.js';

/** During a gesture, a chart that is off screen takes the group's zoom only once in this many milliseconds. */
const OFF_SCREEN_PACE = 500;

/** All charts that are on the page. */
const charts = new Set<GroupController>();

/** Shares the zoom, the picked item, the crosshair and the left edge among the charts that have the same `group`. */
export class GroupController implements ReactiveController {
  readonly #host: Host;
  readonly #state: ChartState;
  readonly #surface: Surface;
  readonly #updateNow: () => void;
  readonly #scheduler = new Scheduler();
  /** The latest step of a gesture on another chart, while it waits for this chart's turn. */
  #waiting: { zoom: Span | null; cause: Cause } | undefined;
  #joined: string | undefined;
  #gutter = 0;

  /** Gives the charts of each group the widest of their gutters, and any other chart none. */
  static #align(): void {
    const widest = new Map<string | undefined, number>();
    for (const chart of charts) {
      const { group } = chart.#host;
      if (group) widest.set(group, Math.max(widest.get(group) ?? 0, chart.#state.pose?.chart.gutter ?? 0));
    }
    for (const chart of charts) chart.#state.shareGutter(widest.get(chart.#host.group) ?? 0);
  }

  constructor(host: Host, state: ChartState, surface: Surface, updateNow: () => void) {
    this.#host = host;
    this.#state = state;
    this.#surface = surface;
    this.#updateNow = updateNow;
    host.addController(this);
    state.signals.on('picked', (item, source) => {
      for (const other of this.#others) other.#state.active.follow(item, source);
    });
    state.signals.on('drawn', () => {
      const gutter = state.pose?.chart.gutter ?? 0;
      if (gutter !== this.#gutter) GroupController.#align();
      this.#gutter = gutter;
    });
    state.signals.on('pointed', (own) => {
      if (own) for (const other of this.#others) other.#state.pointAt(state.crosshair, false);
    });
    state.signals.on('zoomed', (zoom, cause) => {
      if (cause.isPassedOn) return;
      this.#stopWaiting();
      for (const other of this.#others) other.#follow(zoom, cause);
    });
  }

  /** By the property, as another chart may have been given its group and not have been updated yet. */
  get #others(): GroupController[] {
    const { group } = this.#host;
    if (!group) return [];
    return [...charts].filter((chart) => chart !== this && chart.#host.group === group);
  }

  hostConnected(): void {
    charts.add(this);
    if (this.#joined) GroupController.#align();
  }

  hostDisconnected(): void {
    charts.delete(this);
    this.takeZoom();
    if (this.#joined) GroupController.#align();
  }

  /** A chart that joins with no zoom of its own takes the group's. */
  hostUpdated(): void {
    const { options, zoom } = this.#state;
    if (options.group === this.#joined) return;
    this.#joined = options.group;
    GroupController.#align();
    const shared = this.#others.map((other) => other.#state.zoom).find(Boolean);
    if (shared && !zoom && !options.zoom) this.#state.followZoom(shared, { source: 'api' });
  }

  /** Sets a zoom that waits for its turn. */
  takeZoom(): void {
    const waiting = this.#waiting;
    this.#stopWaiting();
    if (waiting) this.#state.followZoom(waiting.zoom, { ...waiting.cause, isPassedOn: true });
  }

  /** The same for the whole group. */
  takeAllZooms(): void {
    for (const chart of [this, ...this.#others]) chart.takeZoom();
  }

  /** A gesture has a step in each frame. Many charts cannot all draw that often, so they take turns. */
  #follow(zoom: Span | null, cause: Cause): void {
    if (!cause.duringGesture) {
      this.#stopWaiting();
      this.#state.followZoom(zoom, cause);
      return;
    }
    this.#waiting = { zoom, cause };
    if (!this.#scheduler.busy) this.#scheduler.run(this.#awaitTurn());
  }

  *#awaitTurn(): Steps {
    if (this.#surface.isPaused) yield OFF_SCREEN_PACE;
    yield 'frame';
    this.#updateNow();
  }

  #stopWaiting(): void {
    this.#waiting = undefined;
    this.#scheduler.stop();
  }
}
