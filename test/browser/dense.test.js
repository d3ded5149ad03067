import { expect } from '@open-wc/testing';
import { crossing, logFile, logRows, manyItems, sequence, stacked } from '../workloads.js';
import { inputOf } from '../inputs.js';
import { above, chart, part, parts, record, tooltipOf, update } from './helpers.js';
import { click, drag, itWith, moveTo, press } from './input.js';
import { addStyle, afterTest, once, pixelsOf, screenshot, serve, until } from './page.js';

const asFile = (svg) => new Blob([svg], { type: 'image/svg+xml' });
const BARE = { gui: false, width: 400, height: 200 };

/** The mean difference of a channel between two pictures, out of 255, after averaging squares of `side` pixels. */
function meanDifference(a, b, side) {
  const [width, height] = [a.width, a.height].map((length) => length - (length % side));
  let sum = 0;
  for (let top = 0; top < height; top += side) {
    for (let left = 0; left < width; left += side) {
      for (let channel = 0; channel < 3; channel++) {
        let square = 0;
        for (let at = 0; at < side * side; at++) {
          const place = ((top + Math.floor(at / side)) * a.width + left + (at % side)) * 4 + channel;
          square += a.data[place] - b.data[place];
        }
        sum += Math.abs(square);
      }
    }
  }
  return sum / (width * height * 3);
}

describe('a dense picture', () => {
  for (const make of [sequence, stacked, crossing]) {
    for (const ratio of [1, 2]) {
      itWith(
        'antialiasing of very thin paths',
        `is within 4 in 255 of the all-SVG one: ${make.name}, at pixel ratio ${ratio}`,
        async () => {
          const input = make(3000);
          const [dense, vector] = [
            await chart({ ...BARE, input }),
            await chart({ ...BARE, input, renderer: 'svg' }),
          ];
          expect([dense, vector].map((element) => parts(element, 'ribbon').length)).to.eql([0, 3000]);
          const scaled = vector
            .toSVG()
            .replace('width="400" height="200"', `width="${400 * ratio}" height="${200 * ratio}"`);
          const difference = meanDifference(
            await pixelsOf(await dense.toPNG(ratio)),
            await pixelsOf(asFile(scaled)),
            2,
          );
          // The reference itself moves by nearly 1 between versions of Chromium, which smooth hairlines differently.
          expect(difference).to.be.below(4);
        },
      );
    }
  }

  it('is on screen as it is in the exports, in the page’s colours', async () => {
    addStyle('body{margin:0;background:#111;color:#eee;--rainbow-color-20:red;--rainbow-color-8:#0f0}');
    const element = await chart({ ...BARE, input: crossing(20_000) });
    expect(part(element, 'picture').firstChild.width).to.equal(
      part(element, 'picture').getAttribute('width') * devicePixelRatio,
    );
    // The tab is read at its side, clear of the label in any font.
    const { x, y } = element.pointOf('item 20');
    for (const picture of [await screenshot(), await pixelsOf(asFile(element.toSVG()))])
      expect(picture.at({ x: x - 7, y })).to.eql([0, 255, 0]);
    expect(element.toCSV().split('\n')).to.have.length(20_002);
  });
});

describe('among a million ribbons', () => {
  it('a lone outlier shows, and is named under the pointer', async () => {
    const intervals = Array.from({ length: 1e6 }, (_, at) => (at === 600_000 ? 90 : (at % 1000) / 100));
    const input = inputOf(
      { A: intervals },
      { domain: [0, 100] },
      { mode: 'stackEqual', colors: { A: 'black' } },
    );
    const element = await chart({ input, dispersion: 0 });
    const point = above(element, 90, 0.99);
    const picture = await screenshot();
    const darkest = (x) => Math.min(...[-1, 0, 1].map((step) => picture.at({ x: x + step, y: point.y })[0]));
    expect(darkest(point.x)).to.be.below(190);
    expect(darkest(point.x - 20)).to.equal(255);
    const events = record(element, 'highlight');
    await moveTo(point);
    expect([events[0].index, tooltipOf(element)]).to.eql([600_000, 'A 90']);
  });

  it('the mouse and the keys name the exact ribbon, and zooming in returns to paths', async () => {
    const element = await chart({ input: sequence(1e6) });
    const { x, y } = element.pointOf('item 1', 777_777);
    expect(element.hitTest(x, y).index).to.equal(777_777);
    const point = { x: Math.round(x), y: Math.round(y) };
    await click(point);
    const { index } = element.hitTest(point.x, point.y);
    expect(element.selection).to.eql([{ item: 'item 1', index }]);
    await press('ArrowRight', 'Control+Enter');
    expect(element.selection[1].index).to.equal(index + 1);
    await drag(above(element, 200_000), above(element, 300_000));
    await element.settled;
    expect(element.zoom[0]).to.be.closeTo(200_000, 3000);
    await update(element, { zoom: [500, 600], selection: [] });
    expect([parts(element, 'picture').length, parts(element, 'ribbon').length]).to.eql([0, 100]);
  });
});

