// The half in the browser of loading a file.
import { watchFreezes } from '../main-thread.js';

let read;

async function readWithChart(src) {
  const chart = Object.assign(document.createElement('lexicon-rainbow'), { width: 1200, height: 400, src });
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
