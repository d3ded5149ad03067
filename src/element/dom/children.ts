// The data that a page puts inside the tag.

const DATA_CHILD = 'script[type$="json" i],script[type$="csv" i],script[type$="values" i],table';

/** The text of each cell, by row and column. The footer is left out. */
function readGrid(table: HTMLTableElement): string[][] {
  const rows = [...table.rows].filter((row) => row.parentNode !== table.tFoot);
  const grid = rows.map((): string[] => []);
  rows.forEach((row, y) => {
    let x = 0;
    for (const cell of row.cells) {
      // Places that a cell from above reaches into are taken.
      while (x in grid[y]) x++;
      // A cell that spans rows speaks for each of them.
      const text = cell.textContent.replace(/\s+/g, ' ').trim();
      for (const cells of grid.slice(y, y + Math.max(1, cell.rowSpan))) cells[x] = text;
      x += cell.colSpan;
    }
  });
  return grid.map((cells) => Array.from(cells, (cell) => cell ?? ''));
}

/** The text of a child script, or the cells of a child table. */
export function readChild(host: Element): string | string[][] | undefined {
  const child = host.querySelector(DATA_CHILD);
  return child instanceof HTMLTableElement ? readGrid(child) : (child?.textContent ?? undefined);
}

/** Whether the HTML parser may still add children. */
export function isBeingParsed(host: Element): boolean {
  return document.readyState === 'loading' && !host.nextSibling;
}
