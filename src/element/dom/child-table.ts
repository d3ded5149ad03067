// Reads a child `<table>` off the page. What its rows mean is for `formats/html`.
import type { HtmlRow } from '../../formats/html/slots.js';
import { HtmlTable } from '../../formats/html/table.js';
import { isHidden, seenText, type StyleOf } from './seen-text.js';

const PARTS: Record<string, HtmlRow['part'] | undefined> = { thead: 'head', tfoot: 'foot' };

/** The page's stylesheets count, unless they are out of reach or hide the whole table until the chart is there. */
function stylesIn(table: HTMLTableElement): StyleOf {
  const { display, visibility } = getComputedStyle(table);
  const isStyled =
    display &&
    visibility !== 'hidden' &&
    [...table.querySelectorAll('td')].some((cell) => getComputedStyle(cell).display !== 'none');
  const none = document.createElement('span').style;
  return isStyled
    ? (element) => getComputedStyle(element)
    : (element) => (element as HTMLElement).style ?? none;
}

function readRows(table: HTMLTableElement): HtmlRow[] {
  const styleOf = stylesIn(table);
  const rows = [...table.rows];
  // A cell spans no further than the end of its group of rows, and `rowspan="0"` just so far.
  const ends = new Map(rows.map(({ parentElement }, y) => [parentElement, y + 1]));
  return rows.map((row, y) => {
    const group = row.parentElement as HTMLElement;
    const left = (ends.get(group) as number) - y;
    return {
      part: PARTS[group.localName] ?? 'body',
      hidden: isHidden(row, styleOf) || (group !== table && isHidden(group, styleOf)),
      cells: Array.from(row.cells, (cell) => ({
        text: seenText(cell, styleOf),
        isHeading: cell.localName === 'th',
        columns: cell.colSpan,
        rows: Math.min(cell.rowSpan || left, left),
        // A cell inherits the `collapse` of its row.
        hidden: isHidden(cell, styleOf) && styleOf(row).visibility !== 'collapse',
      })),
    };
  });
}

/** A child that no slot takes has no computed style, so it gets a slot while it is read. */
export function readChildTable(host: Element, table: HTMLTableElement): HtmlTable {
  const slot = document.createElement('slot');
  // Under `display: none`, WebKit would keep the styles of the last reading. It is gone before anything is painted.
  Object.assign(slot.style, {
    display: 'block',
    position: 'fixed',
    visibility: 'visible',
    fontSize: 'medium',
  });
  host.shadowRoot?.append(slot);
  try {
    return new HtmlTable(readRows(table));
  } finally {
    slot.remove();
  }
}
