// The three pages in ../shared/jobs, as they are written, with the right values of their README.
import assert from 'node:assert/strict';
import { readFile } from 'node:fs/promises';
import { after, describe, it } from 'node:test';
import axe from 'axe-core';
import { listen } from '../../demo/serve.js';
import { launchChromium } from '../outside.js';

const NOW = Date.UTC(2026, 1, 16, 12, 30);
/** Files that the server answers in place of others. */
const swapped = new Map();

const server = await listen(0, async ({ url }, response) => {
  const { pathname } = new URL(`http://localhost${url}`);
  const path = swapped.get(pathname) ?? pathname;
  const folder = path.startsWith('/dist/') ? '../..' : '../../../shared/jobs';
  const body = await readFile(new URL(folder + path, import.meta.url)).catch(() => '');
  const type = { html: 'text/html', js: 'text/javascript' }[path.split('.').at(-1)] ?? 'text/plain';
  response.writeHead(body ? 200 : 404, { 'content-type': type }).end(body);
});
const browser = await launchChromium();
after(async () => {
  await browser.close();
  server.close().closeAllConnections();
});

/** A job's page on a frozen clock. Any error or warning on it fails the test. */
async function open(context, name, { width = 1100, scheme = 'light', motion = 'reduce' } = {}) {
  const page = await browser.newPage();
  const problems = [];
  page.on('pageerror', ({ message }) => problems.push(message));
  page.on('console', (line) => line.type() === 'warn' && problems.push(line.text()));
  context.after(async () => {
    await page.close();
    assert.deepEqual(problems, []);
  });
  await page.setViewport({ width, height: 1100 });
  await page.emulateTimezone('Europe/Berlin');
  await page.emulateMediaFeatures([
    { name: 'prefers-color-scheme', value: scheme },
    { name: 'prefers-reduced-motion', value: motion },
  ]);
  await page.evaluateOnNewDocument((now) => (Date.now = () => now), NOW);
  await page.goto(`${server.origin}/${name}`);
  const ask = async (question, ...values) => {
    await page.$eval('lexicon-rainbow', (chart) => chart.settled);
    return page.$eval('lexicon-rainbow', question, ...values);
  };
  const texts = (part) =>
    ask(
      (chart, name) =>
        Array.from(chart.shadowRoot.querySelectorAll(`[part~=${name}]`), ({ textContent }) =>
          textContent.replace(/\s+/g, ' ').trim(),
        ),
      part,
    );
  const totals = async () => {
    const values = await texts('total');
    return Object.fromEntries((await texts('item-label')).map((item, at) => [item, values[at]]));
  };
  const pointAt = async (item, index) => {
    const { x, y } = await ask((chart, ...target) => chart.pointOf(...target), item, index);
    await page.mouse.move(x, y);
  };
  const press = (selector) => page.click(`lexicon-rainbow >>> ${selector}`);
  const ribbons = () => ask((chart) => [...chart.layout.ribbons]);
  assert.deepEqual(await texts('error'), []);
  return { page, ask, texts, totals, pointAt, press, ribbons };
}

describe('each page', () => {
  for (const name of ['election.html', 'protein.html', 'incidents.html']) {
    for (const [width, scheme] of [
      [1100, 'light'],
      [1100, 'dark'],
      [360, 'light'],
      [360, 'dark'],
    ]) {
      it(`${name} fits ${width} px, and axe-core finds nothing in ${scheme}`, async (context) => {
        const { page } = await open(context, name, { width, scheme });
        await page.evaluate(axe.source);
        const found = await page.evaluate(async () =>
          (await window.axe.run()).violations.map(({ id }) => id),
        );
        assert.deepEqual(found, []);
        assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), width);
      });
    }
  }
});

describe('the election', () => {
  it('has each party’s share in German, on an axis that ends at 100 %', async (context) => {
    const { totals, texts, press, pointAt } = await open(context, 'election.html');
    const first = await totals();
    assert.deepEqual([first.Union, first.SPD, 'BSW' in first], ['41,5 %', '25,7 %', false]);
    assert.deepEqual(
      [(await texts('tick')).at(-1), await texts('marking-label')],
      ['100 %', ['Hälfte der Stimmen']],
    );
    await pointAt('Union', 3);
    assert.match((await texts('tooltip'))[0], /Niedersachsen.*1\.825\.592.*4,2 %/);

    await press('.player button');
    const last = await totals();
    assert.deepEqual([last.Union, last.AfD], ['28,5 %', '20,8 %']);
    assert.deepEqual(await texts('heading'), ['Zweitstimmen bei der Bundestagswahl 2025']);
  });

  it('has each party’s colour on screen', async (context) => {
    const { page, ask } = await open(context, 'election.html');
    const picture = `data:image/png;base64,${await page.screenshot({ encoding: 'base64' })}`;
    const colors = await ask(async (chart, src) => {
      const image = Object.assign(new Image(), { src });
      await image.decode();
      const pixels = new OffscreenCanvas(image.width, image.height).getContext('2d', {
        willReadFrequently: true,
      });
      pixels.drawImage(image, 0, 0);
      return ['Union', 'SPD', 'FDP'].map((item) => {
        const { x, y } = chart.pointOf(item);
        return pixels.getImageData(x - 55, y, 1, 1).data.join();
      });
    }, picture);
    assert.deepEqual(colors, ['0,0,0,255', '227,0,15,255', '255,237,0,255']);
  });

  it('steps through the years by itself', async (context) => {
    const { page } = await open(context, 'election.html', { motion: 'no-preference' });
    await page.waitForFunction(() =>
      document.querySelector('lexicon-rainbow').layout.figure.heading.endsWith('2017'),
    );
  });
});

