import type { PropertyValues, ReactiveController } from 'lit';
import { RainbowError } from '../data/error.js';
import type { Input } from '../data/input.js';
import { checkLimit } from '../data/limits.js';
import type { ParseOptions } from '../formats/options.js';
import { fromData, parse } from '../formats/parse.js';
import { COLUMNS } from './converters.js';
import type { RainbowProperties } from './properties.js';

/** The options that make other data of the same file. */
const READING = [...COLUMNS, 'decimal', 'dateOrder'];
/** These also take the place of what a reader would choose by itself. */
const OPTIONS = [...READING, 'ordinalMode', 'format', 'scale'] as (keyof ParseOptions)[];

async function download(src: string, signal: AbortSignal): Promise<Uint8Array> {
  let problem: string;
  try {
    const response = await fetch(src, { signal });
    checkLimit('src', 'bytes', Number(response.headers.get('content-length')));
    if (response.ok) return new Uint8Array(await response.arrayBuffer());
    problem = `the server answered ${response.status}`;
  } catch (error) {
    if (error instanceof RainbowError) throw error;
    problem = `${(error as Error).message}; another site must allow it by CORS`;
  }
  throw new RainbowError('src', `could not load "${src}" (${problem}).`);
}

/** The text of a child script, or the cells of a child table. */
function readChild(host: Element): string | string[][] | undefined {
  const child = host.querySelector(
    'script[type$="json" i],script[type$="csv" i],script[type$="values" i],table',
  );
  if (!(child instanceof HTMLTableElement)) return child?.textContent ?? undefined;
  const rows = [...child.rows].filter((row) => row.parentNode !== child.tFoot);
  const grid = rows.map((): string[] => []);
  rows.forEach((row, y) => {
    let x = 0;
    for (const cell of row.cells) {
      while (x in grid[y]) x++;
      // A cell that spans rows speaks for each of them.
      for (const cells of grid.slice(y, y + Math.max(1, cell.rowSpan)))
        cells[x] = cell.textContent.replace(/\s+/g, ' ').trim();
      x += cell.colSpan;
    }
  });
  return grid.map((cells) => Array.from(cells, (cell) => cell ?? ''));
}

/** Turns `input`, `src` or a child into an input. The last one asked for wins. */
export class Loader implements ReactiveController {
  /** A new object for each reading, so that a change in place counts as one. `fresh` is new data. */
  result: { input?: Input; error?: unknown; fresh?: boolean } = {};
  /** Resolves when the wait for a file, or for the page's parser, is over or given up. */
  pending: Promise<void> | undefined;
  readonly #host: RainbowProperties;
  readonly #observer = new MutationObserver(() => this.#fromChild && this.reload());
  #raw: unknown;
  #stale = true;
  #arrived = false;
  #fromChild = false;
  #abort: AbortController | undefined;

  constructor(host: RainbowProperties) {
    (this.#host = host).addController(this);
  }

  hostConnected(): void {
    this.#observer.observe(this.#host, { childList: true, subtree: true, characterData: true });
    // Children may have changed while nobody watched.
    if (this.#fromChild && `${readChild(this.#host)}` !== `${this.#raw}`) this.#stale = true;
    this.#host.requestUpdate();
  }

  hostDisconnected(): void {
    this.#observer.disconnect();
    if (this.pending) this.#stale = true;
    this.#stop();
  }

  reload(): void {
    this.#stale = true;
    this.#host.requestUpdate();
  }

  update(changed: PropertyValues): void {
    const host = this.#host;
    const given = host.input != null && host.input !== '';
    if (this.#stale || changed.has('input') || (changed.has('src') && !given)) {
      this.#stop();
      this.#stale = !given && !!host.src && !host.isConnected;
      this.#fromChild = !given && !host.src;
      if (this.#stale) return;
      if (given) this.#take(host.input);
      else if (host.src) this.#wait((signal) => download(host.src as string, signal));
      else if (document.readyState !== 'loading' || host.nextSibling) this.#take(readChild(host));
      else {
        this.#wait(async (signal) => {
          await new Promise((done) => document.addEventListener('readystatechange', done, { signal }));
          return readChild(host);
        });
      }
    }
    if (!this.pending && (this.#arrived || OPTIONS.some((key) => changed.has(key)))) {
      this.#read(this.#arrived || READING.some((key) => changed.has(key)));
    }
  }

  #stop(): void {
    this.#abort?.abort();
    this.pending = this.#abort = undefined;
  }

  #take(raw: unknown): void {
    this.#raw = raw;
    this.#arrived = true;
  }

  #wait(start: (signal: AbortSignal) => Promise<unknown>): void {
    const { signal } = (this.#abort = new AbortController());
    this.pending = new Promise((resolve) => {
      signal.onabort = () => resolve();
      const finish = (raw: unknown): void => {
        if (signal.aborted) return;
        this.#take(raw);
        this.#stop();
        this.#host.requestUpdate();
      };
      start(signal).then(finish, finish);
    });
  }

  #read(fresh: boolean): void {
    const raw = this.#raw;
    const options = Object.fromEntries(OPTIONS.map((key) => [key, this.#host[key] || undefined]));
    const isFile = typeof raw === 'string' || raw instanceof ArrayBuffer || raw instanceof Uint8Array;
    this.#arrived = false;
    try {
      if (raw instanceof Error) throw raw;
      this.result =
        raw === undefined ? {} : { input: isFile ? parse(raw, options) : fromData(raw, options), fresh };
    } catch (error) {
      this.result = { error };
    }
  }
}
