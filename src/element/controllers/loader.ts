import type { PropertyValues, ReactiveController } from 'lit';
import type { ChartData } from '../../data/chart-data.js';
import type { Work } from '../../data/work.js';
import { formatListeners } from '../../formats/registry.js';
import type { Layout } from '../../layout/layout.js';
import { readOption } from '../../options/index.js';
import type { GivenSource } from '../../options/types.js';
import { isLarge, type Loaded } from '../../state/pipeline.js';
import type { Progress } from '../../state/progress.js';
import type { ChartState } from '../../state/state.js';
import { isBeingParsed, readChild, readSourceTags } from '../dom/children.js';
import { fetchFiles, hasContainers, isSameContent, openFiles } from '../dom/fetch.js';
import { Poller } from '../dom/poller.js';
import { Slices } from '../dom/slices.js';
import type { Host } from '../host.js';

/** Goes through the first drawing of what is about to be shown. */
type Rehearse = (layout: Layout, data: ChartData) => Work;

/** In the order in which they count. */
const ORIGINS = ['input', 'src', 'sources', 'child'] as const;

/** Hands the state the content of `input`, else of `src`, else of `sources`, else of children. The last one asked for wins. */
export class LoaderController implements ReactiveController {
  /** Resolves when the wait for a file, or for the page's parser, is over or given up. A poll is no such wait. */
  busy: Promise<void> | undefined;
  readonly #host: Host;
  readonly #state: ChartState;
  readonly #rehearse: Rehearse;
  readonly #observer = new MutationObserver((changes) => {
    const inChildren = changes.filter(({ type, target }) => type !== 'attributes' || target !== this.#host);
    if (this.#origin !== 'child' || !inChildren.length) return;
    // An attribute may hide a row, but most change nothing that is read.
    const isContent = inChildren.some(({ type }) => type !== 'attributes');
    // Reading the same children again would drop the rows that have been added.
    if ((isContent && !this.#state.intake.added.isInUse) || this.#describeChildren() !== this.#children) {
      this.reload();
    }
  });
  readonly #poller = new Poller((signal) => this.#poll(signal));
  /** The pipeline then finds that it must read again. */
  readonly #onNewFormat = (): void => this.#host.requestUpdate();
  /** The next update loads, even if no property has changed. */
  #stale = true;
  /** The children, as they were last read. */
  #children = '';
  /** A copy of `sources` as it was last read, since a page may change its members in place. */
  #sources: GivenSource[] | undefined;
  /** What was fetched last, and what came of it. */
  #fetched: { wanted: string | readonly GivenSource[]; loaded: Loaded; opened: Loaded } | undefined;
  #abort: AbortController | undefined;

  constructor(host: Host, state: ChartState, rehearse: Rehearse) {
    this.#rehearse = rehearse;
    this.#host = host;
    this.#state = state;
    host.addController(this);
  }

  get #origin(): (typeof ORIGINS)[number] {
    const { input, src, sources } = this.#host;
    if (input != null && input !== '') return 'input';
    if (src) return 'src';
    return sources?.length ? 'sources' : 'child';
  }

