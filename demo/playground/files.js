// The ways in: a file that is opened or dropped, and rows that are pasted or typed.
import { checkLimit } from '../../dist/data/limits.js';
import { isOpened, openContent } from '../../dist/formats/containers/open.js';
import { NamedFile } from '../../dist/formats/file.js';
import { inlineContent } from '../../dist/formats/inline.js';
import { decode } from '../../dist/formats/text/decode.js';
import { isJSON } from '../../dist/formats/json/syntax.js';
import { find, turns } from './dom.js';

/** A text box is slow with more letters than this. */
const EDITABLE = 200_000;

const box = find('#text');
const takeTurn = turns();

function nameFor(text) {
  if (isJSON(text)) return 'data.json';
  return text.includes('\t') ? 'data.tsv' : 'data.csv';
}

/**
 * A file has `content` for a chart, which is also its `text` unless it is a workbook or Parquet, or else a `problem`.
 * One that `isTyped` is not on the user's disk.
 */
function fromText(content) {
  try {
    const text = decode(content);
    return { name: nameFor(text), content: text, text, isTyped: true };
  } catch ({ message }) {
    return { name: 'data.csv', problem: message, isTyped: true };
  }
}

/** The file as it reads in an encoding, which may mend its problem. */
export function withEncoding(file, encoding) {
  if (file.isTyped || !file.content || isOpened(file.content)) return file;
  const { name, content } = file;
  try {
    return { name, content, text: inlineContent(content, { encoding }).input };
  } catch ({ message }) {
    return { name, content, problem: message };
  }
}

async function fromDisk(file) {
  try {
    checkLimit('', 'bytes', file.size);
    const content = await openContent(new NamedFile(await file.arrayBuffer(), file.name));
    return withEncoding({ name: file.name, content });
  } catch ({ message }) {
    return { name: file.name, problem: message };
  }
}

export function showInBox({ content, text = '' }) {
  const fits = text.length <= EDITABLE && !isOpened(content);
  box.value = fits ? text : '';
  const reason = isOpened(content) ? 'This kind of file cannot be edited' : 'The file is too long to edit';
  box.placeholder = fits ? '' : `${reason} here. What you paste takes its place.`;
}

export const sample = { ...fromText(box.defaultValue), isSample: true };

/** `onFile` also hears whether the file is an edit of the one before. */
export function listenForFiles(onFile) {
  async function open(reading) {
    const isNewest = takeTurn();
    const file = await reading;
    if (!isNewest()) return;
    showInBox(file);
    onFile(file, false);
  }

  find('#open').onclick = () => find('#file').click();
  find('#file').onchange = ({ target }) => {
    if (target.files.length) open(fromDisk(target.files[0]));
    // The same file may be opened again, once it is mended.
    target.value = '';
  };
  box.oninput = () => {
    takeTurn();
    onFile(fromText(box.value), true);
  };
  addEventListener('paste', (event) => {
    const { files } = event.clipboardData;
    const text = event.clipboardData.getData('text/plain');
    if (event.composedPath()[0].matches?.('input, textarea')) return;
    // A stray word must not replace the chart. Text comes first, as a spreadsheet also gives a picture of its cells.
    if (/[\n\t]/.test(text.trim()) || isJSON(text)) open(fromText(text));
    else if (files.length) open(fromDisk(files[0]));
  });
  for (const type of ['dragover', 'dragleave', 'drop']) {
    addEventListener(type, (event) => {
      const { types, files } = event.dataTransfer;
      if (!types.includes('Files')) return;
      event.preventDefault();
      document.documentElement.classList.toggle('dropping', type === 'dragover');
      if (type === 'drop' && files.length) open(fromDisk(files[0]));
    });
  }
}
