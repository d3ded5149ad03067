// Made-up CSV files that are long enough for the fast path to pass over rows, with every kind of flaw in them.
import fc from 'fast-check';

const oneOf = fc.constantFrom;
const mostly = (usual, ...rare) => fc.oneof({ arbitrary: fc.constant(usual), weight: 3 }, oneOf(...rare));
const iso = (time) => new Date(1.7e12 + time).toISOString();

/** From a row's number and a random whole number below a million to a cell. */
const VALUES = {
  whole: (row, n) => `${n}`,
  small: (row, n) => `${(n % 40) - 5}`,
  counter: (row) => `${row + 1}`,
  years: (row, n) => `${1990 + (n % 30)}`,
  seconds: (row, n) => `${1_700_000_000 + n}`,
  millis: (row, n) => `${1_700_000_000_000 + n * 977}`,
  point: (row, n) => `${n / 100}`,
  double: (row, n) => `${n / 7}`,
  comma: (row, n) => `${n / 100}`.replace('.', ','),
  threeDecimals: (row, n) => ((n + 1000) / 1010).toFixed(3),
  thousands: (row, n) => (n + 1000).toLocaleString('en'),
  euros: (row, n) => `€${n % 900}`,
  instant: (row, n) => iso(n * 30_011),
  offset: (row, n) => iso(n * 30_011).replace(/\.\d+Z/, ['+01:00', '-0530', '+02'][n % 3]),
  wall: (row, n) =>
    iso(n * 30_011)
      .slice(0, [16, 19, 23][n % 3])
      .replace('T', ' '),
  day: (row, n) => iso(n * 300_011).slice(0, 10),
  american: (row, n) => `${(n % 12) + 1}/${(n % 28) + 1}/2024`,
  clock: (row, n) => iso(n * 1000).slice(11, 16),
};
const LABELS = {
  few: (row, n) => ['Oak', 'Ash', 'Zürich', 'a, b', '東京', 'say "hi"', 'Insert'][n % 7],
  many: (row) => `request ${row}`,
  codes: (row, n) => `${[200, 404, 500][n % 3]}`,
  colors: (row, n) => ['red', 'teal', '#abc'][n % 3],
  lines: (row, n) => (n % 9 ? `job ${row}` : `job\r\n${row}`),
  sparse: (row, n) => (n % 50 ? '' : `note ${row}`),
};

/** As they stand in the file, without any quoting of ours. */
const ODD_CELLS = [
  ...[
    '',
    ' ',
    'NA',
    '-',
    '..',
    'TBC',
    'ongoing',
    '0001-01-01T00:00:00Z',
    '12 p',
    '120*',
    '007',
    '-0',
    '1e3',
    '+5',
    '.5',
    '5.',
  ],
  ...[
    '1.234',
    '"1,234"',
    '1.5',
    '"1,5"',
    '0.123',
    '2020',
    '20240315',
    '$5',
    '5%',
    '1234567890123456789',
    '0.1234567890123456789',
  ],
  ...[
    '2024-02-30',
    '2024-02-29T24:00',
    '2024-03-31T02:30',
    '2024-03-15t10:00z',
    '2024-03-15T10:00+15:00',
    '2024-03',
    '15.03.2024',
  ],
  ...[
    'Total',
    'TOTAL:',
    ' grand total ',
    '"Total"',
    'ИТОГО',
    '計',
    '\u00a0All\u3000',
    '(blank)',
    'Zu\u0308rich',
    '\ufeffOak',
    'Oak\t',
  ],
  ...[
    "'-5",
    "'=1+1",
    "'tis",
    '"open',
    'shut"',
    '"a"b',
    ' "a" ',
    '""',
    '"a""b"',
    'a""b',
    '"x\ny"',
    '“Oak”',
    '😀',
    '<p>x',
    'a</p>',
    '\0',
  ],
];
const ODD_LINES = [
  '',
  ' ',
  '# checked',
  'Notes: see below',
  'Second table',
  '----',
  '<p>a</p>',
  'HEADER',
  '\ufeffHEADER',
  '\nHEADER',
  'Title\nHEADER',
  'RULE',
  'WIDE',
  'PADDED',
  'SHORT',
  'STRAY',
];

const value = oneOf(...Object.keys(VALUES));
const label = oneOf(...Object.keys(LABELS));

/** Pairs of a name and a kind of cell. */
const columns = fc.tuple(value, value, label, oneOf('few', 'codes')).chain(([first, second, text, item]) =>
  oneOf(
    [
      ['item', item],
      ['start', first],
      ['end', first],
      ['name', text],
    ],
    [
      ['item', item],
      ['value', first],
      ['color', text],
      ['id', second],
    ],
    [
      ['service', item],
      ['created', first],
      ['resolved', first],
      ['id', text],
      ['weight', 'small'],
    ],
    [
      ['item', item],
      ['start', first],
      ['duration (s)', 'whole'],
      ['view', 'codes'],
    ],
    [
      ['item', item],
      ['start', first],
      ['end', second],
      ['value', first],
    ],
    [
      ['place', item],
      ['2019', first],
      ['2020', first],
      ['2021', second],
    ],
    [
      ['entity', item],
      ['year', 'years'],
      ['height', first],
    ],
    [
      ['task', item],
      ['date', 'day'],
      ['start', 'clock'],
      ['end', 'clock'],
    ],
    [
      ['', 'counter'],
      ['item', item],
      ['value', first],
      ...Array.from({ length: 18 }, (_, at) => [`more ${at}`, 'sparse']),
      ['name', text],
    ],
  ),
);

