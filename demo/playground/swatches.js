// A colour picker for each class or item on show. They write the text of the option `colors`.
import { color } from 'd3-color';
import { paletteColor } from '../../dist/data/palette.js';
import { quote, splitAt, splitList, unquote } from '../../dist/options/grammar.js';
import { create, find } from './dom.js';

/** The rest can still be coloured by text. */
const MOST = 24;

const list = create('div', { id: 'swatches' });
let onPick;

/** Where there are classes, the ribbons have their colours. A ramp has none to pick. */
function entriesOf(layout) {
  if (!layout || layout.about.ramp) return [];
  const entries = layout.about.classes?.length ? layout.about.classes : layout.items;
  return entries.slice(0, MOST).map(({ name, slot, color: own }) => [name, own ?? paletteColor(slot)]);
}

function createSwatch(name) {
  const picker = create('input', { type: 'color', oninput: () => onPick(name, picker.value) });
  const label = create('label', {}, picker, create('span', {}, name));
  label.dataset.name = name;
  return label;
}

/** The text of `colors`, with one name's colour changed or added. */
export function withColor(text = '', name, value) {
  const members = splitList(text);
  const at = members.findIndex((member) => unquote(splitAt(member, '=')[0]) === name);
  members[at < 0 ? members.length : at] = `${quote(name)} = ${value}`;
  return members.join('; ');
}

export function createSwatches(listener) {
  onPick = listener;
  find('#option-colors').parentElement.before(list);
}

export function showSwatches(layout) {
  const colors = new Map(entriesOf(layout));
  // A picker closes if it is replaced, and naming a class moves it up the legend.
  const known = [...list.children].map(({ dataset }) => dataset.name);
  if (known.length !== colors.size || !known.every((name) => colors.has(name))) {
    list.replaceChildren(...[...colors.keys()].map(createSwatch));
  }
  for (const { dataset, firstChild: picker } of list.children) {
    picker.value = color(colors.get(dataset.name))?.formatHex() ?? '#808080';
  }
}
