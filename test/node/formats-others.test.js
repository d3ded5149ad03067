import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { fromData, parse, parseJSON } from 'lexicon-rainbow/formats';
import { inputOf } from './arbitrary.js';
import { fails, ribbonsOf } from './tables.js';

const flat = (input, linear) => ribbonsOf(input, linear).flat();

describe('BED', () => {
  it('makes a view of each sequence and an item of each strand', () => {
    const input = parse('# genes\nchr2\t0\t10\tgene a\t0\t+\n\nchr1\t5\t5\t.\t0\t-\r\nchr2\t7\t9\tb\t0\t.');
    assert.deepEqual(
      input.linear.map(({ name }) => name),
      ['chr2', 'chr1'],
    );
    assert.deepEqual(flat(input), ['+ strand', [0, 10], 'gene a', 'Features', [7, 9], 'b']);
    assert.deepEqual(flat(input, 1), ['- strand', [5, 5]]);
  });

  it('reads tracks, colours and fields split by spaces', () => {
    const input = parse(
      'browser hide all\ntrack name="My peaks"\nctg  1 2 p 0 + 1 2 255,0,0\ntrack name=b\nctg 3 4 q 0 + 3 4 0',
    );
    assert.deepEqual(flat(input), ['My peaks', [1, 2], 'p', 'b', [3, 4], 'q']);
    assert.deepEqual(input.linear[0].categories['My peaks'].colors, ['rgb(255,0,0)']);
    assert.equal(input.linear[0].categories.b.colors, undefined);
  });

  it('is told from three fields alone', () => {
    for (const name of ['chr1', '7', 'X', 'MT'])
      assert.equal(parse(`${name}\t2000\t2001`).linear[0].name, name);
    assert.equal(parse('NC_000913.3\t0\t5').linear[0].name, 'NC_000913.3');
  });

  it('names a bad position', () => {
    fails('chr1\t1\t2\nchr1\t9\t3', 'row 2, column 3', /found "3", expected a BED position, 9 or more/);
    fails('chr1\t1\t2\nchr1\t-1\t3', 'row 2, column 2', /0 or more/);
    fails('chr1\t1\t2\nchr1\t4', 'row 2, column 3', /found nothing/);
  });
});

describe('GFF3', () => {
  const line = (type, start, end, attributes) => `P1\tsrc\t${type}\t${start}\t${end}\t.\t.\t.\t${attributes}`;

  it('makes an item of each type, and stops at the sequences', () => {
    const lines = [
      '##gff-version 3',
      '##sequence-region P1 1 90',
      `${line('Natural variant', 5, 5, 'ID=V1;Note=In A%3B E->K')}\t`,
      '###',
      line('gene', 1, 90, 'ID=gene:G1;gene_Name=no;Name=5% off'),
      line('exon', 3, 9, 'Parent=transcript:T1'),
      line('exon', 20, 30, '.'),
      '##FASTA',
      '>P1',
      'MEEP',
    ];
    const input = parse(lines.join('\n'));
    assert.equal(input.linear[0].name, 'P1');
    assert.deepEqual(ribbonsOf(input), [
      ['Natural variant', [5, 5], 'In A; E->K'],
      ['gene', [1, 90], '5% off'],
      ['exon', [3, 9], 'transcript:T1'],
      ['exon', [20, 30]],
    ]);
    assert.deepEqual(parse(lines.slice(2).join('\n')), input);
  });

  it('counts from 1', () => {
    fails(`##gff-version 3\n${line('gene', 0, 9, '.')}`, 'row 2, column 4', /GFF3 position, 1 or more/);
  });
});

describe('JSON', () => {
  const input = inputOf({ A: [1] });

  it('reads with a byte-order mark and in UTF-16, with no mode added', () => {
    const text = `\ufeff${JSON.stringify(input)}`;
    for (const source of [text, Buffer.from(text), Buffer.from(text, 'utf16le')])
      assert.deepEqual(parse(source), input);
    assert.equal(parse(text, { mode: 'stack' }).linear[0].mode, 'stack');
  });

  const FAULTS = [
    ['{\n "a": 1,\n}', 'line 3, column 1', /found "}" in the JSON, expected a key/],
    ['{"a": [1 2]}', 'line 1, column 10', /expected "," or "]"/],
    ['{"a" 1}', 'line 1, column 6', /expected ":"/],
    ['{"a": NaN}', 'line 1, column 7', /expected a value/],
    ['{"a": "b\r\n}', 'line 1, column 9', /a closing quote/],
    ['{"a": [', 'line 1, column 8', /found nothing/],
    ['{}\n1', 'line 2, column 1', /expected nothing/],
    ['// data\n{}', 'line 1, column 1', /in the JSON/],
    ['{“a”: 1}', 'line 1, column 2', /curled the quotes/],
    ['{<br />\n"a": 1}', 'line 1, column 2', /<br> or <p>/],
    ['<p>{"a": 1}</p>', 'line 1, column 1', /<br> or <p>/],
  ];
  for (const [text, path, message] of FAULTS) {
    it(`places the fault in ${JSON.stringify(text)}`, () => {
      assert.throws(() => parseJSON(text), { path, message });
      fails(text, path, message);
    });
  }

  it('refuses JSON of another shape', () => fails('{"message": "Not Found"}', 'input', /expected { ordinal/));
});

describe('fromData', () => {
  it('returns an input as it is', () => {
    for (const input of [inputOf({ A: [1] }), { linear: 5, y: 1 }, null])
      assert.equal(fromData(input, { mode: 'stack' }), input);
  });

  it('converts what is not one', () => {
    const values = [
      [{ item: 'A', value: 2, name: 1 }],
      [
        ['item', 'value', 'name'],
        ['A', 2, 1],
      ],
      [{ label: 'A', data: [[1, 2]] }],
      { y: { vars: ['A'], smps: [1], data: [[2]] } },
    ];
    for (const value of values) assert.deepEqual(flat(fromData(value)), ['A', 2, '1']);
  });
});
