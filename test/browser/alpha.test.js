// Colours with alpha in an SVG file: some editors paint rgba() black.
import { expect } from '@open-wc/testing';
import { inputOf } from '../inputs.js';
import { chart } from './helpers.js';
import { addStyle, pixelsOf, screenshot } from './page.js';

const WITH_ALPHA = /rgba\(|hsla\(|transparent|#[\da-f]{8}\b|\/ *[\d.]+%?\)/i;

/** Both files have the screen's colours at these places of the chart, and the SVG has no colour with alpha. */
async function expectSameLook(element, places) {
  const screen = await screenshot();
  const { left, top } = element.getBoundingClientRect();
  const svg = element.toSVG();
  expect(svg).not.to.match(WITH_ALPHA);
  for (const file of [new Blob([svg], { type: 'image/svg+xml' }), await element.toPNG(1)]) {
    const picture = await pixelsOf(file);
    for (const { x, y } of places) {
      const shown = screen.at({ x: left + x, y: top + y });
      expect(shown, `something at ${x}, ${y}`).not.to.eql([255, 255, 255]);
      picture.at({ x, y }).forEach((value, at) => expect(value, `at ${x}, ${y}`).to.be.closeTo(shown[at], 3));
    }
  }
}

it('the chart’s own translucent colours look the same in a file', async () => {
  addStyle('lexicon-rainbow{--rainbow-text:#0008;--own:oklch(60% 0.2 150 / 40%)}');
  const colors = { A: 'rgba(200,0,0,.5)', B: 'var(--own)', C: 'navy' };
  const keys = { grid: true, legend: true, markings: [{ from: 0, to: 3, color: '#00f8' }] };
  const input = inputOf({ A: [[0, 3]], B: [[3, 6]], C: [[6, 9]] }, keys, { colors });
  const element = await chart({ input, gui: false, selection: [{ item: 'A' }, { item: 'C' }] });
  const { left, top } = element.getBoundingClientRect();
  const places = Object.keys(colors).map((item) => element.pointOf(item, 0));
  await expectSameLook(
    element,
    places.map(({ x, y }) => ({ x: x - left + 20, y: y - top })),
  );
});

it('a layer’s translucent colours look the same in a file, however they are given', async () => {
  addStyle('lexicon-rainbow{--own:rgb(0 120 0 / 30%)}');
  const square = (at, more = '') => `<rect x="${20 + at * 50}" y="100" width="30" height="30" ${more}/>`;
  const marks = [
    square(0, 'fill="rgba(255,0,0,.5)"'),
    square(1, 'style="fill:var(--own);fill-opacity:.5"'),
    square(2, 'fill="transparent" stroke="#0000ff80" stroke-width="28" stroke-opacity=".8"'),
    `<g fill="hsla(30,100%,50%,.4)">${square(3)}${square(4, 'fill="teal"')}${square(5, 'fill-opacity=".5"')}</g>`,
    `<g fill-opacity=".5">${square(6, 'fill="#00000080"')}</g>`,
    `<linearGradient id="fade"><stop stop-color="rgba(0,0,255,.3)"/></linearGradient>`,
    square(7, 'fill="url(#fade)"'),
  ];
  const input = inputOf({ A: [1] }, {}, { colors: { A: 'white' } });
  const element = await chart({ input, gui: false, layers: { over: () => marks.join('') } });
  await expectSameLook(
    element,
    Array.from({ length: 8 }, (_, at) => ({ x: 25 + at * 50, y: 115 })),
  );
});
