// Named columns as a table: the one that their rows would give as objects.
import type { Lookup } from '../../data/dataset.js';
import { checkCells } from '../../data/limits.js';
import type { Options } from '../../options/index.js';
import { describeKeys, SAMPLED_ROWS } from '../json/headings.js';
import { valueAtPath } from '../json/nested.js';
import { checkRowCount, isRemark } from '../table/grid/columns.js';
import { takeCells } from '../table/packed/select.js';
import { Shape } from '../table/packed/shapes.js';
import { packValues } from '../table/packed/values.js';
import { countFrom } from '../table/ribbons.js';
import { type Cell, type Cells, createTable, type Table, widthOf } from '../table/table.js';

export interface GivenColumn {
  key: string;
  cells: Cells;
  /** Present where they may be objects or lists, which have fields. */
  values?: Lookup<unknown>;
}

/** The rows that are neither empty nor a remark, or nothing if all are. */
function findFilled(columns: Cells[], length: number): Uint32Array | undefined {
  const [, ...others] = columns.map(({ packing }) => packing?.shapes);
  const dropped = new Set<number>();
  for (let row = 0; row < length; row++) {
    // Either kind has nothing after its first cell.
    if (others[0] && (row = others[0].indexOf(Shape.empty, row)) < 0) break;
    if (others.some((shapes) => shapes && shapes[row] > Shape.empty)) continue;
    const cells = columns.map((column) => column.at(row) as Cell);
    if (!widthOf(cells) || isRemark({ cells, line: row })) dropped.add(row);
  }
  return dropped.size ? countFrom(0, length).filter((row) => !dropped.has(row)) : undefined;
}

export function tableOfColumns(given: GivenColumn[], length: number, options: Options): Table {
  checkCells('the table', length * given.length);
  const sample = Array.from({ length: Math.min(length, SAMPLED_ROWS) }, (_, row) =>
    Object.fromEntries(given.map(({ key, cells, values }) => [key, (values ?? cells).at(row)])),
  );
  const valuesAt = (path: string): unknown[] => {
    const { key, values } = given.find((one) => one.values && path.startsWith(`${one.key}.`)) ?? {};
    const inner = path.slice(`${key}.`.length);
    return values ? Array.from({ length }, (_, row) => valueAtPath(values.at(row), inner)) : [];
  };
  const { headings, nested, absent, ...notes } = describeKeys(
    given.map(({ key }) => key),
    sample,
    (path) => valuesAt(path).some((value) => value !== undefined),
    options,
  );
  const all = [
    ...given.map(({ cells }) => cells),
    ...nested.map((path) => packValues(valuesAt(path))),
    ...absent.map(() => packValues(Array(length))),
  ];
  const rows = findFilled(all, length);
  const lines = rows?.map((row) => row + 1) ?? countFrom(1, length);
  checkRowCount(headings, lines.length, options);
  const columns = headings.map((heading, place) => ({
    ...heading,
    cells: rows ? takeCells(all[place], rows) : all[place],
  }));
  return createTable({ ...notes, columns, lines, prefersPoint: true, headerLine: 1 });
}
