import { expect } from '@open-wc/testing';
import { inputOf } from '../inputs.js';
import { button, chart, chartIn, manyViews, part, parts, record, sample, texts, update } from './helpers.js';
import { centre, click, itWith } from './input.js';
import { afterTest, downloaded, pixelsOf, screenshot, until } from './page.js';

const manifest = await (await fetch('/custom-elements.json')).json();
const errorOf = (element) => part(element, 'error')?.textContent;

async function download(element, type) {
  await click(centre(part(element, 'more')));
  await click(centre(button(element, `Download ${type}`)));
}

describe('options', () => {
  it('in the manifest are all attributes, with the defaults that it gives', () => {
    const element = document.createElement('lexicon-rainbow');
    const { attributes } = manifest.modules[0].declarations[0];
    expect(element.constructor.observedAttributes).to.have.members(attributes.map(({ name }) => name));
    for (const { fieldName, default: fallback } of attributes) {
      expect(JSON.stringify(element[fieldName]), fieldName).to.equal(fallback);
    }
  });

  it('give the same error for an object, a text and a file’s rows', async () => {
    for (const input of [sample(), JSON.stringify(sample()), 'item,value\nA,1']) {
      const element = await chartIn('<lexicon-rainbow g-mode="justfy"></lexicon-rainbow>', { input });
      expect(errorOf(element)).to.equal(
        'g-mode: found "justfy", expected one of "stack", "justify". Did you mean "justify"?',
      );
      expect(parts(element, 'ribbon')).to.eql([]);
    }
  });

  it('set together with a bad one take effect: a selection is drawn, with its event', async () => {
    const element = await chart();
    const events = record(element, 'select');
    const point = element.pointOf('B', 0);
    const before = (await screenshot()).at(point);
    await update(element, { selection: [{ item: 'A' }], dispersion: 5 });
    expect(errorOf(element)).to.match(/^dispersion: found 5/);
    await update(element, { dispersion: 0.01 });
    expect([errorOf(element), events.map(({ selection }) => selection)]).to.eql([
      undefined,
      [[{ item: 'A' }]],
    ]);
    expect((await screenshot()).at(point)[2]).to.be.above(before[2] + 80);
  });

  it('take the default for a word that is undefined, and name a bad locale', async () => {
    const input = manyViews(2);
    delete input.linear[0].name;
    const element = await chart({ input, words: { view: undefined } });
    expect(texts(element, 'view')).to.eql(['Letters', 'View 1']);
    await update(element, { words: { locale: 'de_DE' } });
    expect(errorOf(element)).to.equal(
      'words.locale: found "de_DE", expected a language tag such as "de-DE".',
    );
  });

  it('only draw again for a new format, on 100,000 rows', async () => {
    let reads = 0;
    const rows = Array.from({ length: 100_000 }, (_, value) => ({ item: 'A', value }));
    Object.defineProperty(rows[0], 'item', { get: () => (reads++, 'A') });
    const element = await chart({ input: rows });
    const before = { reads, ribbons: element.layout.ribbons };
    await update(element, { format: '$~s' });
    expect(texts(element, 'tick')).to.include('$100k');
    expect([reads, element.layout.ribbons === before.ribbons]).to.eql([before.reads, true]);
  });
});

describe('the script and the modules alike', () => {
  it('give a layer a whole d3 scale', async () => {
    const over = (scale) => `<rect id="mark" x="${scale.copy().rangeRound([0, 10]).clamp(true)(500)}"/>`;
    const element = await chart({ layers: { over } });
    expect([errorOf(element), element.shadowRoot.querySelector('#mark').getAttribute('x')]).to.eql([
      undefined,
      '10',
    ]);
  });

  it('take the name of a system colour in a table for a class', async () => {
    const element = await chart({ input: 'item,value,color\nA,1,ButtonBorder\nA,2,Highlight' });
    expect(texts(element, 'legend')).to.eql(['ButtonBorder Highlight']);
  });

  it('draw a colour that only a browser can read', async () => {
    const element = await chart({ input: inputOf({ A: [1] }, {}, { colors: { A: 'color(srgb 0 1 0)' } }) });
    const { x, y } = element.pointOf('A');
    expect((await screenshot()).at({ x: x + 50, y })).to.eql([0, 255, 0]);
  });
});

describe('the default height', () => {
  for (const [width, height] of [
    [360, 300],
    [600, 220],
    [750, 250],
  ]) {
    it(`at a width of ${width} is ${height}, shown or hidden`, async () => {
      for (const hidden of [false, true]) {
        const element = await chartIn(
          `<lexicon-rainbow width="${width}" ${hidden ? 'hidden' : ''}></lexicon-rainbow>`,
        );
        expect(element.toSVG()).to.contain(`viewBox="0 0 ${width} ${height}"`);
      }
    });
  }
});

describe('Download PNG', () => {
  itWith('downloads', 'takes a smaller scale for a chart that is 8,500 px wide', async () => {
    const element = await chart({ width: 8500, height: 150, label: 'wide' });
    await download(element, 'PNG');
    const { width, height } = await pixelsOf(new Blob([await downloaded('wide.png')]));
    expect([width, height]).to.eql([16_384, 289]);
  });

  it('shows a message when it fails', async () => {
    const element = await chart();
    const events = record(element, 'error');
    const { toBlob } = HTMLCanvasElement.prototype;
    // A browser gives no blob when it has not enough memory.
    HTMLCanvasElement.prototype.toBlob = (callback) => callback(null);
    afterTest(() => (HTMLCanvasElement.prototype.toBlob = toBlob));
    await download(element, 'PNG');
    await until(() => errorOf(element));
    expect([errorOf(element), events.length]).to.eql(['scale: the picture is too large.', 1]);
  });
});
