import { columnsOf } from '../dist/formats/index.js';
import { decode } from '../dist/formats/text/decode.js';
import { dashed, namesOn, rowOf } from '../dist/options/index.js';
import { column } from '../dist/options/types.js';
import { markupBlock } from './markup.js';

const find = (selector) => document.querySelector(selector);
const chart = find('lexicon-rainbow');
/** A longer file is embedded by its address. */
const INLINE = 20_000;

/** The options that have a control. Those that name a column get theirs anew for each file. */
const CONTROLS = namesOn('attribute')
  .filter((name) => rowOf(name).control)
  .map((name) => ({ name: dashed(name), type: rowOf(name).type, ...rowOf(name).control }));
const COLUMN_CONTROLS = CONTROLS.filter(({ type }) => type === column);
const OTHER_CONTROLS = CONTROLS.filter(({ type }) => type !== column);

let source = { text: '', name: '' };

/** A list, where there are `choices` from value to label, and else a text box. */
function createControl({ name, label }, choices) {
  const field = Object.assign(document.createElement(choices ? 'select' : 'input'), { name });
  if (choices)
    field.append(new Option('Automatic', ''), ...choices.map(([value, text]) => new Option(text, value)));
  const control = document.createElement('label');
  control.append(label, field);
  return control;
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
  const choices = columns.map((header) => [header, header]);
  const lists = columns.length ? COLUMN_CONTROLS.map((control) => createControl(control, choices)) : [];
  for (const control of COLUMN_CONTROLS) chart.removeAttribute(control.name);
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
  ...OTHER_CONTROLS.map((control) =>
    createControl(control, control.choices && Object.entries(control.choices)),
  ),
);
find('#choices').onchange = applyChoices;
find('#choices').onsubmit = (event) => event.preventDefault();
find('#text').oninput = ({ target }) => open(target.value, 'data.csv');
find('#file').onchange = ({ target }) => openFile(target.files[0]);
for (const button of find('#downloads').children)
  button.onclick = () => download(button.value).catch(({ message }) => alert(message));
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
