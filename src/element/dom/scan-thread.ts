// Where a file is scanned: in a worker or, where the page allows none, on the main thread.
import type { Plan, Scan } from '../../formats/table/scan/scanner.js';
import { ScanStream } from '../../formats/table/scan/stream.js';
import { source } from './scan-worker-source.js';
import type { ToWorker } from './scan-worker.js';

/** As `ScanStream`, which may be elsewhere. */
export interface ScanThread {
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
  readonly #worker: Worker;
  readonly #waiting: { resolve(answer: unknown): void; reject(): void }[] = [];
  #isStopped = false;
  /** The answer to the last piece. The next is sent before it is here, so that the worker need not wait. */
  #last: Promise<unknown> = Promise.resolve(true);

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
    const before = this.#last;
    const copy = piece.slice();
    this.#last = this.ask(copy, [copy.buffer]).catch(() => false);
    return (await before) as boolean;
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
