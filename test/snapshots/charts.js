// The charts whose SVG is kept in `svg/`. The demo's files name their sources; all else is made up.
import { readFileSync } from 'node:fs';
import { parse } from 'lexicon-rainbow/formats';
import { format2, inputOf } from '../inputs.js';
import { crossing, sequence } from '../workloads.js';

const demo = (name, options) =>
  parse(readFileSync(new URL(`../../demo/data/${name}`, import.meta.url)), options);

const FRUIT = {
  Apples: {
    intervals: [
      [0, 12],
      [30, 55],
    ],
    names: ['Gala', 'Fuji'],
  },
  Pears: { intervals: [[45, 70], 82], names: ['Bosc', 'Anjou'] },
  Plums: { intervals: [[88, 96], 20, [60, 64]], names: ['Damson', 'Mirabelle', 'Greengage'] },
};
const STRIPES = {
  Apples: ['#2b67b5', '#2b67b5', '#6cbde6', '#123'],
  Pears: ['#e07b24', '#e07b24', '#ecc244', '#630'],
};
const GLYPH = `data:image/svg+xml,${encodeURIComponent(
  '<svg xmlns="http://www.w3.org/2000/svg" width="90" height="90"><circle cx="45" cy="45" r="45" fill="tomato"/></svg>',
)}`;
const MARKINGS = [
  { value: 50, label: 'Half way' },
  { from: 10, to: 25, label: 'Frost', color: 'steelblue' },
  { from: 75, to: 85 },
  { value: 53, label: 'Close by', color: 'crimson' },
];
const BARE = { width: 600, height: 220, gui: false };
const PANEL = { width: 760, height: 260 };
const PHONE = { width: 360 };

const fruit = (linear, ordinal) =>
  inputOf(FRUIT, { name: 'Harvest', ...linear }, { name: 'Fruit', mode: 'stackEqual', ...ordinal });
const pair = (A, B, linear) => inputOf({ A, B }, linear, { mode: 'stackEqual' });
const times = (A, B, linear) => pair(A, B, { scale: 'time', ...linear });
const items = (length, nameOf, linear) =>
  inputOf(Object.fromEntries(Array.from({ length }, (_, at) => [nameOf(at), [[at, at + 1]]])), linear);

const SHIFTS = { Early: [['06:15', '14:00']], Late: [['13:30', '22:00']], Night: [['21:45', '30:10']] };
const SITES = {
  Common: {
    intervals: [12, 30, 31, 55, 80],
    weights: [3, 40, 8, 25, 2],
    names: ['A12', 'R30', 'G31', 'Y55', 'K80'],
  },
  Rare: { intervals: [20, 70], weights: [1, 2] },
  Domains: {
    intervals: [
      [10, 60],
      [50, 58],
      [75, 95],
    ],
    names: ['Core', 'Binding loop', 'Tail'],
  },
};
const HOURS = { weight: 'length', lanes: true, totals: true };

