// Makes a table of a `<table>` that the element has read off the page.
import type { ChartData } from '../../data/chart-data.js';
import { describe, type Warning, warning } from '../../options/error.js';
import type { Options } from '../../options/index.js';
import { noRows } from '../json/rows.js';
import { isValue } from '../table/cells/kinds.js';
import { wantedColumns } from '../table/find.js';
import { tableOfGrid } from '../table/grid/grid.js';
import { isNamed } from '../table/synonyms.js';
import type { Table } from '../table/table.js';
import { isHeadings, type SortedRows, sortRows } from './rows.js';
import { type HtmlCell, type HtmlRow, placeCells, type PlacedRow } from './slots.js';

/** A class, so that no user's JSON can pass for one. */
export class HtmlTable {
  readonly rows: HtmlRow[];

  constructor(rows: HtmlRow[]) {
    this.rows = rows;
  }
}

/** The column that the names of sections make, once an option asks for it. */
const SECTION = 'section';

function isWanted(name: string, options: Options): boolean {
  return wantedColumns(options).some((wanted) => isNamed(name, wanted));
}

/** A hidden cell takes no place, unless it is in a hidden column that an option names. */
function placeSeenCells(rows: HtmlRow[], options: Options, warnings: Warning[]): PlacedRow[] {
  const all = placeCells(rows);
  if (!rows.some(({ cells }) => cells.some(({ hidden }) => hidden))) return all;
  const spared = new Set<HtmlCell | undefined>();
  all[0].slots.forEach((_, x) => {
    const cells = all.map(({ slots }) => slots[x]).filter((cell) => cell?.columns === 1);
    const name = cells.find((cell) => cell?.text)?.text;
    if (!name || !cells.every((cell) => cell?.hidden)) return;
    if (isWanted(name, options)) cells.forEach((cell) => spared.add(cell));
    else {
      warnings.push(
        warning(
          `column ${describe(name)}`,
          'left out, as it is hidden. To read it, name it in an option such as value-column.',
        ),
      );
    }
  });
  return placeCells(
    rows.map((row) => ({ ...row, cells: row.cells.filter((cell) => !cell.hidden || spared.has(cell)) })),
  );
}

/** Under `<th colspan="2">Party`, a column of colour swatches has no text of its own, and is not the party. */
function columnsWithText({ header, body }: SortedRows): number[] {
  const { slots = [] } = header.at(-1) ?? body[0] ?? {};
  const hasText = slots.map((_, x) =>
    body.some(
      (row) => row.slots[x]?.text && row.slots[x] !== row.slots[x - 1] && row.slots[x] !== row.slots[x + 1],
    ),
  );
  const headingsWithText = new Set(slots.filter((_, x) => hasText[x]));
  return [...slots.keys()].filter((x) => hasText[x] || !slots[x] || !headingsWithText.has(slots[x]));
}

/** "Red" above "First" is "Red First". Columns under one heading are "Votes" and "Votes (2)". */
function joinHeader(header: PlacedRow[], columns: number[]): string[] {
  const counts = new Map<HtmlCell | undefined, number>();
  return columns.map((x) => {
    const cells = [...new Set(header.map(({ slots }) => slots[x]))].filter((cell) => cell?.text);
    const name = cells.map((cell) => cell?.text).join(' ');
    const count = (counts.get(cells.at(-1)) ?? 0) + 1;
    counts.set(cells.at(-1), count);
    return name && count > 1 ? `${name} (${count})` : name;
  });
}

export function readHtmlTable({ rows }: HtmlTable, options: Options): Table | ChartData {
  if (!rows.length) return noRows();
  const warnings: Warning[] = [];
  const sorted = sortRows(placeSeenCells(rows, options, warnings), options.headerRow);
  const { header, body, firstSection } = sorted;
  const columns = columnsWithText(sorted);
  const names = joinHeader(header, columns);
  // A cell that spans rows or columns speaks for each of them.
  const data = body.map(({ slots, line }) => ({ cells: columns.map((x) => slots[x]?.text ?? ''), line }));

  if (firstSection && isWanted(SECTION, options) && !names.some((name) => isNamed(name, SECTION))) {
    names.push(SECTION);
    data.forEach(({ cells }, at) => cells.push(body[at].section ?? ''));
  } else if (firstSection) {
    const problem = `left out ${describe(firstSection.cells[0].text)} and any other row that spans the table.`;
    warnings.push(
      warning(
        `row ${firstSection.line}`,
        `${problem} To use them, set color-column or view-column to "${SECTION}".`,
      ),
    );
  }

  const [first] = header;
  // The markup settles what would be guessed at in a file: a header of several rows, or of numbers.
  const isSettled =
    first && (options.headerRow || header.length > 1 || (isHeadings(first) && names.some(isValue)));
  const headerRow = isSettled ? ([first.line, first.line] as const) : options.headerRow;
  const all = first ? [{ cells: names, line: first.line }, ...data] : data;
  const grid = { rows: () => all, prefersPoint: false, hasNoTitle: true };
  const table = tableOfGrid(grid, { ...options, headerRow });
  return { ...table, warnings: [...warnings, ...sorted.warnings, ...table.warnings] };
}
