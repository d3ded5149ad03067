// From `src` to the finished picture, beside uDSV only fetching and parsing the same file.
import { readFileSync, writeFileSync } from 'node:fs';
import { logFile } from '../../workloads.js';
import { openPage, withPage } from '../browser.js';
import { atMost, mapValues, median, takeTurns } from '../figures.js';

const ROWS = 1_000_000;
const NO_WORKER = "default-src 'self'";

/** In bytes. Linux keeps a process's resident size, and the peak of that. */
function residentSizes(pid) {
  const status = readFileSync(`/proc/${pid}/status`, 'utf8');
  const [now, peak] = ['VmRSS', 'VmHWM'].map(
    (name) => 1024 * new RegExp(`${name}:\\s*(\\d+)`).exec(status)[1],
  );
  return { now, peak };
}

/** Gives a function that says by how much the page's process, with its workers, has grown at its peak. */
async function watchMemory(browser) {
  if (process.platform !== 'linux') return () => NaN;
  const session = await browser.target().createCDPSession();
  const { processInfo } = await session.send('SystemInfo.getProcessInfo');
  await session.detach();
  const renderers = processInfo.filter(({ type }) => type === 'renderer').map(({ id }) => id);
  // This resets the peak.
  for (const pid of renderers) writeFileSync(`/proc/${pid}/clear_refs`, '5');
  const before = renderers.map((pid) => residentSizes(pid).now);
  return () => Math.max(...renderers.map((pid, at) => residentSizes(pid).peak - before[at]));
}

function loader(browser, folder, { reader = 'ours', file, rows = ROWS, policy }) {
  const settings = { module: 'targets/load-page.js', files: { '/log.csv': file }, policy };
  const use = async ({ call, capture }) => {
    const grown = await watchMemory(browser);
    const start = performance.now();
    const loaded = await call('load', '/log.csv');
    if (reader === 'ours') await capture();
    const ms = performance.now() - start;
    if (loaded.rows !== rows) throw new Error(`${reader} read ${loaded.rows} of ${rows} rows.`);
    return { ms, freeze: loaded.freeze, mb: grown() / 1e6 };
  };
  return () => withPage(openPage(browser, folder, [reader], 'no-preference', settings), use);
}

async function measureFile({ browser, builds: { ours }, runs }, kind) {
  const [file, tenth] = [ROWS, ROWS / 10].map((rows) => Buffer.from(logFile(rows, kind === 'dates')));
  const results = await takeTurns(
    {
      worker: loader(browser, ours, { file }),
      slices: loader(browser, ours, { file, policy: NO_WORKER }),
      uDSV: loader(browser, ours, { file, reader: 'uDSV' }),
      tenth: loader(browser, ours, { file: tenth, rows: ROWS / 10 }),
    },
    runs,
  );
  const medians = mapValues(results, (all) =>
    mapValues(all[0], (_, name) => median(all.map((run) => run[name]))),
  );
  const { worker, uDSV } = medians;
  const budget = Math.round((file.length + 100 * ROWS) / 1e6);
  const worstOf = (way) => Math.round(Math.max(...results[way].map(({ freeze }) => freeze)));
  return [
    ...['worker', 'slices'].flatMap((way) => [
      atMost(`${kind}, ${way}: src to picture, against uDSV`, uDSV.ms, medians[way].ms, 'ms'),
      atMost(`${kind}, ${way}: longest freeze of all runs`, 100, worstOf(way), 'ms'),
      atMost(`${kind}, ${way}: peak memory`, budget, medians[way].mb, 'MB'),
    ]),
    atMost(`${kind}: ten times the rows`, 11, +(worker.ms / medians.tenth.ms).toFixed(1), 'times'),
  ];
}

export async function measure(setup) {
  return [...(await measureFile(setup, 'numbers')), ...(await measureFile(setup, 'dates'))];
}
