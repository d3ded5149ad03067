// The rows of `addRows` on their way into the pipeline.
import type { Work } from '../data/work.js';
import { type Batch, batchOfLists, type Copied, copyRows } from '../formats/added/batch.js';
import { openAdded, refuseAsNoTable } from '../formats/added/read.js';
import type { Grown, NewRow } from '../formats/added/table.js';
import { problemOf, RainbowError } from '../options/error.js';
import type { Options } from '../options/index.js';
import { admit } from './admit.js';
import type { Errors } from './errors.js';
import type { Loaded, Pipeline } from './pipeline.js';

/** Rows that are left out, with the error of the first. */
class Refusals {
  #first: RainbowError | undefined;
  #count = 0;

  readonly add = (error: RainbowError, count = 1): void => {
    this.#first ??= error;
    this.#count += count;
  };

  join(other: Refusals): void {
    if (other.#first) this.add(other.#first, other.#count);
  }

  get error(): RainbowError | undefined {
    if (!this.#first || this.#first.path === 'addRows') return this.#first;
    const { path } = this.#first;
    const problem = problemOf(this.#first);
    const outcome = ['Nothing is added.', 'The row is left out.'][this.#count];
    return new RainbowError(
      path ? `addRows, ${path}` : 'addRows',
      `${problem} ${outcome ?? `${this.#count} rows are left out.`}`,
    );
  }
}

interface Call {
  copied?: Copied;
  refusals: Refusals;
}

/** What has been worked out for some calls, and is not on show yet. */
export interface Round {
  calls: Call[];
  /** What the rows were added to. */
  before: Loaded;
  /** Absent if no row is added. */
  ready?: Loaded;
  refusals: Refusals;
  header: readonly string[] | undefined;
}

/** Notes a `RainbowError`. Any other error is a fault of ours, and is thrown on. */
function note(error: unknown, refusals: Refusals): void {
  if (!(error instanceof RainbowError)) throw error;
  refusals.add(error, 0);
}

function namesOf(columns: readonly { name: string; isSpare?: boolean }[]): string[] {
  return columns.filter(({ isSpare }) => !isSpare).map(({ name }) => name);
}

export class AddedRows {
  /** How many calls there have been. */
  count = 0;
  readonly #pipeline: Pipeline;
  readonly #errors: Errors;
  readonly #options: () => Options;
  #calls: Call[] = [];
  /** The last that lists of cells came with. */
  #header: readonly string[] | undefined;
  /** The content could not be opened under these, so the calls wait for others. */
  #failed: { loaded: Loaded; options: Options } | undefined;

  constructor(pipeline: Pipeline, errors: Errors, options: () => Options) {
    this.#pipeline = pipeline;
    this.#errors = errors;
    this.#options = options;
  }

  /** Whether the chart has added rows, or is about to. */
  get isInUse(): boolean {
    return this.#calls.length > 0 || this.#pipeline.loaded?.added !== undefined;
  }

  /** Whether any of the first `count` calls can be taken in now. */
  isWaiting(count = Infinity): boolean {
    const { loaded, loading } = this.#pipeline;
    if (!this.#calls.length || count <= this.count - this.#calls.length) return false;
    const isStuck = this.#failed?.loaded === loaded && this.#failed?.options === this.#options();
    return loaded !== undefined && !loading && !isStuck && !this.#errors.has('options');
  }

  add(rows: unknown): void {
    const call: Call = { refusals: new Refusals() };
    try {
      call.copied = copyRows(rows, this.#options(), call.refusals.add);
    } catch (error) {
      note(error, call.refusals);
    }
    this.#calls.push(call);
    this.count++;
  }

  /** For calls that were meant for other content. */
  forget(): void {
    this.#calls = [];
    this.#header = undefined;
  }

  /** Reads and lays out the table with the rows of all calls so far. It changes nothing that is on show. */
  *prepare(): Work<Round> {
    const before = this.#pipeline.loaded as Loaded;
    const options = this.#options();
    const round: Round = { calls: [...this.#calls], before, refusals: new Refusals(), header: this.#header };
    // Only other content can mend this, and that starts anew.
    if (before.kind === 'error') return round;
    let first: Grown;
    try {
      first =
        before.kind === 'content'
          ? yield* openAdded(before.content, before.added, options)
          : refuseAsNoTable();
    } catch (error) {
      if (error instanceof RainbowError && error.path === 'addRows') round.refusals.add(error);
      else this.#failed = { loaded: before, options };
      return round.refusals.error ? round : { ...round, calls: [] };
    }
    const { ready } = yield* admit(first, this.#rowsOf(round, first), {
      options,
      isSound: first.lines.length > 0 && !this.#errors.has('read'),
      prepare: (grown) => this.#pipeline.prepare({ ...before, added: { grown, options } }, this.#options),
      refuse: round.refusals.add,
    });
    return { ...round, ready };
  }

  /** The next update shows it, unless other content or another round has come between. */
  take({ calls, before, ready, refusals, header }: Round): void {
    if (before !== this.#pipeline.loaded || this.#pipeline.loading || calls[0] !== this.#calls[0]) return;
    this.#calls = this.#calls.slice(calls.length);
    this.#header = header;
    if (ready) this.#pipeline.finishLoading(ready);
    const { error } = refusals;
    if (ready || error) this.#errors.clear('rows');
    if (!error) return;
    this.#errors.add('rows', error);
    this.#errors.forgetReported();
  }

  #rowsOf(round: Round, { columns }: Grown): NewRow[] {
    let names = namesOf(columns);
    const rows: NewRow[] = [];
    for (const { copied, refusals } of round.calls) {
      round.refusals.join(refusals);
      const batch = copied && this.#batchOf(copied, round, names);
      if (!batch) continue;
      if (!names.length) names = namesOf(batch.columns);
      for (let row = 0; row < batch.lines.length; row++) rows.push({ batch, row });
    }
    return rows;
  }

  #batchOf(copied: Copied, round: Round, names: string[]): Batch | undefined {
    if (!('lists' in copied)) return copied;
    try {
      const batch = batchOfLists(copied.lists, round.header ?? names, round.refusals.add);
      if (batch.hasHeader) round.header = namesOf(batch.columns);
      return batch;
    } catch (error) {
      note(error, round.refusals);
      return undefined;
    }
  }
}
