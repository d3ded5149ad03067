// Thirty small charts that poll and zoom together, all in the window and only some.
import { recentJobs } from '../../workloads.js';
import { openPage, withPage } from '../browser.js';
import { median, takeTurns } from '../figures.js';

const CHARTS = 30;
const RIBBONS = 300;
const LEAST_RATE = 50;
const WINDOWS = {
  'all in the window': { width: 1920, height: 1200 },
  'nine in the window': { width: 1200, height: 590 },
};

/** A file for each chart, which has moved on whenever it is asked for. */
function changingFiles() {
  const file = (_, chart) => {
    let step = 0;
    return [`/jobs-${chart}.csv`, () => recentJobs(RIBBONS, chart + 1, step++)];
  };
  return Object.fromEntries(Array.from({ length: CHARTS }, file));
}

function measureWindow(browser, folder, size, runs) {
  const files = changingFiles();
  const settings = { module: 'targets/wall-page.js', files, ...size };
  return withPage(
    openPage(browser, folder, [Object.keys(files)], 'no-preference', settings),
    ({ call, capture }) => {
      const fromRest = (name) => async () => {
        await call('reset');
        await capture();
        return call(name);
      };
      return takeTurns({ zoom: fromRest('zoom'), poll: fromRest('poll') }, runs);
    },
  );
}

export async function measure({ browser, builds, runs }) {
  const rows = [];
  for (const [name, size] of Object.entries(WINDOWS)) {
    const measured = await measureWindow(browser, builds.ours, size, runs);
    for (const [motion, results] of Object.entries(measured)) {
      const [fps, drawings] = ['fps', 'drawings'].map((key) => median(results.map((result) => result[key])));
      rows.push({
        what: `${CHARTS} charts ${motion}, ${name}`,
        target: `${LEAST_RATE} fps`,
        figure: `${fps} fps; a chart is drawn ${drawings} times a second`,
        isMet: fps >= LEAST_RATE,
      });
    }
    const all = Object.values(measured).flat();
    if (!all[0].offScreen) continue;
    const mutations = all.reduce((sum, result) => sum + result.mutations, 0);
    rows.push({
      what: `The ${all[0].offScreen} charts off screen meanwhile`,
      target: 'No drawing',
      figure: `${mutations} mutations of their plots`,
      isMet: mutations === 0,
    });
  }
  return rows;
}
