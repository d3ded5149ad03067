// A table with the rows that have been added to it.
import { checkCells } from '../../data/limits.js';
import type { Work } from '../../data/work.js';
import { unlessRefused } from '../../options/error.js';
import type { Options } from '../../options/index.js';
import { columnFinder, wantedColumns } from '../table/find.js';
import { checkRowCount } from '../table/grid/columns.js';
import { areUnique } from '../table/packed/unique.js';
import { countFrom } from '../table/ribbons.js';
import { isNamed, plainName } from '../table/synonyms.js';
import { type Cell, createTable, type Heading, type Table } from '../table/table.js';
import type { Batch, BatchColumn } from './batch.js';
import {
  type Change,
  changeCells,
  emptyCells,
  type GrownCells,
  shift,
  startCells,
  toCells,
} from './cells.js';
import { planChange } from './ids.js';

interface GrownColumn extends Omit<BatchColumn, 'cells'> {
  cells: GrownCells;
  /** The first table lacks it. */
  isAdded?: boolean;
}

/** It is never changed. */
export interface Grown {
  /** What the first table says beside its rows. */
  notes: Pick<Table, 'prefersPoint' | 'headerLine' | 'heeded' | 'warnings' | 'paths'>;
  columns: readonly GrownColumn[];
  /** Added rows are numbered on from the first table's last line. */
  lines: Uint32Array;
  firstAddedLine: number;
  nextLine: number;
  /** How many rows the first table had, and how many rows have left. */
  firstLength: number;
  dropped: number;
  /** The first table's column `id` has a cell twice, so it does not tell rows apart. */
  repeatsIds: boolean;
}

export interface NewRow {
  batch: Batch;
  row: number;
}

function headingOf({ name, shortName, isNested }: Heading): Heading {
  return { name, shortName, isNested };
}

export function* startGrowing(first: Table | undefined): Work<Grown> {
  const table = first ?? createTable({ columns: [], lines: [], prefersPoint: true });
  const { columns: own, lines, prefersPoint, headerLine, heeded, warnings, paths } = table;
  const columns: GrownColumn[] = [];
  for (const column of own) columns.push({ ...headingOf(column), cells: yield* startCells(column.cells) });
  const ids = own.find(({ name }) => isNamed(name, 'id'))?.cells;
  const nextLine = (lines[lines.length - 1] ?? headerLine ?? 0) + 1;
  return {
    notes: { prefersPoint, headerLine, heeded, warnings, paths },
    columns,
    lines: new Uint32Array(lines),
    firstAddedLine: nextLine,
    nextLine,
    firstLength: lines.length,
    dropped: 0,
    repeatsIds: ids !== undefined && !(yield* areUnique(ids)) && ids.some((cell) => cell !== ''),
  };
}

export function tableOfGrown({ notes, columns, lines }: Grown, options: Options): Table {
  const wanted = wantedColumns(options);
  const shown = columns.filter(({ name, isSpare }) => !isSpare || wanted.includes(name));
  const spare = columns.filter(({ isSpare }) => isSpare).map(({ name }) => name);
  return createTable({
    ...notes,
    columns: shown.map((column) => ({ ...headingOf(column), cells: toCells(column.cells) })),
    lines,
    paths: () => [...new Set([...(notes.paths?.() ?? []), ...spare])],
  });
}

/** A batch's columns in the order of the table's, which gains those that it lacks. Letter case counts only where it must. */
function matchColumns(columns: GrownColumn[], batch: Batch, length: number): BatchColumn[] {
  const matched: BatchColumn[] = [];
  let left = batch.columns;
  // First by the exact names, and then what is left by the plain ones.
  for (const keyOf of [String, plainName]) {
    const free = new Map<string, number[]>();
    columns.forEach(({ name }, place) => {
      if (!matched[place]) free.set(keyOf(name), [...(free.get(keyOf(name)) ?? []), place]);
    });
    left = left.filter((column) => {
      const place = free.get(keyOf(column.name))?.shift();
      if (place !== undefined) matched[place] = column;
      return place === undefined;
    });
  }
  const isFirst = !columns.length;
  for (const column of left) {
    // A later row that lacks some keys is no reason to draw its nested fields.
    const isSpare = column.isSpare || (!isFirst && column.shortName !== undefined);
    matched[columns.length] = column;
    columns.push({ ...headingOf(column), isSpare, isAdded: true, cells: emptyCells(length) });
  }
  return matched;
}

