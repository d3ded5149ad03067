// In the page: a dashboard of small charts in one group.

const [WIDTH, HEIGHT] = [380, 200];
/** Charts this far below the window count as off screen. Nearer ones are drawn, as a reader may scroll to them. */
const MARGIN = 200;
const POLL_SECONDS = 5;
const MORPH = 500;
const GESTURE = 2000;

const nextFrame = () => new Promise(requestAnimationFrame);
let charts;

/** It draws the charts that are off screen too. */
export async function reset() {
  for (const chart of charts) Object.assign(chart, { zoom: null, poll: undefined });
  await Promise.all(charts.map(({ settled }) => settled));
}

export function prepare(sources) {
  Object.assign(document.body.style, { display: 'flex', flexWrap: 'wrap', fontFamily: 'sans-serif' });
  const properties = { width: WIDTH, height: HEIGHT, group: 'wall' };
  charts = sources.map((src) =>
    Object.assign(document.createElement('lexicon-rainbow'), properties, { src }),
  );
  document.body.append(...charts);
  return reset();
}

/** Counts the changes of a chart's drawing, and notes the times at which they come. */
function watch(chart) {
  const seen = { top: chart.getBoundingClientRect().top, mutations: 0, times: [] };
  const observer = new MutationObserver(({ length }) => {
    seen.mutations += length;
    seen.times.push(performance.now());
  });
  const everything = { subtree: true, childList: true, attributes: true, characterData: true };
  observer.observe(chart.shadowRoot.querySelector('[part="plot"]'), everything);
  return () => {
    observer.disconnect();
    return seen;
  };
}

/**
 * The page's frames a second for as long as `goesOn`, and the mutations off screen meanwhile. A page can have frames
 * in which a chart stands still, so it also gives how often a chart on screen is drawn in a second of its motion.
 */
async function measure(goesOn) {
  await nextFrame();
  const stops = charts.map(watch);
  const start = performance.now();
  let frames = 0;
  for (; goesOn(performance.now() - start); frames++) await nextFrame();
  const fps = (frames * 1000) / (performance.now() - start);
  const seen = stops.map((stop) => stop());
  const offScreen = seen.filter(({ top }) => top > innerHeight + MARGIN);
  const rates = seen
    .filter(({ top }) => top < innerHeight)
    .map(({ times }) => (times.length > 1 ? ((times.length - 1) * 1000) / (times.at(-1) - times[0]) : 0));
  return {
    fps,
    drawings: rates.toSorted((a, b) => a - b)[rates.length >> 1],
    offScreen: offScreen.length,
    mutations: offScreen.reduce((sum, { mutations }) => sum + mutations, 0),
  };
}

/** Ctrl and the wheel on the first chart, in small steps, so that many ribbons stay on show. */
export async function zoom() {
  const plot = charts[0].shadowRoot.querySelector('[part="plot"]');
  const wheel = { ctrlKey: true, deltaY: -0.5, clientX: WIDTH / 2, clientY: HEIGHT / 2, cancelable: true };
  const result = await measure((elapsed) => {
    plot.dispatchEvent(new WheelEvent('wheel', wheel));
    return elapsed < GESTURE;
  });
  if (!charts.every((chart) => chart.zoom)) throw new Error('Not all charts have zoomed.');
  return result;
}

/** From the first answer of a round of polls until the morph to the last is over. */
export async function poll() {
  let left = charts.length;
  let end = Infinity;
  const answer = async (chart) => {
    chart.poll = POLL_SECONDS;
    await new Promise((resolve) => chart.addEventListener('rainbow-load', resolve, { once: true }));
    if (!--left) end = performance.now() + MORPH;
  };
  await Promise.race(charts.map(answer));
  return measure(() => performance.now() < end);
}
