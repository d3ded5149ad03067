// In the page: how soon a chart of a million ribbons starts to move.
import * as workloads from '../../workloads.js';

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
  await new Promise(requestAnimationFrame);
  // A message is delivered once the frame is laid out and painted.
  await new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = resolve;
    port2.postMessage(0);
  });
  const time = performance.now() - start;
  if (chart.layout.ribbons.length >= before) throw new Error('The change took no ribbons away.');
  return time;
}
