import type { Lookup, Records } from '../../data/dataset.js';
import { checkLinks } from '../../data/links.js';
import type { Work } from '../../data/work.js';
import type { Warning } from '../../options/error.js';
import type { Options } from '../../options/index.js';
import type { FindColumn } from './find.js';
import { rowsWhere } from './packed/search.js';
import { Shape, VALUE_SHAPES } from './packed/shapes.js';
import { areUnique } from './packed/unique.js';
import { isNamed } from './synonyms.js';
import { type Cells, placeOfCell, type Table, type TableColumn } from './table.js';

/** Those that are known to be ids. A change of `filter` need not look at them again. */
const uniqueIds = new WeakSet<Cells>();

function* areIds(cells: Cells): Work<boolean> {
  if (uniqueIds.has(cells)) return true;
  const blanks = yield* rowsWhere(cells, (cell) => cell === '', [Shape.text, ...VALUE_SHAPES], 1);
  if (blanks.length || !(yield* areUnique(cells))) return false;
  uniqueIds.add(cells);
  return true;
}

function* findIds(columns: readonly TableColumn[]): Work<TableColumn | undefined> {
  for (const column of columns) {
    if (!isNamed(column.name, 'id')) continue;
    const { unfiltered, cells } = column;
    if ((unfiltered && (yield* areIds(unfiltered))) || (yield* areIds(cells))) return column;
  }
  return undefined;
}

/** Cells as texts, with `skipped` empty ones before them. Packed cells stay in their file until they are asked for. */
export function textsOf(cells: Cells, skipped = 0): Lookup<string> {
  const length = cells.length + skipped;
  const at = (place: number): string => (place < skipped ? '' : `${cells.at(place - skipped)}`);
  return cells.packing ? { length, at } : Array.from({ length }, (_, place) => at(place));
}

/** The ids, links and fields of a table's rows, if it has any. */
export function* readRecords(
  table: Table,
  find: FindColumn,
  { idColumn, linkColumn, tooltipColumns = [] }: Options,
): Work<{ records?: Records; warnings: Warning[] }> {
  const id = idColumn ? find('id-column', idColumn) : yield* findIds(table.columns);
  const link = linkColumn ? find('link-column', linkColumn) : undefined;
  const fields = tooltipColumns
    .map((wanted) => find('tooltip-columns', wanted))
    .map(({ name, cells }) => ({ name, cells }));
  if (!id && !link && !fields.length) return { warnings: [] };
  const links = link && textsOf(link.cells);
  const warnings = links ? yield* checkLinks(links, (row) => placeOfCell(table, row, link)) : [];
  return { records: { ids: id?.cells, links, fields }, warnings };
}
