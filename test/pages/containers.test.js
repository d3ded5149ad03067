// Containers where real servers matter: the files beside the script, the limit on a `src`, and the playground.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { after, test } from 'node:test';
import { setTimeout } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { listen } from '../../demo/serve.js';
import { launchChromium, ribbonCounts, root, run, temporaryFolder, visit } from '../outside.js';

const folder = temporaryFolder();
const browser = await launchChromium({ downloadBehavior: { policy: 'allow', downloadPath: folder } });
after(() => browser.close());

const GARDEN = join(root, 'demo/data/garden.xlsx');
const PARQUET = join(root, 'test/fixtures/duckdb.parquet');
const CHARTS = `<lexicon-rainbow src="/garden.xlsx" table="Plan"></lexicon-rainbow>
  <lexicon-rainbow src="/garden.xlsx" table="Costs"></lexicon-rainbow>
  <lexicon-rainbow src="/duckdb.parquet" item-column="item" value-column="value"></lexicon-rainbow>`;

/** Serves the two files, the scripts under /lib/, and `site.page` with `site.policy`. It notes what is `asked` for. */
async function startSite(context, handle) {
  const site = { asked: [], missing: [], page: '' };
  const server = await listen(0, (request, response) => {
    const name = basename(request.url.split('?')[0]);
    site.asked.push(request.url);
    if (handle?.(name, response)) return undefined;
    if (!name)
      return response
        .writeHead(200, { 'content-security-policy': site.policy ?? '' })
        .end(`<!doctype html>${site.page}`);
    const isScript = request.url.startsWith('/lib/') && !site.missing.includes(name);
    const path = isScript
      ? join(root, 'dist', name)
      : [GARDEN, PARQUET].find((one) => basename(one) === name);
    return path ? response.end(readFileSync(path)) : response.writeHead(404).end();
  });
  context.after(() => server.close().closeAllConnections());
  return Object.assign(site, { origin: server.origin });
}

async function openPage(context, address) {
  const page = await browser.newPage();
  context.after(() => page.close());
  await page.goto(address);
  return page;
}

const scriptsOf = ({ asked }) => asked.filter((url) => url.startsWith('/lib/')).sort();

test('each reader loads once from beside the script, under default-src self, and only when needed', async (context) => {
  const site = await startSite(context);
  const script = '<script src="/lib/lexicon-rainbow.min.js?v=2"></script>';
  Object.assign(site, {
    policy: "default-src 'self'",
    page: `${script}<lexicon-rainbow input="item,value\nA,1">`,
  });
  await visit(browser, `${site.origin}/`, async (page) => assert.deepEqual(await ribbonCounts(page), [1]));
  assert.deepEqual(scriptsOf(site), ['/lib/lexicon-rainbow.min.js?v=2']);
  Object.assign(site, { asked: [], page: script + CHARTS });
  await visit(browser, `${site.origin}/`, async (page) =>
    assert.deepEqual(await ribbonCounts(page), [4, 3, 2]),
  );
  assert.deepEqual(
    scriptsOf(site),
    ['-parquet', '-xlsx', ''].map((part) => `/lib/lexicon-rainbow${part}.min.js?v=2`),
  );
});

test('they load from another origin that sends no CORS header, also under a nonce', async (context) => {
  const [site, other] = [await startSite(context), await startSite(context)];
  site.page = `<script nonce="abc" src="${other.origin}/lib/lexicon-rainbow.min.js"></script>${CHARTS}`;
  for (const allowed of [other.origin, "'nonce-abc'"]) {
    site.policy = `default-src 'self'; script-src ${allowed}`;
    assert.deepEqual(await ribbonCounts(await openPage(context, site.origin)), [4, 3, 2]);
  }
  assert.deepEqual(scriptsOf(site), []);
});

test('a missing reader is named with its place, and is tried again', async (context) => {
  const site = await startSite(context);
  const file = 'lexicon-rainbow-xlsx.min.js';
  Object.assign(site, {
    missing: [file],
    page: `<script src="/lib/lexicon-rainbow.min.js"></script>${CHARTS}`,
  });
  const page = await openPage(context, site.origin);
  const message = `A workbook needs ${file}, which did not load. Copy it from the package's dist folder to ${site.origin}/lib/${file}`;
  assert.deepEqual(await ribbonCounts(page), [message, message, 2]);
  site.missing = [];
  await page.$$eval('lexicon-rainbow', (charts) => charts.forEach((chart) => chart.refresh()));
  assert.deepEqual(await ribbonCounts(page), [4, 3, 2]);
});

