// The benchmark's half in the browser.
import * as workloads from '../workloads.js';
import { endOfFrame } from './main-thread.js';
import { geometryOf, peers } from './peers.js';

const nextFrame = () => new Promise(requestAnimationFrame);
let input;
let chart;
let timed;

function addChart() {
  chart = Object.assign(document.createElement('lexicon-rainbow'), { width: 1200, height: 400, input });
  return document.body.appendChild(chart).settled;
}

export async function prepare(workload, ribbons, drawer) {
  input = workloads[workload](ribbons);
  timed = addChart;
  if (drawer === 'ours') return;
  // A chart that is hidden, and as small as can be, gives the layout at little cost.
  chart = Object.assign(document.createElement('lexicon-rainbow'), {
    width: 1,
    height: 1,
    hidden: true,
    input,
  });
  const { layout } = document.body.appendChild(chart);
  chart.remove();
  timed = await peers[drawer](geometryOf(layout));
}

export function draw() {
  return timed();
}

/**
 * Starts to note, for each move of the pointer, the time in its handlers and in the frame that follows.
 * It gives a function that stops, and gives those times.
 */
export function watchHovers() {
  const costs = [];
  const watch = new AbortController();
  const { signal } = watch;
  let start;
  addEventListener('pointermove', () => (start = performance.now()), { capture: true, signal });
  const note = async () => {
    const handlers = performance.now() - start;
    await nextFrame();
    const frame = performance.now();
    await endOfFrame();
    costs.push(handlers + performance.now() - frame);
  };
  addEventListener('pointermove', note, { signal });
  return () => {
    watch.abort();
    return costs;
  };
}

/** Frames a second from the first change on, so that the wait for the first frame counts. */
async function frameRate(duration, eachFrame) {
  await nextFrame();
  const start = performance.now();
  let frames = 0;
  for (let moving = Infinity; performance.now() < moving + duration; frames++) {
    eachFrame(frames);
    await nextFrame();
    moving = Math.min(moving, performance.now());
  }
  const rate = (frames * 1000) / (performance.now() - start);
  await chart.settled;
  return rate;
}

/** It stops short of the morph's end, after which the full picture is painted. */
export function morph() {
  return frameRate(440, (frame) => frame || (chart.linearIndex = 1 - chart.linearIndex));
}

/** Ctrl and the wheel, in small steps, so that most ribbons stay on show. */
export async function zoom() {
  const plot = chart.shadowRoot.querySelector('[part="plot"]');
  const wheel = { ctrlKey: true, deltaY: -1, clientX: 700, clientY: 200, cancelable: true };
  const rate = await frameRate(1000, () => plot.dispatchEvent(new WheelEvent('wheel', wheel)));
  if (!chart.zoom) throw new Error('The wheel did not zoom.');
  chart.zoom = null;
  await chart.settled;
  return rate;
}

/** Each change is laid out and interrupts the morph before it; every twentieth is drawn in full. */
export async function changeViews(count) {
  for (let change = 1; change <= count; change++) {
    chart.linearIndex = 1 - chart.linearIndex;
    await (change % 20 ? nextFrame() : chart.settled);
  }
}
