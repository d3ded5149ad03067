// Real mouse, keys and touch, in client coordinates. Only Chromium's driver keeps fractions of a pixel.
import { executeServerCommand } from '@web/test-runner-commands';
import { build } from './build.js';

const { userAgent } = navigator;
export const browser = /Firefox/.test(userAgent)
  ? 'firefox'
  : /Chrome/.test(userAgent)
    ? 'chromium'
    : 'webkit';

/** What a browser, its driver or a build cannot give, and in which browsers or builds. */
const LACKING = {
  touch: ['webkit'],
  'touch scrolling': ['firefox', 'webkit'],
  'media emulation': ['firefox', 'webkit'],
  'garbage collection': ['firefox', 'webkit'],
  downloads: ['webkit'],
  'Ctrl with the wheel': ['webkit'],
  'antialiasing of very thin paths': ['webkit'],
  'second run of a script': ['modules'],
};

/** `it`, for a test that is skipped where the driver or the build cannot give `ability`. */
export function itWith(ability, title, test) {
  if (LACKING[ability].includes(browser))
    it.skip(`${title} (this browser or its driver has no ${ability})`, test);
  else if (LACKING[ability].includes(build)) it.skip(`${title} (this build has no ${ability})`, test);
  else it(title, test);
}

export async function frames(count = 1) {
  while (count--) await new Promise(requestAnimationFrame);
}

let held = false;
let used = false;

/** Sends steps while `keys` are held, and waits until the page has had their events. */
async function send(steps, keys = []) {
  used = true;
  const [downs, ups] = ['keyDown', 'keyUp'].map((name) => keys.map((key) => [name, key]));
  await executeServerCommand('input', [...downs, ...steps, ...ups]);
  await frames();
}

function between(from, to, count = 4) {
  return Array.from({ length: count }, (_, step) =>
    ['x', 'y'].map((axis) => from[axis] + ((to[axis] - from[axis]) * (step + 1)) / count),
  );
}

/** The middle of an element. */
export function centre(element) {
  const { x, y, width, height } = element.getBoundingClientRect();
  return { x: x + width / 2, y: y + height / 2 };
}

export function moveTo({ x, y }) {
  return send([['move', x, y]]);
}

export function mouseDown() {
  held = true;
  return send([['down']]);
}

export function mouseUp() {
  held = false;
  return send([['up']]);
}

/** `keys` are modifiers, such as `'Control'`. */
export function click({ x, y }, ...keys) {
  return send([['move', x, y], ['down'], ['up']], keys);
}

export function doubleClick({ x, y }) {
  return send([
    ['move', x, y],
    ['double', x, y],
  ]);
}

export function drag(from, to, ...keys) {
  const moves = between(from, to).map((point) => ['move', ...point]);
  return send([['move', from.x, from.y], ['down'], ...moves, ['up']], keys);
}

export function wheel({ x, y }, deltaY, ...keys) {
  return send(
    [
      ['move', x, y],
      ['wheel', x, y, deltaY],
    ],
    keys,
  );
}

function stroke(keys) {
  return [...keys.map((key) => ['keyDown', key]), ...keys.toReversed().map((key) => ['keyUp', key])];
}

/** Presses keys in turn, each such as `'a'`, `'+'` or `'Shift+Tab'`. */
export function press(...chords) {
  return send(chords.flatMap((chord) => stroke(chord.split(/\+(?=.)/))));
}

export function type(text) {
  return press(...text);
}

export function touchStart({ x, y }, finger = 0) {
  return send([['touch', finger, x, y]]);
}

export function touchMove({ x, y }, finger = 0) {
  return send([['slide', finger, x, y]]);
}

export function touchEnd(finger = 0) {
  return send([['lift', finger]]);
}

export function tap({ x, y }) {
  return send([
    ['touch', 0, x, y],
    ['lift', 0],
  ]);
}

export function swipe(from, to) {
  const slides = between(from, to, 6).map((point) => ['slide', 0, ...point]);
  return send([['touch', 0, from.x, from.y], ...slides, ['lift', 0]]);
}

/** Two fingers, from one pair of places to another. */
export function pinch(from, to) {
  const [first, second] = [0, 1].map((id) =>
    between(from[id], to[id]).map((point) => ['slide', id, ...point]),
  );
  return send([
    ...from.map(({ x, y }, id) => ['touch', id, x, y]),
    ...first.flatMap((slide, step) => [slide, second[step]]),
    ['lift', 0],
    ['lift', 1],
  ]);
}

// A mouse that stayed where it was would hover over the next test's chart.
afterEach(async () => {
  if (held) await mouseUp();
  if (used) await moveTo({ x: 1, y: 1 });
  used = false;
});
