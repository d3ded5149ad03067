import type { Records } from '../../data/dataset.js';
import { checkLinks } from '../../data/links.js';
import { describe, type Warning } from '../../options/error.js';
import type { Options } from '../../options/index.js';
import type { FindColumn } from './find.js';
import { isNamed } from './synonyms.js';
import type { Table, TableColumn } from './table.js';

function isUniqueId({ name, cells }: TableColumn): boolean {
  return isNamed(name, 'id') && !cells.includes('') && new Set(cells).size === cells.length;
}

/** The ids, links and fields of a table's rows, if it has any. */
export function readRecords(
  { columns, lines }: Table,
  find: FindColumn,
  { idColumn, linkColumn, tooltipColumns = [] }: Options,
): { records?: Records; warnings: Warning[] } {
  const id = idColumn ? find('id-column', idColumn) : columns.find(isUniqueId);
  const link = linkColumn ? find('link-column', linkColumn) : undefined;
  const fields = tooltipColumns
    .map((wanted) => find('tooltip-columns', wanted))
    .map(({ name, cells }) => ({ name, cells }));
  if (!id && !link && !fields.length) return { warnings: [] };
  const links = link?.cells.map(String);
  return {
    records: { ids: id?.cells, links, fields },
    warnings: checkLinks(links ?? [], (row) => `row ${lines[row]}, column ${describe(link?.name)}`),
  };
}
