// Every option, once. The attributes, properties, flags, types and docs are all derived from these rows.
import * as axisTypes from './axis-types.js';
import { filter } from './filter.js';
import { ANY_PAGE, FILE, type Option, PAGE, PICTURE, READING, VIEW_KEY } from './row.js';
import * as nameTypes from './name-types.js';
import * as readingTypes from './reading-types.js';
import * as types from './types.js';

export const SCALES = ['linear', 'log', 'symlog', 'time', 'clock', 'duration'] as const;
export const SORTS = ['>', '<', '|>|', '|<|', 's>', 's<'] as const;
export const WEIGHTS = ['count', 'length'] as const;
export const DATE_ORDERS = ['dmy', 'mdy', 'ymd'] as const;
const TIME_UNITS = ['ms', 's', 'us', 'min', 'h', 'days', 'spreadsheet'] as const;

/** Past this a canvas cannot be made. */
const MOST_PIXELS = 16_000;

const pixels = types.number(
  'PIXELS',
  `a number of pixels, up to ${MOST_PIXELS}`,
  (size) => size > 0 && size <= MOST_PIXELS,
);
const column = { type: types.column, stage: 'read', routes: READING } as const;
const viewSwitch = { type: types.toggle, stage: 'layout', routes: VIEW_KEY } as const;
const shaping = { stage: 'layout', routes: PICTURE, perSource: true } as const;
const figureText = { type: types.text('TEXT'), stage: 'draw', routes: VIEW_KEY } as const;
const onPage = { stage: 'state', routes: ANY_PAGE } as const;
const seconds = types.number(
  'SECONDS',
  'a number of seconds, from 0.1 to 86400, or 0 for never',
  (count) => count === 0 || (count >= 0.1 && count <= 86_400),
);
const onByDefault = { type: types.toggle, default: true } as const;

