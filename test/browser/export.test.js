import { expect } from '@open-wc/testing';
import { inputOf } from '../inputs.js';
import { button, chart, part, ribbonsOf, sample, texts, tooltipOf } from './helpers.js';
import { centre, click, itWith } from './input.js';
import { addStyle, downloaded, pixelsOf, screenshot, serve } from './page.js';

const asFile = (svg) => new Blob([svg], { type: 'image/svg+xml' });
const parseSvg = (svg) => new DOMParser().parseFromString(svg, 'image/svg+xml');

/** The share of a picture's pixels that are far from those on screen. */
function difference(picture, screen, { left, top }) {
  let far = 0;
  for (let y = 0; y < picture.height; y++) {
    for (let x = 0; x < picture.width; x++) {
      const shown = screen.at({ x: left + x, y: top + y });
      far += picture.at({ x, y }).some((value, channel) => Math.abs(value - shown[channel]) > 40);
    }
  }
  return far / picture.width / picture.height;
}

describe('a picture', () => {
  it('opened alone is the themed chart as it stands, with no var() left', async () => {
    addStyle(
      `body{background:#123;color:#fed;--own:gold;--rainbow-color-1:hotpink;--rainbow-ribbon-opacity:.6}`,
    );
    const input = sample();
    Object.assign(input.linear[0], { legend: true, markings: [{ value: 20, label: 'Here' }] });
    input.ordinal[0].colors = { B: 'var(--own)' };
    const layers = {
      over: (scale) => `<rect x="${scale(50)}" y="60" width="70" height="70" style="fill:var(--own)"/>`,
    };
    const element = await chart({
      input,
      layers,
      zoom: [5, 80],
      zoomable: false,
      gui: false,
      selection: [{ item: 'A' }],
    });
    const screen = await screenshot();
    expect(element.toSVG())
      .to.contain('Here')
      .and.not.match(/var\(|currentcolor/i);
    for (const file of [asFile(element.toSVG()), await element.toPNG(1)])
      expect(difference(await pixelsOf(file), screen, element.getBoundingClientRect())).to.be.below(0.01);
  });

  it('leaves out a glyph whose address is a script', async () => {
    const element = await chart({ input: inputOf({ A: [1] }, { glyph: 'javascript:void 0' }) });
    expect(element.toSVG())
      .to.contain('part="ribbon"')
      .and.not.match(/<image|javascript:/);
  });

  it('of a chart that could not load fails with that error', async () => {
    const element = await chart({ input: undefined, src: await serve('', { status: 404 }) });
    expect(() => element.toSVG()).to.throw('the server answered 404');
  });

  it('has as many pixels as the scale asks for', async () => {
    const picture = await pixelsOf(await (await chart({ height: 200 })).toPNG(3));
    expect([picture.width, picture.height]).to.eql([2160, 600]);
  });
});

describe('users’ text', () => {
  const TEXT = `<i a="'">&amp;`;

  it('is shown as typed, on the page and in every export', async () => {
    const keys = {
      name: TEXT,
      title: TEXT,
      axis: `"><i>`,
      legend: { [TEXT]: `red"/><i>` },
      markings: [{ value: 1, label: TEXT }],
    };
    const input = inputOf(
      { [TEXT]: { intervals: [[0, 2]], names: [`${TEXT}2`], colors: [`url(#a)"><i>`] } },
      keys,
    );
    // The view's name needs room to stay on one line in any font.
    addStyle('lexicon-rainbow{--rainbow-plot-left:250px}');
    const element = await chart({ input, label: TEXT });
    element.highlight(TEXT, 0);
    for (const name of ['item-label', 'title', 'legend', 'marking-label'])
      expect(texts(element, name)).to.eql([TEXT]);
    expect(tooltipOf(element)).to.equal(`${TEXT} ${TEXT}2 0 to 2`);
    expect(element.shadowRoot.querySelector('[a]')).to.equal(null);
    const file = parseSvg(element.toSVG());
    expect(file.querySelector('i,parsererror')).to.equal(null);
    expect(
      [...file.querySelectorAll('title,text')].filter(({ textContent }) => textContent === TEXT),
    ).to.have.length(6);
    const copy = await chart({ input: element.toCSV() });
    expect([...copy.layout.ribbons][0]).to.include({ item: TEXT, name: `${TEXT}2` });
  });

  it('may be __proto__ or constructor', async () => {
    const element = await chart({ input: 'item,value\n__proto__,1\nconstructor,2' });
    expect(texts(element, 'item-label')).to.eql(['__proto__', 'constructor']);
    expect(ribbonsOf(await chart({ input: element.toCSV() }))).to.eql(['__proto__ 1 1', 'constructor 2 2']);
  });

  it('is no live formula in CSV, and reads back', async () => {
    const element = await chart({ input: inputOf({ '=A1': { intervals: [-1], names: ['@SUM(1)'] } }) });
    expect(element.toCSV().split('\r\n')[1]).to.match(/^'=A1,'@SUM\(1\),-1,/);
    expect([...(await chart({ input: element.toCSV() })).layout.ribbons][0]).to.include({
      item: '=A1',
      name: '@SUM(1)',
      from: -1,
    });
  });
});

it('toCSV() holds only the ribbons on show', async () => {
  const element = await chart({ zoom: [20, 75] });
  expect(ribbonsOf(await chart({ input: element.toCSV() }))).to.eql(['A 15 30', 'B 40 60', 'C 70 70']);
});

itWith('downloads', 'the panel offers all three as downloads', async () => {
  const element = await chart({ label: 'letters' });
  for (const [type, start] of Object.entries({ SVG: /^<svg/, PNG: /^.PNG/, CSV: /^item,name/ })) {
    await click(centre(part(element, 'more')));
    await click(centre(button(element, `Download ${type}`)));
    expect(new TextDecoder().decode(await downloaded(`letters.${type.toLowerCase()}`))).to.match(start);
  }
});
