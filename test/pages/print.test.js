import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { inflateSync } from 'node:zlib';
import { listen } from '../../demo/serve.js';
import { inputOf } from '../inputs.js';
import { launchChromium, ribbonCounts, visit } from '../outside.js';

const server = await listen(0);
const browser = await launchChromium();
after(() => browser.close().then(() => server.close()));

const PAPER = { width: 800, height: 600 };
/** PDF's operators that fill with the tab's red and with the axis's blue. */
const FILLS = { tab: '1 0 0 rg', axis: '0 0 1 rg' };

/** For each page of a PDF from Chromium, the names of the fills that it uses. */
function fillsByPage(bytes) {
  const pdf = Buffer.from(bytes).toString('latin1');
  return Array.from(pdf.matchAll(/\/Contents (\d+) 0 R/g), ([, id]) => {
    const object = new RegExp(`\\n${id} 0 obj(.*?)stream\\n(.*?)\\nendstream`, 's');
    const [, header, stream] = object.exec(pdf);
    const drawing = header.includes('FlateDecode') ? `${inflateSync(Buffer.from(stream, 'latin1'))}` : stream;
    return Object.keys(FILLS).filter((name) => drawing.includes(FILLS[name]));
  });
}

/** Prints a chart that would start 100 px above the foot of the first page. */
async function print(page, css) {
  const markup = `<style>body{all:unset;display:block}${css}</style>
    <div style="height:${PAPER.height - 100}px"></div><lexicon-rainbow gui="off"></lexicon-rainbow>`;
  const input = inputOf({ A: [[0, 1]] }, { axis: '#00f' }, { colors: { A: '#f00' } });
  await page.$eval('body', (body, html) => (body.innerHTML = html), markup);
  await page.$eval('lexicon-rainbow', (chart, data) => (chart.input = data), input);
  await ribbonCounts(page);
  return fillsByPage(await page.pdf(PAPER));
}

test('a chart near the foot of a page is printed in one piece, unless the page’s CSS lets it break', () =>
  visit(browser, `${server.origin}/demo/classic.html`, async (page) => {
    // The demo's own script must be done with the page before it is emptied.
    await ribbonCounts(page);
    assert.deepEqual(await print(page, ''), [[], ['tab', 'axis']]);
    const [first] = await print(page, 'lexicon-rainbow{break-inside:auto}');
    assert.ok(first.includes('tab'));
  }));

test('a chart that has changed while it was off screen is printed as it is now', () =>
  visit(browser, `${server.origin}/demo/classic.html`, async (page) => {
    await ribbonCounts(page);
    const markup = `<style>body{all:unset;display:block}</style><div style="height:${PAPER.height * 3}px"></div>
      <lexicon-rainbow gui="off" width="600"></lexicon-rainbow>`;
    await page.$eval('body', (body, html) => (body.innerHTML = html), markup);
    const inputs = ['#0f0', '#f00'].map((color) => inputOf({ A: [[0, 1]] }, {}, { colors: { A: color } }));
    const onScreen = await page.$eval(
      'lexicon-rainbow',
      async (chart, [first, second]) => {
        await Object.assign(chart, { input: first }).settled;
        await new Promise((resolve) => new IntersectionObserver(resolve).observe(chart));
        await new Promise(requestAnimationFrame);
        await Object.assign(chart, { input: second }).updateComplete;
        return chart.shadowRoot.querySelector('[part="item"]').getAttribute('fill');
      },
      inputs,
    );
    assert.equal(onScreen, 'rgb(0,255,0)');
    assert.deepEqual(fillsByPage(await page.pdf(PAPER)).flat(), ['tab']);
  }));
