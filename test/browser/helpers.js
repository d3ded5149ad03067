import { fixture } from '@open-wc/testing';
import '../../dist/lexicon-rainbow.min.js';

export * from './input.js';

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
