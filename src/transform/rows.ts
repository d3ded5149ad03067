import { type Column, columnLike, type Dataset, mapColumns, type StringColumn } from '../data/dataset.js';
import { itemColumn, inRowRuns } from '../data/runs.js';
import { finish, type Work } from '../data/work.js';

/** Applies `change` to all that has a value for each row. */
export function mapRows(dataset: Dataset, change: <One extends Column>(column: One) => One): Dataset {
  const { columns, view, details } = dataset;
  const changeCodes = (texts: StringColumn): StringColumn => ({ ...texts, codes: change(texts.codes) });
  return {
    ...dataset,
    columns: mapColumns(columns, change),
    view: view && change(view),
    details:
      details.kind === 'columns'
        ? { ...details, names: changeCodes(details.names), colors: changeCodes(details.colors) }
        : details,
  };
}

/** Each once: where all rows are points, `from` and `to` may be one column. */
export function columnsIn(dataset: Dataset): Set<Column> {
  const columns = new Set<Column>();
  mapRows(dataset, (column) => {
    columns.add(column);
    return column;
  });
  return columns;
}

/** Whether it is a column of codes or flags that all rows agree in, as when none has a colour or is a point. */
export function isUniform(column: Column): boolean {
  if (column instanceof Float64Array) return false;
  for (let row = 1; row < column.length; row++) if (column[row] !== column[0]) return false;
  return true;
}

/**
 * A dataset of some rows, whose columns `fill` writes. `rows` is their count or, if they are grouped by item, where
 * each item starts. New memory costs more time than copying does, so a uniform column is shared.
 */
export function* copyRows(
  dataset: Dataset,
  rows: number | Uint32Array,
  fill: (column: Column, copy: Column) => Work,
): Work<Dataset> {
  const length = typeof rows === 'number' ? rows : rows[rows.length - 1];
  const copies = new Map<Column, Column>();
  if (typeof rows !== 'number') copies.set(dataset.columns.item, itemColumn(rows));
  for (const column of columnsIn(dataset)) {
    if (copies.has(column)) continue;
    const isShared = isUniform(column);
    const copy = isShared ? column.subarray(0, length) : columnLike(column, length);
    copies.set(column, copy);
    yield;
    if (!isShared) yield* fill(column, copy);
  }
  return mapRows(dataset, (column) => copies.get(column) as typeof column);
}

function gatherRun(column: Column, copy: Column, rows: Uint32Array, first: number, end: number): void {
  for (let at = first; at < end; at++) copy[at] = column[rows[at]];
}

function takeRowsInSteps(dataset: Dataset, rows: Uint32Array): Work<Dataset> {
  return copyRows(dataset, rows.length, (column, copy) =>
    inRowRuns(rows.length, (first, end) => gatherRun(column, copy, rows, first, end)),
  );
}

/** A dataset of these rows, each once at most, in this order. Each keeps the user's own index. */
export function takeRows(dataset: Dataset, rows: Uint32Array): Dataset {
  return finish(takeRowsInSteps(dataset, rows));
}

export function* keepRowsInSteps(dataset: Dataset, keeps: (row: number) => boolean): Work<Dataset> {
  const rows = new Uint32Array(dataset.columns.item.length);
  let count = 0;
  yield* inRowRuns(rows.length, (first, end) => {
    for (let row = first; row < end; row++) if (keeps(row)) rows[count++] = row;
  });
  return yield* takeRowsInSteps(dataset, rows.subarray(0, count));
}

/** A dataset of the rows that pass a test. */
export function keepRows(dataset: Dataset, keeps: (row: number) => boolean): Dataset {
  return finish(keepRowsInSteps(dataset, keeps));
}
