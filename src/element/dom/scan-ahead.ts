// Scans a large table while its file is still coming in.
import type { NamedFile } from '../../formats/file.js';
import { HEAD, keepScan, planFile, type PlannedScan } from '../../formats/large-table.js';
import type { Options } from '../../options/index.js';
import { type ScanThread, startThread } from './scan-thread.js';
import type { Slices } from './slices.js';

export interface Scanning {
  slices: Slices;
  /** It is asked when the head is here. If they change later, the file is scanned again as it is read. */
  options(): Options;
}

interface Job extends Omit<PlannedScan, 'scan'> {
  thread: ScanThread;
  sent: number;
  goesOn: boolean;
}

export class ScanAhead {
  readonly #about: Pick<NamedFile, 'name' | 'charset'>;
  readonly #size: number | undefined;
  readonly #scanning: Scanning;
  #hasLooked = false;
  #job: Job | undefined;

  constructor(about: Pick<NamedFile, 'name' | 'charset'>, size: number | undefined, scanning: Scanning) {
    this.#about = about;
    this.#size = size;
    this.#scanning = scanning;
  }

  /** Takes all the bytes that have come so far. */
  async take(bytes: Uint8Array): Promise<void> {
    if (!this.#hasLooked && bytes.length >= HEAD) await this.#start(bytes);
    if (this.#job) await this.#send(this.#job, bytes, this.#job.thread.pieceSize);
  }

  /** Leaves the scan where reading the file will find it. */
  async finish(file: NamedFile, bytes: Uint8Array): Promise<void> {
    if (!this.#job) return;
    const { plan, options, thread } = this.#job;
    await this.#send(this.#job, bytes, 1);
    try {
      keepScan(file, { plan, options, scan: await thread.finish() });
    } catch {
      // The worker has failed, and the file is scanned as it is read.
    }
  }

  stop(): void {
    this.#job?.thread.stop?.();
  }

  async #start(bytes: Uint8Array): Promise<void> {
    this.#hasLooked = true;
    const { slices } = this.#scanning;
    const options = this.#scanning.options();
    const plan = await slices.run(planFile(bytes, this.#about, options));
    if (!plan) return;
    const thread = await startThread(plan, this.#size, slices.signal);
    this.#job = { plan, options, thread, sent: plan.start, goesOn: true };
  }

  /** For as long as `least` bytes are waiting. */
  async #send(job: Job, bytes: Uint8Array, least: number): Promise<void> {
    while (job.goesOn && bytes.length - job.sent >= least) {
      const piece = bytes.subarray(job.sent, job.sent + job.thread.pieceSize);
      job.sent += piece.length;
      job.goesOn = await job.thread.add(piece);
      await this.#scanning.slices.pause();
    }
  }
}
