import type { ReactiveController } from 'lit';
import type { ChartState } from '../../state/state.js';
import type { Host } from '../host.js';

/** The states of all charts that are on the page. */
const charts = new Set<ChartState>();

/** Shares the zoom and the picked item among the charts that have the same `group`. */
export class GroupController implements ReactiveController {
  readonly #state: ChartState;
  #joined: string | undefined;

  constructor(host: Host, state: ChartState) {
    this.#state = state;
    host.addController(this);
    state.signals.on('picked', (item, source) => {
      for (const other of this.#others) other.active.follow(item, source);
    });
    state.signals.on('zoomed', (zoom, cause) => {
      for (const other of this.#others) other.followZoom(zoom, cause);
    });
  }

  get #others(): ChartState[] {
    const { group } = this.#state.options;
    if (group === undefined) return [];
    return [...charts].filter((other) => other !== this.#state && other.options.group === group);
  }

  hostConnected(): void {
    charts.add(this.#state);
  }

  hostDisconnected(): void {
    charts.delete(this.#state);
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
