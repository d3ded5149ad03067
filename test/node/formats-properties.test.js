import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { fromData, parse, parseJSON, RainbowError } from 'lexicon-rainbow/formats';
import { layout } from 'lexicon-rainbow/layout';
import { SEEDED } from './arbitrary.js';
import { ribbonsOf, windows1252 } from './tables.js';

const RUNS = { ...SEEDED, numRuns: 500 };
const oneOf = fc.constantFrom;
const quote = (cell) => `"${cell.replaceAll('"', '""')}"`;
const byItem = (rows) =>
  [...new Set(rows.map(([item]) => item))].flatMap((name) => rows.filter(([item]) => item === name));

const label = oneOf(
  'A',
  'Café',
  '01',
  '20',
  'a, b',
  'c;d',
  'e|f',
  'say "x"',
  'two\nlines',
  '€ – Œ',
  '#1',
  '__proto__',
);
const dialect = fc.record({
  separator: oneOf(',', ';', '\t', '|'),
  lineEnd: oneOf('\n', '\r\n', '\r'),
  above: fc.subarray(['Report', '# made by hand, for a test; twice', '', 'Figures, as of May']),
  header: oneOf(['item', 'value'], ['CATEGORY', 'Amount'], ['Ort', 'Wert']),
  quoteAll: fc.boolean(),
  pad: oneOf('', ' ', '\u00a0'),
  emptyRows: fc.boolean(),
  spareColumn: fc.boolean(),
  encode: oneOf(
    (text) => text,
    (text) => Buffer.from(text),
    (text) => Buffer.from(`\ufeff${text}`),
    (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
    (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
    (text) => Buffer.from(text, 'utf16le'),
    windows1252,
  ),
});

function write(rows, { separator, lineEnd, above, header, quoteAll, pad, emptyRows, spareColumn, encode }) {
  const cellOf = (cell) =>
    pad + (quoteAll || /["\n]/.test(cell) || cell.includes(separator) ? quote(cell) : cell) + pad;
  const lines = [header, ...rows].map(
    (cells) => cells.map(cellOf).join(separator) + (spareColumn ? separator : ''),
  );
  return encode(
    [...above, ...lines.flatMap((line) => (emptyRows ? [line, separator, ''] : line))].join(lineEnd),
  );
}

/** Reads back the values, or else asks for the option and then reads them back. */
function assertReadsBack(rows, spell, form, option) {
  // Nothing tells "Figures, as of May" from the header "Ort, Wert".
  fc.pre(!(form.header[0] === 'Ort' && form.separator === ',' && form.pad === ' '));
  const source = write(
    rows.map(([item, value]) => [item, spell(value)]),
    form,
  );
  try {
    assert.deepEqual(ribbonsOf(parse(source)), byItem(rows));
  } catch (error) {
    if (!(error instanceof RainbowError && /is ambiguous/.test(error.message))) throw error;
  }
  assert.deepEqual(ribbonsOf(parse(source, option)), byItem(rows));
}

const rowsOf = (value) => fc.array(fc.tuple(label, value), { minLength: 1, maxLength: 8 });

describe('tables in any form', () => {
  it('read back their numbers', () => {
    const number = fc
      .tuple(fc.integer({ min: -2e7, max: 2e7 }), oneOf(1, 10, 100, 1000))
      .map(([n, d]) => n / d);
    const marks = oneOf(['.', ''], ['.', ','], ['.', '’'], [',', ''], [',', '.'], [',', '\u00a0']);
    const sign = oneOf('#', '#%', '$#', '# €');
    fc.assert(
      fc.property(rowsOf(number), marks, sign, dialect, (rows, [decimal, group], pattern, form) => {
        // Between commas, a bare 1.234 has a decimal point.
        fc.pre(!(group === '.' && form.separator === ',' && pattern === '#'));
        const digits = (value) =>
          value.toLocaleString('en').replace(/[.,]/g, (mark) => (mark === '.' ? decimal : group));
        assertReadsBack(rows, (value) => pattern.split('#').join(digits(value)), form, { decimal });
      }),
      RUNS,
    );
  });

  it('read back their dates', () => {
    const minute = fc.integer({ min: 0, max: 4e7 }).map((minutes) => minutes * 60_000);
    const spelling = oneOf(
      ['ymd', 'Y-M-DTH:I:00Z'],
      ['ymd', 'Y/M/D H:I'],
      ['ymd', 'y/M/D H:I'],
      ['dmy', 'D/M/Y H:I'],
      ['dmy', 'D.M.y H:I'],
      ['dmy', 'D-N-y H:I'],
      ['mdy', 'M/D/Y h:I p'],
      ['mdy', 'M/D/y H:I'],
      ['mdy', 'N D, Y, h:I p'],
    );
    fc.assert(
      fc.property(rowsOf(minute), spelling, dialect, (rows, [dateOrder, pattern], form) => {
        const spell = (time) => {
          const [Y, M, D, H, I] = new Date(time).toISOString().split(/\D/);
          const N = new Date(time).toUTCString().slice(8, 11);
          const parts = { Y, M, D, H, I, N, y: Y.slice(2), h: H % 12 || 12, p: H < 12 ? 'AM' : 'PM' };
          return pattern.replace(/[YMDHINyhp]/g, (key) => parts[key]);
        };
        assertReadsBack(rows, spell, form, { dateOrder });
      }),
      RUNS,
    );
  });

  it('read back points and ranges in one file, with guarded text', () => {
    const text = fc.string({ unit: oneOf(...'a1 \'"=+-@\t\r\n,;#<'), minLength: 1, maxLength: 5 });
    const number = fc.oneof(
      fc.double({ min: -1e30, max: 1e30, noNaN: true }).map((n) => n + 0),
      oneOf(1.234, 2022),
    );
    const row = fc.tuple(text, fc.oneof(number, fc.tuple(number, number)), text);
    const cell = (words) => quote(words.replace(/^'*[-=+@\t\r]/, "'$&"));
    fc.assert(
      fc.property(fc.array(row, { maxLength: 6 }), (rows) => {
        const lines = rows.map(
          ([item, value, name]) =>
            `${cell(item)},${cell(name)},${Array.isArray(value) ? `,${value}` : `${value},,`},red`,
        );
        assert.deepEqual(
          ribbonsOf(parse(['item,name,value,start,end,color', ...lines].join('\r\n'))),
          byItem(rows),
        );
      }),
      RUNS,
    );
  });
});

describe('mangled data', () => {
  function assertChartOrOurError(read) {
    try {
      for (const { from, to } of layout(read()).ribbons) assert.ok(isFinite(from + to));
    } catch (error) {
      if (!(error instanceof RainbowError)) throw error;
    }
  }
  const piece = oneOf('', ...'",;\t\n\r#%[]{}:.-1a\\\xff\0', '<br>', 'null', '__proto__');
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(6), piece), { minLength: 1, maxLength: 4 });
  const mangle = (file, changes) =>
    changes.reduce((text, [place, cut, put]) => {
      const at = place % (text.length + 1);
      return text.slice(0, at) + put + text.slice(at + cut);
    }, file);

  it('gives a chart or our error, from a file', () => {
    const file = oneOf(
      'item,value,name,color,view\nA,"1,234.5",x,red,v\nB,2%,y,big,w',
      'T\ntask;start;end\nA;1 Mar 2024 10:00;13.03.2024',
      'place\t2020\t2021\nA\t1\t2\nB\t3\t4',
      'track name=a\nchr1\t1\t2\tn\t0\t+\t1\t2\t1,2,3',
      '##gff-version 3\nc\t.\tgene\t1\t2\t.\t+\t.\tName=a%20b',
      '[{"item":"A","value":1},{"item":"B","value":2}]',
      '[{"label":"A","color":1,"data":[[1,2,3]]}]',
      '{"y":{"vars":["a"],"smps":["b"],"data":[[1]]}}',
      '{"tracks":[{"type":"box","data":[{"id":"a","data":[[1,2]]}]}]}',
    );
    fc.assert(
      fc.property(file, edits, (text, changes) =>
        assertChartOrOurError(() => parse(windows1252(mangle(text, changes)))),
      ),
      { ...SEEDED, numRuns: 2000 },
    );
  });

  it('gives a chart or our error, from a value', () => {
    const key = oneOf('item', 'value', 'data', 'label', 'color', 'y', 'vars', 'smps', 'tracks', 'type', 'id');
    const value = fc.anything({
      key,
      maxDepth: 4,
      maxKeys: 3,
      withDate: true,
      withBigInt: true,
      withSparseArray: true,
    });
    fc.assert(
      fc.property(value, (data) => assertChartOrOurError(() => fromData(data))),
      RUNS,
    );
  });

  it('places a JSON fault no earlier than the token that was changed', () => {
    fc.assert(
      fc.property(fc.json(), fc.nat(), piece, (json, place, put) => {
        const at = place % json.length;
        try {
          parseJSON(json.slice(0, at) + put + json.slice(at + 1));
        } catch (error) {
          const [, line, column] = /^line (\d+), column (\d+)$/.exec(error.path);
          assert.ok(line > 1 || +column > at - 6, error.message);
        }
      }),
      RUNS,
    );
  });

  it('gets through long runs of one thing', () => {
    for (const run of [' ', '"', '",', ',', 'a,', '1', "'", '<br>x', '[', '\t', '(', '\n']) {
      for (const [before, after] of [
        ['', '\nx'],
        ['item,value,color\nA,', 'x'],
        ['item,value,color\nA,1,', 'x'],
      ]) {
        assertChartOrOurError(() => parse(before + run.repeat(20_000) + after));
      }
    }
  });
});
