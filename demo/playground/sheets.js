// The list of a workbook's sheets, above its table.
import { find } from './dom.js';

const list = find('#sheet');

export function listenForSheets(onSheet) {
  list.onchange = () => onSheet(list.value);
}

export function showSheets({ content }, { table = '' }) {
  const names = content?.sheetNames ?? [];
  find('#sheets').hidden = names.length < 2;
  list.replaceChildren(new Option('Automatic', ''), ...names.map((name) => new Option(name, name)));
  list.value = table;
}
