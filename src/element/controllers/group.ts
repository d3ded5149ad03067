import type { ReactiveController } from 'lit';
import type { ChartState } from '../../state/state.js';
import type { Host } from '../host.js';

/** All charts that are on the page. */
const charts = new Map<Host, ChartState>();

/** Shares the zoom, the picked item and the crosshair among the charts that have the same `group`. */
export class GroupController implements ReactiveController {
  readonly #host: Host;
  readonly #state: ChartState;
  #joined: string | undefined;

  constructor(host: Host, state: ChartState) {
    this.#host = host;
    this.#state = state;
    host.addController(this);
    state.signals.on('picked', (item, source) => {
      for (const other of this.#others) other.active.follow(item, source);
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
  }

  hostDisconnected(): void {
    charts.delete(this.#host);
  }

  /** A chart that joins with no zoom of its own takes the group's. */
  hostUpdated(): void {
    const { options, zoom } = this.#state;
    if (options.group === this.#joined) return;
    this.#joined = options.group;
    const shared = this.#others.find((other) => other.zoom)?.zoom;
    if (shared && !zoom && !options.zoom) this.#state.followZoom(shared, { source: 'api' });
  }
}