function findIdColumn(grown: Grown, options: Options): string | undefined {
  const { idColumn } = options;
  const table = tableOfGrown(grown, options);
  if (idColumn) return unlessRefused(() => columnFinder(table)('id-column', idColumn))?.name;
  return grown.repeatsIds ? undefined : table.columns.find(({ name }) => isNamed(name, 'id'))?.name;
}

type CellAt = (place: number, row: number) => Cell;

/** The table with the columns of these rows, and the way to their cells. */
function widen(grown: Grown, rows: readonly NewRow[]): { wider: Grown; cellAt: CellAt } {
  const columns = [...grown.columns];
  const matches = new Map<Batch, BatchColumn[]>();
  for (const { batch } of rows) {
    if (!matches.has(batch)) matches.set(batch, matchColumns(columns, batch, grown.lines.length));
    checkCells('the table', grown.lines.length * columns.length);
  }
  const cellAt: CellAt = (place, at) => matches.get(rows[at].batch)?.[place]?.cells.at(rows[at].row) ?? '';
  return { wider: { ...grown, columns }, cellAt };
}

function* applyChange(grown: Grown, change: Change, cellAt: CellAt): Work<Grown> {
  checkCells('the table', change.length * grown.columns.length);
  const columns: GrownColumn[] = [];
  for (const [place, column] of grown.columns.entries()) {
    columns.push({ ...column, cells: yield* changeCells(column.cells, change, (row) => cellAt(place, row)) });
  }
  const lines = shift(grown.lines, change);
  change.places.forEach((place, row) => {
    if (place >= 0) lines[place] = grown.nextLine + row;
  });
  const nextLine = grown.nextLine + change.places.length;
  return { ...grown, columns, lines, nextLine, dropped: grown.dropped + change.dropped };
}

/** New row `n` gets the line `grown.nextLine + n`. */
export function* addRows(grown: Grown, rows: readonly NewRow[], options: Options): Work<Grown> {
  const { wider, cellAt } = widen(grown, rows);
  const idName = findIdColumn(wider, options);
  const idPlace = wider.columns.findIndex(({ name }) => name === idName);
  const known = idPlace < 0 ? undefined : toCells(wider.columns[idPlace].cells);
  const ids = rows.map((_, row) => (known ? `${cellAt(idPlace, row)}` : ''));
  const change = yield* planChange(grown.lines.length, known, ids, options.maxRows);
  checkRowCount(wider.columns, change.length, options);
  return yield* applyChange(wider, change, cellAt);
}

/**
 * The added rows on a first table that has been read anew, as under another `header-row`. Rows keep their places,
 * counted from the end of that table, so what has left or been replaced stays so.
 */
export function* withFirstTable(grown: Grown, first: Table | undefined): Work<Grown> {
  if (!first && !grown.firstLength) return grown;
  const fresh = yield* startGrowing(first);
  const { length } = grown.lines;
  const added = countFrom(0, length).filter((row) => grown.lines[row] >= grown.firstAddedLine);
  // How many rows of the first table are still there: as it was read before, and as it is read now.
  const left = Math.max(0, grown.firstLength - grown.dropped);
  const kept = grown.dropped ? Math.min(left, fresh.firstLength) : fresh.firstLength;
  const batch: Batch = {
    lines: grown.lines,
    columns: grown.columns
      .filter(({ cells, isAdded }) => isAdded || cells.added.some((cell) => cell !== ''))
      .map((column) => ({ ...column, cells: toCells(column.cells) })),
  };
  const { wider, cellAt } = widen(
    fresh,
    Array.from(added, (row) => ({ batch, row })),
  );
  // A row that has replaced one of those stays in its place, and any other goes to the end.
  let end = kept;
  const places = Int32Array.from(added, (row) =>
    row < left && row >= left - kept ? row + kept - left : end++,
  );
  return yield* applyChange(wider, { dropped: fresh.firstLength - kept, length: end, places }, cellAt);
}
