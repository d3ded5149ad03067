// A browser puts a black backdrop behind what is fullscreen.
import { expect } from '@open-wc/testing';
import { chartIn } from './helpers.js';
import { click, frames } from './input.js';
import { addStyle, afterTest, once, screenshot, until } from './page.js';

const WHITE = [255, 255, 255];
const CREAM = [250, 240, 200];
const PINK = [255, 200, 220];
const MARKUP = '<section><lexicon-rainbow gui="off"></lexicon-rainbow></section>';

async function leave() {
  if (!document.fullscreenElement) return;
  const changed = once(document, 'fullscreenchange');
  await document.exitFullscreen();
  await changed;
}

/** Only a reader's click may ask for it. */
async function enter(element) {
  afterTest(leave);
  const changed = once(document, 'fullscreenchange');
  const asked = new Promise((resolve) =>
    addEventListener('click', () => resolve(element.requestFullscreen()), { once: true }),
  );
  await click({ x: 2, y: 2 });
  await asked;
  await changed;
  await until(() => element.getBoundingClientRect().height === innerHeight);
}

/** The colour in a corner of the chart, where nothing is drawn. */
async function groundOf(element) {
  await element.settled;
  const picture = await screenshot();
  const { left, top } = element.getBoundingClientRect();
  return picture.at({ x: left + 2, y: top + 2 });
}

describe('in fullscreen, a chart', () => {
  it('keeps the ground of a white page', async () => {
    const element = await chartIn(MARKUP);
    await enter(element);
    expect(await groundOf(element)).to.eql(WHITE);
  });

  it('keeps the page’s ground within an ancestor that has none, and follows it', async () => {
    const element = await chartIn(MARKUP);
    await enter(element.parentNode);
    expect(await groundOf(element)).to.eql(WHITE);
    addStyle(`body{background:rgb(${CREAM})}`);
    expect(await groundOf(element)).to.eql(CREAM);
  });

  it('has the ground when it is added later, in a shadow root', async () => {
    const element = await chartIn(MARKUP);
    const section = element.parentNode;
    element.remove();
    const root = section.appendChild(document.createElement('div')).attachShadow({ mode: 'open' });
    await enter(section);
    root.append(element);
    expect(await groundOf(element)).to.eql(WHITE);
  });

  it('lets an ancestor’s own picture show', async () => {
    addStyle(`section{background:linear-gradient(rgb(${PINK}),rgb(${PINK}))}`);
    const element = await chartIn(MARKUP);
    await enter(element.parentNode);
    expect(await groundOf(element)).to.eql(PINK);
  });

  it('is transparent again afterwards', async () => {
    addStyle(`section{background:linear-gradient(rgb(${PINK}),rgb(${PINK}))}`);
    const element = await chartIn(MARKUP);
    await enter(element);
    await leave();
    await frames(2);
    expect(await groundOf(element)).to.eql(PINK);
  });
});

it('a chart that is removed leaves no listener on the document or its fonts', async () => {
  const listeners = new Set();
  for (const target of [document, document.fonts]) {
    for (const [method, note] of Object.entries({ addEventListener: 'add', removeEventListener: 'delete' })) {
      target[method] = (type, listener, options) => {
        listeners[note](listener);
        EventTarget.prototype[method].call(target, type, listener, options);
      };
      afterTest(() => delete target[method]);
    }
  }
  const element = await chartIn(MARKUP);
  expect(listeners.size).to.be.above(0);
  element.remove();
  expect(listeners.size).to.equal(0);
});
