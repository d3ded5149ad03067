// A thousand ribbons: the first draw beside ECharts', and the frame rate of a morph.
import { firstDraw, openPage, withPage } from '../browser.js';
import { mapValues, median, takeTurns } from '../figures.js';

const RIBBONS = 1000;
const SHARE_OF_ECHARTS = 0.75;
const LEAST_RATE = 55;

async function measureDraw(browser, folder, workload, runs) {
  const draws = Object.fromEntries(
    ['ours', 'echarts'].map((drawer) => [drawer, firstDraw(browser, folder, workload, RIBBONS, drawer)]),
  );
  // These take so little time that noise is a large share of it.
  const { ours, echarts } = mapValues(await takeTurns(draws, 3 * runs), (times) => median(times));
  return {
    what: `First draw of 1,000, ${workload}`,
    target: `${SHARE_OF_ECHARTS} of ECharts' time`,
    figure: `${(ours / echarts).toFixed(2)}: ${ours} ms, ECharts ${echarts} ms`,
    isMet: ours <= SHARE_OF_ECHARTS * echarts,
  };
}

async function morphRate({ call, capture }, runs) {
  await call('draw');
  const morph = async () => {
    // The paths at rest are rasterised after `settled`, and must not count towards the next morph.
    await capture();
    return call('morph');
  };
  return median((await takeTurns({ morph }, runs)).morph);
}

async function measureMorph(browser, builds, workload, runs) {
  const rateOf = (folder) =>
    withPage(openPage(browser, folder, [workload, RIBBONS, 'ours'], 'no-preference'), (tools) =>
      morphRate(tools, runs),
    );
  const ours = await rateOf(builds.ours);
  return {
    what: `Morph of 1,000, ${workload}`,
    target: `${LEAST_RATE} fps`,
    figure: `${ours} fps, the other build ${await rateOf(builds.theirs)}`,
    isMet: ours >= LEAST_RATE,
  };
}

export async function measure({ browser, builds, runs }) {
  const rows = [];
  for (const workload of ['sequence', 'stacked', 'crossing']) {
    rows.push(await measureDraw(browser, builds.ours, workload, runs));
    rows.push(await measureMorph(browser, builds, workload, runs));
  }
  return rows;
}
