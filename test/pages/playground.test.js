// The playground, by mouse and keys, and the HTML file that it and the command write. All rows here are made up.
import assert from 'node:assert/strict';
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { setTimeout } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import axe from 'axe-core';
import { listen } from '../../demo/serve.js';
import { dashed, OPTION_NAMES, rowOf } from '../../dist/options/index.js';
import { launchChromium, ribbonCounts, root, run, temporaryFolder, visit } from '../outside.js';

const folder = temporaryFolder();
const downloads = temporaryFolder();
const server = await listen(0);
const browser = await launchChromium({ downloadBehavior: { policy: 'allow', downloadPath: downloads } });
after(() => browser.close().then(() => server.close()));

const COMMAND = `node '${root}dist/cli/index.js'`;
const VOTES = 'Jahr;Land;Rot;Grün;Blau\n2021;Nord;1,5;2;3\n2021;Süd;4;5;6\n2025;Nord;7;8;9\n2025;Süd;1;2;3\n';
const INCIDENTS = JSON.stringify({
  incidents: [
    ['Search', 'minor', '2026-02-01T09:00Z', '2026-02-01T12:00Z', 'a.html'],
    ['Search', 'major', '2026-02-03T09:00Z', '2026-02-03T10:00Z', 'b.html'],
    ['Mail', 'minor', '2026-02-05T09:00Z', null, 'ftp://example.invalid/c'],
  ].map(([service, impact, started_at, resolved_at, url]) => ({
    service,
    impact,
    started_at,
    resolved_at,
    url,
  })),
});
const MUTATIONS = 'change\teffect\tAA_Position\nR5H\tSwap\t5\nR5C\tSwap\t5\nG9*\tStop\t9\nG9D\tSwap\t9\n';

async function settle(page) {
  await page.waitForSelector('#starts[aria-busy=false]');
  await page.$eval('#chart', (holder) => holder.firstChild?.settled);
}

function open(use) {
  return visit(browser, `${server.origin}/demo/playground.html`, async (page) => {
    await page.setViewport({ width: 1100, height: 800 });
    await settle(page);
    await use(page);
  });
}

const textOf = (page, selector) => page.$eval(selector, ({ textContent }) => textContent);
const textsOf = (page, selector) => page.$$eval(selector, (all) => all.map((one) => one.textContent));
const isShown = (page, selector) => page.$eval(selector, (element) => element.checkVisibility());

async function awaitFile(page, name) {
  await page.waitForFunction(
    (text) => document.querySelector('#about').textContent.startsWith(text),
    {},
    name,
  );
  await settle(page);
}

async function upload(page, name, content) {
  writeFileSync(join(folder, name), content);
  const [chooser] = await Promise.all([page.waitForFileChooser(), page.click('#open')]);
  await chooser.accept([join(folder, name)]);
  await awaitFile(page, name);
}

async function start(page, title) {
  const titles = await textsOf(page, '#starts strong');
  await page.click(`#starts button:nth-child(${titles.indexOf(title) + 1})`);
  await settle(page);
}

async function reveal(page, name) {
  if (!(await isShown(page, `[name=${name}]`))) await page.click(`details:has([name=${name}]) summary`);
}

async function enter(page, name, text) {
  await reveal(page, name);
  await page.click(`[name=${name}]`, { count: 3 });
  await page.keyboard.press('Backspace');
  await page.keyboard.type(`${text}\n`);
  await settle(page);
}

async function save(page, kind) {
  const file = join(downloads, `chart.${kind}`);
  rmSync(file, { force: true });
  await page.click(`#downloads [value=${kind}]`);
  for (let tries = 0; !existsSync(file) && tries < 200; tries++) await setTimeout(50);
  return readFileSync(file);
}

