import type { ReactiveController } from 'lit';
import type { ChartState } from '../../state/state.js';
import type { Host } from '../host.js';

/** All charts that are on the page. */
const charts = new Map<Host, ChartState>();

/** Gives the charts of each group the widest of their gutters, and any other chart none. */
function alignGroups(): void {
  const widest = new Map<string | undefined, number>();
  for (const [{ group }, { pose }] of charts) {
    if (group) widest.set(group, Math.max(widest.get(group) ?? 0, pose?.chart.gutter ?? 0));
  }
  for (const [{ group }, state] of charts) state.shareGutter(widest.get(group) ?? 0);
}

/** Shares the zoom, the picked item, the crosshair and the left edge among the charts that have the same `group`. */
export class GroupController implements ReactiveController {
  readonly #host: Host;
  readonly #state: ChartState;
  #joined: string | undefined;
  #gutter = 0;

  constructor(host: Host, state: ChartState) {
    this.#host = host;
    this.#state = state;
    host.addController(this);
    state.signals.on('picked', (item, source) => {
      for (const other of this.#others) other.active.follow(item, source);
    });
    state.signals.on('drawn', () => {
      const gutter = state.pose?.chart.gutter ?? 0;
      if (gutter !== this.#gutter) alignGroups();
      this.#gutter = gutter;
    });
    state.signals.on('pointed', (own) => {
      if (own) for (const other of this.#others) other.pointAt(state.crosshair, false);
    });
    state.signals.on('zoomed', (zoom, cause) => {
      for (const other of this.#others) other.followZoom(zoom, cause);
    });
  }

  /** By the property, as another chart may have been given its group and not have been updated yet. */
  get #others(): ChartState[] {
    const { group } = this.#host;
    if (!group) return [];
    return [...charts]
      .filter(([host]) => host !== this.#host && host.group === group)
      .map(([, state]) => state);
  }

  hostConnected(): void {
    charts.set(this.#host, this.#state);
    if (this.#joined) alignGroups();
  }

  hostDisconnected(): void {
    charts.delete(this.#host);
    if (this.#joined) alignGroups();
  }

  /** A chart that joins with no zoom of its own takes the group's. */
  hostUpdated(): void {
    const { options, zoom } = this.#state;
    if (options.group === this.#joined) return;
    this.#joined = options.group;
    alignGroups();
    const shared = this.#others.find((other) => other.zoom)?.zoom;
    if (shared && !zoom && !options.zoom) this.#state.followZoom(shared, { source: 'api' });
  }
}
