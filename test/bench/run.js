// Usage: npm run bench -- [--only draw,peers,motion,memory,csv] [--sizes 1000,100000] [--inputs crossing] [--runs 5]
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { cpus } from 'node:os';
import { setTimeout } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { launch } from 'puppeteer-core';
import { chromiumOptions } from '../chromium.js';
import { compareSizes } from './csv.js';

const option = (fallback) => ({ type: 'string', default: fallback });
const { values: options } = parseArgs({
  options: {
    only: option('draw,peers,motion,memory,csv'),
    sizes: option('1000,10000,100000,1000000'),
    inputs: option('sequence,stacked,crossing,manyItems,manyViews'),
    runs: option('5'),
  },
});
const wants = (part) => options.only.includes(part);
/** The most ribbons that each peer gets: more would take minutes. */
const PEERS = { empty: 1e6, svg: 1e5, canvas: 1e6, echarts: 1e5 };

const root = new URL('../../', import.meta.url);
const PAGE = '<!doctype html><body style="margin:0"><script src="/dist/lexicon-rainbow.min.js"></script>';

const server = createServer(({ url }, response) => {
  const { pathname } = new URL(url, 'http://localhost');
  const script = /^\/(dist|test)\/.*\.m?js$/.test(pathname);
  response.setHeader('content-type', script ? 'text/javascript' : 'text/html');
  response.end(script ? readFileSync(new URL(`.${pathname}`, root)) : PAGE);
});
await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
const browser = await launch({ ...(await chromiumOptions()), protocolTimeout: 600_000 });

const quantile = (values, share) => values.toSorted((a, b) => a - b)[Math.ceil(values.length * share) - 1];

/** The median of each measure. They take turns, so that a machine's slow minute falls on all alike. */
async function mediansOf(measures, runs = +options.runs) {
  const values = Object.fromEntries(Object.keys(measures).map((name) => [name, []]));
  for (let run = 0; run < runs; run++) {
    for (const [name, measure] of Object.entries(measures)) {
      // A slow peer sits out every second run, to save minutes.
      if (!(run % 2 && values[name][0] > 3000)) values[name].push(await measure());
    }
  }
  return Object.fromEntries(
    Object.entries(values).map(([name, all]) => [name, Math.round(quantile(all, 0.5))]),
  );
}

/** Runs `use` on a new page in a new process, so that no code is warm. */
async function withPage([workload, ribbons, drawer], motion, use) {
  const context = await browser.createBrowserContext();
  const page = await context.newPage();
  await page.setViewport({ width: 1200, height: 400 });
  await page.emulateMediaFeatures([{ name: 'prefers-reduced-motion', value: motion }]);
  await page.goto(`http://127.0.0.1:${server.address().port}/`);
  const bench = await page.evaluateHandle(() => import('/test/bench/page.js'));
  const call = (name, ...more) => bench.evaluate((module, key, list) => module[key](...list), name, more);
  const session = await page.createCDPSession();
  const memory = async () => {
    for (let pass = 0; pass < 3; pass++) await session.send('HeapProfiler.collectGarbage');
    const { usedSize, backingStorageSize, embedderHeapUsedSize } = await session.send('Runtime.getHeapUsage');
    return usedSize + backingStorageSize + embedderHeapUsedSize;
  };
  const capture = () => session.send('Page.captureScreenshot', { format: 'jpeg', optimizeForSpeed: true });
  await call('prepare', workload, ribbons, drawer);
  const before = await memory();
  // A new window loads pages of its own, which would share the cores.
  await setTimeout(1500);
  await capture();
  const result = await use({ page, bench, call, capture, used: async () => (await memory()) - before });
  await context.close();
  return result;
}

function firstDraw(...subject) {
  const time = async ({ call, capture }) => {
    const start = performance.now();
    await call('draw');
    await capture();
    return performance.now() - start;
  };
  return () => withPage(subject, 'reduce', time);
}

async function measureMotion({ page, bench, call }) {
  await call('draw');
  const costs = await bench.evaluateHandle((module) => module.watchHovers());
  for (let move = 0; move < 200; move++) {
    // One move in five is onto a tab.
    await page.mouse.move(220 + ((move * 389) % 950), move % 5 ? 40 + ((move * 97) % 330) : 26);
    await page.evaluate(() => new Promise(requestAnimationFrame));
  }
  await page.mouse.move(5, 200);
  return {
    'hover p95 ms': +quantile(await costs.jsonValue(), 0.95).toFixed(1),
    ...(await mediansOf({ 'morph fps': () => call('morph'), 'zoom fps': () => call('zoom') })),
  };
}

async function measureMemory({ page, call, used }, ribbons) {
  await call('draw');
  await page.mouse.move(700, 300);
  const perRibbon = async () => +((await used()) / ribbons).toFixed(1);
  const result = { 'bytes a ribbon': await perRibbon() };
  await call('changeViews', 200);
  return { ...result, 'after 200 views': await perRibbon() };
}

console.log(`${await browser.version()}, ${cpus().length} × ${cpus()[0].model}. First draws are in ms.`);
const rows = {};
for (const workload of options.inputs.split(',')) {
  const extra = workload.startsWith('many');
  for (const ribbons of options.sizes.split(',').map(Number)) {
    if (extra && ribbons < 1e5) continue;
    const ours = [workload, ribbons, 'ours'];
    const draws = wants('draw') ? { ours: firstDraw(...ours) } : {};
    for (const [peer, most] of Object.entries(wants('peers') && !extra ? PEERS : {})) {
      if (ribbons <= most) draws[peer] = firstDraw(workload, peer === 'empty' ? 1000 : ribbons, peer);
    }
    // Small charts take so little time that noise is a large share of it.
    const row = await mediansOf(draws, options.runs * (ribbons <= 1000 ? 3 : 1));
    if (wants('motion')) Object.assign(row, await withPage(ours, 'no-preference', measureMotion));
    if (wants('memory') && ribbons >= 1e6) {
      Object.assign(row, await withPage(ours, 'no-preference', (tools) => measureMemory(tools, ribbons)));
    }
    if (!Object.keys(row).length) continue;
    rows[`${workload} ${ribbons}`] = row;
    console.error(workload, ribbons, JSON.stringify(row));
  }
}
if (Object.keys(rows).length) console.table(rows);
await browser.close();
server.close();
if (wants('csv')) compareSizes();
