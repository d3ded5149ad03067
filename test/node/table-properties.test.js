// Writes tables in the forms that people have, and reads them back.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { SEEDED } from './arbitrary.js';
import { readWithWarnings, ribbonsOf } from './tables.js';

const RUNS = { ...SEEDED, numRuns: 300 };
const [MINUTE, DAY] = [60_000, 86_400_000];
const oneOf = fc.constantFrom;

/** Some have the words of a header, or of a footer. */
const NAMES = [
  'Oak',
  'Group',
  'End user test',
  'Start',
  'Key',
  'Zürich',
  'a, b',
  'Type',
  'Note',
  'Value added',
  'm',
];
const rowsOf = (...cells) =>
  fc.uniqueArray(fc.tuple(oneOf(...NAMES), ...cells), {
    minLength: 2,
    maxLength: 7,
    selector: ([name]) => name,
  });

const frame = fc.record({
  separator: oneOf(',', ';', '\t'),
  above: oneOf(
    [],
    [['Trees of the wood']],
    [['Table 1'], []],
    [['Exported:', '2024-03-01'], []],
    [['# a remark']],
  ),
  below: oneOf(
    [],
    [['Source: the survey']],
    [[], ['Compiled in May']],
    [['* provisional'], ['© The Office']],
    [['(1) Revised']],
  ),
  isPadded: fc.boolean(),
});

function write(rows, { separator, above, below, isPadded }) {
  const quote = (cell) => (`${cell}`.includes(separator) ? `"${cell}"` : cell);
  const pad = (cells) => (isPadded ? [...cells, ...rows[0].slice(cells.length).map(() => '')] : cells);
  return [...above.map(pad), ...rows, ...below.map(pad)]
    .map((cells) => cells.map(quote).join(separator))
    .join('\r\n');
}

/** Also after following each warning's advice about the header, which must then be quiet. */
function assertViews(source, options, views) {
  const { input, warnings } = readWithWarnings(source, options);
  assert.deepEqual(
    input.linear.map((_, linear) => ribbonsOf(input, linear)),
    views,
  );
  const headerRow = /header-row="([^"]+)"/.exec(warnings.join())?.[1];
  if (!headerRow) return;
  const settled = readWithWarnings(source, { ...options, headerRow });
  assert.deepEqual(settled.input, input);
  assert.doesNotMatch(settled.warnings.join(), /header-row/);
}

describe('tables of numbers', () => {
  const number = fc.integer({ min: 3, max: 999 });
  const header = oneOf(
    [['Tree', 'a', 'b', 'c', 'd']],
    [['', '2020', '2021', '2022', '2023']],
    [
      ['Tree', 'a', 'b', 'c', 'd'],
      ['', 'kg', '(m)', '%', 'in 1000'],
    ],
    [
      ['Tree', 'Old', '', 'Young', ''],
      ['', 'Tall', 'Wide', 'Tall', 'Wide'],
    ],
    [
      ['', 'Old', 'Old', 'Young', 'Young'],
      ['Tree', '2020', '2024', '2020', '2024'],
    ],
    [
      ['Tree', '2020', '', '2024', ''],
      ['', 'a', 'b', 'a', 'b'],
      ['', 'kg', 'kg', 'kg', 'kg'],
    ],
    [],
  );
  const cell = fc.tuple(number, oneOf('#', '#', '#*', '# p', '#[1]', '#³', '..', ': c'));

  it('read back, under any header and above any footer, with marks and gaps', () => {
    fc.assert(
      fc.property(rowsOf(cell, cell, cell, cell), header, frame, (given, headerRows, form) => {
        // "10³" is a power. The last row has plain numbers, so that no column is empty or all flags.
        const rows = [...given, ['Elm', ...[4, 5, 6, 7].map((value) => [value, '#'])]];
        fc.pre(!rows.flat().some(([value, mark]) => value === 10 && mark === '#³'));
        // Nothing tells "Exported:" from a first item.
        fc.pre(headerRows.length > 0 || !form.above[0]?.[1]);
        const body = rows.map(([name, ...cells]) => [
          name,
          ...cells.map(([value, mark]) => mark.replace('#', value)),
        ]);
        const views = [1, 2, 3, 4].map((place) =>
          rows.flatMap((row) => (row[place][1].includes('#') ? [[row[0], row[place][0]]] : [])),
        );
        assertViews(
          write([...headerRows, ...body], form),
          headerRows.length ? {} : { headerRow: 'none' },
          views,
        );
      }),
      RUNS,
    );
  });

  it('read back from the long form, with the columns in any order and an empty one among them', () => {
    const order = fc.shuffledSubarray([0, 1, 2, 3], { minLength: 4 });
    fc.assert(
      fc.property(
        rowsOf(number, number),
        order,
        oneOf('Feature', 'name', 'count', ''),
        frame,
        (rows, places, empty, form) => {
          const long = rows.flatMap(([name, ...values]) =>
            values.map((value, at) => [name.normalize(at ? 'NFD' : 'NFC'), 2020 + at, value, '']),
          );
          const table = [['Tree', 'Year', 'Height', empty], ...long].map((cells) =>
            places.map((place) => cells[place]),
          );
          assertViews(
            write(table, form),
            {},
            [1, 2].map((place) => rows.map((row) => [row[0], row[place]])),
          );
        },
      ),
      RUNS,
    );
  });
});