const options = fc.oneof(
  { arbitrary: fc.constant({}), weight: 2 },
  oneOf(
    { timeZone: 'Europe/Berlin' },
    { scale: 'time' },
    { scale: 'duration' },
    { timeUnit: 's' },
    { openEnd: true },
    { decimal: ',' },
    { decimal: '.' },
    { dateOrder: 'mdy' },
  ),
  oneOf(
    { headerRow: '1' },
    { headerRow: 'none' },
    { wide: 'items' },
    { fileType: 'table' },
    { encoding: 'utf-8' },
    { encoding: 'windows-1252' },
    { nameColumn: '1', tooltipColumns: ['2', '3'] },
    { linkColumn: '1' },
    { weightColumn: '3' },
    { colorColumn: '2' },
  ),
  oneOf(
    '1 != Oak',
    '1 = 404 | zürich',
    '2 = 100..',
    '3 = ..2024-01',
    '2 != TBC; 3 != 2020',
    '1 = nobody',
  ).map((filter) => ({ filter })),
);

const place = fc.double({ min: 0, max: 0.999, noNaN: true }).chain((share) =>
  fc.oneof(
    fc.constant(share),
    fc.nat(998).map((n) => n / 999),
  ),
);
const recipe = fc.record({
  columns,
  rows: fc.oneof(fc.integer({ min: 0, max: 30 }), {
    arbitrary: fc.integer({ min: 590, max: 1100 }),
    weight: 5,
  }),
  seed: fc.nat(),
  separator: mostly(',', ';', '\t', '|'),
  lineEnd: mostly('\n', '\r\n', '\r', '\r\r\n'),
  quoting: mostly('least', 'all', 'padded'),
  above: mostly('', '\ufeff', 'Table 1\n\n', '# a remark\n', '\n\n', '```\n'),
  below: mostly(
    '\n',
    '',
    '\n\n\n',
    '\nSource: the survey\n',
    '\n\nCompiled in May\n© The Office',
    '\nLast Updated:,2024\n',
  ),
  oddCells: fc.array(fc.tuple(place, fc.nat(4), oneOf(...ODD_CELLS)), { maxLength: 3 }),
  oddLines: mostly(0, 1, 3).chain((most) =>
    fc.array(fc.tuple(place, oneOf(...ODD_LINES)), { minLength: most, maxLength: most }),
  ),
  encoding: fc.oneof({ arbitrary: fc.constant('utf8'), weight: 4 }, oneOf('latin1', 'utf16le', 'text')),
});

function write({
  columns,
  rows,
  seed,
  separator,
  lineEnd,
  quoting,
  above,
  below,
  oddCells,
  oddLines,
  encoding,
}) {
  const random = () => (seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) % 999_983;
  const spell = (cell) => {
    const needsQuotes = quoting === 'all' || /["\n]/.test(cell) || cell.includes(separator);
    const quoted = needsQuotes ? `"${cell.replaceAll('"', '""')}"` : cell;
    return quoting === 'padded' ? ` ${quoted} ` : quoted;
  };
  const cells = Array.from({ length: rows }, (_, row) =>
    columns.map(([, kind]) => spell((VALUES[kind] ?? LABELS[kind])(row, random()))),
  );
  for (const [share, column, cell] of rows ? oddCells : [])
    cells[Math.floor(share * rows)][column % columns.length] = cell;

  const header = columns.map(([name]) => spell(name)).join(separator);
  const lines = cells.map((row) => row.join(separator));
  const [first = '1'] = lines;
  const made = {
    HEADER: header,
    RULE: columns.map(() => ':--').join(separator),
    WIDE: `${first}${separator}extra`,
    PADDED: `${first}${separator}${separator} `,
    SHORT: first.split(separator).slice(0, 2).join(separator),
    STRAY: `"Big${columns
      .slice(1)
      .map(() => `${separator}1`)
      .join('')}\nPipe 3"${columns
      .slice(1)
      .map(() => `${separator}2`)
      .join('')}`,
  };
  for (const [share, line] of oddLines)
    lines.splice(
      share * rows,
      0,
      line.replace(/[A-Z]{4,}/, (name) => made[name]),
    );
  const text = above + [header, ...lines].join(lineEnd) + below;
  return encoding === 'text' ? text : new Uint8Array(Buffer.from(text, encoding));
}

/** Its `file` is made of its `recipe`, which is what a failure prints. */
export const largeTable = fc
  .record({ recipe, options })
  .map((drawn) => Object.defineProperty({ ...drawn }, 'file', { value: write(drawn.recipe) }));
