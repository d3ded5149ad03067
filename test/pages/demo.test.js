import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { setTimeout } from 'node:timers/promises';
import axe from 'axe-core';
import { listen } from '../../demo/serve.js';
import { launchChromium, ribbonCounts, temporaryFolder, visit } from '../outside.js';

const folder = temporaryFolder();
const server = await listen(0);
const browser = await launchChromium({ downloadBehavior: { policy: 'allow', downloadPath: folder } });
after(() => browser.close().then(() => server.close()));
const open = (name, use) => visit(browser, `${server.origin}/demo/${name}`, use);

const PAGES = {
  'index.html': [128, 18, 5, 25, 393, 168, 14, 366, 8],
  'million.html': [1e6],
  'classic.html': [128],
  'playground.html': [5],
};

for (const [name, counts] of Object.entries(PAGES)) {
  test(`${name} draws, fits a phone, and passes axe in each theme and colour scheme`, () =>
    open(name, async (page) => {
      assert.deepEqual(await ribbonCounts(page), counts);
      await page.evaluate(axe.source);
      for (const [value, theme, width] of [
        ['light', '', 1200],
        ['dark', '', 360],
        ['light', 'classic', 360],
        ['dark', 'classic', 1200],
      ]) {
        await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value }]);
        await page.setViewport({ width, height: 700 });
        await page.$$eval(
          'lexicon-rainbow',
          (charts, to) => charts.forEach((chart) => (chart.theme = to)),
          theme,
        );
        await ribbonCounts(page);
        const { violations } = await page.evaluate('axe.run()');
        assert.deepEqual(
          violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
          [],
        );
        assert.equal(await page.evaluate('document.documentElement.scrollWidth'), width);
      }
    }));
}

test('the playground opens a file, takes choices, and gives embed code and a picture', () =>
  open('playground.html', async (page) => {
    const file = join(folder, 'mine.csv');
    writeFileSync(file, Buffer.from('Ort;Jahr;Wert\nKöln;früh;1,5\nKöln;spät;2\nUlm;früh;4\n', 'latin1'));
    await (await page.$('#file')).uploadFile(file);
    await page.waitForSelector('option[value=Ort]');
    assert.match((await ribbonCounts(page))[0], /Set item-column/);
    await page.select('[name=item-column]', 'Ort');
    await page.select('[name=mode]', 'stack');
    assert.deepEqual(await ribbonCounts(page), [3]);

    await page.click('button[value=svg]');
    let svg = '';
    for (let tries = 0; !svg && tries < 200; tries++)
      svg = await setTimeout(50)
        .then(() => readFileSync(join(folder, 'chart.svg'), 'utf8'))
        .catch(() => '');
    assert.match(svg, /Köln/);

    const code = await page.$eval('#embed code', ({ textContent }) => textContent);
    await page.$eval('main', (main, html) => (main.innerHTML = html), code);
    await ribbonCounts(page);
    const feet = await page.$eval('lexicon-rainbow', ({ layout }) =>
      Array.from(layout.ribbons, ({ to }) => to),
    );
    assert.deepEqual(feet, [1.5, 3.5, 4]);
  }));

test('the playground takes a dropped file and typed rows', () =>
  open('playground.html', async (page) => {
    await ribbonCounts(page);
    const file = join(folder, 'genes.bed');
    writeFileSync(file, 'chr1\t10\t20\tone\n');
    const session = await page.createCDPSession();
    const data = { items: [], files: [file], dragOperationsMask: 1 };
    for (const type of ['dragEnter', 'dragOver', 'drop'])
      await session.send('Input.dispatchDragEvent', { type, x: 500, y: 100, data });
    await page.waitForFunction(() => document.querySelector('#text').value.startsWith('chr1'));
    assert.deepEqual(await ribbonCounts(page), [1]);
    await page.$eval('#text', (text) => text.select());
    await page.type('#text', 'item,value\nA,1\nB,2');
    assert.deepEqual(await ribbonCounts(page), [2]);
  }));

test('the server gives nothing but the demo', async () => {
  for (const path of ['/package.json', '/demo/%2e%2e/package.json', '/demo/none.html'])
    assert.equal((await fetch(server.origin + path)).status, 404, path);
});
