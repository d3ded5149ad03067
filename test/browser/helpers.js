import { fixture } from '@open-wc/testing';
import { ENTRY } from './build.js';

await import(ENTRY);

/** Two views of each kind. */
export function sample() {
  return {
    ordinal: [
      { name: 'Letters', mode: 'stackEqual', categories: { A: 1, B: 2, C: 3 } },
      { name: 'Backwards', categories: { A: 3, B: 2, C: 1 } },
    ],
    linear: [
      {
        name: 'First',
        domain: [0, 100],
        categories: {
          A: {
            intervals: [
              [0, 10],
              [15, 30],
            ],
            names: ['a1', 'a2'],
          },
          B: { intervals: [[40, 60]], names: ['b1'] },
          C: { intervals: [70, 90] },
        },
      },
      {
        name: 'Second',
        domain: [0, 100],
        categories: { A: { intervals: [[80, 100]], names: ['a2'] }, B: 0 },
      },
    ],
  };
}

/** A settled chart, 720 px wide, with these properties. */
export async function chart(properties = {}) {
  const element = await fixture('<lexicon-rainbow width="720"></lexicon-rainbow>');
  await Object.assign(element, { input: sample() }, properties).settled;
  return element;
}

export function parts(element, name) {
  return [...element.shadowRoot.querySelectorAll(`[part~="${name}"]`)];
}

/** A list that grows by `{ type, ...detail }` for each of these `rainbow-*` events. */
export function record(target, ...types) {
  const events = [];
  for (const type of types)
    target.addEventListener(`rainbow-${type}`, ({ detail }) => events.push({ type, ...detail }));
  return events;
}

export function part(element, name) {
  return parts(element, name)[0];
}

/** The text of a node, with a space between its pieces. */
export function textOf(node) {
  const walker = document.createTreeWalker(node, NodeFilter.SHOW_TEXT);
  const pieces = [];
  while (walker.nextNode()) pieces.push(walker.currentNode.data);
  return pieces.join(' ').replace(/\s+/g, ' ').trim();
}

export function texts(element, name) {
  return parts(element, name).map(textOf);
}

/** What the tooltip says, or `null` when none shows. */
export function tooltipOf(element) {
  const tooltip = part(element, 'tooltip');
  return tooltip.checkVisibility() ? textOf(tooltip) : null;
}

/** The settled chart in some markup, which gets `properties`. */
export async function chartIn(markup, properties = { input: sample() }) {
  const { parentNode } = await fixture(markup);
  const element = Object.assign(parentNode.querySelector('lexicon-rainbow'), properties);
  await element.settled;
  return element;
}

/** Sets properties, and waits until the chart has settled. */
export function update(element, properties) {
  return Object.assign(element, properties).settled;
}

/** `sample()` with this many linear views, named "View number 0" and so on. */
export function manyViews(length) {
  const view = (_, at) => ({ name: `View number ${at}`, categories: { A: { intervals: [[0, at + 1]] } } });
  return { ...sample(), linear: Array.from({ length }, view) };
}

/** A place in the plot above a value, `depth` of the way from the items to the axis. */
export function above(element, value, depth = 0.9) {
  const top = part(element, 'item').getBoundingClientRect().bottom;
  const bottom = part(element, 'axis').firstChild.getBoundingClientRect().top;
  return { x: element.positionOf(value), y: top + (bottom - top) * depth };
}

/** The outlines of the ribbons, which are the same when two drawings are. */
export function shapes(element) {
  return parts(element, 'ribbon').map((ribbon) => ribbon.getAttribute('d'));
}

/** The ribbons of the layout, each as "item from to". */
export function ribbonsOf(element) {
  return Array.from(element.layout.ribbons, ({ item, from, to }) => `${item} ${from} ${to}`);
}

/** The button that says `words`. */
export function button(element, words) {
  return [...element.shadowRoot.querySelectorAll('button')].find((one) => textOf(one) === words);
}

export function focused(element) {
  return element.shadowRoot.activeElement;
}

/** Whether one box lies within another, give or take a pixel. */
export function isInside(inner, outer) {
  const [a, b] = [inner, outer].map((one) => one.getBoundingClientRect?.() ?? one);
  return a.left >= b.left - 1 && a.right <= b.right + 1 && a.top >= b.top - 1 && a.bottom <= b.bottom + 1;
}

/** Pick and highlight events in short: "+A" enters an item, and "-A1" leaves its ribbon 1. */
export function brief(events) {
  return events.map(({ active, item, index = '' }) => `${active ? '+' : '-'}${item}${index}`);
}
