import { expect } from '@open-wc/testing';
import { crossing } from '../workloads.js';
import { chart, chartIn, part, parts, record, sample, shapes, textOf, texts } from './helpers.js';
import { centre, frames } from './input.js';
import { differences, once, screenshot, serve, until } from './page.js';

const GAP = '<div style="height:4000px"></div>';
const TAG = '<lexicon-rainbow width="720" height="240"></lexicon-rainbow>';

/** One item, whose one ribbon is as wide as the plot. */
const filled = (item, color) => ({
  ordinal: [{ categories: { [item]: 1 }, colors: { [item]: color } }],
  linear: [{ domain: [0, 10], categories: { [item]: { intervals: [[0, 10]] } } }],
});

/** Waits until observers have been told where an element is. */
function observed(element) {
  return new Promise((resolve) => {
    const observer = new IntersectionObserver(() => resolve(observer.disconnect()));
    observer.observe(element);
  }).then(() => frames(2));
}

async function farDown(properties = { input: filled('Old', '#f00') }, markup = `<div>${GAP}${TAG}</div>`) {
  const element = await chartIn(markup, properties);
  await observed(element);
  return element;
}

/** Unlike `settled`, it asks for no drawing. */
function change(element, properties) {
  return Object.assign(element, properties).updateComplete;
}

/** A chart far down the page that shows "Old" in red, and has since got "New" in blue. */
async function leftBehind(markup) {
  const element = await farDown(undefined, markup);
  await change(element, { input: filled('New', '#00f') });
  expect(texts(element, 'item-label')).to.eql(['Old']);
  return element;
}

/** A list that grows by each change of the drawing. */
function mutationsOf(element) {
  const mutations = [];
  const everything = { subtree: true, childList: true, attributes: true, characterData: true };
  new MutationObserver((more) => mutations.push(...more)).observe(part(element, 'plot'), everything);
  return mutations;
}

async function expectBlue(element) {
  const [red, , blue] = (await screenshot()).at(centre(element));
  expect([red < 80, blue > 200]).to.eql([true, true]);
}

function wheelOn(element) {
  const { x, y } = centre(element);
  const options = { ctrlKey: true, deltaY: -2, clientX: x, clientY: y, cancelable: true };
  part(element, 'plot').dispatchEvent(new WheelEvent('wheel', options));
  return element.updateComplete;
}

