import type { ChartData } from '../data/chart-data.js';
import { VIEW_KINDS } from '../data/views.js';
import { finish, type Work } from '../data/work.js';
import { type Added, readAdded } from '../formats/added/read.js';
import { isFile, toNamedFile } from '../formats/file.js';
import { readContentInSteps } from '../formats/read.js';
import { countFormats } from '../formats/registry.js';
import { readSourcesInSteps } from '../formats/sources/read.js';
import type { FileContent } from '../formats/text/decode.js';
import { hasHidden } from '../layout/hidden.js';
import { type Layout, layOutInSteps, layoutOf, withNewAxis } from '../layout/layout.js';
import { changedOptions, type OptionName, type Options, rowOf } from '../options/index.js';
import type { GivenSource } from '../options/types.js';
import type { Errors } from './errors.js';
import type { QueuedEvent } from './events.js';
import { Memory } from './memory.js';
import { Warned } from './warned.js';

/** How a load ended. `content` is text, bytes or a value, and `undefined` when there is no data. */
export type Loaded = (
  | { kind: 'content'; content: unknown }
  | { kind: 'sources'; sources: readonly GivenSource[] }
  | { kind: 'error'; error: unknown }
) & { prepared?: Prepared; added?: Added };

/** What content gave under these options, worked out in time slices before the update that takes it. */
export interface Prepared {
  options: Options;
  formats: number;
  /** Absent if it could not be read. */
  data?: ChartData;
  error?: unknown;
  layout?: Layout;
}

export interface Shown {
  layout: Layout;
  /** What it was made from. */
  data: ChartData;
  options: Options;
  /** The layout was made in time slices. */
  isPrepared: boolean;
}

/** Only a file is for a format that `registerFormat` adds. */
function holdsFile(loaded: Loaded): boolean {
  if (loaded.kind === 'sources') return loaded.sources.some(({ input }) => isFile(input));
  return loaded.kind === 'content' && isFile(loaded.content);
}

function readLoaded(loaded: Exclude<Loaded, { kind: 'error' }>, options: Options): Work<ChartData> {
  if (loaded.kind === 'sources') return readSourcesInSteps(loaded.sources, options);
  const { content, added } = loaded;
  return added ? readAdded(content, added, options) : readContentInSteps(content, options);
}

function changesToReading(before: Options, after: Options): OptionName[] {
  return changedOptions(before, after).filter((name) => rowOf(name).stage === 'read');
}

/** The changed options that a layout depends on, its axis included. */
function changesToLayout(before: Options, after: Options): OptionName[] {
  // The language names "Other", and says how names sort.
  const hasWords = after.maxItems !== undefined || after.itemOrder === 'name';
  return changedOptions(before, after).flatMap((name) => {
    if (name === 'lang' || name === 'words') return hasWords ? 'maxItems' : [];
    return rowOf(name).stage === 'layout' || rowOf(name).viewKey ? name : [];
  });
}

/** Whether drawing it at once would freeze the page. */
export function isLarge({ ribbons }: Layout): boolean {
  return ribbons.length >= 20_000;
}

export function isStale({ options }: Prepared, current: Options): boolean {
  return changesToReading(options, current).length > 0 || changesToLayout(options, current).length > 0;
}

/**
 * The way from loaded content to a layout. Each step remembers what it was last given, and is done again
 * only when that, or an option of its stage, has changed. A step that fails leaves the last layout on show.
 */
export class Pipeline {
  /** Content is on its way. Until it is here, options are not applied, as they may be meant for it. */
  loading = false;
  /** The newest data that could be read. It is not on show if it could not be laid out. */
  newest: ChartData | undefined;
  readonly #errors: Errors;
  readonly #queue: (event: QueuedEvent) => void;
  #loaded: Loaded | undefined;
  #lastRead: { loaded: Loaded; options: Options; formats: number } | undefined;
  #lastLayOut: { data: ChartData | undefined; options: Options } | undefined;
  #shown: Shown | undefined;
  #prepared: Prepared | undefined;
  /** The newest data has not had its `rainbow-load` yet. */
  #isNew = false;
  /** The content is as before, and is read again only as time has passed. */
  #isRepeat = false;
  readonly #warned = new Warned();
  readonly #memory = new Memory();

  constructor(errors: Errors, queue: (event: QueuedEvent) => void) {
    this.#errors = errors;
    this.#queue = queue;
  }

  get layout(): Layout | undefined {
    return this.#shown?.layout;
  }

  get shown(): Shown | undefined {
    return this.#shown;
  }

  /** What was taken last, with any rows that have been added to it. */
  get loaded(): Loaded | undefined {
    return this.#loaded;
  }

  /** The data on show. */
  get data(): ChartData | undefined {
    return this.#shown?.data;
  }

