// A scan as a table. The careful path gets the rows at the top, at the bottom and in doubt, and decides on them as it
// would among all the others, which are sure to be data.
import { gather } from '../../../data/dataset.js';
import { LIMITS } from '../../../data/limits.js';
import type { Work } from '../../../data/work.js';
import type { Options } from '../../../options/index.js';
import { textIn } from '../../text/ascii.js';
import { checkRowCount } from '../grid/columns.js';
import { TAIL } from '../grid/footer.js';
import { findTop, type Grid, readGrid, type Top } from '../grid/grid.js';
import { SAMPLE } from '../grid/header.js';
import { splitRows } from '../grid/split.js';
import { PackedCells } from '../packed/cells.js';
import { sliceCells, takeCells } from '../packed/select.js';
import type { Cells, Row, Table } from '../table.js';
import { CellCursor } from './cursor.js';
import { countStarts, type Plan, type Scan, STRIDE } from './scanner.js';

/** A file, and what the scanner has made of it. */
export interface Scanned {
  bytes: Uint8Array;
  plan: Plan;
  scan: Scan;
}

/** The rows from `first` up to `end`. */
type Run = [first: number, end: number];

/** Each row in doubt comes with the one before it, which tells whether a second table starts. */
function runsToCheck({ count, doubtful }: Scan): Run[] {
  // Each end has enough rows that are surely data to fill what the header or the footer is looked for in.
  let [top, bottom] = [SAMPLE + 1, count - TAIL - 1];
  for (const row of doubtful) if (row < top) top++;
  for (const row of doubtful.toReversed()) if (row >= bottom) bottom--;
  const runs: Run[] = [[0, Math.min(top, count)]];
  const between = doubtful.filter((row) => row < bottom).map((row): Run => [row - 1, row + 1]);
  for (const [first, end] of [...between, [bottom, count]]) {
    const last = runs[runs.length - 1];
    if (first <= last[1]) last[1] = Math.max(last[1], end);
    else runs.push([first, end]);
  }
  return runs;
}

function gridOf({ bytes, plan, scan }: Scanned, runs: Run[]): Grid {
  const startOf = (row: number): number =>
    row < scan.count ? scan.starts[row * countStarts(plan)] : bytes.length;
  function* rows(): Generator<Row> {
    for (const [first, end] of runs) {
      yield* splitRows(textIn(bytes, startOf(first), startOf(end)), plan.separator, scan.lines[first]);
    }
  }
  return { rows, prefersPoint: plan.separator === ',' };
}

/** Of the rows in these runs, those whose lines are not `kept`. */
function findDropped(runs: Run[], { lines }: Scan, kept: Table['lines']): number[] {
  const dropped: number[] = [];
  let next = 0;
  for (const [first, end] of runs) {
    for (let row = first; row < end; row++) {
      if (kept[next] === lines[row]) next++;
      else dropped.push(row);
    }
  }
  return dropped;
}

/** A cell stays in the file until it is asked for. */
function cellsOf({ bytes, plan, scan }: Scanned, place: number): PackedCells {
  const startsInRow = countStarts(plan);
  const cursor = new CellCursor(plan.separator.charCodeAt(0));
  cursor.bytes = bytes;
  return new PackedCells(scan.count, scan.columns[place], (row) => {
    cursor.at = scan.starts[row * startsInRow + Math.floor(place / STRIDE)];
    cursor.read();
    for (let passed = place % STRIDE; passed && cursor.hasNext(); passed--) cursor.read();
    return cursor.text();
  });
}

/** Mostly only rows at the top and the bottom are dropped, and then nothing is copied. */
function withoutRows(
  { count, lines }: Scan,
  dropped: number[],
): { lines: Uint32Array; keep(cells: PackedCells): Cells } {
  let first = 0;
  while (dropped[first] === first) first++;
  const end = count - (dropped.length - first);
  if (!(dropped[first] < end)) {
    return { lines: lines.subarray(first, end), keep: (cells) => sliceCells(cells, first, end) };
  }
  const rows = new Uint32Array(count - dropped.length);
  for (let row = 0, next = 0; row < count; row++) {
    if (row === dropped[next]) next++;
    else rows[row - next] = row;
  }
  return { lines: gather(lines, rows), keep: (cells) => takeCells(cells, rows) };
}

/** What the scanner must know of a table. */
export function planOf({ header, headings }: Top): Pick<Plan, 'width' | 'headerStarts'> {
  return { width: headings.length, headerStarts: header.rows.map(({ cells }) => `${cells[0]}`) };
}

/** Nothing where the rows in between may have a say after all: then the careful path must read them. */
export function* tableOfScan(scanned: Scanned, options: Options): Work<Table | undefined> {
  const { plan, scan } = scanned;
  const runs = runsToCheck(scan);
  const grid = gridOf(scanned, runs);
  const top = findTop(grid, options);
  const { width, headerStarts } = planOf(top);
  if (width !== plan.width || headerStarts.some((cell) => !plan.headerStarts.includes(cell))) {
    return undefined;
  }

  // A second table ends the first, whose footer is then among rows that are not checked.
  const isInBody = (row: number): boolean => scan.lines[row] >= top.header.dataLine;
  const mayEndEarly = runs.length > 1 && isInBody(scan.lastLikeHeader);
  let checked: Table;
  try {
    checked = yield* readGrid(grid, options, top);
  } catch (error) {
    if (mayEndEarly || scan.count > LIMITS.ribbons) return undefined;
    throw error;
  }
  const dropped = findDropped(runs, scan, checked.lines);
  const doubtful = new Set(scan.doubtful);
  if (mayEndEarly && dropped.some((row) => isInBody(row) && !doubtful.has(row))) return undefined;

  const { lines, keep } = withoutRows(scan, dropped);
  // The careful path stops at the first row over the limit, and its message has that count.
  checkRowCount(checked.columns, Math.min(lines.length, LIMITS.ribbons + 1), options);
  const columns = checked.columns.map((column, place) => ({
    ...column,
    cells: keep(cellsOf(scanned, place)),
  }));
  return { ...checked, columns, lines };
}
