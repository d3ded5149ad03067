import { expect } from '@open-wc/testing';
import {
  chart,
  chartIn,
  manyViews,
  part,
  parts,
  record,
  ribbonsOf,
  textOf,
  texts,
  update,
} from './helpers.js';
import { centre, click, frames, itWith, moveTo } from './input.js';
import { afterTest, emulate, once, requests, serve, until } from './page.js';

const pause = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));
const labelled = (element, label) => element.shadowRoot.querySelector(`[aria-label="${label}"]`);

function setHidden(hidden) {
  Object.defineProperty(document, 'hidden', { value: hidden, configurable: true });
  afterTest(() => delete document.hidden);
  document.dispatchEvent(new Event('visibilitychange'));
}

describe('poll', () => {
  const FIRST = 'id,item,value\n1,A,1\n2,B,2';
  const polling = async (src) => chartIn(`<lexicon-rainbow src="${src}" poll="0.1"></lexicon-rainbow>`, {});

  async function polled(src, count) {
    while ((await requests(src)) < count) await pause(30);
  }

  it('gets past the cache, keeps places and the selection, and sends no event for the same answer', async () => {
    const headers = { 'cache-control': 'max-age=3600' };
    const src = await serve(FIRST, { headers });
    const element = await polling(src);
    await update(element, { selection: [{ item: 'B', index: 0 }] });
    const events = record(element, 'load');
    await polled(src, 3);
    expect(events).to.eql([]);
    await serve('id,item,value\n3,B,3\n2,B,2\n1,A,1', { at: src, headers });
    await until(() => events.length);
    expect([ribbonsOf(element), element.selection]).to.eql([
      ['A 1 1', 'B 3 3', 'B 2 2'],
      [{ item: 'B', index: 1 }],
    ]);
  });

  it('keeps the chart working through an error, and gets over it', async () => {
    const src = await serve(FIRST);
    const element = await polling(src);
    const failed = once(element, 'rainbow-error');
    await serve('', { at: src, status: 503 });
    expect((await failed).detail.message).to.contain('503');
    await update(element, { hide: 'A' });
    expect(ribbonsOf(element)).to.eql(['B 2 2']);
    await serve(FIRST, { at: src });
    await until(() => !part(element, 'error'));
  });

  it('gets over a first load that failed', async () => {
    const src = await serve('', { status: 503 });
    const element = await polling(src);
    await serve(FIRST, { at: src });
    await until(() => element.layout && !part(element, 'error'));
  });

  it('waits twice as long after each error', async () => {
    const src = await serve(FIRST);
    await polling(src);
    const waits = [];
    const { setTimeout: real } = window;
    afterTest(() => (window.setTimeout = real));
    window.setTimeout = (act, wait) => {
      waits.push(wait);
      return real(act, wait);
    };
    await serve('', { at: src, status: 503 });
    await until(() => waits.includes(400));
    expect(waits).to.include(200);
  });

  it('rests while the page is hidden, and ends when the chart leaves the page', async () => {
    const src = await serve(FIRST);
    const element = await polling(src);
    const isAtRest = async () => {
      await pause(200);
      const count = await requests(src);
      await pause(300);
      return count === (await requests(src));
    };
    setHidden(true);
    expect(await isAtRest()).to.equal(true);
    const count = await requests(src);
    setHidden(false);
    await polled(src, count + 1);
    element.remove();
    expect(await isAtRest()).to.equal(true);
  });
});

it('a dense chart that gets new data all the time stays sharp, and keeps its highlight', async () => {
  const rowsAt = (shift) =>
    Array.from({ length: 3000 }, (_, id) => ({ id, item: 'AB'[id % 2], value: (id * 7 + shift) % 500 }));
  const element = await chart({ input: rowsAt(0) });
  element.highlight('A', 5);
  const events = record(element, 'highlight');
  const pixels = () => part(element, 'picture').firstChild.toDataURL();
  for (const shift of [1, 2, 3]) {
    element.input = rowsAt(shift);
    await element.updateComplete;
  }
  const atOnce = pixels();
  await element.settled;
  expect(pixels() === atOnce).to.equal(true);
  expect([events.at(-1).id, events.at(-1).active, parts(element, 'highlight').length]).to.eql([
    '10',
    true,
    1,
  ]);
});

describe('play-every', () => {
  const playing = async (more) => {
    await moveTo({ x: 780, y: 560 });
    const element = await chart({ input: manyViews(3), heading: '{view}', ...more });
    element.playEvery = 0.1;
    await element.updateComplete;
    return element;
  };

  it('steps through the views and round again, with the heading', async () => {
    const element = await playing();
    const events = record(element, 'change');
    await until(() => events.length >= 3);
    expect(events.slice(0, 3).map(({ linear }) => linear)).to.eql([1, 2, 0]);
    expect(texts(element, 'heading')).to.eql([`View number ${element.layout.linear}`]);
  });

  for (const gui of [true, false]) {
    it(`pauses and steps by its buttons, ${gui ? 'in' : 'without'} the panel`, async () => {
      const element = await playing({ gui });
      await frames(2);
      await click(centre(labelled(element, 'Pause')));
      await element.settled;
      const { linearIndex } = element;
      await pause(250);
      await click(centre(labelled(element, 'Previous')));
      await element.settled;
      expect(element.linearIndex).to.equal((linearIndex + 2) % 3);
      await expect(element).to.be.accessible();
      await click(centre(labelled(element, 'Play')));
      await once(element, 'rainbow-change');
    });
  }

  itWith('media emulation', 'starts paused under reduced motion', async () => {
    await emulate('prefers-reduced-motion', 'reduce');
    const element = await playing();
    await pause(300);
    expect([element.linearIndex, Boolean(labelled(element, 'Play'))]).to.eql([0, true]);
  });
});

