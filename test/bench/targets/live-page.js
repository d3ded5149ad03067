// The half in the browser of adding rows, and of drawing from columns.
import { logColumns, logRows } from '../../workloads.js';
import { nextPaint, watchFreezes } from '../main-thread.js';

const [BATCH, EVERY] = [100, 100];

const chart = Object.assign(document.createElement('lexicon-rainbow'), { width: 1200, height: 400 });
let nextRows;
let given;

/** A row's name ends in its number, and an item's last ribbon is its newest. */
function newestOnShow({ items, ribbons }) {
  return Math.max(...items.map(({ end }) => Number(ribbons.nameAt(end - 1).split(' ')[1])));
}

async function fetchArrow() {
  document.head.append(
    Object.assign(document.createElement('script'), { text: await (await fetch('/arrow.js')).text() }),
  );
  return globalThis.Arrow.tableFromIPC(new Uint8Array(await (await fetch('/log.arrow')).arrayBuffer()));
}

/** The same rows in the chart's own format, which needs no reading. */
function logInput(rows) {
  const categories = {};
  for (const { item, start, end, name } of logRows(0, 'numbers')(rows)) {
    const { intervals, names } = (categories[item] ??= { intervals: [], names: [] });
    intervals.push([start, end]);
    names.push(name);
  }
  const places = Object.fromEntries(Object.keys(categories).map((item, place) => [item, place]));
  return { ordinal: [{ mode: 'stackEqual', categories: places }], linear: [{ categories }] };
}

const IN_MEMORY = { input: logInput, columns: logColumns, Arrow: fetchArrow, objects: logRows(0, 'numbers') };

export async function prepare(kind, rows) {
  if (IN_MEMORY[kind]) {
    given = await IN_MEMORY[kind](rows);
    return;
  }
  nextRows = logRows(rows, kind);
  await document.body.appendChild(Object.assign(chart, { src: '/log.csv', maxRows: rows })).settled;
}

export async function draw() {
  document.body.append(chart);
  await chart.settled;
  const start = performance.now();
  await Object.assign(chart, { input: given }).settled;
  const drawn = performance.now() - start;
  return { drawn, ribbons: chart.layout.ribbons.length };
}

/** Adds rows for so many seconds. With `isWatched`, one ribbon is selected and another highlighted meanwhile. */
export async function stream(seconds, isWatched) {
  const [waiting, delays] = [[], []];
  const frames = { all: 0, sharp: 0 };
  if (isWatched) {
    const [first, second] = chart.layout.items;
    chart.selection = [{ item: first.name, index: first.end - first.start - 1 }];
    chart.highlight(second.name, second.end - second.start - 1);
    await chart.settled;
  }
  const widthOfPicture = () => chart.shadowRoot.querySelector('[part=picture] canvas').width;
  const fullWidth = widthOfPicture();
  const onLoad = () => {
    const newest = newestOnShow(chart.layout);
    nextPaint().then(() => {
      while (waiting[0]?.last <= newest) delays.push(performance.now() - waiting.shift().due);
    });
  };
  chart.addEventListener('rainbow-load', onLoad);
  let frame = requestAnimationFrame(function look() {
    frames.all++;
    frames.sharp += widthOfPicture() > 0.9 * fullWidth;
    frame = requestAnimationFrame(look);
  });

  const stop = watchFreezes();
  const start = performance.now();
  for (let due = start; due < start + seconds * 1000; due += EVERY) {
    await new Promise((resolve) => setTimeout(resolve, due - performance.now()));
    const rows = nextRows(BATCH);
    waiting.push({ due, last: Number(rows.at(-1).name.split(' ')[1]) });
    chart.addRows(rows);
  }
  await chart.settled;
  await nextPaint();
  const freeze = stop();
  cancelAnimationFrame(frame);
  chart.removeEventListener('rainbow-load', onLoad);
  if (waiting.length) throw new Error(`${waiting.length} batches never came on screen.`);
  return { delays, freeze, sharp: frames.sharp / frames.all, ribbons: chart.layout.ribbons.length };
}
