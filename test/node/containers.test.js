// gzip, the binary files that are refused, `registerFormat`, and containers in the command.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { zipSync } from 'fflate';
import { parse, parseAsync, RainbowError, registerFormat } from 'lexicon-rainbow/formats';
import { toSVG } from 'lexicon-rainbow/svg';
import { finish } from '../../dist/data/work.js';
import { gunzip } from '../../dist/formats/containers/gzip.js';
import { NamedFile } from '../../dist/formats/file.js';
import { inlineContent, inlineSources } from '../../dist/formats/inline.js';
import { inputOf } from '../inputs.js';
import { root, temporaryFolder } from '../outside.js';
import { tableOf, workbook } from '../workbooks.js';
import { SEEDED } from './arbitrary.js';
import { fixture, read, refuses } from './opened.js';
import { fails, ribbonsOf } from './tables.js';

const CSV = 'item,value\nA,1\nB,2\n';
const RIBBONS = [
  ['A', 1],
  ['B', 2],
];

/** A gzip member with bgzip's extra field, which holds the block's size less one. */
function bgzipBlock(content) {
  const body = gzipSync(content).subarray(10);
  const block = Buffer.concat([Buffer.from('1f8b08040000000000ff0600424302000000', 'hex'), body]);
  block.writeUInt16LE(block.length - 1, 16);
  return block;
}

describe('gzip', () => {
  const blocks = ['item,value\n', 'A,1\n', 'B,2\n', ''].map(bgzipBlock);

  it('and bgzip are read at once, and by parseAsync', async () => {
    for (const bytes of [gzipSync(CSV), Buffer.concat(blocks)]) {
      assert.deepEqual(ribbonsOf(parse(bytes)), RIBBONS);
      assert.deepEqual(await parseAsync(bytes), parse(CSV));
      assert.equal(toSVG(bytes), toSVG(CSV));
    }
  });

  it('gives all its members, wherever they end', () => {
    // Stored members have a known length, so these end on and around the edge of a slice.
    for (let length = 16_335; length < 16_385; length++) {
      const members = [gzipSync(Buffer.alloc(length, 'a'), { level: 0 }), bgzipBlock('b'), bgzipBlock('')];
      assert.equal(Buffer.from(finish(gunzip(Buffer.concat(members)))).toString(), `${'a'.repeat(length)}b`);
    }
    const part = fc.tuple(fc.uint8Array({ maxLength: 9000, size: 'max' }), fc.nat(40), fc.nat(9));
    const property = fc.property(fc.array(part, { minLength: 1, maxLength: 8 }), (parts) => {
      const plain = parts.map(([bytes, times]) => Buffer.concat(Array(times).fill(bytes)));
      const packed = Buffer.concat(plain.map((bytes, at) => gzipSync(bytes, { level: parts[at][2] })));
      assert.ok(Buffer.concat(plain).equals(finish(gunzip(packed))));
    });
    fc.assert(property, { ...SEEDED, numRuns: 25 });
  });

  it('is never a shorter or another table when it is cut or damaged', () => {
    for (const bytes of [gzipSync(CSV), gzipSync(CSV, { level: 0 }), Buffer.concat(blocks)]) {
      for (let at = 2; at < bytes.length; at++) {
        fails(bytes.subarray(0, at), '', /a gzip file that is cut short or damaged/);
        try {
          assert.deepEqual(ribbonsOf(parse(bytes.with(at, bytes[at] ^ 1))), RIBBONS);
        } catch (error) {
          assert.match(error.message, /cut short or damaged/);
        }
      }
    }
  });

  it('is stopped at 200 MB, over all its members', async () => {
    const bytes = Buffer.concat(Array(5000).fill(gzipSync(Buffer.alloc(1_000_000, 'a'))));
    fails(bytes, 'once unpacked', /found 20\d,\d{3},\d{3} bytes, over the limit of 200 MB/);
    await refuses(gzipSync(gzipSync(CSV)), /gzip file within a gzip file/);
  });
});

it('a binary file is refused by name, with what to do instead', async () => {
  const bytes = (text) => Buffer.from(`${text}\0\0\0\0`, 'latin1');
  const zip = (name, text = '') => zipSync({ [name]: Buffer.from(text) }, { level: 0 });
  for (const [content, message] of [
    [bytes('\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1'), /\(\.xls\).*Save it as \.xlsx/],
    [
      bytes(`\xd0\xcf\x11\xe0${[...'EncryptedPackage'].join('\0')}`),
      /encrypted workbook.*without a password/,
    ],
    [zip('mimetype', 'application/vnd.oasis.opendocument.spreadsheet'), /\(\.ods\).*Save it as/],
    [zip('Index/Document.iwa'), /Numbers.*Export/],
    [zip('xl/workbook.bin'), /\(\.xlsb\)/],
    [zip('word/document.xml'), /a document/],
    [zip('a.csv', CSV), /zip archive.*Unpack it/],
    [zipSync({ 'a.xlsx': workbook({}) }, { level: 0 }), /zip archive.*Unpack it/],
    [gzipSync(bytes('BAM\x01')), /BAM.*bamtobed/],
    [gzipSync(bytes('BCF\x02\x02')), /BCF.*bcftools/],
    [bytes('\x26\xfc\x8f\x88'), /bigWigToBedGraph/],
    [bytes('\xeb\xf2\x89\x87'), /bigBedToBed/],
    [bytes('ARROW1'), /Feather.*Parquet/],
    [bytes('SQLite format 3'), /SQLite.*CSV/],
    [bytes('%PDF-1.7'), /a PDF/],
    [bytes('BZh91AY&SY'), /bzip2.*gzip/],
    [bytes('\xfd7zXZ'), /xz.*gzip/],
    [bytes('\x28\xb5\x2f\xfd'), /zstd.*gzip/],
    [gzipSync(bytes(`${'a.csv'.padEnd(257, '\0')}ustar`)), /tar archive/],
  ]) {
    await refuses(content, message);
  }
});

