// Where a file is scanned: in a worker or, where the page allows none, on the main thread.
import type { Plan, Scan } from '../../formats/table/scan/scanner.js';
import { ScanStream } from '../../formats/table/scan/stream.js';
import { source } from './scan-worker-source.js';
import type { ToWorker } from './scan-worker.js';

/** As `ScanStream`, which may be elsewhere. */
export interface ScanThread {
  /** The most bytes that `add` takes. */
  readonly pieceSize: number;
  add(piece: Uint8Array): boolean | Promise<boolean>;
  finish(): Scan | undefined | Promise<Scan | undefined>;
  /** For a file that will not be finished. */
  stop?(): void;
}

/** A worker that has not answered within so many milliseconds is done without. */
const START_TIMEOUT = 1000;

/** The browser reports each refusal of a Content-Security-Policy, so a page is asked only once. */
let isRefused = false;
let address: string | undefined;

class WorkerThread implements ScanThread {
  /** Enough to keep it busy through a time slice of the main thread. */
  readonly pieceSize = 1_500_000;
  readonly #worker: Worker;
  readonly #waiting: { resolve(answer: unknown): void; reject(): void }[] = [];
  #isStopped = false;
  /** The answer to the last piece. The next is sent before it is here, so that the worker need not wait. */
  #last: Promise<unknown> = Promise.resolve(new Uint8Array(this.pieceSize));
  /** Two buffers take turns, as a new one for each piece would leave a file's worth of garbage. */
  #spare: Uint8Array | undefined = new Uint8Array(this.pieceSize);

  /** A script in a blob needs no file beside this one, and no help from a bundler. */
  constructor() {
    address ??= URL.createObjectURL(new Blob([source], { type: 'text/javascript' }));
    this.#worker = new Worker(address, { name: 'lexicon-rainbow' });
    this.#worker.onmessage = ({ data }) => this.#waiting.shift()?.resolve(data);
    this.#worker.onerror = (event) => {
      event.preventDefault();
      isRefused = true;
      this.stop();
    };
  }

  /** It rejects once the worker has failed or been stopped. */
  ask(message: ToWorker, transfer: Transferable[] = []): Promise<unknown> {
    return new Promise((resolve, reject) => {
      this.#waiting.push({ resolve, reject });
      if (this.#isStopped) this.stop();
      else this.#worker.postMessage(message, transfer);
    });
  }

  async add(piece: Uint8Array): Promise<boolean> {
    if (!this.#spare) return false;
    const before = this.#last;
    const copy = new Uint8Array(this.#spare.buffer, 0, piece.length);
    copy.set(piece);
    this.#last = this.ask(copy, [copy.buffer]).catch(() => undefined);
    this.#spare = (await before) as Uint8Array | undefined;
    return this.#spare !== undefined;
  }

  async finish(): Promise<Scan | undefined> {
    return (await this.ask(null).finally(this.stop)) as Scan | undefined;
  }

  readonly stop = (): void => {
    this.#isStopped = true;
    this.#worker.terminate();
    for (const { reject } of this.#waiting.splice(0)) reject();
  };
}

/** `signal` ends the worker. */
export async function startThread(
  plan: Plan,
  size: number | undefined,
  signal: AbortSignal,
): Promise<ScanThread> {
  let timer: number | undefined;
  try {
    if (!isRefused && !signal.aborted) {
      const thread = new WorkerThread();
      signal.addEventListener('abort', thread.stop);
      timer = window.setTimeout(thread.stop, START_TIMEOUT);
      await thread.ask({ plan, size });
      return thread;
    }
  } catch (error) {
    // Trusted Types, and some browsers' Content-Security-Policy, refuse at once.
    isRefused ||= error !== undefined;
  } finally {
    clearTimeout(timer);
  }
  return new ScanStream(plan, size);
}