describe('url-state', () => {
  const TABLE = 'item,value,view\nA,1,x\nB,50,x\nA,1,y\nB,50,y';
  const open = (fragment) => {
    afterTest(() => history.replaceState(null, '', location.pathname + location.search));
    history.replaceState({ mine: 1 }, '', fragment);
    return chartIn('<lexicon-rainbow id="c" url-state hide="A"></lexicon-rainbow>', { input: TABLE });
  };

  it('writes what differs from the tag, adds no step to the history, and leaves the rest alone', async () => {
    const element = await open('#intro&other.view=4');
    const { length } = history;
    expect(location.hash).to.equal('#intro&other.view=4');
    await update(element, { linearIndex: 1, hide: [], zoom: [10, 20.5] });
    expect(location.hash).to.equal('#intro&other.view=4&c.view=1&c.zoom=10..20.5&c.hide=');
    await update(element, { linearIndex: 0, hide: 'A', zoom: null });
    expect([location.hash, history.length, history.state]).to.eql([
      '#intro&other.view=4',
      length,
      { mine: 1 },
    ]);
  });

  it('opens as the address says, and follows it', async () => {
    const element = await open('#c.view=1&c.zoom=10..20.5&c.hide=B');
    expect([element.layout.linear, element.zoom, texts(element, 'item-label')]).to.eql([
      1,
      [10, 20.5],
      ['A'],
    ]);
    const go = async (fragment) => {
      const changed = once(window, 'hashchange');
      location.replace(fragment);
      await changed;
      await element.settled;
    };
    await go('#c.view=1');
    expect([element.layout.linear, element.zoom, element.hide]).to.eql([1, null, ['A']]);
    await go('#notes');
    expect([element.layout.linear, location.hash]).to.eql([1, '#notes&c.view=1']);
  });

  it('passes over what does not fit', async () => {
    const element = await open('#c.view=9&c.zoom=x..y&c.items=-1&c.hide=%E0%A4%A');
    expect([element.layout.linear, element.zoom, parts(element, 'error')]).to.eql([0, null, []]);
  });
});

describe('<source> children', () => {
  it('are fetched, follow their attributes, and yield to src', async () => {
    const [a, b] = await Promise.all(
      ['kind,at\nA,1\nA,1', 'item,value\nB,2\nC,3'].map((text) => serve(text)),
    );
    const element = await chartIn(
      `<lexicon-rainbow><source src="${a}" combine class="x"><source src="${b}" filter="item = B"></lexicon-rainbow>`,
      {},
    );
    expect(ribbonsOf(element)).to.eql(['A 1 1', 'B 2 2']);
    const loaded = once(element, 'rainbow-load');
    element.lastElementChild.setAttribute('filter', 'item = C');
    await loaded;
    expect(ribbonsOf(element)).to.eql(['A 1 1', 'C 3 3']);
    await update(element, { src: b });
    expect(ribbonsOf(element)).to.eql(['B 2 2', 'C 3 3']);
  });

  it('are sources for a framework, whose equal list fetches nothing again', async () => {
    const src = await serve('item,value\nA,1');
    const element = await chartIn('<lexicon-rainbow></lexicon-rainbow>', { sources: [{ src }] });
    await update(element, { sources: [{ src }] });
    expect([ribbonsOf(element), await requests(src)]).to.eql([['A 1 1'], 1]);
    element.sources[0].colors = 'A = red';
    await update(element, { sources: [...element.sources] });
    expect(element.layout.items[0].color).to.equal('red');
  });

  it('have a misspelt attribute named, as the tag has', async () => {
    const src = await serve('item,value\nA,1');
    const events = record(document, 'warning');
    const element = await chartIn(
      `<lexicon-rainbow colours="A = red" title="x"><source src="${src}" fliter="a = b"></lexicon-rainbow>`,
      {},
    );
    expect(textOf(part(element, 'error'))).to.contain('Did you mean "filter"?');
    expect(events.map(({ message }) => message)).to.eql([
      'colours: there is no such attribute. Did you mean "colors"?',
    ]);
  });
});

describe('a relative glyph in a file from src', () => {
  /** Puts a picture of this name into each folder, and gives the path of the one that shows. */
  async function pathShown(name, folders) {
    const square = '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>';
    const headers = { 'content-type': 'image/svg+xml' };
    for (const folder of folders) await serve(square, { at: folder + name, headers });
    const input = manyViews(1);
    input.linear[0].glyph = name;
    const glyph = part(await chart({ input: null, src: await serve(input) }), 'glyph');
    await until(() => glyph.naturalWidth > 0 && !glyph.hidden);
    return new URL(glyph.src).pathname;
  }

  it('is found beside the file where the page’s folder lacks it', async () => {
    expect(await pathShown('beside.svg', ['/served/'])).to.equal('/served/beside.svg');
  });

  it('is the page’s where both have one', async () => {
    expect(await pathShown('both.svg', ['/', '/served/'])).to.equal('/both.svg');
  });
});
