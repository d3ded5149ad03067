import { decode } from '../dist/formats/decode.js';
import { columnsOf } from '../dist/formats/index.js';
import { markupBlock } from './markup.js';

const find = (selector) => document.querySelector(selector);
const chart = find('lexicon-rainbow');
const ROLES = ['Item', 'Value', 'Start', 'End', 'Name', 'Color', 'View'];
/** A longer file is embedded by its address. */
const INLINE = 20_000;

/** Each attribute's label, and its values with theirs. */
const LAYOUT = {
  'ordinal-mode': ['At the top', { stackEqual: 'Equal shares', stack: 'By length', none: 'Whole item' }],
  mode: ['Within an item', { stack: 'End to end', intervalize: 'All from zero' }],
  'g-mode': ['Between items', { stack: 'End to end', justify: 'Side by side' }],
  sort: ['Sort', { '>': 'Ascending', '<': 'Descending', '|<|': 'Longest first', 's>': 'By name' }],
  scale: ['Scale', { linear: 'Linear', log: 'Log', symlog: 'Symlog', time: 'Time' }],
  decimal: ['Decimal mark', { point: '1.5', comma: '1,5' }],
  'date-order': ['Dates', { dmy: 'Day first', mdy: 'Month first', ymd: 'Year first' }],
  theme: ['Theme', { classic: 'Classic' }],
};

let source = { text: '', name: '' };

function choice(name, title, options) {
  const select = Object.assign(document.createElement('select'), { name });
  select.append(new Option('Automatic', ''), ...options.map(([value, label]) => new Option(label, value)));
  const label = document.createElement('label');
  label.append(title, select);
  return label;
}

function showEmbed() {
  const { text, name } = source;
  const inline = text.length <= INLINE && !/<\/script|<!--/i.test(text);
  const escape = (value) => value.replaceAll('&', '&amp;').replaceAll('"', '&quot;');
  const pairs = [
    ...(inline ? [] : [['src', name]]),
    ...[...chart.attributes].map((one) => [one.name, one.value]),
  ];
  const attributes = pairs.map(([key, value]) => ` ${key}="${escape(value)}"`).join('');
  const type = /^\s*[[{]/.test(text) ? 'application/json' : 'text/csv';
  const inside = inline ? `\n<script type="${type}">\n${text.trimEnd()}\n</script>\n` : '';
  const script = '<script src="lexicon-rainbow.min.js"></script>';
  find('#embed').replaceChildren(
    markupBlock(`${script}\n<lexicon-rainbow${attributes}>${inside}</lexicon-rainbow>`),
  );
  find('#hint').textContent = `Put lexicon-rainbow.min.js${inline ? '' : ` and ${name}`} beside your page.`;
}

function applyChoices() {
  for (const { name, value } of find('#choices').elements) {
    if (value) chart.setAttribute(name, value);
    else chart.removeAttribute(name);
  }
  showEmbed();
}

/** `content` is text or bytes. What is wrong with it, the chart says. */
function open(content, name) {
  let columns = [];
  source = { text: '', name };
  try {
    source.text = decode(content);
    columns = columnsOf(content);
  } catch (error) {
    if (error.name !== 'RainbowError') throw error;
  }
  const chosen = new FormData(find('#choices'));
  const options = columns.map((column) => [column, column]);
  const lists = columns.length
    ? ROLES.map((role) => choice(`${role.toLowerCase()}-column`, role, options))
    : [];
  for (const role of ROLES) chart.removeAttribute(`${role.toLowerCase()}-column`);
  find('#columns').replaceChildren(...lists);
  for (const { lastChild: select } of lists)
    if (columns.includes(chosen.get(select.name))) select.value = chosen.get(select.name);
  chart.input = source.text || content;
  applyChoices();
}

async function openFile(file) {
  if (!file) return;
  find('#choices').reset();
  open(new Uint8Array(await file.arrayBuffer()), file.name);
  find('#text').value = source.text.length <= INLINE ? source.text : '';
}

async function download(type) {
  await chart.settled;
  if (!chart.layout) return;
  const file = type === 'png' ? await chart.toPNG() : new Blob([chart.toSVG()], { type: 'image/svg+xml' });
  const href = URL.createObjectURL(file);
  Object.assign(document.createElement('a'), { href, download: `chart.${type}` }).click();
  setTimeout(() => URL.revokeObjectURL(href), 10_000);
}

find('#layout').append(
  ...Object.entries(LAYOUT).map(([name, [title, options]]) => choice(name, title, Object.entries(options))),
);
find('#choices').onchange = applyChoices;
find('#text').oninput = ({ target }) => open(target.value, 'data.csv');
find('#file').onchange = ({ target }) => openFile(target.files[0]);
for (const button of find('#downloads').children) button.onclick = () => download(button.value);
chart.addEventListener('rainbow-change', showEmbed);
for (const type of ['dragover', 'dragleave', 'drop']) {
  addEventListener(type, (event) => {
    if (!event.dataTransfer.types.includes('Files')) return;
    event.preventDefault();
    document.documentElement.classList.toggle('dropping', type === 'dragover');
    if (type === 'drop') openFile(event.dataTransfer.files[0]);
  });
}

open(find('#text').value, 'data.csv');
find('[name=item-column]').value = 'team';
find('[name=name-column]').value = 'task';
applyChoices();
