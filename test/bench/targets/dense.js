// A million ribbons from memory: the first draw, and how soon the chart moves when a reader hides or filters.
import { logFile } from '../../workloads.js';
import { firstDraw, openPage, withPage } from '../browser.js';
import { mapValues, median, takeTurns } from '../figures.js';

const RIBBONS = 1e6;
const WORKLOADS = ['sequence', 'stacked', 'crossing'];
const TIMES_THE_CANVAS = 15;
const SHARE_OF_RELEASE = 0.5;
const MOST_WITH_LANES = 1.5;
const MOST_WAIT = 100;

async function measureDraws({ browser, builds, runs }, workload) {
  const draws = {
    ...mapValues(builds, (folder) => firstDraw(browser, folder, workload, RIBBONS, 'ours')),
    lanes: firstDraw(browser, builds.ours, `${workload}InLanes`, RIBBONS, 'ours'),
    canvas: firstDraw(browser, builds.ours, workload, RIBBONS, 'canvas'),
  };
  // The canvas loop takes up to a minute.
  const times = await takeTurns(draws, runs, (name, run) => name === 'canvas' && run > 0);
  const { ours, theirs, lanes, canvas } = mapValues(times, (all) => median(all));
  const what = `First draw of 1,000,000, ${workload}`;
  return [
    {
      what,
      target: `${TIMES_THE_CANVAS} times as fast as the canvas loop`,
      figure: `${(canvas / ours).toFixed(1)}: ${ours} ms, the loop ${canvas} ms`,
      isMet: canvas >= TIMES_THE_CANVAS * ours,
    },
    {
      what,
      target: `${SHARE_OF_RELEASE} of the release's time`,
      figure: `${(ours / theirs).toFixed(2)}: ${ours} ms, the release ${theirs} ms`,
      isMet: ours <= SHARE_OF_RELEASE * theirs,
    },
    {
      what: `${what}, with weights and lanes`,
      target: `${MOST_WITH_LANES} times the plain chart`,
      figure: `${(lanes / ours).toFixed(2)}: ${lanes} ms`,
      isMet: lanes <= MOST_WITH_LANES * ours,
    },
  ];
}

const HIDE = { hide: ['item 3'] };
const FILTER = { filter: 'start = ..50' };
/** The workload or the file, and the properties that are set. */
const CHANGES = {
  'Hiding, stacked': ['stacked', HIDE],
  'Hiding, crossing': ['crossing', HIDE],
  'Hiding, crossing with weights and lanes': ['crossingInLanes', HIDE],
  'Hiding, a file': ['/log.csv', { hide: ['service 3'] }],
  'Filtering, crossing': ['crossing', FILTER],
  'Filtering, crossing with weights and lanes': ['crossingInLanes', FILTER],
  'Filtering, a file by item': ['/log.csv', { filter: 'item != service 3' }],
  'Filtering, a file by range': ['/log.csv', { filter: 'start = 15000000000..' }],
};

/** Each run has a new page, as the first change is the slowest. */
async function measureChanges({ browser, builds, runs }) {
  const settings = { module: 'targets/dense-page.js', files: { '/log.csv': logFile(RIBBONS) } };
  const waits = mapValues(
    CHANGES,
    ([source, properties]) =>
      () =>
        withPage(openPage(browser, builds.ours, [source, RIBBONS], 'no-preference', settings), ({ call }) =>
          call('timeChange', properties),
        ),
  );
  return Object.entries(await takeTurns(waits, runs)).map(([name, times]) => ({
    what: `${name}, at 1,000,000`,
    target: `moving within ${MOST_WAIT} ms`,
    figure: `${median(times)} ms`,
    isMet: median(times) <= MOST_WAIT,
  }));
}

export async function measure(tools) {
  const rows = [];
  for (const workload of WORKLOADS) rows.push(...(await measureDraws(tools, workload)));
  return [...rows, ...(await measureChanges(tools))];
}
