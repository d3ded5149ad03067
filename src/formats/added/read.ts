// A chart's content together with the rows that have been added to it.
import type { ChartData } from '../../data/chart-data.js';
import type { Work } from '../../data/work.js';
import { RainbowError } from '../../options/error.js';
import { changedOptions, type Options, rowOf } from '../../options/index.js';
import { finishReading, openInSteps } from '../read.js';
import { isTable, type Table } from '../table/table.js';
import { type Grown, startGrowing, tableOfGrown, withFirstTable } from './table.js';

export interface Added {
  grown: Grown;
  /** Those under which the content was opened. */
  options: Options;
}

export function refuseAsNoTable(): never {
  const tables = 'rows, columns, a CSV file or a sheet';
  throw new RainbowError('addRows', `the chart's data is not one plain table, such as ${tables}.`);
}

/** Nothing for no data, or for a list without rows. */
function* openFirstTable(content: unknown, options: Options): Work<Table | undefined> {
  if (content === undefined) return undefined;
  const opened = yield* openInSteps(content, options);
  if (isTable(opened)) return opened.picture ? refuseAsNoTable() : opened;
  return opened.kind === 'dataset' && !opened.dataset.items.length ? undefined : refuseAsNoTable();
}

/** The content is opened only for the first added rows, and after an option for reading has changed. */
export function* openAdded(content: unknown, added: Added | undefined, options: Options): Work<Grown> {
  if (added && !changedOptions(added.options, options).some((name) => rowOf(name).stage === 'read')) {
    return added.grown;
  }
  const first = yield* openFirstTable(content, options);
  return yield* added ? withFirstTable(added.grown, first) : startGrowing(first);
}

export function* readAdded(content: unknown, added: Added, options: Options): Work<ChartData> {
  return yield* finishReading(tableOfGrown(yield* openAdded(content, added, options), options), options);
}