  hostConnected(): void {
    this.#observer.observe(this.#host, {
      childList: true,
      subtree: true,
      characterData: true,
      attributes: true,
    });
    formatListeners.add(this.#onNewFormat);
    // Children may have changed while nobody watched.
    this.#stale ||= this.#origin === 'child' && this.#describeChildren() !== this.#children;
    this.#host.requestUpdate();
  }

  hostUpdated(): void {
    const mayPoll = this.#fetched && !this.busy && this.#host.isConnected;
    this.#poller.run(mayPoll ? this.#state.options.poll : undefined);
  }

  hostDisconnected(): void {
    this.#observer.disconnect();
    formatListeners.delete(this.#onNewFormat);
    if (this.busy) this.#stale = true;
    this.#cancel();
  }

  reload(): void {
    this.#stale = true;
    this.#host.requestUpdate();
  }

  /** To be called before the state's own update. */
  update(changed: PropertyValues): void {
    const host = this.#host;
    const origin = this.#origin;
    const isChanged = ORIGINS.slice(0, ORIGINS.indexOf(origin) + 1).some(
      (name) => changed.has(name) && !(name === 'sources' && isSameSources(this.#sources, host.sources)),
    );
    if (!this.#stale && !isChanged) return;
    this.#cancel();
    this.#fetched = undefined;
    this.#stale = false;
    this.#sources = Array.isArray(host.sources) ? host.sources.map((source) => ({ ...source })) : undefined;

    if (origin === 'input') this.#take({ kind: 'content', content: host.input });
    else if (origin === 'src') this.#fetch(`${host.src}`);
    else if (origin === 'sources') this.#loadSources(host.sources);
    else if (isBeingParsed(host)) this.#awaitParser();
    else this.#loadChildren();
  }

  #describeChildren(content = readChild(this.#host)): string {
    return JSON.stringify([readSourceTags(this.#host), content]);
  }

  #loadChildren(): void {
    const content = readChild(this.#host);
    this.#children = this.#describeChildren(content);
    const sources = readSourceTags(this.#host);
    if (sources.length) this.#loadSources(sources);
    else this.#state.intake.finishLoading({ kind: 'content', content });
  }

  #loadSources(given: unknown): void {
    try {
      const sources = readOption('sources', given) as GivenSource[];
      if (sources.some(({ input }) => input == null)) this.#fetch(sources);
      else this.#take({ kind: 'sources', sources });
    } catch (error) {
      this.#state.intake.finishLoading({ kind: 'error', error });
    }
  }

  #cancel(): void {
    this.#abort?.abort();
    this.busy = this.#abort = undefined;
    this.#poller.run(undefined);
    this.#state.intake.cancelLoading();
  }

  #startWaiting(): AbortSignal {
    this.#abort = new AbortController();
    const { signal } = this.#abort;
    this.busy = new Promise((resolve) => signal.addEventListener('abort', () => resolve()));
    this.#state.intake.startLoading();
    return signal;
  }

  #awaitParser(): void {
    const onParsed = (): void => {
      this.reload();
      this.#cancel();
    };
    this.#host.ownerDocument.addEventListener('readystatechange', onParsed, { signal: this.#startWaiting() });
  }

  /** For content that is here. Only a container has to be waited for. */
  async #take(loaded: Loaded): Promise<void> {
    if (!hasContainers(loaded)) return this.#state.intake.finishLoading(loaded);
    const slices = new Slices(this.#startWaiting());
    const ready = await this.#prepare(await openFiles(loaded, slices.run), slices);
    if (!slices.signal.aborted) this.#finishWaiting(ready);
  }

  /** It never rejects. */
  async #prepare(opened: Loaded, slices: Slices): Promise<Loaded> {
    if (slices.signal.aborted) return opened;
    const ready = await slices.run(this.#prepareInSteps(opened)).catch(() => opened);
    const layout = ready.prepared?.layout;
    // The update that shows it would else add to the last step.
    if (layout && isLarge(layout)) await slices.next();
    return ready;
  }

  *#prepareInSteps(opened: Loaded): Work<Loaded> {
    const ready = yield* this.#state.intake.prepare(opened);
    const { data, layout } = ready.prepared ?? {};
    if (data && layout && isLarge(layout) && !this.#state.pose) yield* this.#rehearse(layout, data);
    return ready;
  }

  #fetchFiles(wanted: string | readonly GivenSource[], slices: Slices, progress?: Progress): Promise<Loaded> {
    const cache = this.#host.poll ? 'no-store' : 'default';
    return fetchFiles(wanted, { slices, cache, progress, options: () => this.#state.options });
  }

  #finishWaiting(opened: Loaded): void {
    this.#cancel();
    this.#state.intake.finishLoading(opened);
    this.#host.requestUpdate();
  }

  async #fetch(wanted: string | readonly GivenSource[]): Promise<void> {
    // A chart that is off the page fetches nothing, until it is on it.
    this.#stale = !this.#host.isConnected;
    if (this.#stale) return;
    const slices = new Slices(this.#startWaiting());
    const loaded = await this.#fetchFiles(wanted, slices, this.#state.intake.progress);
    const opened = await openFiles(loaded, slices.run);
    const ready = await this.#prepare(opened, slices);
    if (slices.signal.aborted) return;
    this.#fetched = { wanted, loaded, opened };
    this.#finishWaiting(ready);
  }

  /** Says whether it went well. */
  async #poll(signal: AbortSignal): Promise<boolean> {
    const fetched = this.#fetched;
    if (!fetched) return true;
    const slices = new Slices(signal);
    const loaded = await this.#fetchFiles(fetched.wanted, slices);
    const isRepeat =
      fetched.opened.kind !== 'error' &&
      (await slices.run(isSameContent(fetched.loaded, loaded)).catch(() => false));
    const opened = isRepeat ? fetched.opened : await openFiles(loaded, slices.run);
    const ready = isRepeat ? opened : await this.#prepare(opened, slices);
    const layout = ready.prepared?.layout;
    if (layout && this.#state.pose?.dense && this.#state.intake.wouldBlur(layout)) {
      await slices.run(this.#state.paintAhead(layout)).catch(() => {});
    }
    const isGivenUp = signal.aborted && signal.reason?.name !== 'TimeoutError';
    if (isGivenUp || fetched !== this.#fetched) return true;
    this.#state.intake.finishPolling(ready, isRepeat);
    if (opened.kind === 'error') return false;
    if (!isRepeat) Object.assign(fetched, { loaded, opened });
    await this.#host.updateComplete;
    return this.#state.isNewestRead;
  }
}

/** A framework makes a new list each time that it renders, which is no reason to fetch again. */
function isSameSources(a: unknown, b: unknown): boolean {
  if (!Array.isArray(a) || !Array.isArray(b) || a.length !== b.length) return false;
  const optionsOf = (source: GivenSource): string => JSON.stringify({ ...source, input: undefined });
  return a.every((source, at) => source?.input === b[at]?.input && optionsOf(source) === optionsOf(b[at]));
}