/** What a reader would learn from a page's chart. */
async function contentOf(page) {
  await ribbonCounts(page);
  return page.$eval('lexicon-rainbow', ({ layout, zoom }) => ({
    figure: layout.figure,
    zoom,
    ribbons: Array.from(layout.ribbons, ({ item, name, from, to, color }) => [item, name, from, to, color]),
  }));
}

/** Opens a file from the disk, and fails if it has an error or asks for anything else. */
async function openFromDisk(path, use) {
  const page = await browser.newPage();
  const problems = [];
  const address = pathToFileURL(path).href;
  page.on('pageerror', ({ message }) => problems.push(message));
  page.on('request', (request) => /^(file|https?):/.test(request.url()) && problems.push(request.url()));
  try {
    await page.setOfflineMode(true);
    await page.goto(address);
    await use(page);
    assert.deepEqual(problems, [address]);
  } finally {
    await page.close();
  }
}

async function assertAccessible(page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate('axe.run()');
  assert.deepEqual(
    violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
    [],
  );
}

test('it passes axe and fits, wide and narrow, light and dark, with a chart and with an error', () =>
  open(async (page) => {
    assert.deepEqual(await ribbonCounts(page), [6]);
    await page.$$eval('details', (all) => all.forEach((one) => (one.open = true)));
    for (const [value, width, content] of [
      ['light', 1100],
      ['dark', 360],
      ['light', 360, MUTATIONS],
      ['dark', 1100, '%PDF'],
    ]) {
      await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value }]);
      await page.setViewport({ width, height: 700 });
      if (content) await upload(page, `${value}.txt`, content);
      await settle(page);
      await assertAccessible(page);
      assert.equal(await page.evaluate('document.documentElement.scrollWidth'), width);
    }
  }));

test('each option with a control has one, and the chart stays in view beside or above it', () =>
  open(async (page) => {
    const names = await page.$$eval('#controls [name]', (all) => all.map(({ name }) => name));
    assert.deepEqual(
      names.sort(),
      OPTION_NAMES.filter((name) => rowOf(name).control)
        .map(dashed)
        .sort(),
    );
    assert.equal(await isShown(page, '[name=g-mode]'), false);
    for (const width of [1100, 360]) {
      await page.setViewport({ width, height: 700 });
      for (const name of ['legend', 'heading']) {
        await page.focus(`[name=${name}]`);
        const seen = await page.$$eval(`#chart, [name=${name}]`, (all) =>
          all.map((one) => {
            const { x, y, width, height } = one.getBoundingClientRect();
            return one.contains(document.elementFromPoint(x + width / 2, y + height / 2));
          }),
        );
        assert.deepEqual(seen, [true, true], `${name} at ${width}`);
      }
    }
  }));

test('a table that needs options gets starting points that fit, and shows what its columns became', () =>
  open(async (page) => {
    await upload(page, 'mutations.tsv', MUTATIONS);
    assert.match(await textOf(page, '#table-messages'), /Set item-column/);
    assert.deepEqual(await textsOf(page, '#table .use'), ['Undecided', 'Undecided', 'Undecided']);
    assert.deepEqual(await textsOf(page, '#starts strong'), ['Hotspots']);
    await start(page, 'Hotspots');
    assert.deepEqual(await ribbonCounts(page), [3]);
    assert.deepEqual(await textsOf(page, '#table .use'), ['Name', 'Item', 'Value']);
    assert.deepEqual(await textsOf(page, '#starts [aria-pressed=true] strong'), ['Hotspots']);

    await upload(page, 'incidents.json', INCIDENTS);
    assert.deepEqual(await textsOf(page, '#table .kind'), ['text', 'text', 'date', 'date', 'text']);
    await start(page, 'Timeline');
    assert.deepEqual(await textsOf(page, '#table .use'), ['Item', 'Colour', 'Start', 'End', 'Not used']);
    assert.deepEqual(await textsOf(page, '#swatches span'), ['minor', 'major']);
    await reveal(page, 'link-column');
    await page.select('[name=link-column]', 'url');
    await settle(page);
    assert.match(await textOf(page, '#table-messages'), /^Warning: row 3, column "url"/);
  }));