describe('the protein', () => {
  it('makes 535 ribbons of 4,951 rows, and labels the hotspots', async (context) => {
    const { ribbons, totals, texts } = await open(context, 'protein.html');
    const weights = (await ribbons()).flatMap(({ weight }) => weight ?? []);
    assert.deepEqual([weights.length, weights.reduce((a, b) => a + b)], [535, 4951]);
    assert.equal((await totals()).Missense, '3,153');
    const labels = await texts('mark-label');
    for (const label of ['R273 (298)', 'R248 (285)', 'R175 (220)']) assert.ok(labels.includes(label), label);
  });

  for (const width of [1100, 360]) {
    it(`lets a mouse reach each of the 25 features at ${width} px`, async (context) => {
      const { ribbons, pointAt, texts } = await open(context, 'protein.html', { width });
      const features = (await ribbons()).filter(({ weight }) => weight === undefined);
      assert.equal(features.length, 25);
      for (const { item, index, name, from, to } of features) {
        await pointAt(item, index);
        assert.deepEqual(await texts('tooltip'), [`${item}${name}${from} to ${to}`]);
      }
    });
  }

  it('shows the residues’ letters after a drag across the hotspots', async (context) => {
    const { page, ask, texts } = await open(context, 'protein.html');
    assert.deepEqual(await texts('sequence'), ['Sequence']);
    const [from, to] = await ask((chart) => [240, 290].map((place) => chart.positionOf(place)));
    await page.mouse.move(from, 200);
    await page.mouse.down();
    await page.mouse.move(to, 200, { steps: 4 });
    await page.mouse.up();
    assert.match((await texts('sequence'))[0], /CMGGMNRRPILT.*FEVRVCAC/);
  });
});

describe('the incidents', () => {
  it('are ordered by their hours, with 12 of 54 hidden and one still going', async (context) => {
    const { page, ribbons, totals, texts, press } = await open(context, 'incidents.html');
    const shown = await ribbons();
    assert.deepEqual([shown.length, Object.entries(await totals())[0]], [42, ['Reports', '43 h']]);
    assert.deepEqual(
      shown.filter(({ to }) => to === NOW).map(({ id }) => id),
      ['inc-154'],
    );
    assert.deepEqual(await texts('open-end'), ['ongoing']);
    await press('[part=show-all]');
    assert.equal((await ribbons()).length, 54);
    await page.reload();
    assert.equal((await ribbons()).length, 54);
  });

  it('lead to their pages, and have their times on the reader’s clocks', async (context) => {
    const { page, pointAt, texts } = await open(context, 'incidents.html');
    await pointAt('Checkout', 0);
    assert.match((await texts('tooltip'))[0], /Since 16 Feb 2026, 10:00 .*impact: critical$/);
    await page.mouse.down();
    await Promise.all([page.waitForRequest(`${server.origin}/incident.html?id=inc-154`), page.mouse.up()]);
  });

  it('keep their colours and the selection when the server answers otherwise', async (context) => {
    const { page, ask, ribbons } = await open(context, 'incidents.html');
    const before = await ribbons();
    const chosen = before.find(({ item }) => item === 'Billing');
    await ask((chart, { item, index }) => (chart.selection = [{ item, index }]), chosen);
    swapped.set('/incidents.json', '/incidents-later.json');
    context.after(() => swapped.clear());
    await page.waitForFunction(() => document.querySelector('lexicon-rainbow').layout.ribbons.length === 43);

    const later = await ribbons();
    const [selected] = await ask((chart) => chart.selection);
    assert.equal(
      later.find(({ item, index }) => item === selected.item && index === selected.index).id,
      chosen.id,
    );
    for (const { id, color } of before) assert.equal(later.find((one) => one.id === id).color, color);
    assert.deepEqual(
      later.filter(({ to }) => to === NOW).map(({ id, color }) => [id, color]),
      [['inc-200', 'gold']],
    );
  });
});
