// Scans a large table while its file is still coming in.
import type { NamedFile } from '../../formats/file.js';
import { HEAD, keepScan, planFile } from '../../formats/large-table.js';
import type { Plan } from '../../formats/table/scan/scanner.js';
import { PIECE } from '../../formats/table/scan/stream.js';
import { unlessRefused } from '../../options/error.js';
import type { Options } from '../../options/index.js';
import { type ScanThread, startThread } from './scan-thread.js';
import type { Slices } from './slices.js';

export class ScanAhead {
  readonly #about: Pick<NamedFile, 'name' | 'charset'>;
  readonly #size: number | undefined;
  readonly #options: () => Options;
  readonly #slices: Slices;
  #hasLooked = false;
  #job: { plan: Plan; thread: ScanThread; sent: number; goesOn: boolean } | undefined;

  /** `options` is asked when the head is here. If they change later, the file is scanned again as it is read. */
  constructor(
    about: Pick<NamedFile, 'name' | 'charset'>,
    size: number | undefined,
    options: () => Options,
    slices: Slices,
  ) {
    this.#about = about;
    this.#size = size;
    this.#options = options;
    this.#slices = slices;
  }

  /** Takes all the bytes that have come so far. */
  async take(bytes: Uint8Array): Promise<void> {
    if (!this.#hasLooked && bytes.length >= HEAD) {
      this.#hasLooked = true;
      const plan = unlessRefused(() => planFile(bytes, this.#about, this.#options()));
      const thread = plan && (await startThread(plan, this.#size, this.#slices.signal));
      if (plan && thread) this.#job = { plan, thread, sent: plan.start, goesOn: true };
    }
    await this.#send(bytes, PIECE);
  }

  /** Leaves the scan where reading the file will find it. */
  async finish(file: NamedFile, bytes: Uint8Array): Promise<void> {
    if (!this.#job) return;
    await this.#send(bytes, 1);
    try {
      keepScan(file, this.#job.plan, await this.#job.thread.finish());
    } catch {
      // The worker has failed, and the file is scanned as it is read.
    }
  }

  stop(): void {
    this.#job?.thread.stop?.();
  }

  /** For as long as `least` bytes are waiting. */
  async #send(bytes: Uint8Array, least: number): Promise<void> {
    const job = this.#job;
    while (job?.goesOn && bytes.length - job.sent >= least) {
      const piece = bytes.subarray(job.sent, job.sent + PIECE);
      job.sent += piece.length;
      job.goesOn = await job.thread.add(piece);
      await this.#slices.pause();
    }
  }
}