test('the embed code, the command and the files all give the chart as the user left it', () =>
  open(async (page) => {
    await upload(page, "it's mine.csv", Buffer.from(VOTES, 'latin1'));
    await start(page, 'Shares of the columns');
    await enter(page, 'heading', `-"Wahl" {view} & <b> $HOME's`);
    await page.select('[name=lang]', 'de');
    await page.$eval('#swatches input', (picker) => {
      picker.value = '#aa0011';
      picker.dispatchEvent(new Event('input'));
    });

    await page.click('#chart >>> button[part=view]');
    await page.keyboard.press('ArrowDown');
    await page.keyboard.press('Enter');
    await settle(page);
    const tab = await page.$eval('lexicon-rainbow', (chart) => chart.pointOf('Blau'));
    await page.mouse.move(tab.x, tab.y);
    await (await page.waitForSelector('#chart >>> [part=hide]', { visible: true })).click();
    await settle(page);
    await page.focus('#chart >>> [part=plot]');
    await page.keyboard.press('+');
    await settle(page);
    const code = await textOf(page, '#embed code');
    assert.match(
      code,
      /hide="Blau" colors="Rot = #aa0011".* linear-index="1" zoom="[\d.]+\.\.[\d.]+" lang="de"/,
    );
    assert.match(await textOf(page, '#shortcode code'), /^\[lexicon_rainbow src=.* hide="Blau" .*&lt;b&gt;/);

    const shown = await contentOf(page);
    assert.equal(shown.figure.heading, `-"Wahl" 2025 & <b> $HOME's`);
    const assertSame = async (other) => {
      const { zoom, ...content } = await contentOf(other);
      assert.deepEqual({ ...content, zoom: shown.zoom }, shown);
      zoom.forEach((end, side) => assert.ok(Math.abs(end - shown.zoom[side]) < 0.1));
    };

    const svg = `${await save(page, 'svg')}`;
    assert.match(svg, /^<svg[^>]* width="900"[^]*Wahl[^]*(#aa0011|rgba?\(170, ?0, ?17)/);
    assert.equal((await save(page, 'png')).readUInt32BE(16), 1800);
    const html = `${await save(page, 'html')}`;
    await openFromDisk(join(downloads, 'chart.html'), async (saved) => {
      await assertSame(saved);
      assert.equal(await saved.title(), shown.figure.heading);
      await assertAccessible(saved);
    });

    const line = (await textOf(page, '#command code')).replace('npx --no-install lexicon-rainbow', COMMAND);
    await run(folder, 'sh -ec', `${line}; ${line.replace(/svg$/, 'html')}`);
    assert.match(readFileSync(join(folder, 'chart.svg'), 'utf8'), /\$HOME/);
    assert.equal(readFileSync(join(folder, 'chart.html'), 'utf8').replaceAll('="on"', '').trim(), html);

    await page.$eval('main', (main, markup) => (main.innerHTML = markup), code);
    await assertSame(page);
  }));

test('after an error there is no older chart to see or to save', () =>
  open(async (page) => {
    const assertNothing = async () => {
      assert.equal(await page.$eval('#chart', ({ firstChild }) => Boolean(firstChild?.layout)), false);
      assert.equal(await isShown(page, '#downloads'), false);
      assert.equal(await isShown(page, '#embed'), false);
    };
    for (const [name, content, message] of [
      ['book.xlsx', 'PK\x03\x04', /a zip archive.*Unpack it/],
      ['slip.csv', 'item,value\nA,1\nB,x\n', /row 3, column "value"/],
      ['empty.csv', '', /an empty file/],
    ]) {
      await upload(page, name, content);
      assert.match(await textOf(page, '#table-messages'), message);
      assert.deepEqual(await textsOf(page, '#starts strong'), []);
      await assertNothing();
    }

    await upload(page, 'good.csv', 'item,value\nA,1\nB,2\n');
    await enter(page, 'filter', 'itme = A');
    await assertNothing();
    assert.equal(await page.$eval('[aria-invalid]', ({ name }) => name), 'filter');
    await enter(page, 'filter', 'item = A');
    assert.deepEqual(await ribbonCounts(page), [1]);
    assert.equal(await isShown(page, '#downloads'), true);
  }));

test('a message leads to the control that settles it, and starting points follow', () =>
  open(async (page) => {
    await upload(page, 'unclear.csv', 'item;value\nA;1.500\nB;2.250\n');
    await page.click('#table-messages button');
    assert.equal(await page.evaluate('document.activeElement.name'), 'decimal');
    await page.keyboard.press('End');
    await settle(page);
    assert.equal((await contentOf(page)).ribbons[0][2], 1500);
    assert.deepEqual(await textsOf(page, '#starts strong'), ['Shares', 'As it comes']);
  }));

test('it takes a dropped file, typed rows and pasted rows, and an edit keeps the choices', () =>
  open(async (page) => {
    const file = join(folder, 'genes.bed');
    writeFileSync(file, 'chr1\t10\t20\tone\n');
    const session = await page.createCDPSession();
    const data = { items: [], files: [file], dragOperationsMask: 1 };
    for (const type of ['dragEnter', 'dragOver', 'drop']) {
      await session.send('Input.dispatchDragEvent', { type, x: 500, y: 100, data });
    }
    await awaitFile(page, 'genes.bed');
    assert.deepEqual(await ribbonCounts(page), [1]);

    await page.click('#typing summary');
    await page.$eval('#text', (box) => box.select());
    await page.type('#text', 'item,value\nA,1\nB,2');
    await enter(page, 'heading', 'Mine');
    await page.type('#text', '\nC,3,4');
    await page.keyboard.press('Backspace');
    await page.keyboard.press('Backspace');
    await settle(page);
    assert.deepEqual(await ribbonCounts(page), [3]);
    assert.match(await textOf(page, '#embed code'), /heading="Mine"/);

    await page.$eval('#text', (box) => box.select());
    await page.keyboard.press('c', { commands: ['Copy'] });
    await upload(page, 'other.csv', 'item,value\nZ,1\n');
    await page.click('h1');
    await page.keyboard.press('v', { commands: ['Paste'] });
    await awaitFile(page, 'Your rows');
    assert.deepEqual(await ribbonCounts(page), [3]);
  }));

test('the command’s page draws several files with markup in their data, and keeps its view in the address', async () => {
  writeFileSync(join(folder, 'a.csv'), 'item,view,value\n</script><b>,x,1\n<!--<script>,y,2\n');
  writeFileSync(join(folder, 'b.csv'), Buffer.from('Ort;Wert\nKöln;1,5\n', 'latin1'));
  const flags = `--source a.csv --source b.csv --url-state --background '#111' --palette red,blue --font-size 20`;
  await run(folder, 'sh -ec', `${COMMAND} ${flags} -o both.html`);
  await openFromDisk(join(folder, 'both.html'), async (page) => {
    const itemsOf = async () => (await contentOf(page)).ribbons.map(([item]) => item);
    assert.deepEqual(await itemsOf(), ['</script><b>', 'Köln']);
    const svg = await page.$eval('lexicon-rainbow', (chart) => chart.toSVG());
    for (const style of [/font-size="20"/, /rgba?\(17, ?17, ?17/, /rgba?\(255, ?0, ?0/])
      assert.match(svg, style);
    await page.evaluate(`document.querySelector('lexicon-rainbow').linearIndex = 1`);
    assert.deepEqual(await itemsOf(), ['<!--<script>', 'Köln']);
    assert.match(await page.evaluate('location.hash'), /chart.*view=1/);
  });
});
