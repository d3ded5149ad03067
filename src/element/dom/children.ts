// The data that a page puts inside the tag.
import { dashed, namesOn, SOURCE_OPTIONS } from '../../options/index.js';
import { nearest } from '../../options/suggest.js';
import type { GivenSource } from '../../options/types.js';

const DATA_CHILD = 'script[type$="json" i],script[type$="csv" i],script[type$="values" i],table';

/** Children that are not rendered have no computed style, so only their markup can say that they are hidden. */
function isUnseen(element: HTMLElement): boolean {
  const { display, visibility } = element.style ?? {};
  return (
    element.matches('[hidden], .sortkey, style, script') || display === 'none' || visibility === 'hidden'
  );
}

/** The text that a reader sees, without hidden sort keys and footnote marks. */
function textOf(parent: Element): string {
  let text = '';
  for (const child of parent.childNodes) {
    if (child instanceof Text) text += child.data;
    if (!(child instanceof Element) || isUnseen(child as HTMLElement)) continue;
    const inner = child.localName === 'br' ? ' ' : textOf(child);
    if (child.localName !== 'sup') text += inner;
    // The 3 of "2×10³" is a power. Marked as one, the cell is refused and not misread.
    else if (/[×x·]\s*10$/.test(text)) text += `^${inner}`;
    // "m²" and "1st" are no footnotes, but a mark in brackets is, and any other after a number.
    else if (
      !/^\s*[[(*†‡]/.test(inner) &&
      (!/[\d%)]\s*$/.test(text) || /^(st|nd|rd|th|e|er|re)$/.test(inner))
    ) {
      text += inner;
    }
  }
  return text;
}

/** A first row of one cell that spans the table. */
function isTitle({ cells }: HTMLTableRowElement): boolean {
  return cells.length === 1 && cells[0].colSpan > 1;
}

/** The text of each cell, by row and column. A title and the footer are left out. */
function readGrid(table: HTMLTableElement): string[][] {
  const rows = [...table.rows].filter((row) => row.parentNode !== table.tFoot);
  while (rows.length > 1 && isTitle(rows[0])) rows.shift();
  const grid = rows.map((): string[] => []);
  rows.forEach((row, y) => {
    let x = 0;
    for (const cell of row.cells) {
      // Places that a cell from above reaches into are taken.
      while (x in grid[y]) x++;
      // A cell that spans rows speaks for each of them.
      const text = textOf(cell).replace(/\s+/g, ' ').trim();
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

/** The `<source>` children, with those of their attributes that are options or seem meant for one. */
export function readSourceTags(host: Element): GivenSource[] {
  const names = ['src', 'input', ...SOURCE_OPTIONS.map(dashed)];
  const isChartOption = (name: string): boolean =>
    namesOn('attribute').some((option) => dashed(option) === name);
  return Array.from(host.querySelectorAll('source:not(picture *, video *, audio *)'), ({ attributes }) => {
    const ours = [...attributes].filter(
      ({ name }) => isChartOption(name) || names.includes(name) || isSlip(name, names),
    );
    return Object.fromEntries(ours.map(({ name, value }) => [name, value]));
  });
}

/** Whether an attribute that we do not know is nearly one of `names`, and no standard one or a framework's. */
export function isSlip(attribute: string, names: string[]): boolean {
  const isForeign =
    /^(data-|aria-|ng-|on|_)/.test(attribute) ||
    /^(class|type|part|exportparts|media|ref|is)$/.test(attribute);
  const isStandard = attribute in HTMLElement.prototype || attribute === 'tabindex';
  return !isForeign && !isStandard && !names.includes(attribute) && nearest(attribute, names) !== undefined;
}

/** Whether the HTML parser may still add children. */
export function isBeingParsed(host: Element): boolean {
  return document.readyState === 'loading' && !host.nextSibling;
}
