// Where the controls stand, and what is said beside them. Their labels and choices are in the table of options.

/** An option with a `control` that is in no group goes into the last. */
export const GROUPS = [
  {
    title: 'Columns',
    open: true,
    names: [
      'itemColumn',
      'valueColumn',
      'startColumn',
      'endColumn',
      'durationColumn',
      'nameColumn',
      'colorColumn',
      'viewColumn',
      'wide',
    ],
  },
  { title: 'Words', open: true, names: ['heading', 'subheading', 'caption', 'axisTitle', 'lang'] },
  {
    title: 'Shape',
    open: true,
    names: ['itemOrder', 'maxItems', 'weight', 'totals', 'lanes', 'percent', 'combine'],
  },
  { title: 'Colours', open: true, names: ['colors', 'legend'] },
  { title: 'Leave things out', names: ['filter', 'hide'] },
  { title: 'The axis', names: ['markings', 'domain', 'zoom', 'ticks', 'format', 'scale', 'grid'] },
  { title: 'Stacking', names: ['mode', 'gMode', 'ordinalMode', 'sort', 'weightColumn'] },
  {
    title: 'Reading the file',
    names: [
      'decimal',
      'dateOrder',
      'timeZone',
      'timeUnit',
      'openEnd',
      'table',
      'headerRow',
      'fileType',
      'encoding',
    ],
  },
  {
    title: 'For readers',
    names: ['tooltipColumns', 'linkColumn', 'idColumn', 'playEvery', 'urlState', 'label'],
  },
  { title: 'Size and more', names: [] },
];

/** What stands between backticks is shown as something to type. */
export const HINTS = {
  colors: 'As in `Union = black; SPD = #e3000f`. To colour by numbers: `white..crimson`.',
  filter:
    'As in `team = Design | Sales; cost = 500..; state != test`. `|` is “or”, `;` is “and”, `..` is a range. Put a name that holds one of these in double quotes.',
  hide: 'Items or colours, as in `Other; Test`. Readers can bring them back.',
  markings: 'As in `50 = Half; 10..20 = Closed = crimson`. Write dates as `2026-03-01`.',
  domain: '`0..100`, `0..`, or `shared` for the same in all views.',
  zoom: 'As in `100..300`. Or drag across the chart.',
  ticks: 'How many, or where, as in `0; 50 = Half; 100`.',
  format: '`,.1f` gives 1,234.5, `$,.0f` gives $1,235, `%b %Y` gives Mar 2026, and `%H:%M` gives 09:30.',
  heading: '`{view}` stands for the name of the view on show.',
  timeZone: '`Europe/Berlin`, or `local` for each reader’s own.',
  table: 'The name of a sheet or, if JSON has several lists, as in `data.incidents`.',
  tooltipColumns: 'Columns, as in `owner; cost`.',
  playEvery: 'Steps through the views by itself.',
};

/** Text that can do no harm while it is half typed, so the chart follows each key. */
export const FREE_TEXT = ['heading', 'subheading', 'caption', 'axisTitle', 'label'];

/** Those in which the chart has its own words. */
export const LANGUAGES = {
  en: 'English',
  de: 'Deutsch',
  fr: 'Français',
  es: 'Español',
  pt: 'Português',
  ja: '日本語',
  zh: '中文',
};

/** What a list says while nothing is chosen, where that is not "Automatic". */
export const UNSET = {
  lang: 'As the page',
  itemOrder: 'As in the file',
  weightColumn: 'None',
  linkColumn: 'Nowhere',
  theme: 'Default',
  colorColumn: 'Item',
  viewColumn: 'None',
};
