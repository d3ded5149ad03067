import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { parse, parseAsync } from 'lexicon-rainbow/formats';
import { layout } from 'lexicon-rainbow/layout';
import { toSVG } from 'lexicon-rainbow/svg';
import { sheetOf, tableOf, workbook } from '../workbooks.js';
import { SEEDED } from './arbitrary.js';
import { cellsOf, fixture, read, refuses } from './opened.js';

const AB = tableOf({ A: 1, B: 2 });
const RIBBONS = [
  ['A', 1],
  ['B', 2],
];
const NOTES = [['About this file'], ['Owner', 'Finance'], ['State', 'Draft']];

/** What becomes of one cell's XML. */
async function cellOf(xml, more, options) {
  const bytes = workbook(
    {
      S: [
        ['item', 'value'],
        ['A', { xml }],
        ['B', 1],
      ],
    },
    more,
  );
  return (await cellsOf(bytes, { headerRow: 1, ...options })).value[0];
}

describe('a workbook from a real writer', () => {
  for (const name of ['openpyxl', 'xlsxwriter', 'libreoffice']) {
    it(`gives its cells: ${name}`, async () => {
      const { twice, ...cells } = await cellsOf(fixture(`${name}.xlsx`));
      assert.deepEqual(cells, {
        item: ['Dig & rake', 'Sow'],
        day: ['2025-03-03', '1999-12-31'],
        stamp: ['2025-03-07T09:30:00', '2025-03-08T23:59:59'],
        clock: ['09:30:00', '00:00:00'],
        long: ['37:00:00', '00:05:00'],
        share: ['12.5%', '7%'],
        done: ['TRUE', 'FALSE'],
        value: [1.234, 2],
      });
      if (name === 'libreoffice') assert.deepEqual(twice, [2.468, 4]);
    });
  }

  it('does not draw a formula that has no result, or only a placeholder 0', async () => {
    for (const bytes of [fixture('openpyxl.xlsx'), fixture('xlsxwriter.xlsx')]) {
      await refuses(bytes, /^row 2, column "twice".*no saved result/, { valueColumn: 'twice' });
      const { warnings } = await read(bytes, { valueColumn: 'value' });
      assert.match(warnings.join(), /row 2: 2 formulas have no saved result/);
    }
  });

  it('is for parseAsync, as parse and toSVG say', () => {
    for (const use of [parse, toSVG])
      assert.throws(() => use(fixture('openpyxl.xlsx')), /a workbook.*parseAsync/);
  });
});

describe('a cell', () => {
  it('is a date, a time or a percentage by its format', async () => {
    for (const [format, number, expected] of [
      [14, 45719, '2025-03-03'],
      [31, 45719, '2025-03-03'],
      [22, 45719.395833333336, '2025-03-03T09:30:00'],
      ['[$-409]mmmm\\ yyyy;@', 45719, '2025-03-03'],
      ['mm', 45719, '2025-03-03'],
      [14, 1, '1900-01-01'],
      [14, 59, '1900-02-28'],
      [14, 61, '1900-03-01'],
      [14, -1, '1899-12-29'],
      [22, 0.375, '09:00:00'],
      [20, 1.25, '30:00:00'],
      [20, 45719.375, '2025-03-03T09:00:00'],
      ['mm:ss.000', 90.25 / 86400, '00:01:30.25'],
      ['[h]:mm', 100, '2400:00:00'],
      [46, -0.5, '-12:00:00'],
      [9, 0.07, '7%'],
      ['0.0 %', 0.12345, '12.3450%'],
      ['0"%"', 7, 7],
      ['0\\%', 7, 7],
      ['#,##0 "days";[Red]-0', 5, 5],
      ['0.0 m', 5, 5],
      ['0.00E+00', 5, 5],
      ['[$USD] #,##0_)', 5, 5],
      ['[Red]General', 0.1 + 0.2, 0.3],
    ]) {
      assert.equal(await cellOf(`<c s="1"><v>${number}</v></c>`, { formats: [format] }), expected, format);
    }
    const settings = '<workbookPr date1904="true"/>';
    assert.equal(await cellOf('<c s="1"><v>1</v></c>', { formats: [14], settings }), '1904-01-02');
  });

  it('keeps its percentage under either decimal mark', async () => {
    const bytes = workbook({ S: tableOf({ A: { xml: '<c s="1"><v>0.12345</v></c>' } }) }, { formats: [10] });
    for (const decimal of [undefined, '.', ',']) {
      assert.deepEqual((await read(bytes, { decimal })).ribbons, [['A', 12.345]]);
    }
  });

  it('gives the text that a reader sees', async () => {
    const runs = '<r><t>東</t></r><r><rPr><b/></rPr><t>京</t></r><rPh sb="0" eb="2"><t>トウキョウ</t></rPh>';
    const strings = `<si><t/></si><si>${runs}<phoneticPr fontId="1"/></si>`;
    for (const [xml, expected] of [
      ['<c t="s"><v>1</v></c>', '東京'],
      ['<c t="s"><v>0</v></c>', ''],
      [`<c t='inlineStr' x="a>b"><is>${runs}</is></c>`, '東京'],
      ['<c t="str"><f>A1</f><v> a_x000A_b &amp;lt; &#x1F308;_x005F_x0041_</v></c>', 'a\nb &lt; 🌈_x0041_'],
      ['<c t="str"><!-- <v>no</v> --><v><![CDATA[<&amp;>]]></v></c>', '<&amp;>'],
      ['<c t="str"><f>""</f><v></v></c>', ''],
      ['<c><f>1-1</f><v>0</v></c>', 0],
      ['<c t="e"><f>1/0</f><v>#DIV/0!</v></c>', '#DIV/0!'],
    ]) {
      assert.equal(await cellOf(xml, { strings }), expected);
    }
  });

  it('is read in strict OOXML, and with prefixes', async () => {
    const strict = {
      base: 'http://purl.oclc.org/ooxml/officeDocument/relationships',
      formats: [22, 20],
      edit: (xml) => `<?xml version="1.0"?>\n${xml.replace(/<(\/?)(?=\w)/g, '<$1x:')}`,
    };
    assert.equal(
      await cellOf('<c t="d" s="1"><v>2025-03-03T09:30:00Z</v></c>', strict),
      '2025-03-03T09:30:00',
    );
    assert.equal(await cellOf('<c t="d" s="2"><v>1899-12-30T09:30:00</v></c>', strict), '09:30:00');
  });
});