test('a file that waits for its reader yields to a newer one', async (context) => {
  const held = new EventTarget();
  const asked = once(held, 'asked');
  const site = await startSite(
    context,
    (name, response) =>
      name.includes('xlsx.min') && held.dispatchEvent(Object.assign(new Event('asked'), { response })),
  );
  site.page = '<script src="/lib/lexicon-rainbow.min.js"></script><lexicon-rainbow></lexicon-rainbow>';
  const page = await openPage(context, site.origin);
  const set = (properties) =>
    page.$eval('lexicon-rainbow', (chart, given) => void Object.assign(chart, given), properties);
  await set({ src: '/garden.xlsx' });
  const [{ response }] = await asked;
  await set({ src: '/duckdb.parquet', itemColumn: 'item', valueColumn: 'value' });
  assert.deepEqual(await ribbonCounts(page), [2]);
  response.end(readFileSync(join(root, 'dist/lexicon-rainbow-xlsx.min.js')));
  await page.waitForFunction('window.lexiconRainbow_xlsx');
  assert.deepEqual(await ribbonCounts(page), [2]);
});

test('a src with no length that never ends is stopped at 200 MB', async (context) => {
  const rows = Buffer.alloc(1_000_000, 'A,1\n');
  let closed;
  const site = await startSite(context, (name, response) => {
    if (name !== 'endless.csv') return false;
    closed = once(response, 'close');
    response.on('drain', () => response.write(rows)).write(rows);
    return true;
  });
  site.page = '<script src="/lib/lexicon-rainbow.min.js"></script><lexicon-rainbow src="endless.csv">';
  const [message] = await ribbonCounts(await openPage(context, site.origin));
  assert.match(message, /^src: found 20\d,\d{3},\d{3} bytes, over the limit of 200 MB\.$/);
  await closed;
});

test('the command’s page of a workbook and Parquet opens alone', async (context) => {
  const sources = [
    '--source',
    GARDEN,
    '--table',
    'Costs',
    '--source',
    PARQUET,
    '--item-column=item',
    '--value-column=value',
  ];
  await run(folder, 'node', join(root, 'dist/cli/index.js'), ...sources, '-o', 'both.html');
  assert.deepEqual(
    await ribbonCounts(await openPage(context, pathToFileURL(join(folder, 'both.html')).href)),
    [5],
  );
});

test('the playground opens a workbook, lists its sheets, saves a page, and takes dropped Parquet', async (context) => {
  const server = await listen(0);
  context.after(() => server.close().closeAllConnections());
  await visit(browser, `${server.origin}/demo/playground.html`, async (page) => {
    const textOf = (selector) => page.$eval(selector, ({ textContent }) => textContent);
    const shows = async (words) => {
      await page.waitForFunction(
        (text) => document.querySelector('#about').textContent.includes(text),
        {},
        words,
      );
      await page.waitForSelector('#starts[aria-busy=false]');
    };
    await shows('A made-up sample');
    await (await page.$('#file')).uploadFile(GARDEN);
    await shows('garden.xlsx');
    assert.match(await textOf('#table-messages'), /several sheets/);
    await page.select('#sheet', 'Plan');
    await shows('3 columns and 4 rows');
    assert.deepEqual(await ribbonCounts(page), [4]);
    assert.match(
      await textOf('#embed'),
      /lexicon-rainbow-xlsx\.min\.js and garden\.xlsx[^]*src="garden.xlsx"\s+table="Plan"/,
    );

    await page.click('#downloads [value=html]');
    const saved = join(folder, 'chart.html');
    while (!existsSync(saved)) await setTimeout(50);
    assert.deepEqual(await ribbonCounts(await openPage(context, pathToFileURL(saved).href)), [4]);

    await page.bringToFront();
    await page.evaluate(
      (bytes) => {
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([Uint8Array.from(bytes)], 'a.parquet'));
        dispatchEvent(new DragEvent('drop', { dataTransfer }));
      },
      [...readFileSync(PARQUET)],
    );
    await shows('a.parquet: 16 columns and 2 rows');
    assert.equal(await page.$eval('#sheets', ({ hidden }) => hidden), true);

    writeFileSync(
      join(folder, 'a.csv.gz'),
      gzipSync(Buffer.from('item,value\n\xcc\xee\xf1\xea\xe2\xe0,1', 'latin1')),
    );
    await (await page.$('#file')).uploadFile(join(folder, 'a.csv.gz'));
    await shows('a.csv.gz: could not be read');
    await page.click('#table-messages button');
    await page.keyboard.type('windows-1251\n');
    await shows('2 columns and 1 row');
    assert.match(await textOf('#embed'), /<lexicon-rainbow>[^]*Москва,1/);

    writeFileSync(join(folder, 'cut.xlsx'), readFileSync(GARDEN).subarray(0, 3000));
    await (await page.$('#file')).uploadFile(join(folder, 'cut.xlsx'));
    await shows('cut.xlsx: could not be read');
  });
});
