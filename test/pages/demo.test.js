import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, test } from 'node:test';
import axe from 'axe-core';
import { listen } from '../../demo/serve.js';
import { launchChromium, ribbonCounts, root, visit } from '../outside.js';

const server = await listen(0);
const browser = await launchChromium();
after(() => browser.close().then(() => server.close()));
const open = (name, use) => visit(browser, `${server.origin}/demo/${name}`, use);

/** Stops the gallery's election at one of its years. */
async function showYear(page, linearIndex) {
  await ribbonCounts(page);
  await page.$eval(
    '#election',
    async (chart, index) => {
      chart.removeAttribute('play-every');
      chart.linearIndex = index;
      await chart.settled;
    },
    linearIndex,
  );
}

const PAGES = {
  'index.html': [8, 70, 15, 5, 128, 168, 14, 366, 8],
  'million.html': [1e6],
  'live.html': [20_000],
  'classic.html': [128],
};

for (const [name, counts] of Object.entries(PAGES)) {
  test(`${name} draws, fits a phone, and passes axe in each theme and colour scheme`, () =>
    open(name, async (page) => {
      if (name === 'index.html') await showYear(page, 5);
      if (name === 'live.html') await page.locator('#paused').click();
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

test('live.html gets new requests and drops its oldest, until it is paused', () =>
  open('live.html', async (page) => {
    const chart = await page.waitForSelector('lexicon-rainbow');
    const idsOnShow = () =>
      chart.evaluate(async (element) => {
        await element.settled;
        const ids = Array.from(element.layout.ribbons, ({ id }) => Number(id)).sort((a, b) => a - b);
        return [ids[0], ids.at(-1)];
      });
    await page.waitForFunction((element) => element.layout?.ribbons.length, {}, chart);
    while ((await idsOnShow())[0] < 300);
    await page.click('#paused');
    const [oldest, newest] = await idsOnShow();
    assert.equal(newest - oldest, 19_999);
    await page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 300)));
    assert.deepEqual(await idsOnShow(), [oldest, newest]);
  }));

/** The rows of a table in demo/data, read without the chart's own reader. */
function rowsOf(name, separator = ',') {
  const [, ...lines] = readFileSync(join(root, 'demo/data', name), 'utf8')
    .trimEnd()
    .split('\n');
  const [header, ...rows] = lines.map((line) => line.split(separator));
  return rows.map((cells) => Object.fromEntries(header.map((column, at) => [column, cells[at]])));
}

/** Pairs of a key and its rows' sum, the largest first. */
function sumBy(rows, keyOf, amountOf) {
  const sums = new Map();
  for (const row of rows) sums.set(keyOf(row), (sums.get(keyOf(row)) ?? 0) + amountOf(row));
  return [...sums].sort(([, a], [, b]) => b - a);
}

const textsOf = (page, id, part) =>
  page.$$eval(`#${id} >>> [part~=${part}]`, (nodes) => nodes.map(({ textContent }) => textContent));

/** The name and the total on each tab. */
async function tabsOf(page, id) {
  const totals = await textsOf(page, id, 'total');
  return (await textsOf(page, id, 'item-label')).map((name, at) => [name, totals[at]]);
}

test('the election gives each party’s share in each year', () =>
  open('index.html', async (page) => {
    const numbered = (pairs) => pairs.map(([party, share]) => [party, parseFloat(share.replace(',', '.'))]);
    for (const [index, { Jahr, ...shares }] of rowsOf('bundestag.csv', ';').entries()) {
      await showYear(page, index);
      assert.deepEqual(await textsOf(page, 'election', 'heading'), [`Bundestagswahl ${Jahr}`]);
      assert.deepEqual(
        numbered(await tabsOf(page, 'election')),
        numbered(Object.entries(shares).filter(([, share]) => share)),
      );
      assert.match((await textsOf(page, 'election', 'tick')).at(-1), /^100\s?%$/);
      assert.deepEqual(await textsOf(page, 'election', 'marking-label'), ['Hälfte der Stimmen']);
    }
  }));

test('the election plays from its last year on to its first', () =>
  open('index.html', async (page) => {
    await page.waitForSelector('#election[linear-index="0"]');
  }));

test('the protein figure totals each type, and names the hotspots and their region', () =>
  open('index.html', async (page) => {
    await ribbonCounts(page);
    const rows = rowsOf('p53-mutations.csv').filter(({ type }) => type !== 'Silent');
    const tumours = (row) => Number(row.tumours);
    const totals = sumBy(rows, ({ type }) => type, tumours).map(([type, sum]) => [
      type,
      sum.toLocaleString('en'),
    ]);
    assert.deepEqual(await tabsOf(page, 'protein'), [...totals, ['Regions', '5']]);

    const labels = await textsOf(page, 'protein', 'mark-label');
    const missense = rows.filter(({ type }) => type === 'Missense');
    const hotspots = sumBy(missense, ({ change }) => change.slice(0, -1), tumours).slice(0, 3);
    assert.deepEqual(
      hotspots.map(([site]) => site),
      ['R273', 'R248', 'R175'],
    );
    for (const label of [...hotspots.map(([site, sum]) => `${site} (${sum})`), 'DNA binding'])
      assert.ok(labels.includes(label), `${label} is not among ${labels}`);
  }));

for (const today of ['2025-06-01T03:00Z', '2031-03-30T18:45Z']) {
  test(`the dashboard gives each service’s hours and what is ongoing, on ${today}`, () =>
    open('reports.html', async (page) => {
      await page.evaluateOnNewDocument((now) => (Date.now = () => now), Date.parse(today));
      await page.goto(`${server.origin}/demo/`);
      await ribbonCounts(page);
      const rows = rowsOf('incidents.csv');
      const hours = ({ start, end }) => (Date.parse(end || '2026-12-21T12:00Z') - Date.parse(start)) / 3.6e6;
      assert.deepEqual(
        await tabsOf(page, 'incidents'),
        sumBy(rows, ({ service }) => service, hours).map(([service, sum]) => [service, `${sum} h`]),
      );
      const ongoing = (await textsOf(page, 'incidents', 'open-end')).join().match(/ongoing/g);
      assert.equal(ongoing.length, rows.filter(({ end }) => !end).length);
    }));
}

test('the dashboard keeps its zoom in the address, and leads to a report of each incident', () =>
  open('index.html', async (page) => {
    await ribbonCounts(page);
    const chart = await page.$('#incidents');
    await chart.evaluate((element) => (element.zoom = [Date.now() - 864e5, Date.now()]));
    await page.waitForFunction(() => location.hash.includes('incidents'));
    await page.reload();
    await ribbonCounts(page);
    const { x, y } = await page.$eval('#incidents', (element) => {
      element.scrollIntoView();
      return element.zoom && element.pointOf('API', 2);
    });
    await Promise.all([page.waitForNavigation(), page.mouse.click(x, y)]);
    assert.match(await page.$eval(':target', ({ textContent }) => textContent), /API: Writes fail/);
    assert.deepEqual(
      await page.$$eval('li', (reports) => reports.map(({ id }) => `reports.html#${id}`)),
      rowsOf('incidents.csv').map(({ report }) => report),
    );
  }));
test('the server gives nothing but the demo', async () => {
  for (const path of ['/package.json', '/demo/%2e%2e/package.json', '/demo/none.html'])
    assert.equal((await fetch(server.origin + path)).status, 404, path);
});