describe('ranges of time', () => {
  const start = fc.integer({ min: 1e7, max: 4e7 }).map((minutes) => minutes * MINUTE);
  const length = fc.integer({ min: 1, max: 1439 }).map((minutes) => minutes * MINUTE);
  const iso = (time) => new Date(time).toISOString();
  const day = (time) => iso(time).slice(0, 10);
  const clock = (time) => iso(time).slice(11, 19);
  const both = (names, spell, options) => [names, (from, to) => [spell(from), spell(to)], options];
  const FORMS = [
    both(['created_at', 'resolved_at'], iso),
    both(['Start', 'Due'], (time) => iso(time).replace(/[-:]|\.000/g, '')),
    both(['start', 'end'], (time) => time / 1000, { timeUnit: 's' }),
    both(['start_ms', 'end_ms'], (time) => time),
    both(['opened', 'closed'], (time) => time / DAY + 25_569, { timeUnit: 'spreadsheet', decimal: '.' }),
    [
      ['Start date', 'Start time', 'End date', 'End time'],
      (from, to) => [day(from), clock(from), day(to), clock(to)],
    ],
    [['Date', 'From', 'To'], (from, to) => [day(from), clock(from), clock(to)]],
    [['Start', 'Duration'], (from, to) => [iso(from), clock(to - from)]],
    [['Start', 'Duration'], (from, to) => [iso(from), `PT${(to - from) / MINUTE}M`]],
    [['Start', 'Duration (s)'], (from, to) => [iso(from), (to - from) / 1000]],
    [['Start', 'Duration'], (from, to) => [iso(from), (to - from) / MINUTE], { timeUnit: 'min' }],
  ];
  const asObjects = ([names, ...rows]) =>
    rows.map((cells) => Object.fromEntries(cells.map((cell, at) => [names[at], cell])));
  const container = oneOf(
    write,
    (table) => JSON.stringify({ page: 1, data: { rows: asObjects(table) } }),
    (table) =>
      asObjects(table)
        .map((row) => JSON.stringify(row))
        .join('\n'),
    (table) => JSON.stringify(asObjects(table).map(({ Task, ...when }) => ({ job: { Task }, when }))),
    ([columns, ...data]) => JSON.stringify({ columns, data }),
  );

  it('read back in every spelling, from text and from JSON', () => {
    fc.assert(
      fc.property(
        rowsOf(start, length),
        oneOf(...FORMS),
        container,
        frame,
        (rows, [names, spell, options], save, form) => {
          const table = [
            ['Task', ...names],
            ...rows.map(([name, from, lasts]) => [name, ...spell(from, from + lasts)]),
          ];
          assertViews(save(table, form), options, [
            rows.map(([name, from, lasts]) => [name, [from, from + lasts]]),
          ]);
        },
      ),
      RUNS,
    );
  });

  it('read back as times of day, past 24:00 too', () => {
    const hours = (time) => `${Math.floor(time / 60 / MINUTE)}${clock(time).slice(2)}`;
    fc.assert(
      fc.property(rowsOf(length, length), container, frame, (rows, save, form) => {
        const table = [
          ['Task', 'start', 'end'],
          ...rows.map(([name, from, lasts]) => [name, hours(from), hours(from + lasts)]),
        ];
        assertViews(save(table, form), {}, [rows.map(([name, from, lasts]) => [name, [from, from + lasts]])]);
      }),
      RUNS,
    );
  });
});
