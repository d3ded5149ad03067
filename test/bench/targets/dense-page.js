// In the page: how soon a chart of a million ribbons starts to move.
import * as workloads from '../../workloads.js';
import { nextPaint } from '../main-thread.js';

let chart;

/** `source` is a workload, or the address of a file. */
export async function prepare(source, ribbons) {
  const data = source in workloads ? { input: workloads[source](ribbons) } : { src: source };
  chart = Object.assign(document.createElement('lexicon-rainbow'), { width: 1200, height: 400, ...data });
  await document.body.appendChild(chart).settled;
}

/** Milliseconds from setting the properties until the first frame of the morph is painted. */
export async function timeChange(properties) {
  const before = chart.layout.ribbons.length;
  const start = performance.now();
  await Object.assign(chart, properties).updateComplete;
  await nextPaint();
  const time = performance.now() - start;
  if (chart.layout.ribbons.length >= before) throw new Error('The change took no ribbons away.');
  return time;
}
