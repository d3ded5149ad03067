// The half in the browser of loading a file.
import { watchFreezes } from '../freezes.js';

let read;
let chart;

async function readWithChart(src) {
  chart = Object.assign(document.createElement('lexicon-rainbow'), { width: 1200, height: 400, src });
  await document.body.appendChild(chart).settled;
  return chart.layout?.ribbons.length;
}

/** Typed, as a chart needs it, and by the quickest of its ways: into columns. */
async function uDSVReader() {
  const { inferSchema, initParser } = await import('../node_modules/udsv/dist/uDSV.mjs');
  return async (src) => {
    const text = await (await fetch(src)).text();
    return initParser(inferSchema(text)).typedCols(text)[0].length;
  };
}

export async function prepare(reader) {
  read = reader === 'uDSV' ? await uDSVReader() : readWithChart;
}

export async function load(src) {
  const stop = watchFreezes();
  const rows = await read(src);
  return { rows, freeze: stop() };
}

/** From setting it to the end of the first frame that moves. A message is delivered once a frame is painted. */
export async function setFilter(filter) {
  await new Promise(requestAnimationFrame);
  const before = chart.layout.ribbons.length;
  const start = performance.now();
  chart.filter = filter;
  await chart.updateComplete;
  await new Promise(requestAnimationFrame);
  const { port1, port2 } = new MessageChannel();
  await new Promise((resolve) => {
    port1.onmessage = resolve;
    port2.postMessage(0);
  });
  const ms = performance.now() - start;
  await chart.settled;
  if (chart.layout.ribbons.length === before) throw new Error(`"${filter}" changed nothing.`);
  return ms;
}
