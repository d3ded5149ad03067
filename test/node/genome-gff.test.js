import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { columnsOf, parse } from 'lexicon-rainbow/formats';
import { flat, tabbed, viewsOf, warningsOf } from './genome.js';
import { eachRibbon, layoutFor } from './shown.js';
import { fails, ribbonsOf } from './tables.js';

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

  it('has a column for each attribute, beside its own', () => {
    const text = [
      line('CDS', 1, 9, 'Name=X1;product=widget kinase;score=high'),
      line('CDS', 3, 5, '__proto__=p'),
    ].join('\n');
    assert.deepEqual(columnsOf(text).slice(9), ['name', 'Name', 'product', 'attributes.score', '__proto__']);
    assert.deepEqual(flat(parse(text, { nameColumn: 'product', filter: 'attributes.score = high' })), [
      'CDS',
      [1, 9],
      'widget kinase',
    ]);
    assert.deepEqual(flat(parse(text, { itemColumn: '__proto__', filter: 'name != X1' })), ['p', [3, 5]]);
    assert.equal(layoutFor(text).rules.lanes, false);
  });

  it('decodes escapes beside a bare percent sign', () => {
    assert.deepEqual(flat(parse(line('a%20b', 1, 9, 'Note=50% of c%2Cd%C3%A9%FF'))).slice(0, 2), [
      'a b',
      [1, 9],
    ]);
    assert.equal(flat(parse(line('gene', 1, 9, 'Note=50% of c%2Cd%C3%A9')))[2], '50% of c,dé');
  });

  it('reads spaces for tabs', () => {
    assert.deepEqual(flat(parse('ctg  . gene 1 9 . + . Name=a b')), ['gene', [1, 9], 'a b']);
  });

  it('shows the letters after ##FASTA under lanes', () => {
    const text = `${line('gene', 1, 3, '.')}\n##FASTA\n>P2\nGG\n>P1 made up\nME\nEP`;
    assert.equal(layoutFor(text, { lanes: true }).axis.sequence, 'MEEP');
    assert.equal(parse(text).rainbow, undefined);
  });

  it('of a protein has an axis as long as it is, and bonds that hold only their ends', () => {
    const text = tabbed(
      '##gff-version 3',
      '##sequence-region X1 1 123',
      'X1|UniProtKB|Disulfide bond|31|96|.|.|.|',
    );
    const [{ domain, categories }] = parse(text, { lanes: true }).linear;
    assert.deepEqual(
      [domain, categories['Disulfide bond'].structures],
      [
        [1, 123],
        [
          {
            blocks: [
              [31, 31],
              [96, 96],
            ],
          },
        ],
      ],
    );
    assert.equal(parse(text.replace('UniProtKB', 'mine')).linear[0].domain, undefined);
  });
});

describe('GTF', () => {
  const TEXT = tabbed(
    'chr1|x|gene|100|900|.|+|.|gene_id "G1"; gene_name "A; B"; level 2;',
    'chr1|x|transcript|100|800|.|+|.|gene_id "G1"; transcript_name "A-201"; tag "basic"; tag "CCDS"; # a remark',
    'chr2|x|exon|5|9|.|-|.|gene_id "G2";',
  );

  it('names features after their genes and transcripts, in lanes', () => {
    const input = parse(TEXT);
    assert.deepEqual([viewsOf(input), input.linear[0].lanes], [['chr1', 'chr2'], true]);
    assert.deepEqual(flat(input), ['gene', [100, 900], 'A; B', 'transcript', [100, 800], 'A-201']);
    assert.deepEqual(flat(input, 1), ['exon', [5, 9], 'G2']);
  });

  it('has a column for each attribute, with a list for one that is repeated', () => {
    assert.deepEqual(columnsOf(TEXT).slice(10), ['gene_id', 'gene_name', 'level', 'transcript_name', 'tag']);
    assert.deepEqual(eachRibbon(layoutFor(TEXT, { tooltipColumns: 'level; tag' }), 'fields'), [
      { level: '2', tag: '' },
      { level: '', tag: 'basic,CCDS' },
    ]);
  });

  it('opens with a column that it lacks, and says so', () => {
    assert.match(warningsOf(TEXT, { itemColumn: 'nonsense' }), /"nonsense"/);
  });
});
