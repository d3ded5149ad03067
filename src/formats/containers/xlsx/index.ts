// Excel's workbooks, by ECMA-376. It loads on demand.
import { describe, type Warning, warning } from '../../../options/error.js';
import type { Options } from '../../../options/index.js';
import type { Container, Contents } from '../opener.js';
import { chooseSheet } from './choose.js';
import { withDecimalComma } from './formats.js';
import { openWorkbook, type Tab } from './workbook.js';

function warnOfFormulas(tab: Tab): Warning[] {
  const { uncalculated } = tab.read();
  if (!uncalculated.length) return [];
  const count = uncalculated.length > 1 ? `${uncalculated.length} formulas have` : 'a formula has';
  const advice = 'Open the workbook in a spreadsheet program, recalculate it, and save it.';
  const place = `sheet ${describe(tab.name)}, row ${uncalculated[0]}`;
  return [warning(place, `${count} no saved result. ${advice}`)];
}

function read(tabs: Tab[], { table, decimal }: Options): Contents {
  const { tab, warnings } = chooseSheet(tabs, table);
  let { rows } = tab.read();
  if (decimal === ',' || decimal === 'comma') {
    rows = rows.map(({ line, cells }) => ({ line, cells: cells.map(withDecimalComma) }));
  }
  return { rows, warnings: [...warnings, ...warnOfFormulas(tab)] };
}

export function open(bytes: Uint8Array): Container {
  const tabs = openWorkbook(bytes);
  return { sheetNames: tabs.map(({ name }) => name), read: (options) => read(tabs, options) };
}