describe('a sheet', () => {
  const text = (at, words) => `<c r="${at}" t="str"><v>${words}</v></c>`;

  it('may be sparse and merged, and messages give its own row numbers', async () => {
    const bytes = workbook({
      S: `<sheetData><row r="2">${text('B2', 'Sales')}</row>
        <row r="5">${text('B5', 'item')}${text('XFD5', 'value')}</row>
        <row>${text('B6', 'A')}<c r="XFD6"><v>1</v></c></row><row><c r="XFD7"><v>2</v></c></row>
        <row r="900">${text('B900', 'B')}<c r="XFD900" t="e"><v>#REF!</v></c></row></sheetData>
        <mergeCells><mergeCell ref="B2:XFD3"/><mergeCell ref="B6:B8"/></mergeCells>`,
    });
    assert.deepEqual(await cellsOf(bytes), { item: ['A', 'A', 'B'], value: [1, 2, '#REF!'] });
    await refuses(bytes, /^row 900, column "value": found "#REF!"/);
  });

  it('may have merged cells in its header, and gives times of day on a clock axis', async () => {
    const time = (hours) => ({ xml: `<c s="1"><v>${hours / 24}</v></c>` });
    const rows = [
      ['item', 'Early', null],
      [null, 'start', 'end'],
      ['A', time(9), time(17.5)],
      ['B', time(22), time(30)],
    ];
    const merged = '<mergeCell ref="A1:A2"/><mergeCell ref="B1:C1"/>';
    const bytes = workbook({ S: sheetOf(rows) + merged }, { formats: [20] });
    assert.deepEqual(Object.keys(await cellsOf(bytes)), ['item', 'start', 'end']);
    const input = await parseAsync(bytes);
    const hours = Array.from(layout(input).ribbons, ({ from, to }) => [from / 3_600_000, to / 3_600_000]);
    assert.deepEqual([input.linear[0].scale, ...hours], ['clock', [9, 17.5], [22, 30]]);
  });

  it('needs no name if it alone holds data', async () => {
    assert.deepEqual(await read(workbook({ Empty: [[null]], Data: AB })), { ribbons: RIBBONS, warnings: [] });
  });

  it('is chosen with a warning beside notes and hidden sheets', async () => {
    const bytes = workbook({ Notes: NOTES, Lists: tableOf({ X: 9 }), Data: AB }, { hidden: ['Lists'] });
    const { ribbons, warnings } = await read(bytes);
    assert.deepEqual(ribbons, RIBBONS);
    assert.match(
      warnings.join(),
      /^table: read the sheet "Data", and left out "Notes", "Lists" \(hidden\)\. Set table/,
    );
    assert.deepEqual(await read(bytes, { table: 'lists' }), { ribbons: [['X', 9]], warnings: [] });
  });

  it('must be named among several tables', async () => {
    const bytes = workbook({ 2024: AB, Later: tableOf({ C: 3 }), Empty: [] });
    await refuses(bytes, /^table: .*Set table to one of "2024", "Later"\.$/);
    await refuses(bytes, /Did you mean "Later"/, { table: 'Latre' });
    await refuses(bytes, /the sheet "Empty" is empty/, { table: 'Empty' });
    await refuses(workbook({ S: [] }), /no data on any sheet/);
    assert.deepEqual((await read(bytes, { table: '2024' })).ribbons, RIBBONS);
  });

  it('gives back any table that was written to it', () => {
    const name = fc.stringMatching(/^[g-m][g-m<>&"'é ]{0,8}[g-m]$/);
    const number = fc.integer().map((whole) => whole / 1000);
    const rows = fc.array(fc.tuple(name, number), { minLength: 1, maxLength: 30 });
    const property = fc.asyncProperty(
      rows,
      fc.constantFrom(0, 6),
      fc.nat(3),
      async (given, level, margin) => {
        const table = [['item', 'value'], ...given].map((row) => [...Array(margin).fill(null), ...row]);
        assert.deepEqual(await cellsOf(workbook({ S: [...Array(margin).fill([]), ...table] }, { level })), {
          item: given.map(([item]) => item),
          value: given.map(([, value]) => value),
        });
      },
    );
    return fc.assert(property, { ...SEEDED, numRuns: 60 });
  });
});

describe('the file', () => {
  const bytes = workbook({ S: AB });

  it('may be gzipped, an ArrayBuffer or a part of one, and is not changed', async () => {
    const before = bytes.slice();
    for (const given of [gzipSync(bytes), before.buffer, Uint8Array.of(1, ...bytes).subarray(1), bytes]) {
      assert.deepEqual((await read(given)).ribbons, RIBBONS);
    }
    assert.deepEqual(bytes, before);
  });

  it('heeds file-type, and says that encoding has no effect', async () => {
    assert.deepEqual(await read(bytes, { fileType: 'xlsx' }), { ribbons: RIBBONS, warnings: [] });
    assert.deepEqual((await read(bytes, { encoding: 'utf-8' })).warnings, [
      'encoding: has no effect on a workbook.',
    ]);
    for (const fileType of ['bed', 'parquet'])
      await refuses(bytes, /^file-type: .*expected "xlsx"/, { fileType });
    await refuses('item,value\nA,1', /^file-type: .*no workbook/, { fileType: 'xlsx' });
  });

  it('is refused or reads the same, wherever it is cut or a byte is changed', async () => {
    const stored = workbook({ S: AB }, { level: 0 });
    for (const whole of [bytes, stored]) {
      for (let at = 4; at < whole.length; at += 3) {
        await refuses(whole.subarray(0, at), /cut short|zip archive/);
        const outcome = await read(whole.with(at, whole[at] ^ 1)).catch((error) => error);
        if (outcome.name !== 'RainbowError') assert.deepEqual(outcome.ribbons, RIBBONS, `byte ${at}`);
      }
    }
  });

  it('gives a chart or our error for any XML', () => {
    const piece = fc.constantFrom(
      '',
      '<',
      '>',
      '"',
      '/',
      '<row>',
      '<c>',
      '</c>',
      '<!--',
      '&#x110000;',
      ' r="0"',
      ' t="s"',
      '9e99',
    );
    const property = fc.asyncProperty(
      fc.nat(6),
      fc.nat(400),
      fc.nat(12),
      piece,
      async (part, at, length, text) => {
        let count = 0;
        const edit = (xml) => (count++ === part ? xml.slice(0, at) + text + xml.slice(at + length) : xml);
        await parseAsync(workbook({ S: AB }, { edit })).catch((error) =>
          assert.equal(error.name, 'RainbowError', error.stack),
        );
      },
    );
    return fc.assert(property, { ...SEEDED, numRuns: 300 });
  });

  it('is stopped at 200 MB, whatever size it declares, unless the large sheet is not read', async () => {
    const large = Buffer.from(workbook({ Small: AB, Large: ' '.repeat(201_000_000) }, { level: 1 }));
    // The declared size stands 22 bytes before the part's name in the directory.
    large.writeUInt32LE(10, large.lastIndexOf('xl/sheets/1.xml') - 22);
    await refuses(large, /^once unpacked: .*over the limit of 200 MB/);
    assert.deepEqual((await read(large, { table: 'Small' })).ribbons, RIBBONS);
  });

  it('is stopped where one string fills many cells, or few cells span a vast grid', async () => {
    const strings = `<si><t>${'x'.repeat(500_000)}</t></si>`;
    await refuses(
      workbook({ S: Array(401).fill([{ xml: '<c t="s"><v>0</v></c>' }]) }, { strings }),
      /200 MB/,
    );
    await refuses(
      workbook({ S: sheetOf([Array(8000).fill(1), ...Array(8000).fill([1])]) }),
      /50,000,000 cells/,
    );
  });
});

describe('a table of mutations in a workbook', () => {
  const bytes = workbook({
    S: [
      ['Hugo_Symbol', 'Variant_Classification', 'HGVSp_Short', 'Depth'],
      ['AAA1', 'Nonsense_Mutation', 'p.Q40*', 30],
      ['BBB2', 'Missense_Mutation', 'p.R12H', 50],
      ['BBB2', 'Missense_Mutation', 'p.K90E', 70],
    ],
  });

  it('opens on its most mutated gene, by protein position', async () => {
    const { ribbons } = await read(bytes);
    assert.deepEqual(ribbons, [
      ['Missense_Mutation', 12, 'p.R12H'],
      ['Missense_Mutation', 90, 'p.K90E'],
    ]);
  });

  it('is a plain table under file-type', async () => {
    const { ribbons } = await read(bytes, { fileType: 'table', itemColumn: 'Hugo_Symbol' });
    assert.deepEqual(ribbons[0], ['AAA1', 30]);
  });
});
