// The first rows of the file, under what was made of each column.
import { create, find } from './dom.js';

const ROWS = 5;
const LONGEST = 200;
const USES = {
  item: 'Item',
  value: 'Value',
  start: 'Start',
  end: 'End',
  name: 'Name',
  color: 'Colour',
  view: 'View',
  weight: 'Width',
  items: 'An item',
  views: 'A view',
  id: 'Id',
  link: 'Link',
  tooltip: 'Tooltip',
  filter: 'Filter',
};

const alignment = ({ kind }) => (kind === 'number' || kind === 'year' ? 'number' : '');
const count = (number, noun) => `${number.toLocaleString('en')} ${noun}${number === 1 ? '' : 's'}`;

function createHeader(column, isSettled) {
  const uses = column.uses.map((use) => USES[use]).join(', ');
  return create(
    'th',
    { scope: 'col', className: alignment(column) },
    create('span', { className: 'name' }, column.name || '(no name)'),
    create('span', { className: 'kind' }, column.kind),
    create('span', { className: uses ? 'use taken' : 'use' }, uses || (isSettled ? 'Not used' : 'Undecided')),
  );
}

function createTable({ columns, rowCount, isSettled }) {
  const createCell = (column, row) =>
    create('td', { className: alignment(column) }, `${column.cells[row]}`.slice(0, LONGEST));
  const rows = Array.from({ length: Math.min(ROWS, rowCount) }, (_, row) =>
    create('tr', {}, ...columns.map((column) => createCell(column, row))),
  );
  const header = create('tr', {}, ...columns.map((column) => createHeader(column, isSettled)));
  return create('table', {}, create('thead', {}, header), create('tbody', {}, ...rows));
}

function createExcerpt(text) {
  const lines = text.slice(0, 50_000).split(/\r\n?|\n/, ROWS + 1);
  return create('pre', {}, lines.map((line) => line.slice(0, LONGEST)).join('\n'));
}

function describe(file, table) {
  if (file.problem) return 'could not be read.';
  if (!table && file.text === undefined) return 'no table has been read from it yet.';
  if (!table) return 'not read as a table with named columns. This is how it begins.';
  const shown = table.rowCount > ROWS ? ` These are the first ${ROWS}.` : '';
  return `${count(table.columns.length, 'column')} and ${count(table.rowCount, 'row')}.${shown}`;
}

export function showTable({ file, table }) {
  const ownName = file.isTyped ? 'Your rows' : file.name;
  const name = create('strong', {}, file.isSample ? 'A made-up sample' : ownName);
  find('#about').replaceChildren(name, `: ${describe(file, table)}`);
  find('#table').hidden = !table && file.text === undefined;
  find('#table').replaceChildren(table ? createTable(table) : createExcerpt(file.text ?? ''));
}
