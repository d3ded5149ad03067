// Usage: npm run bench -- [--only draw,peers,motion,memory,csv] [--sizes 1000,100000] [--inputs crossing] [--runs 5]
//   [--against COMMIT, or a folder with a built dist]
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { firstDraw, launch, openPage, withPage } from './browser.js';
import { buildsFor } from './builds.js';
import { compareSizes } from './csv.js';
import { mapValues, median, quantile, sideBySide, takeTurns } from './figures.js';

const option = (fallback) => ({ type: 'string', default: fallback });
const { values: options } = parseArgs({
  options: {
    only: option('draw,peers,motion,memory,csv'),
    sizes: option('1000,10000,100000,1000000'),
    inputs: option('sequence,stacked,crossing,weighted,manyItems,manyViews'),
    runs: option('5'),
    against: { type: 'string' },
  },
});
const wants = (part) => options.only.includes(part);
/** The most ribbons that each peer gets: more would take minutes. */
const PEERS = { empty: 1e6, svg: 1e5, canvas: 1e6, echarts: 1e5 };

const runs = +options.runs;
const builds = buildsFor(options.against);
const browser = await launch();

/** The first draw of each build and each peer. */
async function measureDraws(workload, ribbons, peers) {
  const draws = wants('draw')
    ? mapValues(builds, (folder) => firstDraw(browser, folder, workload, ribbons, 'ours'))
    : {};
  for (const [peer, most] of Object.entries(peers)) {
    if (ribbons <= most)
      draws[peer] = firstDraw(browser, builds.ours, workload, peer === 'empty' ? 1000 : ribbons, peer);
  }
  // A slow one sits out every second run, to save minutes. Two builds do not, as they must swap places.
  const sitsOut = (name, run, [first]) => run % 2 && first > 3000 && !(builds.theirs && name in builds);
  // Small charts take so little time that noise is a large share of it.
  const times = await takeTurns(draws, runs * (ribbons <= 1000 ? 3 : 1), sitsOut);
  return mapValues(times, (all) => median(all));
}

async function hover({ page, bench }) {
  const watch = await bench.evaluateHandle((module) => module.watchHovers());
  for (let move = 0; move < 200; move++) {
    // One move in five is onto a tab.
    await page.mouse.move(220 + ((move * 389) % 950), move % 5 ? 40 + ((move * 97) % 330) : 26);
    await page.evaluate(() => new Promise(requestAnimationFrame));
  }
  await page.mouse.move(5, 200);
  return quantile(await watch.evaluate((stop) => stop()), 0.95);
}

/** Each build keeps one page for all its runs. A page at rest takes no time from the other. */
async function measureMotion(subject) {
  const pages = {};
  for (const [name, folder] of Object.entries(builds)) {
    pages[name] = await openPage(browser, folder, subject, 'no-preference');
    await pages[name].call('draw');
  }
  const inTurns = (measure) =>
    takeTurns(
      mapValues(pages, (tools) => () => measure(tools)),
      runs,
    );
  // All hovers come first, as a morph changes the view.
  const hovers = await inTurns(hover);
  const moves = await inTurns(async ({ call }) => ({ morph: await call('morph'), zoom: await call('zoom') }));
  for (const { close } of Object.values(pages)) await close();
  return mapValues(builds, (_, name) => ({
    'hover p95 ms': median(hovers[name], 1),
    'morph fps': median(moves[name].map(({ morph }) => morph)),
    'zoom fps': median(moves[name].map(({ zoom }) => zoom)),
  }));
}

async function bytesOf({ page, call, used }, ribbons) {
  await call('draw');
  await page.mouse.move(700, 300);
  const perRibbon = async () => +((await used()) / ribbons).toFixed(1);
  const result = { 'bytes a ribbon': await perRibbon() };
  await call('changeViews', 200);
  return { ...result, 'after 200 views': await perRibbon() };
}

/** One run is enough, as memory does not depend on what else the machine does. */
async function measureMemory(subject, ribbons) {
  const measure = (folder) => () =>
    withPage(openPage(browser, folder, subject, 'no-preference'), (tools) => bytesOf(tools, ribbons));
  return mapValues(await takeTurns(mapValues(builds, measure), 1), ([result]) => result);
}

console.log(`${await browser.version()}, ${cpus().length} × ${cpus()[0].model}. First draws are in ms.`);
if (builds.theirs) console.log(`"theirs" is ${options.against}.`);
const rows = {};
const comparison = {};
for (const workload of options.inputs.split(',')) {
  const extra = workload.startsWith('many');
  for (const ribbons of options.sizes.split(',').map(Number)) {
    if (extra && ribbons < 1e5) continue;
    const subject = [workload, ribbons, 'ours'];
    const draws = await measureDraws(
      workload,
      ribbons,
      wants('peers') && !extra && workload !== 'weighted' ? PEERS : {},
    );
    const motion = wants('motion') ? await measureMotion(subject) : {};
    const memory = wants('memory') && ribbons >= 1e6 ? await measureMemory(subject, ribbons) : {};
    const row = { ...draws, ...motion.ours, ...memory.ours };
    if (!Object.keys(row).length) continue;
    rows[`${workload} ${ribbons}`] = row;
    console.error(workload, ribbons, JSON.stringify(row));
    if (!builds.theirs) continue;
    const figures = mapValues(builds, (_, name) => ({
      ...(name in draws && { 'first draw ms': draws[name] }),
      ...motion[name],
      ...memory[name],
    }));
    Object.assign(comparison, sideBySide(`${workload} ${ribbons}`, figures));
  }
}
for (const table of [rows, comparison]) if (Object.keys(table).length) console.table(table);
await browser.close();
if (wants('csv')) await compareSizes(builds);