export const OPTIONS = {
  src: {
    type: types.text('URL'),
    stage: 'load',
    routes: PAGE,
    help: 'The address of a file, such as CSV, JSON, a workbook or VCF. Used when there is no `input`.',
  },
  sources: {
    type: types.sources,
    stage: 'load',
    routes: ['property', 'toSVG'],
    help: 'Several files on one axis, as `<source>` children give them. Used when there is no `input` or `src`.',
  },

  itemColumn: {
    ...column,
    help: 'The column that holds the items.',
    control: { label: 'Items, along the top' },
  },
  valueColumn: { ...column, help: 'The column that holds points.', control: { label: 'Value, on the axis' } },
  startColumn: {
    ...column,
    help: 'The column that holds the starts of ranges.',
    control: { label: 'Start' },
  },
  endColumn: { ...column, help: 'The column that holds the ends of ranges.', control: { label: 'End' } },
  durationColumn: {
    ...column,
    help: 'The column that says how long each range lasts from its start, in place of an end.',
    control: { label: 'Duration' },
  },
  nameColumn: {
    ...column,
    help: "The column that holds the ribbons' names.",
    control: { label: 'Name of each ribbon' },
  },
  colorColumn: {
    ...column,
    help: 'The column that holds colours, or classes.',
    control: { label: 'Colour by' },
  },
  viewColumn: {
    ...column,
    help: 'The column that splits rows into linear views.',
    control: { label: 'A view for each' },
  },
  weightColumn: {
    ...column,
    help: 'The column that says how much each row counts.',
    control: { label: 'Ribbons as wide as' },
  },
  idColumn: {
    ...column,
    help: 'The column that makes a row the same row in new data. Absent: a unique `id`, else item, name and start.',
    control: { label: 'Id of each row' },
  },
  linkColumn: {
    ...column,
    help: 'The column that holds the address to which a click on a ribbon leads.',
    control: { label: 'A click leads to' },
  },
  tooltipColumns: {
    type: nameTypes.names,
    stage: 'read',
    routes: READING,
    help: "More columns for the tooltip, the table and a ribbon's `fields`.",
    control: { label: 'More in the tooltip' },
  },
  wide: {
    type: types.autoChoice('views', 'items'),
    stage: 'read',
    routes: READING,
    help: "What a wide table's number columns become. Absent: views.",
    control: { label: 'Number columns are', choices: { views: 'Views', items: 'Items' } },
  },
  table: {
    type: types.text('NAME'),
    stage: 'read',
    routes: READING,
    help: "Which table, where a file has several: a sheet's name, or the dotted path to a list in JSON.",
    control: { label: 'Sheet, or list in JSON' },
  },
  headerRow: {
    type: readingTypes.headerRows,
    stage: 'read',
    routes: READING,
    help: "Where a table's header is: `none`, a row's number, or several rows as in `6..8`. Absent: it is found.",
    control: { label: 'Header row' },
  },
  maxRows: {
    type: types.number('N', 'a whole number, 1 or more', (count) => Number.isInteger(count) && count > 0),
    stage: 'read',
    routes: READING,
    help: 'The most rows of a table to keep: its last ones. The oldest leave as `addRows` brings more.',
  },
  fileType: {
    type: types.text('NAME'),
    stage: 'read',
    routes: READING,
    help: "The file's format, such as `table` or `bed`. Absent: its content decides, then its extension.",
    control: { label: 'File type' },
  },
  encoding: {
    type: readingTypes.encoding,
    stage: 'read',
    routes: READING,
    help: "The file's encoding, such as `windows-1250`. Absent: UTF-8, UTF-16, or the server's charset.",
    control: { label: 'Encoding' },
  },
  openEnd: {
    type: types.toggle,
    stage: 'read',
    routes: VIEW_KEY,
    help: 'A range with no end is still going: it runs to now, or to the end of the axis.',
    control: { label: 'No end means ongoing' },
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
  timeUnit: {
    type: types.autoChoice(...TIME_UNITS),
    stage: 'read',
    routes: READING,
    help: 'What bare numbers count, as times or as durations. A unit in the header says the same.',
    control: {
      label: 'Numbers count',
      choices: {
        s: 'Seconds',
        ms: 'Milliseconds',
        us: 'Microseconds',
        min: 'Minutes',
        h: 'Hours',
        days: 'Days',
        spreadsheet: "A spreadsheet's days",
      },
    },
  },

  filter: {
    type: filter,
    stage: 'read',
    routes: VIEW_KEY,
    help: 'The rows to keep, as in `type = Region | Motif; score = 5..; state != test`.',
    control: { label: 'Keep rows where' },
  },
  itemOrder: {
    ...shaping,
    type: nameTypes.itemOrder,
    help: 'Orders the items by `name`, `total` or `position`, or as in a list of names.',
    control: {
      label: 'Order of items',
      choices: { name: 'By name', total: 'Largest first', position: 'By position' },
    },
  },
  maxItems: {
    ...shaping,
    type: types.number('N', 'a whole number, 2 or more', (count) => Number.isInteger(count) && count > 1),
    help: 'The most items to show. The smallest fold into a last one, "Other".',
    control: { label: 'Most items' },
  },
  hide: {
    ...shaping,
    type: nameTypes.names,
    default: [],
    help: "Items or colour classes to leave out. It changes no share, and a reader's own hiding changes it.",
    control: { label: 'Hide' },
  },
  colors: {
    ...shaping,
    type: nameTypes.colors,
    help: 'Colours items or classes, as in `minor = gold; major = #c00`. `white..crimson` is a ramp for numbers.',
    control: { label: 'Colours, as text' },
  },

  ordinalMode: {
    type: types.choiceOrNone('stackEqual', 'stack'),
    stage: 'layout',
    routes: VIEW_KEY,
    viewKey: { kind: 'ordinal', key: 'mode' },
    help: "The `mode` of ordinal views that set none. A table's is `stackEqual`.",
    control: {
      label: 'Ribbons at the top',
      choices: { stackEqual: 'Equally wide', stack: 'By length', none: 'Overlapping' },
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
      label: 'Order of ribbons',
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
    control: {
      label: 'Scale',
      choices: {
        linear: 'Linear',
        log: 'Log',
        symlog: 'Log, with zero',
        time: 'Time',
        clock: 'Time of day',
        duration: 'Duration',
      },
    },
  },
  format: {
    type: types.format,
    stage: 'draw',
    routes: VIEW_KEY,
    viewKey: { kind: 'linear', key: 'format' },
    help: 'The `format` of linear views that set none, such as `,.1f`.',
    control: { label: 'Number format' },
  },
  weight: {
    type: types.choiceOrNone(...WEIGHTS),
    stage: 'layout',
    routes: VIEW_KEY,
    perSource: true,
    viewKey: { kind: 'linear', key: 'weight' },
    help: 'Weighs each ribbon as one, or by its length. Tabs and ribbons are as wide as they weigh.',
    control: { label: 'Size items by', choices: { count: 'Number of rows', length: 'Length' } },
  },
  combine: {
    ...viewSwitch,
    perSource: true,
    viewKey: { kind: 'linear', key: 'combine' },
    help: 'Makes one ribbon of the rows that agree in item, colour and foot, and adds up their weights.',
    control: { label: 'Merge rows at the same place' },
  },
  lanes: {
    ...viewSwitch,
    viewKey: { kind: 'linear', key: 'lanes' },
    help: 'Gives each item a lane above the axis, with bars for its ranges and stems for its points.',
    control: { label: 'A lane for each item' },
  },
  totals: {
    ...viewSwitch,
    viewKey: { kind: 'linear', key: 'totals' },
    help: "Shows each item's total on its tab: its stack, its weight, or else its count.",
    control: { label: 'Show totals' },
  },
  percent: {
    ...viewSwitch,
    viewKey: { kind: 'linear', key: 'percent' },
    help: 'Stacks the values as shares of 100: of the whole or, when justified, of each item.',
    control: { label: 'As shares of 100' },
  },

  heading: {
    ...figureText,
    viewKey: { kind: 'linear', key: 'heading' },
    help: "The headline above the chart. `{view}` is the linear view's name.",
    control: { label: 'Heading' },
  },
  subheading: {
    ...figureText,
    viewKey: { kind: 'linear', key: 'subheading' },
    help: 'Smaller text under the heading.',
    control: { label: 'Subheading' },
  },
  caption: {
    ...figureText,
    viewKey: { kind: 'linear', key: 'caption' },
    help: 'Text under the chart, such as its source.',
    control: { label: 'Source or note' },
  },
  axisTitle: {
    ...figureText,
    viewKey: { kind: 'linear', key: 'title' },
    help: 'Text under the axis.',
    control: { label: 'Axis title' },
  },
  domain: {
    type: axisTypes.domain,
    stage: 'layout',
    routes: VIEW_KEY,
    viewKey: { kind: 'linear', key: 'domain' },
    help: "The axis's ends: `0..100`, `0..`, or `shared` for one axis over all views.",
    control: { label: 'Ends of the axis' },
  },
  markings: {
    type: axisTypes.markings,
    stage: 'draw',
    routes: VIEW_KEY,
    viewKey: { kind: 'linear', key: 'markings' },
    help: 'Lines and bands, as in `270 = To win; 10..20 = Closed = crimson`.',
    control: { label: 'Lines and bands' },
  },
  ticks: {
    type: axisTypes.ticks,
    stage: 'draw',
    routes: VIEW_KEY,
    viewKey: { kind: 'linear', key: 'ticks' },
    help: 'A count of ticks, or their values, as in `0; 50 = Half; 100`.',
    control: { label: 'Ticks' },
  },
  grid: {
    type: axisTypes.grid,
    stage: 'draw',
    routes: VIEW_KEY,
    viewKey: { kind: 'linear', key: 'grid' },
    help: 'Draws a line at each tick. It may be a colour.',
    control: { label: 'Grid lines' },
  },
  legend: {
    type: axisTypes.legend,
    stage: 'layout',
    routes: VIEW_KEY,
    viewKey: { kind: 'linear', key: 'legend' },
    help: 'Shows a legend of the classes, else of the items, or one as in `Gains = green; Losses = red`.',
    control: { label: 'Legend', choices: { on: 'On', off: 'Off' } },
  },
  timeZone: {
    type: axisTypes.timeZone,
    stage: 'read',
    routes: VIEW_KEY,
    viewKey: { kind: 'linear', key: 'timeZone' },
    help: "The zone of the axis, and of a table's times that name none. `local` only displays in the reader's.",
    control: { label: 'Time zone' },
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
    type: axisTypes.zoom,
    default: null,
    stage: 'state',
    routes: PICTURE,
    help: 'The part of the axis on show, as in `100..300`. Absent: all of it.',
    control: { label: 'Zoom in on' },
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
    control: { label: 'Width in pixels' },
  },
  height: {
    type: pixels,
    stage: 'draw',
    routes: PICTURE,
    help: 'In CSS pixels. Absent: a third of the width, and more when narrow or with lanes.',
    control: { label: 'Height in pixels' },
  },
  gui: {
    ...onByDefault,
    stage: 'draw',
    routes: PICTURE,
    help: "Shows the panel: the views' names, the glyph and the menu.",
    control: { label: 'Show the menu and views' },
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
  label: {
    type: types.text('TEXT'),
    stage: 'state',
    routes: PICTURE,
    help: "The chart's accessible name. Absent: its heading.",
    control: { label: 'Name for screen readers' },
  },
  lang: {
    type: types.language,
    stage: 'draw',
    // The element takes the standard attribute, from itself or from above.
    routes: FILE,
    help: "The language of numbers, dates and the chart's own words, such as `de` or `pt-BR`.",
    control: { label: 'Language' },
  },
  words: {
    type: types.words,
    stage: 'draw',
    routes: PICTURE,
    help: 'Replaces what the chart says by itself, as in `other = The rest`.',
  },

  background: { type: types.text('COLOR'), stage: 'draw', routes: FILE, help: 'The ground. Absent: white.' },
  textColor: {
    type: types.text('COLOR'),
    stage: 'draw',
    routes: FILE,
    help: 'The colour of text and lines. Absent: it contrasts with the ground.',
  },
  palette: {
    type: types.palette,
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
    ...onPage,
    help: 'What hovering an item does. `no-outline` keeps the event and the lift.',
  },
  tooltip: {
    ...onByDefault,
    ...onPage,
    help: 'Shows a tooltip for the active item or ribbon.',
  },
  zoomable: { ...onByDefault, ...onPage, help: 'Lets the reader zoom and pan.' },
  selectable: { ...onByDefault, ...onPage, help: 'Lets the reader select.' },
  group: {
    type: types.text('NAME'),
    stage: 'state',
    routes: PAGE,
    help: 'Charts with the same group share their zoom, the picked item and the crosshair.',
  },
  playEvery: {
    ...onPage,
    type: seconds,
    help: 'Steps through the linear views, with so many seconds for each, and buttons to pause and to step.',
    control: { label: 'Seconds for each view' },
  },
  poll: {
    type: seconds,
    stage: 'state',
    routes: PAGE,
    help: 'Fetches the data again after so many seconds. Colours, places and the selection stay.',
  },
  urlState: {
    ...onPage,
    type: types.toggle,
    help: "Keeps the views, the zoom and `hide` in the address's fragment, under the element's `id`.",
    control: { label: 'Keep view and zoom in the address' },
  },
} as const satisfies Record<string, Option>;
