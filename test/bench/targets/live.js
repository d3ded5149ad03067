// 100 rows added ten times a second to 100,000, and a million rows from columns. LIVE_SECONDS shortens the run for memory.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as arrow from 'apache-arrow';
import { root } from '../../outside.js';
import { logColumns, logRows } from '../../workloads.js';
import { openPage, withPage } from '../browser.js';
import { atMost, median, quantile, takeTurns } from '../figures.js';

const [ROWS, MILLION] = [100_000, 1_000_000];
const KINDS = ['numbers', 'dates', 'ids'];
const STREAM_SECONDS = 5;
const MEMORY_SECONDS = Number(process.env.LIVE_SECONDS ?? 300);
/** Memory is taken so often. It is flat if, once the file's rows have left, it gains at most so many MB. */
const [SAMPLES, FLAT] = [10, 1];
const module = 'targets/live-page.js';

function open(browser, folder, kind) {
  const rows = logRows(0, kind)(ROWS);
  const file = [Object.keys(rows[0]), ...rows.map(Object.values)].join('\n');
  return openPage(browser, folder, [kind, ROWS], 'no-preference', { module, files: { '/log.csv': file } });
}

async function stream({ call }, seconds, isWatched) {
  const result = await call('stream', seconds, isWatched);
  if (result.ribbons !== ROWS) throw new Error(`The chart has ${result.ribbons} of ${ROWS} rows.`);
  return result;
}

export async function measureStreams({ browser, builds: { ours }, runs }) {
  const streamer = (kind, isWatched) => () =>
    withPage(open(browser, ours, kind), (page) => stream(page, STREAM_SECONDS, isWatched));
  const measures = Object.fromEntries(KINDS.map((kind) => [kind, streamer(kind, false)]));
  measures['ids, selected and highlighted'] = streamer('ids', true);
  return Object.entries(await takeTurns(measures, runs)).flatMap(([kind, all]) => {
    const delays = all.flatMap((run) => run.delays);
    const worst = (name) => Math.max(...all.map((run) => run[name]));
    const sharp = Math.round(100 * Math.min(...all.map((run) => run.sharp)));
    return [
      atMost(`${kind}: on screen, median`, 500, median(delays), 'ms'),
      atMost(`${kind}: on screen, slowest batch`, 500, Math.round(quantile(delays, 1)), 'ms'),
      atMost(`${kind}: longest freeze of all runs`, 50, Math.round(worst('freeze')), 'ms'),
      { what: `${kind}: frames whose picture has its full width in pixels`, figure: `${sharp}%` },
    ];
  });
}

export function measureMemory({ browser, builds: { ours } }) {
  return withPage(open(browser, ours, 'ids'), async (page) => {
    const [sizes, runs] = [[], []];
    for (let sample = 0; sample < SAMPLES; sample++) {
      runs.push(await stream(page, MEMORY_SECONDS / SAMPLES, false));
      sizes.push(+((await page.used()) / 1e6).toFixed(1));
    }
    // The file's own rows have left after 100 of the 300 seconds.
    const late = sizes.slice(SAMPLES * 0.3);
    const during = `${MEMORY_SECONDS} s`;
    return [
      { what: `${during}: memory since the load`, figure: `${sizes.join(' ')} MB` },
      atMost(
        `${during}: growth in the last six tenths`,
        FLAT,
        +(Math.max(...late) - late[0]).toFixed(1),
        'MB',
      ),
      atMost(
        `${during}: slowest batch`,
        500,
        Math.round(Math.max(...runs.flatMap(({ delays }) => delays))),
        'ms',
      ),
      atMost(
        `${during}: longest freeze`,
        50,
        Math.round(Math.max(...runs.map(({ freeze }) => freeze))),
        'ms',
      ),
    ];
  });
}

export async function measureColumns({ browser, builds: { ours }, runs }) {
  const { item, name, start, end } = logColumns(MILLION);
  const table = new arrow.Table({
    item: arrow.vectorFromArray(item),
    start: arrow.makeVector(start),
    end: arrow.makeVector(end),
    name: arrow.vectorFromArray(name, new arrow.Utf8()),
  });
  const files = {
    '/log.arrow': arrow.tableToIPC(table),
    '/arrow.js': readFileSync(join(root, 'node_modules/apache-arrow/Arrow.esnext.min.js')),
  };
  const drawer = (kind) => () =>
    withPage(openPage(browser, ours, [kind, MILLION], 'reduce', { module, files }), async ({ call }) => {
      const { ribbons, drawn } = await call('draw');
      if (ribbons !== MILLION) throw new Error(`${kind} gave ${ribbons} of ${MILLION} ribbons.`);
      return drawn;
    });
  const kinds = ['input', 'columns', 'Arrow', 'objects'];
  const results = await takeTurns(Object.fromEntries(kinds.map((kind) => [kind, drawer(kind)])), runs);
  return Object.entries(results).map(([kind, all]) => ({
    what: `a million rows from memory to the picture: ${kind}`,
    figure: `${median(all)} ms`,
  }));
}

export async function measure(setup) {
  return [
    ...(await measureColumns(setup)),
    ...(await measureStreams(setup)),
    ...(await measureMemory(setup)),
  ];
}
