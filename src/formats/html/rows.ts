// Tells what each row of an HTML table is for.
import { describe, reject, type Warning, warning } from '../../options/error.js';
import type { HeaderRows } from '../../options/reading-types.js';
import { isValue } from '../table/cells/kinds.js';
import type { PlacedRow } from './slots.js';

export interface NumberedRow extends PlacedRow {
  /** From 1, among the rows that a reader sees. */
  line: number;
  /** The text of the last row above it that spans the table. */
  section?: string;
}

export interface SortedRows {
  header: NumberedRow[];
  body: NumberedRow[];
  /** The first row that heads a section, if any does. */
  firstSection?: NumberedRow;
  warnings: Warning[];
}

function textsOf({ slots }: PlacedRow): string[] {
  return slots.map((cell) => cell?.text ?? '');
}

function firstText(row: PlacedRow): string {
  return describe(textsOf(row).find(Boolean));
}

/** A title, a section's name or a note: `<td colspan="3">North</td>`, or a lone `<th>`. */
function isBanner({ cells, slots }: PlacedRow): boolean {
  const [cell] = cells;
  const isAlone = cells.length === 1 && slots.length > 1 && slots.every((one) => !one || one === cell);
  return isAlone && (cell.columns > 1 || cell.isHeading);
}

/** In `<thead>`, or of `<th>` only. The corner above the rows' own headings is often an empty `<td>`. */
export function isHeadings({ part, cells }: PlacedRow): boolean {
  const filled = cells.filter(({ text }) => text);
  return part === 'head' || (filled.length > 0 && filled.every(({ isHeading }) => isHeading));
}

/** `<th>2017<th>2021` goes on with a header only below a cell that spans, where `<th>World<th>8000` is a bold row of data. */
function continuesHeader(row: PlacedRow, above: PlacedRow): boolean {
  if (row.part === 'head') return above.part === 'head';
  if (above.part === 'head' || isBanner(row) || !isHeadings(row)) return false;
  const spanning = above.cells.filter(({ columns, rows }) => columns > 1 || rows > 1);
  const parts = (cell: unknown): boolean => row.slots.filter((_, x) => above.slots[x] === cell).length > 1;
  const isUnderSpan = spanning.some(
    (cell) => cell.rows > 1 || (parts(cell) && row.slots[0] !== row.slots[1]),
  );
  return isUnderSpan || !textsOf(row).some(isValue);
}

/** A header that is hidden, as on a phone, still names the columns. A table that is folded away keeps all its rows. */
function seenRows(rows: PlacedRow[]): PlacedRow[] {
  const plain = rows.filter((row) => !isBanner(row) && row.part !== 'foot');
  const firstData = plain.findIndex((row) => !isHeadings(row));
  const kinds = firstData < 0 ? [plain] : [plain.slice(0, firstData), plain.slice(firstData)];
  const spared = new Set(kinds.filter((kind) => kind.every(({ hidden }) => hidden)).flat());
  return rows.filter((row) => !row.hidden || spared.has(row));
}

/** Where the header starts, and where the rows below it do. */
function findHeader(rows: PlacedRow[], headerRow: HeaderRows | undefined): [number, number] {
  if (headerRow === 'none') return [0, 0];
  if (headerRow) {
    const [first, last] = headerRow;
    return last > rows.length
      ? reject('header-row', last, `one of the table's ${rows.length} rows`)
      : [first - 1, last];
  }
  const start = Math.max(
    0,
    rows.findIndex((row) => !isBanner(row) && textsOf(row).some(Boolean)),
  );
  let end = start + 1;
  while (end < rows.length && isHeadings(rows[start]) && continuesHeader(rows[end], rows[end - 1])) end++;
  return [start, end];
}

function hasValues(row: PlacedRow): boolean {
  return !isBanner(row) && textsOf(row).some(isValue);
}

/** A long table says its header again, in its middle or at its foot. */
function repeats(header: PlacedRow[]): (row: PlacedRow) => boolean {
  const keyOf = (row: PlacedRow): string => textsOf(row).join('\n');
  const keys = new Set(header.map(keyOf));
  return (row) => keys.has(keyOf(row));
}

function warnOfFooter(footer: NumberedRow | undefined): Warning[] {
  if (!footer) return [];
  const problem = `left out the <tfoot>, with ${firstText(footer)}.`;
  return [warning(`row ${footer.line}`, `${problem} To draw it, move it into <tbody>.`)];
}

function warnOfHidden(all: PlacedRow[], seen: ReadonlySet<PlacedRow>): Warning[] {
  const hidden = all.filter((row) => !seen.has(row) && hasValues(row));
  if (!hidden.length) return [];
  const more = hidden.length > 1 ? ` and ${hidden.length - 1} more` : '';
  const problem = `left out the hidden row ${firstText(hidden[0])}${more}.`;
  return [warning('<table>', `${problem} To draw a row, show it.`)];
}

export function sortRows(all: PlacedRow[], headerRow: HeaderRows | undefined): SortedRows {
  const seen = seenRows(all);
  const rows = seen.map((row, at): NumberedRow => ({ ...row, line: at + 1 }));
  const [start, end] = findHeader(rows, headerRow);
  const header = rows.slice(start, end).filter((row) => headerRow || end - start === 1 || !isBanner(row));
  const repeatsHeader = repeats(header);
  const body: NumberedRow[] = [];
  let banner: NumberedRow | undefined;
  let firstSection: NumberedRow | undefined;
  for (const row of rows.slice(end)) {
    if (row.part === 'foot' || (isHeadings(row) && repeatsHeader(row))) continue;
    if (isBanner(row)) {
      if (row.cells[0].text) banner = row;
    } else if (textsOf(row).some(Boolean)) {
      firstSection ??= banner;
      body.push({ ...row, section: banner?.cells[0].text });
    }
  }
  const footer = rows.find((row) => row.part === 'foot' && hasValues(row) && !repeatsHeader(row));
  const warnings = [...warnOfFooter(footer), ...warnOfHidden(all, new Set(seen))];
  return { header, body, firstSection, warnings };
}
