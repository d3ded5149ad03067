// Tries new rows on a table, and leaves out those that would stop its chart.
import type { Work } from '../data/work.js';
import { addRows, type Grown, type NewRow } from '../formats/added/table.js';
import { StrayWordError } from '../formats/table/cells/hints.js';
import { problemOf, RainbowError } from '../options/error.js';
import type { Options } from '../options/index.js';
import type { Loaded } from './pipeline.js';

/** Each reads the whole table. After so many, rows that fail together are left out together. */
const MOST_ATTEMPTS = 30;

export interface Trial {
  options: Options;
  /** The table has rows, and makes a chart without the new ones. */
  isSound: boolean;
  prepare(grown: Grown): Work<Loaded>;
  refuse(error: RainbowError, count: number): void;
}

interface Admitted {
  grown: Grown;
  /** Absent while no row is in. */
  ready?: Loaded;
}

/** An error with a row's place in its call. */
function placeIn({ batch, row }: NewRow, error: RainbowError, column: string): RainbowError {
  // The row is left out anyway, so it needs no filter.
  const problem = error instanceof StrayWordError ? error.problem : problemOf(error);
  return new RainbowError(`row ${batch.lines[row]}${column}`, problem);
}

/** A fault that an option can mend, as of a view that has left or a filter that passes nothing, costs no row. */
function isFaultOfRows({ path }: RainbowError, wasRead: boolean, { isSound }: Trial): boolean {
  return wasRead ? path.includes('.intervals[') : isSound && path !== 'filter';
}

export function* admit(first: Grown, all: NewRow[], trial: Trial): Work<Admitted> {
  let admitted: Admitted = { grown: first };
  const waiting = [all];
  for (let attempts = 1; waiting.length; attempts++) {
    const rows = waiting.pop() as NewRow[];
    if (!rows.length) continue;
    let next: Admitted | undefined;
    let error: unknown;
    try {
      const grown = yield* addRows(admitted.grown, rows, trial.options);
      next = { grown, ready: yield* trial.prepare(grown) };
      error = next.ready?.prepared?.error;
    } catch (thrown) {
      if (!(thrown instanceof RainbowError)) throw thrown;
      error = thrown;
    }
    if (!(error instanceof RainbowError)) {
      admitted = next as Admitted;
      continue;
    }

    const [, line, column] = /^row (\d+)(, column .*)/s.exec(error.path) ?? [];
    const named = Number(line) - admitted.grown.nextLine;
    if (next && !rows[named] && !isFaultOfRows(error, next.ready?.prepared?.data !== undefined, trial)) {
      admitted = next;
    } else if (attempts >= MOST_ATTEMPTS || rows.length === 1) {
      trial.refuse(placeIn(rows[named] ?? rows[0], error, rows[named] ? column : ''), rows.length);
    } else if (rows[named]) {
      trial.refuse(placeIn(rows[named], error, column), 1);
      waiting.push(rows.filter((_, at) => at !== named));
    } else {
      // The error names no new row, so a bisection finds it.
      waiting.push(rows.slice(rows.length >> 1), rows.slice(0, rows.length >> 1));
    }
  }
  return admitted;
}