describe('registerFormat', () => {
  const register = (name, read) => registerFormat({ name, sniff: (text) => text === `#${name}`, read });

  it('takes row objects, lists or an input from read, also out of gzip', async () => {
    register('objects', () => RIBBONS.map(([item, value]) => ({ item, value })));
    register('lists', () => tableOf({ A: 1, B: 2 }));
    register('whole', () => inputOf({ A: [1], B: [2] }));
    for (const text of ['#objects', '#lists', '#whole']) {
      assert.deepEqual(ribbonsOf(parse(text)), RIBBONS);
      assert.deepEqual((await read(gzipSync(text))).ribbons, RIBBONS);
    }
    assert.deepEqual(ribbonsOf(parse('anything', { fileType: 'lists', filter: 'item = B' })), [['B', 2]]);
  });

  it('passes on what read throws', async () => {
    register('broken', () => {
      throw new RainbowError('line 1', 'is odd.');
    });
    fails('#broken', 'line 1', 'line 1: is odd.');
    await refuses('#broken', 'line 1: is odd.');
  });

  it('lets an extension break a tie, also in a source and in a page', () => {
    const sniff = (text) => text.startsWith('tie') && 'maybe';
    registerFormat({ name: 'tied', extensions: ['tie'], sniff, read: () => tableOf({ Tied: 1 }) });
    const text = 'tie,value\nA,1';
    assert.doesNotMatch(toSVG(text), /Tied/);
    assert.match(toSVG(null, { sources: [{ src: 'a.tie.gz', input: gzipSync(text) }] }), /Tied/);
    const file = new NamedFile(gzipSync(text), 'a.tie.gz');
    assert.deepEqual(inlineContent(file, { encoding: 'utf-8' }), {
      input: text,
      options: { fileType: 'tied' },
    });
    assert.match(toSVG(null, inlineSources([{ src: 'a.tie.gz', input: file }], {})), /Tied/);
  });
});

describe('the command', () => {
  const cwd = temporaryFolder();
  const book = workbook({
    Secret: tableOf({ Salary: 9 }),
    Open: [['Title'], [], ...tableOf({ A: 1.234, B: 2 })],
  });
  const files = { 'a.xlsx': book, 'a.parquet': fixture('polars.parquet'), 'a.csv.gz': gzipSync(CSV) };
  for (const [name, bytes] of Object.entries(files)) writeFileSync(join(cwd, name), bytes);
  const run = (words, input) =>
    spawnSync(process.execPath, [join(root, 'dist/cli/index.js'), ...words.split(' ')], {
      cwd,
      input,
      encoding: 'utf8',
    });
  const PARQUET = 'a.parquet --item-column item --value-column value --name-column item';

  function page(words) {
    assert.equal(run(`${words} -o chart.html`).status, 0);
    const html = readFileSync(join(cwd, 'chart.html'), 'utf8');
    return {
      html,
      tag: /<lexicon-rainbow .*?>/.exec(html)[0],
      data: JSON.parse(/id="chart-data">(.*?)<\/script>/.exec(html)[1]),
    };
  }

  it('reads a file, standard input and sources', () => {
    const ribbons = (...given) => ribbonsOf(JSON.parse(run(...given).stdout)).map((one) => one.slice(0, 2));
    assert.deepEqual(ribbons('a.xlsx --table Secret --json'), [['Salary', 9]]);
    assert.deepEqual(ribbons('--table Secret --json', book), [['Salary', 9]]);
    assert.deepEqual(ribbons('a.csv.gz --json'), RIBBONS);
    assert.deepEqual(ribbons(`--json --source ${PARQUET} --source a.xlsx --table Secret`), [
      ...RIBBONS,
      ['Salary', 9],
    ]);
  });

  it('names the source that cannot be opened', () => {
    writeFileSync(join(cwd, 'cut.xlsx'), book.subarray(0, -30));
    const { status, stderr } = run('--source a.csv.gz --source cut.xlsx');
    assert.equal(status, 1);
    assert.match(stderr, /^lexicon-rainbow: source "cut.xlsx": Found a workbook that is cut short/);
  });

  it('writes a page with the one sheet, or with decoded text and no encoding', () => {
    for (const words of [
      'a.xlsx --table Open',
      '--table Open --source a.xlsx',
      '--source a.xlsx --table Open',
    ]) {
      const data = JSON.stringify(page(words).data);
      assert.match(data, /\["A",1\.234\]/);
      assert.doesNotMatch(data, /Salary|Secret/);
    }
    const { tag, data } = page('a.csv.gz --encoding windows-1250');
    assert.deepEqual([tag, data], ['<lexicon-rainbow id="chart">', { input: CSV }]);
    const { sources } = page('--source a.csv.gz --encoding windows-1250').data;
    assert.deepEqual(sources, [{ src: 'a.csv.gz', input: CSV }]);
  });
});