describe('a chart off screen', () => {
  it('is drawn a first time, even when its data comes late', async () => {
    const element = await farDown({});
    const loaded = once(element, 'rainbow-load').then(() => texts(element, 'item-label'));
    element.src = await serve('item,value\nA,1\nB,2');
    expect(await loaded).to.eql(['A', 'B']);
  });

  it('draws nothing for data, a zoom or a highlight, but sends their events and keeps its summary', async () => {
    const element = await farDown();
    const mutations = mutationsOf(element);
    const events = record(element, 'load', 'zoom', 'highlight');
    await change(element, { input: sample() });
    await change(element, { zoom: [5, 55] });
    element.highlight('B', 0);
    await frames(3);
    expect(events.map(({ type }) => type)).to.eql(['load', 'zoom', 'highlight']);
    expect(textOf(element.shadowRoot.querySelector('#summary'))).to.match(
      /^Items: 3. Ribbons: 5. Axis from 5 to 55./,
    );
    expect(mutations.length).to.equal(0);
  });

  it('answers as a chart on screen does', async () => {
    const shown = await chart({ height: 240, zoom: [5, 55] });
    const element = await farDown();
    await change(element, { input: sample() });
    await change(element, { zoom: [5, 55] });
    const answers = (one) => {
      const { x, y } = one.pointOf('B', 0);
      const down = Math.round(y - one.getBoundingClientRect().top);
      return [
        x,
        down,
        one.hitTest(x, y).name,
        one.positionOf(30),
        one.valueAt(400),
        one.toCSV(),
        one.toSVG(),
      ];
    };
    expect(answers(element)).to.eql(answers(shown));
    expect(shapes(element)).to.eql(shapes(shown));
  });

  it('follows its group without drawing', async () => {
    const leader = await chart({ group: 'far' });
    const element = await farDown({ input: sample(), group: 'far' });
    const mutations = mutationsOf(element);
    const events = record(element, 'zoom', 'pick');
    leader.highlight('A');
    await wheelOn(leader);
    await until(() => events.length === 2);
    expect([element.zoom, mutations.length]).to.eql([leader.zoom, 0]);
    await element.settled;
    expect([shapes(element), parts(element, 'outline').length]).to.eql([shapes(leader), 1]);
  });

  it('takes the height that its new data needs, so that the page does not jump later', async () => {
    const element = await farDown(
      { input: sample() },
      `<div>${GAP}<lexicon-rainbow></lexicon-rainbow></div>`,
    );
    const before = element.offsetHeight;
    await change(element, { caption: 'Made-up data' });
    const height = element.offsetHeight;
    await element.settled;
    expect(height).to.be.above(before).and.equal(element.offsetHeight);
  });

  it('is up to date in the first frame after a jump to it, and does not move', async () => {
    const element = await leftBehind();
    element.scrollIntoView();
    await once(window, 'scroll');
    const first = [texts(element, 'item-label'), shapes(element)];
    await expectBlue(element);
    await element.settled;
    expect(first).to.eql([['New'], shapes(element)]);
  });

  it('catches up in a box that scrolls', async () => {
    const element = await leftBehind(`<div style="height:300px;overflow:auto">${GAP}${TAG}</div>`);
    element.scrollIntoView();
    await expectBlue(element);
  });

  it('catches up when what stood above it goes', async () => {
    const element = await leftBehind();
    element.previousElementSibling.remove();
    await observed(element);
    await expectBlue(element);
  });

  it('comes to the full picture if it is dense', async () => {
    const element = await farDown();
    await change(element, { input: crossing(3000) });
    element.scrollIntoView();
    await until(() => part(element, 'picture')?.firstChild.width > 500);
    const seen = await screenshot();
    await element.settled;
    expect(differences(seen, await screenshot())).to.equal(0);
  });

  const NEEDS = {
    'is printed': () => dispatchEvent(new Event('beforeprint')),
    'takes the focus': (element) => part(element, 'plot').focus({ preventScroll: true }),
    'is exported': (element) => element.toPNG(),
    'is awaited': (element) => element.settled,
  };
  for (const [name, need] of Object.entries(NEEDS)) {
    it(`is drawn when it ${name}`, async () => {
      const element = await leftBehind();
      await need(element);
      expect(texts(element, 'item-label')).to.eql(['New']);
    });
  }

  it('is drawn when it is moved to the top of the page', async () => {
    const element = await leftBehind();
    element.parentNode.prepend(element);
    await expectBlue(element);
  });
});

describe('a hidden chart', () => {
  it('is kept up to date, as it may be shown at any time', async () => {
    const element = await farDown(undefined, `<div hidden>${TAG}</div>`);
    await change(element, { input: filled('New', '#00f') });
    expect(texts(element, 'item-label')).to.eql(['New']);
  });
});

describe('many charts in a group', () => {
  it('move as pictures during a gesture, and all end as paths at the same zoom', async () => {
    const charts = [];
    while (charts.length < 4) charts.push(await chart({ input: crossing(300), group: 'wall', height: 120 }));
    const [leader] = charts;
    const last = charts.at(-1);
    while (!part(last, 'picture')) {
      await wheelOn(leader);
      await frames();
    }
    await leader.settled;
    for (const { zoom } of charts) expect(zoom).to.eql(leader.zoom).and.have.length(2);
    for (const element of charts) await element.settled;
    expect(shapes(last)).to.eql(shapes(leader)).and.have.length.above(200);
  });
});
