import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { columnsOf, parse } from 'lexicon-rainbow/formats';
import { flat, formatOf, tabbed, viewsOf } from './genome.js';
import { eachRibbon, layoutFor } from './shown.js';
import { fails, reads } from './tables.js';

const HEADER = '#CHROM|POS|ID|REF|ALT|QUAL|FILTER|INFO';
const vcf = (...records) => tabbed('##fileformat=VCFv4.3', HEADER, ...records);
const CALLS = tabbed(
  '##fileformat=VCFv4.3',
  '##INFO=<ID=VAF,Number=A,Type=Float,Description="A share, for each allele">',
  '##INFO=<ID=DB,Number=0,Type=Flag,Description="Known">',
  `${HEADER}|FORMAT|liver|skin`,
  '1|1200|500001|A|G|50|PASS|VAF=0.5;DB;NOTE=a%3Bb|GT:DP|0/1:12|0/0:9',
  '1|3400|.|C|T,CA|.|q10|VAF=0.25,0.125;AD=1,234|GT:DP|1/2:7|./.',
  'X|560|.|GA|G|9|PASS|.|GT|1|0',
);

describe('VCF', () => {
  it('has a view for each chromosome, a lane for each kind of variant, and a point for each record', () => {
    const input = parse(CALLS);
    assert.deepEqual([viewsOf(input), input.linear[0].lanes], [['1', 'X'], true]);
    assert.deepEqual(flat(input), ['SNV', 1200, '500001 A>G', 'Mixed', 3400, 'C>T,CA']);
    assert.deepEqual(flat(input, 1), ['Deletion', 560, 'GA>G']);
  });

  it('is never a BED, also without its header', () => {
    const record = '1|1200|500001|A|G|.|.|DP=3';
    for (const text of [vcf(record), tabbed(HEADER, record), tabbed(record)])
      assert.equal(formatOf(text, 'a.bed'), 'vcf');
    assert.equal(formatOf(tabbed('chr1|100|101|A|.|.|100|101|0')), 'bed');
  });

  it('has columns for its samples and its INFO keys', () => {
    assert.deepEqual(columnsOf(CALLS).slice(8), [
      'FORMAT',
      'liver',
      'skin',
      'type',
      'end',
      'name',
      'change',
      'VAF',
      'DB',
      'NOTE',
      'AD',
    ]);
    assert.deepEqual(eachRibbon(layoutFor(CALLS, { tooltipColumns: 'DB; NOTE; skin.DP; QUAL' }), 'fields'), [
      { DB: 'true', NOTE: 'a;b', 'skin.DP': '9', QUAL: '50' },
      { DB: 'false', NOTE: '', 'skin.DP': '', QUAL: '' },
    ]);
    assert.deepEqual(flat(parse(CALLS, { itemColumn: 'liver.GT', filter: 'DB = true' })), [
      '0/1',
      1200,
      '500001 A>G',
    ]);
  });

  it('gives each allele a ribbon where an option needs its own value', () => {
    const shown = layoutFor(CALLS, { weightColumn: 'VAF' });
    assert.deepEqual(
      ['item', 'name', 'weight'].map((key) => eachRibbon(shown, key)),
      [
        ['SNV', 'SNV', 'Insertion'],
        ['500001 A>G', 'C>T', 'C>CA'],
        [0.5, 0.25, 0.125],
      ],
    );
  });

  it('never takes a list for one number', () =>
    fails(CALLS, 'row 6, column "AD"', /"1, 234"/, { weightColumn: 'AD' }));

  const RECORDS = [
    ['A|<DEL>|.|.|SVTYPE=DEL;END=900', 'Deletion', [100, 900]],
    ['A|<DEL:ME:ALU>|.|.|SVLEN=-300', 'Deletion', [100, 400]],
    ['A|<CN0>,<CN2>|.|.|END=150', 'Copy number', [100, 150]],
    ['A|<INS>|.|.|SVLEN=300', 'Insertion', 100],
    ['A|A]2:900]|.|.|END=900', 'Breakend', 100],
    ['A|<NON_REF>|.|.|END=120', 'Reference', [100, 120]],
    ['A|G,<NON_REF>|.|.|CIEND=5,9', 'SNV', 100],
    ['AT|GC|.|.|.', 'MNV', 100],
    ['GTC|GTT,*|.|.|.', 'SNV', 100],
  ];
  for (const [cells, item, value] of RECORDS) {
    it(`places ${cells}`, () =>
      assert.deepEqual(flat(parse(vcf(`1|100|.|${cells}`))).slice(0, 2), [item, value]));
  }

  it('warns of an END before its POS', () => {
    reads(vcf('1|100|.|A|<DEL>|.|.|END=50'), {}, { warns: /^row 3: its END is before its POS/ });
  });

  it('is a plain table of another value, with its chromosomes still apart', () => {
    const input = parse(CALLS, { valueColumn: 'QUAL' });
    assert.deepEqual(
      [viewsOf(input), input.linear[0].lanes, flat(input, 1)],
      [['1', 'X'], undefined, ['Deletion', 9, 'GA>G']],
    );
  });

  it('may have no records, and names a bad one', () => {
    assert.deepEqual(flat(parse(vcf())), []);
    fails(vcf('1|x|.|A|G|.|.|.'), 'row 3, column 2', /a VCF position/);
    fails(vcf('1|5'), 'row 3, column 4', /REF/);
    fails(CALLS, 'item-column', /Did you mean "NOTE"/, { itemColumn: 'NOTES' });
  });
});
