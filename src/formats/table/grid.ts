import type { Options } from '../../options/index.js';
import { gatherColumns } from './columns.js';
import { findHeaderByNames, findHeaderByShape, sampleRows } from './header.js';
import type { Row, Table } from './table.js';

/** Cells in rows, as a CSV file or a sheet has them: with any titles, the header and the footer still among them. */
export interface Grid {
  /** It is called more than once, and starts at the top each time. */
  rows(): Iterable<Row>;
  prefersPoint: boolean;
}

function* rowsBelow({ rows }: Grid, line: number): Generator<Row> {
  for (const row of rows()) if (row.line > line) yield row;
}

export function tableOfGrid(grid: Grid, options: Options): Table {
  const sample = sampleRows(grid.rows());
  const header = findHeaderByNames(sample, options) ??
    findHeaderByShape(sample) ??
    sample[0] ?? { cells: [], line: 1 };
  return gatherColumns(header, rowsBelow(grid, header.line), options, grid.prefersPoint);
}
