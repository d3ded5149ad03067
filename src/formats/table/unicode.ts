import type { TableColumn } from './table.js';

/**
 * "Café" with a composed é, as Windows writes it, and with a combining accent, as macOS does, is one name.
 * A name that the column has in one form only keeps it.
 */
export function withOneUnicodeForm(column: TableColumn): TableColumn {
  const spellings = new Map<string, number>();
  let hasTwoForms = false;
  for (const cell of new Set(column.cells)) {
    if (typeof cell === 'number') continue;
    const composed = cell.normalize();
    const count = (spellings.get(composed) ?? 0) + 1;
    spellings.set(composed, count);
    hasTwoForms ||= count > 1;
  }
  if (!hasTwoForms) return column;
  const cells = column.cells.map((cell) => {
    const composed = `${cell}`.normalize();
    return (spellings.get(composed) ?? 0) > 1 ? composed : cell;
  });
  return { name: column.name, cells };
}
