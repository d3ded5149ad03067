// The starting points, each as a small picture of the user's own data.
import { drawAside } from './chart.js';
import { afterStart, inspect, merge, pick, READING } from './choices.js';
import { create, find, turns } from './dom.js';
import { startsFor } from './starts.js';

const SIZE = { width: '540', height: '340', gui: 'off' };

const list = find('#starts');
const takeTurn = turns();
const choicesOf = new WeakMap();

/** Nothing for a chart that fails or is empty. */
function drawPicture(content, choices) {
  const use = (chart) => (chart.layout?.ribbons.length ? chart.toSVG() : undefined);
  return drawAside(content, merge(choices, SIZE), 'thumbnail', use).catch(() => undefined);
}

function createButton({ title, about, choices }, svg, onStart) {
  const button = create(
    'button',
    { onclick: () => onStart(choices) },
    create('img', {
      src: `data:image/svg+xml,${encodeURIComponent(svg)}`,
      alt: '',
      width: SIZE.width,
      height: SIZE.height,
    }),
    create('strong', {}, title),
    create('span', {}, about),
  );
  choicesOf.set(button, choices);
  return button;
}

/** Marks the one that would change nothing. */
export function markStart(choices) {
  for (const button of list.children) {
    const started = afterStart(choices, choicesOf.get(button));
    button.ariaPressed = `${JSON.stringify(started) === JSON.stringify(choices)}`;
  }
}

/** `state` is read again as each picture arrives, as the user may have gone on. */
export async function showStarts(state, onStart) {
  const isNewest = takeTurn();
  const { file } = state;
  const reading = pick(state.choices, READING);
  list.replaceChildren();
  list.ariaBusy = 'true';
  for (const start of file.problem ? [] : startsFor(inspect(file, reading))) {
    // The page gets to paint, and a key that is typed next cancels the rest.
    await new Promise((resolve) => setTimeout(resolve, 30));
    const svg = isNewest() && (await drawPicture(file.content, { ...reading, ...start.choices }));
    if (!isNewest()) return;
    if (svg) list.append(createButton(start, svg, onStart));
    markStart(state.choices);
  }
  list.ariaBusy = 'false';
  find('#starts-hint').textContent = list.children.length
    ? 'These are drawn from your rows. Choose the one that is nearest to what you want to show.'
    : 'None fits so far. See the message above, or choose the columns yourself below.';
}
