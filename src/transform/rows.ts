import { type Dataset, gather, mapColumns, type StringColumn } from '../data/dataset.js';

/** A dataset of these rows, in this order. Each keeps the user's own index. */
export function takeRows(dataset: Dataset, rows: Uint32Array): Dataset {
  const { columns, view, details } = dataset;
  const gatherStrings = ({ codes, strings }: StringColumn): StringColumn => ({
    codes: gather(codes, rows),
    strings,
  });
  return {
    ...dataset,
    columns: mapColumns(columns, (column) => gather(column, rows)),
    view: view && gather(view, rows),
    details:
      details.kind === 'columns'
        ? { ...details, names: gatherStrings(details.names), colors: gatherStrings(details.colors) }
        : details,
  };
}

/** A dataset of the rows that pass a test. */
export function keepRows(dataset: Dataset, keeps: (row: number) => boolean): Dataset {
  const rows = new Uint32Array(dataset.columns.item.length);
  let count = 0;
  for (let row = 0; row < rows.length; row++) {
    if (keeps(row)) rows[count++] = row;
  }
  return takeRows(dataset, rows.subarray(0, count));
}