it('a dense chart answers while it morphs, and ends as a fresh one would', async () => {
  const input = crossing(100_000);
  const element = await chart({ ...BARE, input });
  const canvas = (one = element) => part(one, 'picture').firstChild;
  const { width } = canvas();
  element.linearIndex = 1;
  await until(() => canvas().width < width);
  const { x, y } = above(element, 50, 0.5);
  expect(element.hitTest(x, y).item).to.match(/^item/);
  await element.settled;
  expect(
    canvas().toDataURL() === canvas(await chart({ ...BARE, input, linearIndex: 1 })).toDataURL(),
  ).to.equal(true);
});

describe('a large file', () => {
  const csv = logFile(60_000);
  const canvasOf = (element) => part(element, 'picture').firstChild;
  const looksAsAtOnce = async (element, properties) =>
    canvasOf(element).toDataURL() === canvasOf(await chart({ ...BARE, ...properties })).toDataURL();

  /** Resolves in the `rainbow-load` listener's task. */
  async function load(properties) {
    const element = await chart({ ...BARE, ...properties, input: undefined });
    element.src = URL.createObjectURL(new Blob([csv], { type: 'text/csv' }));
    await new Promise((resolve) => element.addEventListener('rainbow-load', resolve, { once: true }));
    return element;
  }

  for (const lanes of [false, true]) {
    it(`answers from its preview, and ends as if it were drawn at once${lanes ? ', with lanes' : ''}`, async () => {
      const element = await load({ lanes, height: 500 });
      const { width } = canvasOf(element);
      const { x, y } = above(element, 1e10, 0.1);
      expect(element.hitTest(x, y).item).to.match(/^service/);
      await element.settled;
      expect(canvasOf(element).width).to.be.above(width);
      expect(await looksAsAtOnce(element, { input: csv, lanes, height: 500 })).to.equal(true);
    });
  }

  it('is scanned while it comes, to the same rows as its text gives', async () => {
    const text = logFile(70_000, true);
    const element = await chart({ ...BARE, input: undefined, src: await serve(text) });
    const atOnce = await chart({ ...BARE, input: text });
    expect(element.layout.ribbons.length).to.equal(70_000);
    expect(element.toCSV() === atOnce.toCSV()).to.equal(true);
  });

  it('exports all its ribbons before its picture is finished', async () => {
    expect((await load()).toCSV().split('\n')).to.have.length(60_002);
  });

  it('gives way to a change that comes between the slices of its drawing', async () => {
    const element = await load();
    await new Promise((resolve) => setTimeout(resolve, 5));
    await update(element, { hide: ['service 3'] });
    expect(await looksAsAtOnce(element, { input: csv, hide: ['service 3'] })).to.equal(true);
  });
});

it('a dense chart keeps its full picture while it is resized', async () => {
  const element = await chart({ ...BARE, input: crossing(10_000) });
  const sizes = () => [
    +part(element, 'picture').getAttribute('width'),
    part(element, 'picture').firstChild.width,
  ];
  const [width, pixels] = sizes();
  element.width += 50;
  await element.updateComplete;
  expect(sizes()).to.eql([width + 50, pixels]);
  await element.settled;
  expect(sizes()).to.eql([width + 50, (width + 50) * devicePixelRatio]);
});

it('each of 10,000 items can be picked', async () => {
  const element = await chart({ input: manyItems(100_000) });
  const { x, y } = element.pointOf('item 7654');
  expect(element.hitTest(x, y)).to.eql({ item: 'item 7654' });
  element.highlight('item 7654');
  expect(tooltipOf(element)).to.match(/^item 7654 10 ribbons/);
});

describe('a draft', () => {
  const options = { ...BARE, maxRows: 20_000 };
  const onScreen = (element) => part(element, 'picture').firstChild.toDataURL();

  it('shows a stream of rows nearly as they are, and gives way to the full picture when it ends', async () => {
    const element = await chart({ ...options, input: logFile(20_000) });
    element.addRows(logRows(20_000, 'numbers')(5000));
    await once(element, 'rainbow-load');
    const [draft, exported] = [onScreen(element), element.toSVG()];
    await element.settled;

    const whole = await chart({ ...options, input: element.toCSV() });
    expect([draft === onScreen(whole), onScreen(element) === onScreen(whole)]).to.eql([false, true]);
    // It is 4.3, as a draft has no grain.
    expect(meanDifference(await pixelsOf(draft), await pixelsOf(onScreen(whole)), 4)).to.be.below(6);
    expect(exported === element.toSVG()).to.equal(true);
  });

  it('lets `settled` resolve while rows keep coming', async () => {
    const element = await chart({ ...options, input: logFile(20_000) });
    const nextRows = logRows(20_000, 'numbers');
    const feed = setInterval(() => element.addRows(nextRows(1)), 100);
    afterTest(() => clearInterval(feed));
    await once(element, 'rainbow-load');
    element.addRows([{ item: 'newest', start: 1, end: 2, name: 'alone' }]);
    await element.settled;
    expect(element.layout.items.at(-1).name).to.equal('newest');
  });
});
