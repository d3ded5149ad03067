// The ways out. Each is made from the file and the choices, never from what an element last drew.
import { writePage } from '../../dist/draw/export/page.js';
import { download } from '../../dist/element/export/download.js';
import { formatOf } from '../../dist/formats/containers/open.js';
import { inlineContent } from '../../dist/formats/inline.js';
import { markupBlock } from '../markup.js';
import { drawAside } from './chart.js';
import { isInline, writeCommand, writeEmbed, writeShortcode } from './code.js';
import { create, find } from './dom.js';

const SCRIPT = find('script[src$="lexicon-rainbow.min.js"]').src;

async function fetchScript() {
  const response = await fetch(SCRIPT);
  if (!response.ok) throw new Error(`The server answered ${response.status} for the chart's script.`);
  return response.text();
}

/** For each kind of file, what makes it of a chart that has been drawn without an error. */
const WRITERS = {
  svg: (chart) => chart.toSVG(),
  png: (chart) => chart.toPNG(),
  async html({ layout }, { content }, choices) {
    const title = layout.figure.heading ?? choices.label ?? 'Chart';
    return writePage({ script: await fetchScript(), title, ...inlineContent(content, choices) });
  },
};

async function save(kind, { file, choices }) {
  if (kind === 'data') return download(file.text, file.name);
  const write = (chart) => WRITERS[kind](chart, file, choices);
  return download(await drawAside(file.content, choices, 'paper', write), `chart.${kind}`);
}

export function listenForDownloads(state) {
  const note = find('#download-error');
  for (const button of find('#downloads').children) {
    button.onclick = () => {
      note.hidden = true;
      save(button.value, state).catch(({ message }) =>
        Object.assign(note, { hidden: false, textContent: `Nothing was saved. ${message}` }),
      );
    };
  }
}

/** The button stays, as a click on it may be what ended a change to a control. */
function showCode(id, code, ...hint) {
  const block = find(`${id} .markup`);
  if (!block) find(id).append(create('p'), markupBlock(code));
  else block.querySelector('code').textContent = code;
  find(`${id} p`).replaceChildren(...hint);
}

export function showOutputs({ file, choices }, isDrawn) {
  find('#blocked').hidden = isDrawn;
  find('#publish').hidden = !isDrawn;
  if (!isDrawn) return;
  find('#downloads [value=data]').hidden = !file.isTyped;
  const linkTo = (name) => create('a', { href: new URL(name, SCRIPT), download: '' }, name);
  const format = formatOf(file.content);
  const scripts = [linkTo('lexicon-rainbow.min.js')];
  if (format) scripts.push(', ', linkTo(`lexicon-rainbow-${format}.min.js`));
  const files = isInline(file) ? '' : ` and ${file.name}`;
  showCode('#embed', writeEmbed(file, choices), 'Put ', ...scripts, `${files} beside your page.`);
  const upload = `With our plugin. Upload ${file.name} to the media library, and paste this into a post.`;
  showCode('#shortcode', writeShortcode(file, choices), upload);
  const run = `Run it beside ${file.name}. With -o chart.html it writes the live chart.`;
  showCode('#command', writeCommand(file, choices), run);
}
