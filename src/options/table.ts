// Every option, once. The attributes, properties, flags, types and docs are all derived from these rows.
import { FILE, type Option, PAGE, PICTURE, READING, VIEW_KEY } from './row.js';
import * as types from './types.js';

export const SCALES = ['linear', 'log', 'symlog', 'time'] as const;
export const SORTS = ['>', '<', '|>|', '|<|', 's>', 's<'] as const;
export const WEIGHTS = ['count', 'length'] as const;
export const DATE_ORDERS = ['dmy', 'mdy', 'ymd'] as const;

/** Past this a canvas cannot be made. */
const MOST_PIXELS = 16_000;

const pixels = types.number(
  'PIXELS',
  `a number of pixels, up to ${MOST_PIXELS}`,
  (size) => size > 0 && size <= MOST_PIXELS,
);
const column = { type: types.column, stage: 'read', routes: READING } as const;
const viewSwitch = { type: types.toggle, stage: 'layout', routes: VIEW_KEY } as const;
const onByDefault = { type: types.toggle, default: true } as const;

export const OPTIONS = {
  src: {
    type: types.text('URL'),
    stage: 'load',
    routes: PAGE,
    help: 'The address of a JSON, CSV, TSV, BED or GFF3 file. Used when there is no `input`.',
  },

  itemColumn: { ...column, help: 'The column that holds the items.', control: { label: 'Item' } },
  valueColumn: { ...column, help: 'The column that holds points.', control: { label: 'Value' } },
  startColumn: {
    ...column,
    help: 'The column that holds the starts of ranges.',
    control: { label: 'Start' },
  },
  endColumn: { ...column, help: 'The column that holds the ends of ranges.', control: { label: 'End' } },
  nameColumn: { ...column, help: "The column that holds the ribbons' names.", control: { label: 'Name' } },
  colorColumn: { ...column, help: 'The column that holds colours, or classes.', control: { label: 'Color' } },
  viewColumn: {
    ...column,
    help: 'The column that splits rows into linear views.',
    control: { label: 'View' },
  },
  weightColumn: {
    ...column,
    help: 'The column that says how much each row counts.',
    control: { label: 'Weight' },
  },
  decimal: {
    type: types.autoChoice('.', ',', 'point', 'comma'),
    stage: 'read',
    routes: READING,
    help: "A table's decimal mark, where its cells leave that open.",
    control: { label: 'Decimal mark', choices: { point: '1.5', comma: '1,5' } },
  },
  dateOrder: {
    type: types.autoChoice(...DATE_ORDERS),
    stage: 'read',
    routes: READING,
    help: "The order of a table's dates, where its cells leave that open.",
    control: { label: 'Dates', choices: { dmy: 'Day first', mdy: 'Month first', ymd: 'Year first' } },
  },

  ordinalMode: {
    type: types.choiceOrNone('stackEqual', 'stack'),
    stage: 'layout',
    routes: VIEW_KEY,
    viewKey: { kind: 'ordinal', key: 'mode' },
    help: "The `mode` of ordinal views that set none. A table's is `stackEqual`.",
    control: {
      label: 'At the top',
      choices: { stackEqual: 'Equal shares', stack: 'By length', none: 'Whole item' },
    },
  },
  mode: {
    type: types.choiceOrNone('stack', 'intervalize'),
    stage: 'layout',
    routes: VIEW_KEY,
    viewKey: { kind: 'linear', key: 'mode' },
    help: 'The `mode` of linear views that set none.',
    control: { label: 'Within an item', choices: { stack: 'End to end', intervalize: 'All from zero' } },
  },
  gMode: {
    type: types.choiceOrNone('stack', 'justify'),
    stage: 'layout',
    routes: VIEW_KEY,
    viewKey: { kind: 'linear', key: 'gMode' },
    help: 'The `gMode` of linear views that set none.',
    control: { label: 'Between items', choices: { stack: 'End to end', justify: 'Side by side' } },
  },
  sort: {
    type: types.choiceOrNone(...SORTS),
    stage: 'layout',
    routes: VIEW_KEY,
    viewKey: { kind: 'linear', key: 'sort' },
    help: 'The `sort` of linear views that set none.',
    control: {
      label: 'Sort',
      choices: { '>': 'Ascending', '<': 'Descending', '|<|': 'Longest first', 's>': 'By name' },
    },
  },
  scale: {
    type: types.autoChoice(...SCALES),
    // On a time axis, a cell of 2024 is a year.
    stage: 'read',
    routes: VIEW_KEY,
    viewKey: { kind: 'linear', key: 'scale' },
    help: 'The `scale` of linear views that set none.',
    control: { label: 'Scale', choices: { linear: 'Linear', log: 'Log', symlog: 'Symlog', time: 'Time' } },
  },
  format: {
    type: types.format,
    stage: 'draw',
    routes: VIEW_KEY,
    viewKey: { kind: 'linear', key: 'format' },
    help: 'The `format` of linear views that set none, such as `,.1f`.',
  },
  weight: {
    type: types.choiceOrNone(...WEIGHTS),
    stage: 'layout',
    routes: VIEW_KEY,
    viewKey: { kind: 'linear', key: 'weight' },
    help: 'Weighs each ribbon as one, or by its length. Tabs and ribbons are as wide as they weigh.',
    control: { label: 'Weigh by', choices: { count: 'Count', length: 'Length' } },
  },
  combine: {
    ...viewSwitch,
    viewKey: { kind: 'linear', key: 'combine' },
    help: 'Makes one ribbon of the rows that agree in item, colour and foot, and adds up their weights.',
    control: { label: 'Combine', choices: { on: 'On' } },
  },
  lanes: {
    ...viewSwitch,
    viewKey: { kind: 'linear', key: 'lanes' },
    help: 'Gives each item a lane above the axis, with bars for its ranges and stems for its points.',
    control: { label: 'Lanes', choices: { on: 'On' } },
  },
  totals: {
    ...viewSwitch,
    viewKey: { kind: 'linear', key: 'totals' },
    help: "Shows each item's total on its tab: its stack, its weight, or else its count.",
    control: { label: 'Totals', choices: { on: 'On' } },
  },

  ordinalIndex: {
    type: types.viewIndex,
    default: 0,
    stage: 'layout',
    routes: PICTURE,
    help: 'The ordinal view on show, from 0.',
  },
  linearIndex: {
    type: types.viewIndex,
    default: 0,
    stage: 'layout',
    routes: PICTURE,
    help: 'The linear view on show, from 0.',
  },
  zoom: {
    type: types.span,
    default: null,
    stage: 'state',
    routes: ['property', 'toSVG', 'flag'],
    help: 'The part of the axis on show. Absent: all of it.',
  },
  selection: {
    type: types.selection,
    default: [],
    stage: 'state',
    routes: ['property', 'toSVG'],
    help: 'The selected items and ribbons. The rest dims.',
  },
  width: {
    type: pixels,
    stage: 'draw',
    routes: PICTURE,
    help: "In CSS pixels. Absent: its container's, or 900 in a file.",
  },
  height: {
    type: pixels,
    stage: 'draw',
    routes: PICTURE,
    help: 'In CSS pixels. Absent: a third of the width, and more when narrow or with lanes.',
  },
  gui: {
    ...onByDefault,
    stage: 'draw',
    routes: PICTURE,
    help: "Shows the panel: the views' names, the glyph and the menu.",
  },
  guiColor: {
    type: types.text('COLOR'),
    stage: 'draw',
    routes: PICTURE,
    help: 'The colour of the panel, or of the classic frame.',
  },
  dispersion: {
    type: types.number('SHARE', 'a number from 0 to 1', (share) => share >= 0 && share <= 1),
    whenUnset: 0.01,
    stage: 'draw',
    routes: PICTURE,
    help: "Half the width of a point's foot, as a share of the chart's width. Absent: up to 0.01, as far as feet stay apart.",
  },
  shapeRendering: {
    type: types.keyword('auto', 'optimizeSpeed', 'crispEdges', 'geometricPrecision'),
    stage: 'draw',
    routes: PICTURE,
    help: "SVG's `shape-rendering` for the ribbons.",
  },
  theme: {
    type: types.choice('default', 'classic'),
    stage: 'draw',
    routes: PICTURE,
    help: '`classic` is the dark frame of lexicon-rainbow 0.0.27.',
    control: { label: 'Theme', choices: { classic: 'Classic' } },
  },
  renderer: {
    type: types.choice('auto', 'svg'),
    default: 'auto',
    stage: 'draw',
    routes: PICTURE,
    help: '`svg` keeps even a dense chart as paths.',
  },
  label: { type: types.text('TEXT'), stage: 'state', routes: PICTURE, help: "The chart's accessible name." },
  words: {
    type: types.words,
    stage: 'draw',
    routes: ['property', 'toSVG'],
    help: 'Replaces what the chart says by itself, for another language.',
  },

  background: { type: types.text('COLOR'), stage: 'draw', routes: FILE, help: 'The ground. Absent: white.' },
  textColor: {
    type: types.text('COLOR'),
    stage: 'draw',
    routes: FILE,
    help: 'The colour of text and lines. Absent: it contrasts with the ground.',
  },
  palette: {
    type: types.colors,
    stage: 'draw',
    routes: FILE,
    help: "The items' colours. Absent: the theme's.",
  },
  fontFamily: {
    type: types.text('FONTS'),
    default: 'Helvetica, Arial, sans-serif',
    stage: 'draw',
    routes: FILE,
    help: 'A CSS font list.',
  },
  fontSize: {
    type: types.number('PIXELS', 'a number of pixels', (size) => size >= 0),
    stage: 'draw',
    routes: FILE,
    help: 'In pixels. Absent, or 0: 13.',
  },

  pick: {
    type: types.toggleOr('no-outline'),
    default: 'on',
    stage: 'state',
    routes: PAGE,
    help: 'What hovering an item does. `no-outline` keeps the event and the lift.',
  },
  tooltip: {
    ...onByDefault,
    stage: 'state',
    routes: PAGE,
    help: 'Shows a tooltip for the active item or ribbon.',
  },
  zoomable: { ...onByDefault, stage: 'state', routes: PAGE, help: 'Lets the reader zoom and pan.' },
  selectable: { ...onByDefault, stage: 'state', routes: PAGE, help: 'Lets the reader select.' },
  group: {
    type: types.text('NAME'),
    stage: 'state',
    routes: PAGE,
    help: 'Charts with the same group share their zoom, the picked item and the crosshair.',
  },
} as const satisfies Record<string, Option>;
