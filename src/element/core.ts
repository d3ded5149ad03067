import type { PropertyValues } from 'lit';
import { RainbowError } from '../data/error.js';
import type { Span, ViewKind } from '../data/input.js';
import { WORDS, type Words } from '../draw/words.js';
import { dispatch, type Source, type Target } from '../layout/activity.js';
import { type Selected, toggle } from '../layout/selection.js';
import { Attention } from './attention.js';
import { Loader } from './loader.js';
import type { RainbowProperties } from './properties.js';
import { Stage } from './stage.js';
import { Views } from './views.js';

function toRainbowError(error: unknown): RainbowError {
  return error instanceof RainbowError ? error : new RainbowError('', `${error}`);
}

/** What the element's controllers share, and the way by which a reader's actions change the chart. */
export class Core {
  readonly loader: Loader;
  readonly views: Views;
  readonly stage: Stage;
  readonly attention: Attention;
  words: Words = WORDS;
  /** What the chart shows as wrong. */
  problem: RainbowError | undefined;
  /** Called after each drawing. */
  onDraw: (() => void) | undefined;
  /** Told of each change of zoom. */
  onZoom: ((zoom: Span | null, source: Source, tracking: boolean) => void) | undefined;
  #source: Source = 'api';
  #tracking = false;
  /** What a page's own function threw while the chart was drawn. */
  #failure: RainbowError | undefined;
  #reported: string | undefined;
  #result: unknown;
  #updating = false;

  constructor(readonly host: RainbowProperties) {
    this.loader = new Loader(host);
    this.views = new Views(host);
    this.stage = new Stage(host, this.views, {
      drawn: () => {
        this.attention.refresh();
        this.onDraw?.();
      },
      failed: (error) => this.fail(error),
    });
    this.attention = new Attention(this);
  }

  /** Whether a pending update may be run now, for a method that must see the newest properties. */
  get canFlush(): boolean {
    return this.host.isConnected && !this.#updating;
  }

  willUpdate(changed: PropertyValues): void {
    this.#updating = true;
    if (changed.has('words')) this.words = { ...WORDS, ...this.host.words };
    this.loader.update(changed);
    this.views.update(changed, this.loader);
    // The same fault in data that was read again is reported again.
    if (this.#result !== this.loader.result) this.#failure = this.#reported = undefined;
    this.#result = this.loader.result;
    if (changed.size) this.#failure = undefined;
    this.problem = this.views.problem ? toRainbowError(this.views.problem) : this.#failure;
  }

  updated(root: HTMLElement): void {
    const { host, views, problem } = this;
    const [source, tracking] = [this.#source, this.#tracking];
    this.#source = 'api';
    this.#tracking = false;
    this.stage.show(root, this.words, tracking);
    this.#updating = false;
    if (problem && problem.message !== this.#reported)
      views.news.push(['error', { message: problem.message, path: problem.path }]);
    this.#reported = problem?.message;
    // A chart that is off the page has drawn nothing yet, so its news waits.
    for (const [type, more] of host.isConnected ? views.news.splice(0) : []) {
      const { ordinal = 0, linear = 0 } = views.layout ?? {};
      dispatch(host, type, { ordinal, linear, source, ...more });
      if (type === 'zoom') this.onZoom?.(views.zoom, source, tracking);
    }
  }

  fail(error: unknown): void {
    if (this.#failure) return;
    this.#failure = toRainbowError(error);
    this.host.requestUpdate();
  }

  showView(kind: ViewKind, index: number, source: Source): void {
    this.#act(source);
    this.host[`${kind}Index`] = this.views.chosen[kind] = index;
  }

  /** `tracking` says that the zoom follows a hand. */
  zoom(zoom: Span | null, source: Source, tracking = false): void {
    this.#act(source);
    this.#tracking = tracking;
    this.host.zoom = zoom;
  }

  select(selection: readonly Selected[], source: Source): void {
    this.#act(source);
    this.host.selection = selection;
  }

  /** A target as the selection names it. */
  selected({ item, position }: Target): Selected {
    const { items, ribbons } = this.stage.pose?.chart.layout as NonNullable<Views['layout']>;
    return position < 0
      ? { item: items[item].name }
      : { item: items[item].name, index: ribbons.columns.index[position] };
  }

  toggle(target: Target, add: boolean, source: Source): void {
    if (this.host.selectable) this.select(toggle(this.host.selection, this.selected(target), add), source);
  }

  /** Asks for an update even when nothing changes, so that the source is not kept for a later one. */
  #act(source: Source): void {
    this.#source = source;
    this.host.requestUpdate();
  }
}
