// A large file on its way in: in a worker or in slices, with progress, and given up for a newer one.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { parse } from 'lexicon-rainbow/formats';
import { listen } from '../../demo/serve.js';
import { launchChromium, root } from '../outside.js';
import { logFile } from '../workloads.js';

const ROWS = 150_000;
const LOG = Buffer.from(logFile(ROWS));
const PAGE =
  '<!doctype html><script src="/script.js"></script><lexicon-rainbow width="600"></lexicon-rainbow>';

const browser = await launchChromium();
after(() => browser.close());

/** `answer` serves all files but the page's own. `workers` counts those that have started, and those that still run. */
async function openPage(context, answer, policy = '') {
  const server = await listen(0, (request, response) => {
    if (request.url === '/') {
      response.writeHead(200, { 'content-type': 'text/html', 'content-security-policy': policy }).end(PAGE);
    } else if (request.url === '/script.js')
      response.end(readFileSync(join(root, 'dist/lexicon-rainbow.min.js')));
    else if (request.url === '/favicon.ico') response.end();
    else answer(response, request.url);
  });
  const page = await browser.newPage();
  const errors = [];
  const workers = { started: 0, running: 0 };
  page.on('pageerror', ({ message }) => errors.push(message));
  page.on('workercreated', () =>
    Object.assign(workers, { started: workers.started + 1, running: workers.running + 1 }),
  );
  page.on('workerdestroyed', () => workers.running--);
  context.after(async () => {
    await page.close();
    server.close().closeAllConnections();
    assert.deepEqual(errors, []);
  });
  await page.goto(server.origin);
  const chart = await page.$('lexicon-rainbow');
  await chart.evaluate((element) => {
    window.events = [];
    for (const type of ['rainbow-load', 'rainbow-error', 'rainbow-warning'])
      element.addEventListener(type, ({ detail }) => window.events.push(detail.message ?? type));
  });
  const start = (src) => chart.evaluate((element, address) => element.setAttribute('src', address), src);
  const outcome = () =>
    chart.evaluate(async (element) => {
      await element.settled;
      const { ribbons } = element.layout ?? {};
      const last = ribbons?.at(ribbons.length - 1);
      return {
        events: window.events.splice(0),
        count: ribbons?.length,
        last: last && [last.name, last.value],
      };
    });
  return { page, chart, workers, start, outcome };
}

async function until(condition) {
  while (!(await condition())) await new Promise((resolve) => setTimeout(resolve, 20));
}

/** The last row of the item that comes last. */
function lastOfLog() {
  const rows = LOG.toString()
    .trim()
    .split('\n')
    .slice(1)
    .map((line) => line.split(','));
  const item = [...new Set(rows.map(([name]) => name))].at(-1);
  const [, start, end, name] = rows.findLast(([own]) => own === item);
  return [name, [Number(start), Number(end)]];
}

const WHOLE = { events: ['rainbow-load'], count: ROWS, last: lastOfLog() };

for (const [policy, started] of [
  ['', 2],
  ["default-src 'self'; worker-src blob:", 2],
  ["default-src 'self'", 0],
]) {
  test(`is read ${started ? 'in a worker' : 'in slices'} under the policy "${policy}"`, async (context) => {
    const { page, workers, start, outcome } = await openPage(
      context,
      (response) => response.end(LOG),
      policy,
    );
    await page.evaluate(() => {
      window.refusals = 0;
      addEventListener('securitypolicyviolation', () => window.refusals++);
    });
    for (const src of ['/one.csv', '/two.csv']) {
      await start(src);
      assert.deepEqual(await outcome(), WHOLE);
    }
    assert.equal(workers.started, started);
    assert.equal(await page.evaluate(() => window.refusals), started ? 0 : 1);
    await until(() => !workers.running);
  });
}

test('is read when it comes compressed, with no length, or as a gzip file', async (context) => {
  const { start, outcome } = await openPage(context, (response, url) => {
    if (url === '/encoded.csv') response.setHeader('content-encoding', 'gzip');
    if (url === '/chunked.csv') response.write('');
    response.end(url === '/chunked.csv' ? LOG : gzipSync(LOG));
  });
  for (const src of ['/encoded.csv', '/chunked.csv', '/log.csv.gz']) {
    await start(src);
    assert.deepEqual(await outcome(), WHOLE, src);
  }
});

test('has the error that parse gives, for a bad cell far down', async (context) => {
  const damaged = Buffer.from(LOG.toString().replace(/,\d+(,request 140000\n)/, ',12x$1'));
  const { start, outcome } = await openPage(context, (response) => response.end(damaged));
  await start('/log.csv');
  const [message] = (await outcome()).events;
  assert.match(message, /^row 140002, column "end"/);
  assert.throws(() => parse(damaged), { message });
});

test('is an error, and no shorter chart, when its connection breaks', async (context) => {
  const { workers, start, outcome } = await openPage(context, async (response) => {
    response.writeHead(200, { 'content-length': LOG.length }).write(LOG.subarray(0, 5e6));
    await until(() => workers.started);
    response.destroy();
  });
  await start('/log.csv');
  const { events, count } = await outcome();
  assert.match(events.join(), /^src: could not load "\/log.csv" \(the connection broke after [\d,]+ bytes\)/);
  assert.equal(count, undefined);
  await until(() => !workers.running);
});

test('shows how far it has come, and takes an option that is set meanwhile', async (context) => {
  let held;
  const { page, chart, start, outcome } = await openPage(context, (response) => {
    held = response.writeHead(200, { 'content-length': LOG.length });
    held.write(LOG.subarray(0, LOG.length >> 1));
  });
  await start('/log.csv');
  const bar = await page.waitForSelector('lexicon-rainbow >>> [part=progress]', { visible: true });
  await page.waitForFunction(({ value }) => value > 0.44, {}, bar);
  assert.ok(await bar.evaluate(({ value }) => value < 0.5));
  assert.equal(await bar.evaluate(({ parentNode }) => parentNode.textContent.trim()), 'Loading…3 MB');
  const half = await bar.screenshot();
  held.write(LOG.subarray(LOG.length >> 1, -10));
  await page.waitForFunction(({ value }) => value > 0.89, {}, bar);
  assert.notDeepEqual(await bar.screenshot(), half);

  await chart.evaluate((element) => element.setAttribute('filter', 'item = service 3'));
  held.end(LOG.subarray(-10));
  assert.equal((await outcome()).count, LOG.toString().match(/^service 3,/gm).length);
  assert.equal(await page.$('lexicon-rainbow >>> [part=loading]'), null);
});

test('ends its request and its worker when a newer src comes', async (context) => {
  let closed;
  const { workers, start, outcome } = await openPage(context, (response, url) => {
    if (url === '/small.csv') return response.end('item,name,value\nA,only,1');
    closed = once(response, 'close');
    return response.writeHead(200, { 'content-length': LOG.length }).write(LOG.subarray(0, 5e6));
  });
  await start('/log.csv');
  await until(() => workers.running);
  await start('/small.csv');
  assert.deepEqual(await outcome(), { events: ['rainbow-load'], count: 1, last: ['only', 1] });
  await closed;
  await until(() => !workers.running);
});
