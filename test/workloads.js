// Made-up inputs of any size, each with two linear views, for the benchmark and the tests of dense charts.

function seeded(seed) {
  return () => (seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32;
}

const list = (length, make) => Array.from({ length }, (_, index) => make(index));
const hue = (index) => `hsl(${(index * 18) % 360} 60% 55%)`;
const HUES = list(20, hue);
const forItems = (count, make) => Object.fromEntries(list(count, (item) => [`item ${item + 1}`, make(item)]));
const itemsView = (count, more) => ({
  mode: 'stackEqual',
  categories: forItems(count, (item) => item),
  ...more,
});

/** One item whose unit ranges stand side by side, each in one of twenty colours. */
export function sequence(ribbons) {
  const random = seeded(11);
  const stripes = list(ribbons + 2, () => HUES[Math.floor(random() * 20)]);
  const residues = forItems(1, () => ({ intervals: list(ribbons, (start) => [start, start + 1]) }));
  return {
    ordinal: [itemsView(1, { colors: forItems(1, () => stripes) })],
    linear: [
      { domain: [0, ribbons], categories: residues },
      { domain: [0, ribbons * 2], categories: forItems(1, () => 0) },
    ],
  };
}

/** Twenty items whose skewed counts are stacked end to end in two colours; the second view sorts them. */
export function stacked(ribbons) {
  const random = seeded(12);
  let sum = 0;
  const count = () => {
    const value = Math.ceil(random() ** 3 * 999);
    sum += value;
    return value;
  };
  const counts = forItems(20, () => ({ intervals: list(ribbons / 20, count) }));
  const stack = { domain: [0, sum], mode: 'stack', gMode: 'stack' };
  const colors = forItems(20, (item) => [HUES[item], HUES[item], HUES[(item + 10) % 20], 'black']);
  return {
    ordinal: [itemsView(20, { colors })],
    linear: [
      { ...stack, categories: counts },
      { ...stack, categories: forItems(20, () => 0), sort: '>' },
    ],
  };
}

/** Items whose points scatter around a centre, so that ribbons cross. */
export function crossing(ribbons, items = 20, views = 2) {
  const random = seeded(13);
  const scatter = () => {
    const centre = 20 + 60 * random();
    return { intervals: list(ribbons / items, () => centre + 20 * (random() - random())) };
  };
  return {
    ordinal: [itemsView(items)],
    linear: list(views, () => ({ domain: [0, 100], categories: forItems(items, scatter) })),
  };
}

/** The same ribbons with skewed weights, lanes and totals. */
function inLanes(input) {
  const random = seeded(14);
  for (const view of input.linear) {
    Object.assign(view, { lanes: true, totals: true });
    for (const entry of Object.values(view.categories)) {
      if (entry.intervals) entry.weights = entry.intervals.map(() => Math.ceil(random() ** 3 * 99));
    }
  }
  return { rainbow: 2, ...input };
}

export const sequenceInLanes = (ribbons) => inLanes(sequence(ribbons));
export const stackedInLanes = (ribbons) => inLanes(stacked(ribbons));
export const crossingInLanes = (ribbons) => inLanes(crossing(ribbons));
export const weighted = crossingInLanes;

export const manyItems = (ribbons) => crossing(ribbons, 10_000);

/** The views refer to the first two, as a thousand of this size would not fit in memory. */
export function manyViews(ribbons) {
  const input = crossing(ribbons);
  const more = list(998, (view) => ({ domain: [0, 100], categories: forItems(20, () => view % 2) }));
  return { ...input, linear: [...input.linear, ...more] };
}

/** A log as CSV text: twenty services, and in each row a range and a name. `dates` writes ISO times, else whole numbers. */
export function logFile(rows, dates) {
  const random = seeded(15);
  const below = (limit) => Math.floor(random() * limit);
  const spell = dates ? (offset) => new Date(1.7e12 + offset).toISOString() : String;
  const lines = list(rows, (row) => {
    const start = below(3e10);
    return [`service ${below(20)}`, spell(start), spell(start + below(6e5)), `request ${row}`].join();
  });
  return ['item,start,end,name', ...lines, ''].join('\n');
}

/** Gives a function for the next rows of such a log as objects, from row `first` on. `kind` is numbers, dates or ids. */
export function logRows(first, kind) {
  const random = seeded(16 + first);
  const below = (limit) => Math.floor(random() * limit);
  const spell = kind === 'dates' ? (offset) => new Date(1.7e12 + offset).toISOString() : Number;
  let row = first;
  return (count) =>
    list(count, () => {
      const start = below(3e10);
      const id =
        kind === 'ids' ? { id: (Math.imul(row, 0x9e3779b1) >>> 0).toString(16).padStart(9, 'r') } : {};
      return {
        ...id,
        item: `service ${below(20)}`,
        start: spell(start),
        end: spell(start + below(6e5)),
        name: `request ${row++}`,
      };
    });
}

/** Such a log as columns, with typed arrays for its numbers. */
export function logColumns(rows) {
  const all = logRows(0, 'numbers')(rows);
  const column = (key, List = Array) => List.from(all, (row) => row[key]);
  return {
    item: column('item'),
    start: column('start', Float64Array),
    end: column('end', Float64Array),
    name: column('name'),
  };
}

/** The last `rows` jobs of five queues as CSV text, one every twelve seconds. With each `step`, ten come and ten go. */
export function recentJobs(rows, seed, step) {
  const random = seeded(seed);
  const spell = (seconds) => new Date(1.7e12 + Math.round(seconds) * 1000).toISOString();
  const lines = list(rows + step * 10, (job) => {
    const start = (job + random()) * 12;
    return [
      job,
      `queue ${1 + Math.floor(random() * 5)}`,
      spell(start),
      spell(start + 5 + random() ** 3 * 90),
    ].join();
  });
  return ['id,item,start,end', ...lines.slice(-rows), ''].join('\n');
}
