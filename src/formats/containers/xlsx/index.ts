// Excel's workbooks, by ECMA-376. It loads on demand.
import { describe, type Warning, warning } from '../../../options/error.js';
import type { Options } from '../../../options/index.js';
import type { Container, Contents } from '../opener.js';
import { chooseSheet } from './choose.js';
import { withDecimalComma } from './formats.js';
import { openWorkbook, type Worksheet } from './workbook.js';

function warnOfFormulas(sheet: Worksheet): Warning[] {
  const { uncalculated } = sheet.read();
  if (!uncalculated.length) return [];
  const count = uncalculated.length > 1 ? `${uncalculated.length} formulas have` : 'a formula has';
  const advice = 'Open the workbook in a spreadsheet program, recalculate it, and save it.';
  const place = `sheet ${describe(sheet.name)}, row ${uncalculated[0]}`;
  return [warning(place, `${count} no saved result. ${advice}`)];
}

function read(sheets: Worksheet[], { table, decimal }: Options): Contents {
  const { sheet, warnings } = chooseSheet(sheets, table);
  let { rows } = sheet.read();
  if (decimal === ',' || decimal === 'comma') {
    rows = rows.map(({ line, cells }) => ({ line, cells: cells.map(withDecimalComma) }));
  }
  return { rows, warnings: [...warnings, ...warnOfFormulas(sheet)] };
}

export function open(bytes: Uint8Array): Container {
  const sheets = openWorkbook(bytes);
  return { sheetNames: sheets.map(({ name }) => name), read: (options) => read(sheets, options) };
}
