// Builds small workbooks, for Node and the browser alike. All their rows are made up.
import { strToU8, zipSync } from '../node_modules/fflate/esm/browser.js';

const RELATIONS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';

function relationships(list, base) {
  const tags = list.map(
    ([type, target], at) => `<Relationship Id="r${at}" Type="${base}/${type}" Target="${target}"/>`,
  );
  return `<Relationships>${tags.join('')}</Relationships>`;
}

const escape = (text) => text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

/** A cell is a number, text, `null` for none, or `{ xml }`. Neither cells nor rows get an address. */
export function sheetOf(rows) {
  const cellOf = (cell) => {
    if (typeof cell === 'number') return `<c><v>${cell}</v></c>`;
    return typeof cell === 'string'
      ? `<c t="inlineStr"><is><t>${escape(cell)}</t></is></c>`
      : (cell?.xml ?? '<c/>');
  };
  return `<sheetData>${rows.map((row) => `<row>${row.map(cellOf).join('')}</row>`).join('')}</sheetData>`;
}

/**
 * `sheets` has the rows or the XML of each sheet, by name. Style 1 has the first of `formats`, each a code or a
 * built-in's number. `edit` may change the text of each part.
 */
export function workbook(sheets, more = {}) {
  const { hidden = [], formats = [], strings = '', settings = '', base = RELATIONS, level = 6 } = more;
  const { edit = (xml) => xml } = more;
  const names = Object.keys(sheets);
  const tabs = names.map(
    (name, at) => `<sheet name="${name}" r:id="r${at}"${hidden.includes(name) ? ' state="hidden"' : ''}/>`,
  );
  const codes = formats.map((code, at) =>
    code.length ? `<numFmt numFmtId="${164 + at}" formatCode="${escape(code)}"/>` : '',
  );
  const styles = [0, ...formats].map((code, at) => `<xf numFmtId="${code.length ? 163 + at : code}"/>`);
  const parts = {
    '[Content_Types].xml': '<Types/>',
    '_rels/.rels': relationships([['officeDocument', 'xl/workbook.xml']], base),
    'xl/workbook.xml': `<workbook xmlns:r="${base}">${settings}<sheets>${tabs.join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': relationships(
      [
        ...names.map((_, at) => ['worksheet', `sheets/${at}.xml`]),
        ['styles', '/xl/styles.xml'],
        ['sharedStrings', '../xl/Text.xml'],
      ],
      base,
    ),
    'xl/styles.xml': `<styleSheet><numFmts>${codes.join('')}</numFmts><cellStyleXfs><xf numFmtId="14"/></cellStyleXfs><cellXfs>${styles.join('')}</cellXfs></styleSheet>`,
    'xl/text.xml': `<sst>${strings}</sst>`,
  };
  for (const [at, sheet] of Object.values(sheets).entries()) {
    parts[`xl/sheets/${at}.xml`] = `<worksheet>${Array.isArray(sheet) ? sheetOf(sheet) : sheet}</worksheet>`;
  }
  const packed = Object.entries(parts).map(([name, xml]) => [name, strToU8(edit(xml, name))]);
  return zipSync(Object.fromEntries(packed), { level, mtime: '2020-06-01' });
}

/** The rows of a table of items, as in `tableOf({ A: 1 })`. */
export function tableOf(values) {
  return [['item', 'value'], ...Object.entries(values)];
}