/** Each name is a file, and each value the arguments of `toSVG`. */
export const CHARTS = {
  'layout-plain': [fruit({}, { mode: undefined }), BARE],
  'layout-equal-shares': [fruit(), BARE],
  'layout-shares-by-length': [fruit({}, { mode: 'stack' }), BARE],
  'layout-sorted-stripes': [fruit({ sort: '<' }, { colors: STRIPES }), BARE],
  'layout-stack': [fruit({ mode: 'stack' }, { mode: 'stack' }), BARE],
  'layout-stack-offset': [fruit({ mode: ['stack', 100], domain: [0, 250] }), BARE],
  'layout-intervalize': [fruit({ mode: 'intervalize', sort: '|<|' }), BARE],
  'layout-g-stack': [fruit({ mode: 'stack', gMode: 'stack' }, { mode: 'stack' }), BARE],
  'layout-justify': [fruit({ gMode: 'justify', partition: true }), BARE],
  'layout-partition-color': [fruit({ partition: 'color' }), { ...BARE, dispersion: 0.002 }],
  'layout-mismatch': [fruit({}, { categories: { Figs: 1, Dates: 2 } }), BARE],

  'axis-reversed': [fruit({ domain: [100, 0] }), BARE],
  'axis-hidden': [fruit({ axis: false }), BARE],
  'axis-title-grid-color': [fruit({ axis: 'seagreen', grid: true, title: 'Day of the season' }), BARE],
  'axis-given-ticks': [fruit({ ticks: [[0, 'Start'], 50, [100, 'End']], grid: 'pink' }), BARE],
  'axis-percent': [pair([[0.05, 0.3]], [[0.5, 0.95]], { format: '.0%' }), BARE],
  'axis-fractions': [pair([[-0.12, 0.03]], [[0.1, 0.21]]), BARE],
  'axis-thousands': [pair([[2000, 21_000]], [[35_000, 58_000]]), BARE],
  'axis-billions': [pair([[0, 9e8]], [[1.5e9, 2.4e9]]), BARE],
  'axis-log': [pair([2, [10, 80]], [[300, 9000]], { scale: 'log' }), BARE],
  'axis-symlog': [pair([[-900, -10], 0], [[5, 8000]], { scale: 'symlog' }), BARE],
  'axis-years': [times([['1992-03', '2001-06']], [['2008-01', '2023-11']]), BARE],
  'axis-months': [times([['2023-11-10', '2024-01-20']], [['2024-03-05', '2024-05-25']]), BARE],
  'axis-weeks': [times([['2024-04-02', '2024-04-12']], [['2024-04-20', '2024-05-07']]), BARE],
  'axis-hours-in-a-zone': [
    times([['2024-03-04T20:00Z', '2024-03-05T01:30Z']], ['2024-03-05T09:00Z'], {
      timeZone: 'America/New_York',
    }),
    BARE,
  ],
  'axis-time-format': [
    times([['2024-07-01', '2024-07-03']], [['2024-07-04', '2024-07-06']], { format: '%a %-d %B' }),
    { ...BARE, words: { locale: 'de' } },
  ],
  'axis-durations': [demo('outages.csv'), { ...BARE, mode: 'stack', gMode: 'stack', ordinalMode: 'stack' }],

  markings: [fruit({ markings: MARKINGS }), BARE],
  'markings-justified': [fruit({ gMode: 'justify', markings: MARKINGS.slice(0, 1) }), BARE],
  'legend-items': [fruit({ legend: true, title: 'Day of the season' }), BARE],
  'legend-classes': [parse('item,start,end,color\nWeb,1,4,minor\nWeb,6,7,major\nMail,8,12,minor'), BARE],
  'legend-360': [items(14, (at) => `Class ${at + 1}`, { legend: true }), PHONE],

  'labels-wrapped': [items(5, (at) => `Northern district ${at + 1}`), BARE],
  'labels-turned': [items(20, (at) => `Station ${at + 1}`), BARE],
  'labels-thinned': [items(70, (at) => `Site ${at + 1}`), BARE],

  'selection-item': [fruit(), { ...BARE, selection: [{ item: 'Pears' }] }],
  'selection-sorted-ribbon': [fruit({ sort: '<' }), { ...BARE, selection: [{ item: 'Apples', index: 0 }] }],
  zoom: [fruit({ markings: MARKINGS }), { ...BARE, zoom: [40, 75] }],
  'zoom-sequence': [demo('p53-sequence.csv'), { ...BARE, zoom: [240, 270] }],
  'zoom-time': [demo('outages.csv'), { ...BARE, zoom: ['2025-02-24', '2025-02-26'] }],

  panel: [fruit(), PANEL],
  'panel-glyph-color': [fruit({ glyph: GLYPH }), { ...PANEL, guiColor: 'midnightblue' }],
  'panel-360': [fruit({ markings: MARKINGS.slice(0, 2) }), PHONE],
  'theme-dark': [fruit({ grid: true, legend: true }), { ...PANEL, background: '#15181d' }],
  'theme-own': [fruit(), { ...PANEL, palette: ['teal', 'gold'], fontFamily: 'serif', fontSize: 16 }],
  'theme-classic': [fruit({ glyph: GLYPH, legend: true }), { ...PANEL, theme: 'classic' }],
  'theme-classic-bare': [fruit({ gMode: 'justify', partition: true }), { ...BARE, theme: 'classic' }],
  'theme-classic-360': [fruit(), { ...PHONE, theme: 'classic', guiColor: 'wheat' }],

  'demo-election': [demo('election.json'), {}],
  'demo-election-360': [demo('election.json'), { ...PHONE, linearIndex: 1 }],
  'demo-protein': [demo('p53.json'), {}],
  'demo-rankings': [demo('rankings.json'), {}],
  'demo-outages-360': [demo('outages.csv'), PHONE],

  weights: [format2(SITES, { totals: true }), BARE],
  'weights-stacked': [demo('election.json'), { weight: 'length', totals: true, ...PHONE }],
  'lanes-stems': [
    format2(SITES, { lanes: true, totals: true, markings: MARKINGS.slice(0, 1) }),
    { width: 600 },
  ],
  'lanes-360': [format2(SITES, { lanes: true }), { ...PHONE, background: '#15181d' }],
  'lanes-classic': [format2(SITES, { lanes: true }), { width: 760, theme: 'classic' }],
  'lanes-timeline': [demo('outages.csv'), { ...HOURS, selection: [{ item: 'minor' }] }],
  'lanes-folded': [items(14, (at) => `Class ${at + 1}`), { ...BARE, lanes: true }],
  'lanes-histogram': [crossing(9000, 2), { gui: false, width: 240, height: 200, lanes: true }],

  'figure-text': [
    fruit(),
    { width: 600, heading: 'Fruit, by weight', subheading: 'In grams', caption: 'Made up' },
  ],
  'figure-shares-de': [
    demo('bundestag.csv', { wide: 'items', viewColumn: 'Jahr' }),
    { ...PHONE, percent: true, totals: true, lang: 'de', heading: 'Wahl {view}' },
  ],
  'figure-ramp': [parse('item,value,color\nA,1,0\nA,3,5\nB,4,20'), { ...BARE, colors: 'gold..crimson' }],
  'figure-hidden': [
    parse('item,value,color\nA,1,low\nA,3,high\nB,4,low\nC,6,low'),
    { ...BARE, hide: 'high; B' },
  ],
  'lanes-open-end': [
    format2(
      {
        A: [
          [0, 4],
          [6, null],
        ],
        B: [[2, 9]],
      },
      { lanes: true },
    ),
    { width: 600 },
  ],
  'lanes-sequence': [
    format2({ A: [[2, 6]] }, { lanes: true, sequence: 'MKQLAVRGHW', domain: [0.5, 10.5] }),
    { width: 600 },
  ],

  'axis-clock': [
    format2(SHIFTS, { scale: 'clock', lanes: true }),
    { width: 600, markings: '24:00 = Midnight' },
  ],
  'axis-clock-360': [format2(SHIFTS, { scale: 'clock' }), { ...PHONE, lang: 'en-US' }],
  'axis-duration': [
    format2(
      { Bus: ['25min', '1h 10m'], Train: ['PT45M', '2:15'] },
      { scale: 'duration', mode: 'stack', totals: true },
    ),
    { width: 600 },
  ],
  'lanes-genes': [
    [
      'chr1 0 1000 alpha 0 + 100 900 0 3 200,100,300 0,400,700',
      'chr1 200 600 beta 0 - 200 200 0 2 100,100 0,300',
      'chr1 700 900 gamma 0 -',
      'chr1 1050 1500 delta 0 +',
    ].join('\n'),
    { width: 600, lanes: true, zoom: '0..1200' },
  ],

  'dense-crossing': [crossing(2400, 4), { gui: false, width: 240, height: 110 }],
  'dense-sequence': [sequence(2400), { gui: false, width: 240, height: 110 }],
};