  /** Even the same content is read again, as it may have been changed in place. */
  finishLoading({ prepared, ...loaded }: Loaded, isRepeat = false): void {
    this.loading = false;
    this.#isRepeat = isRepeat;
    this.#prepared = prepared;
    // What the fast path has made of a file is kept for as long as its `NamedFile` is.
    const isBare = loaded.kind === 'content' && isFile(loaded.content);
    this.#loaded = isBare ? { ...loaded, content: toNamedFile(loaded.content as FileContent) } : loaded;
  }

  /** Reads and lays out content that is about to be taken, so that the update need not. `current` gives the options. */
  *prepare(loaded: Loaded, current: () => Options): Work<Loaded> {
    if (loaded.kind === 'error') return loaded;
    const prepared: Prepared = { options: current(), formats: countFormats() };
    try {
      prepared.data = yield* this.#readAndRecall(loaded, prepared.options);
      yield;
      prepared.layout = yield* layOutInSteps(prepared.data, prepared.options);
    } catch (error) {
      prepared.error = error;
    }
    yield;
    return isStale(prepared, current()) ? yield* this.prepare(loaded, current) : { ...loaded, prepared };
  }

  /** Says whether there was anything to do. */
  read(options: Options): boolean {
    const loaded = this.#loaded;
    if (this.loading || !loaded) return false;
    const last = this.#lastRead?.loaded === loaded ? this.#lastRead : undefined;
    const changed = last && changesToReading(last.options, options);
    const formats = countFormats();
    const hasNewFormat = last !== undefined && last.formats !== formats && holdsFile(loaded);
    if (changed?.length === 0 && !hasNewFormat) return false;
    this.#lastRead = { loaded, options, formats };
    this.#isNew ||= hasNewFormat;
    // Other columns make other data of a file, but another scale shows the same data.
    this.#isNew ||= changed ? changed.some((name) => !rowOf(name).viewKey) : !this.#isRepeat;

    if (last) this.#prepared = undefined;
    this.#errors.clear('load', 'read');
    this.newest = undefined;
    if (loaded.kind === 'error') {
      this.#errors.add('load', loaded.error);
    } else if (loaded.kind === 'content' && loaded.content === undefined && !loaded.added) {
      this.#shown = undefined;
    } else {
      try {
        const prepared = this.#prepared;
        const isReady = prepared?.formats === formats && !changesToReading(prepared.options, options).length;
        if (isReady && !prepared.data) throw prepared.error;
        this.newest = isReady ? prepared.data : finish(this.#readAndRecall(loaded, options));
      } catch (error) {
        this.#errors.add('read', error);
      }
    }
    return true;
  }

  layOut(options: Options): void {
    const last = this.#lastLayOut;
    const isDone =
      last !== undefined && last.data === this.newest && !changesToLayout(last.options, options).length;
    if (this.loading || isDone) return;
    this.#lastLayOut = { data: this.newest, options };
    this.#errors.clear('layout');
    if (this.newest && this.#show(this.newest, options)) return;
    // The last good drawing stays as it is, but still answers the reader.
    const { ordinalIndex, linearIndex, hide } = options;
    if (this.#shown) {
      this.#show(this.#shown.data, { ...this.#shown.options, ordinalIndex, linearIndex, hide });
    }
  }

  *#readAndRecall(loaded: Exclude<Loaded, { kind: 'error' }>, options: Options): Work<ChartData> {
    const data = yield* readLoaded(loaded, options);
    yield;
    const arrival = options.poll ? 'poll' : 'load';
    return this.#memory.apply(data, loaded.added ? 'rows' : arrival);
  }

  /** Says whether the data is now on show under these options. */
  #show(data: ChartData, options: Options): boolean {
    const before = this.layout;
    try {
      this.#shown = this.#makeShown(data, options);
    } catch (error) {
      this.#errors.add('layout', error);
      return false;
    }
    const { layout } = this.#shown;
    if (this.#isNew && data === this.newest) {
      this.#isNew = false;
      this.#queue({ type: 'load' });
    }
    for (const kind of VIEW_KINDS) {
      if (before && before[kind] !== layout[kind]) this.#queue({ type: 'change', scale: kind });
    }
    if (layout !== before && !layout.ribbons.length && !hasHidden(layout)) this.#queue({ type: 'mismatch' });
    for (const warning of this.#warned.takeNew(layout.about.warnings, this.#loaded?.added !== undefined)) {
      this.#queue({ type: 'warning', ...warning });
    }
    return true;
  }

  #makeShown(data: ChartData, options: Options): Shown {
    const shown = this.#shown;
    if (shown?.data === data) {
      const changed = changesToLayout(shown.options, options);
      if (!changed.length) return shown;
      if (changed.every((name) => rowOf(name).stage === 'draw')) {
        return { ...shown, options, layout: withNewAxis(shown.layout, options) };
      }
    }
    const prepared = this.#prepared;
    this.#prepared = undefined;
    const isReady = prepared?.data === data && !changesToLayout(prepared.options, options).length;
    const ready = isReady ? prepared.layout : undefined;
    return { layout: ready ?? layoutOf(data, options), data, options, isPrepared: ready !== undefined };
  }
}
