import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { columnsOf, parse } from 'lexicon-rainbow/formats';
import { flat, formatOf, layoutOfSources, tabbed, viewsOf, warningsOf } from './genome.js';
import { eachRibbon, layoutFor } from './shown.js';
import { chartOf } from './stand-in.js';
import { fails } from './tables.js';

const GENES = tabbed('chr1|10|50|a|7|+', 'chr1|70|90|b|3|-', 'chr2|5|25|c|9|+');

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

  it('is a plain input of format 1, without lanes, until they are asked for', () => {
    assert.deepEqual(parse(tabbed('chr1|1600|1900|a|0|+|1600|1900|9,9,9')), {
      ordinal: [{ name: 'Track', categories: { '+ strand': 0 }, mode: 'stackEqual' }],
      linear: [
        {
          name: 'chr1',
          title: 'Position (0-based)',
          categories: { '+ strand': { intervals: [[1600, 1900]], names: ['a'], colors: ['rgb(9,9,9)'] } },
        },
      ],
    });
  });

  it('takes a track’s name in any quoting, and from no other setting', () => {
    const lines = [
      'track name="a b"',
      "track name='a b' color=1,2,3",
      'track\tdescription="name=x" name="a b"',
    ];
    for (const line of lines) assert.deepEqual(flat(parse(`${line}\nctg\t1\t2`)), ['a b', [1, 2]]);
  });

  it('reads tabs mixed with spaces, and numbers as R writes them', () => {
    assert.deepEqual(flat(parse(tabbed('chr1|9e+04|1.5e+05 p 0 -'))), ['- strand', [90_000, 150_000], 'p']);
    fails(tabbed('chr1|1|2', 'chr1|1.25e1|20'), 'row 2, column 2', /a BED position/);
  });

  it('names its columns as the format does or as its header does, and further ones by number', () => {
    assert.deepEqual(columnsOf(GENES), ['chrom', 'start', 'end', 'name', 'score', 'strand', 'track']);
    assert.equal(columnsOf(`chr1|1|2${'|x'.repeat(10)}`.replaceAll('|', '\t'))[12], '13');
    const headed = tabbed('# made up', '#chrom|chromStart|chromEnd|name|track', 'ctg|1|2|p|enhancer');
    assert.deepEqual(flat(parse(headed, { itemColumn: 'track', filter: 'start = 1' })), [
      'enhancer',
      [1, 2],
      'p',
    ]);
    assert.deepEqual(flat(parse(headed)), ['Features', [1, 2], 'p']);
  });

  it('takes every option for columns', () => {
    const shown = layoutFor(GENES, {
      itemColumn: 'strand',
      weightColumn: 'score',
      tooltipColumns: 'chromEnd',
    });
    assert.deepEqual(
      ['item', 'weight', 'fields'].map((key) => eachRibbon(shown, key)),
      [
        ['+', '-'],
        [7, 3],
        [{ chromEnd: 50 }, { chromEnd: 90 }],
      ],
    );
    const plain = parse(GENES, { valueColumn: 'score' });
    assert.deepEqual(
      [viewsOf(plain), flat(plain)],
      [
        ['chr1', 'chr2'],
        ['+ strand', 7, 'a', '- strand', 3, 'b'],
      ],
    );
    const colored = parse(tabbed('chr1|1|2|a|0|+|1|2|9,9,9'), { colorColumn: 'itemRgb' });
    assert.deepEqual(colored.linear[0].categories['+ strand'].colors, ['rgb(9,9,9)']);
  });

  it('is filtered by its columns, and by the parts of a ribbon', () => {
    for (const filter of [
      'score = ..5',
      'item = - strand',
      'name = b',
      'value = 60..',
      'view = chr1; end = 60..',
    ])
      assert.deepEqual(flat(parse(GENES, { filter })), ['- strand', [70, 90], 'b'], filter);
  });

  it('opens with a column that it lacks, and says so', () => {
    assert.deepEqual(parse(GENES, { itemColumn: 'kind', valueColumn: 'value' }), parse(GENES));
    assert.match(warningsOf(GENES, { itemColumn: 'kind' }), /^item-column: found "kind".* ignored/);
    assert.match(warningsOf(GENES, { openEnd: true }), /^open-end: has no effect on BED/);
    fails(GENES, 'weight-column', /found "kind"/, { weightColumn: 'kind' });
  });

  it('is told from a table by its content, and in doubt by its extension', () => {
    const plain = tabbed('alpha|10|50', 'beta|70|90');
    assert.deepEqual([formatOf(plain), formatOf(plain, 'a.bed')], ['table', 'bed']);
    assert.equal(formatOf(tabbed('X|2020|2021', 'Freedonia|12|15')), 'table');
    assert.equal(formatOf(tabbed('X|2020|2021', 'Y|12|15')), 'bed');
    assert.equal(formatOf(tabbed('X|2020|2021', 'Y|12|15'), '', { headerRow: 1 }), 'table');
    assert.equal(formatOf(tabbed('Chr1|1600|1900', 'Chr2|70|90')), 'bed');
  });
});

describe('a signal', () => {
  const weightsOf = (text, options) => eachRibbon(layoutFor(text, options), 'weight');
  const PEAKS = tabbed('chr1|10|50|p1|0|.|8.5|-1|2.1|12', 'chr1|70|90|p2|0|.|3|-1|1.5|4');
  const WHOLE = tabbed('chr1|0|10|4', 'chr1|10|20|12');

  it('is the weight of a bedGraph and of peaks, in lanes', () => {
    assert.deepEqual(weightsOf(`track type=bedGraph\n${WHOLE}`), [4, 12]);
    assert.deepEqual(weightsOf(PEAKS), [8.5, 3]);
    assert.deepEqual(weightsOf(PEAKS.replace(/\t\d+$/gm, '')), [8.5, 3]);
    assert.equal(layoutFor(PEAKS).rules.lanes, true);
    assert.deepEqual(columnsOf(PEAKS).slice(6, 10), ['signalValue', 'pValue', 'qValue', 'peak']);
  });

  it('weighs its size and is coloured by its sign where it falls below 0', () => {
    const shown = layoutFor(tabbed('chr1|0|10|-1.5', 'chr1|10|20|0.5'));
    assert.deepEqual(
      [eachRibbon(shown, 'weight'), shown.axis.legend.map(({ label }) => label)],
      [
        [1.5, 0.5],
        ['Below 0', '0 or more'],
      ],
    );
  });

  it('is none where a peak caller wrote -1 throughout', () => {
    assert.deepEqual(weightsOf(tabbed('chr1|10|50|p1|0|.|-1|-1|2.1|12')), [undefined]);
  });

  it('yields to the user’s weights and values', () => {
    assert.deepEqual(weightsOf(PEAKS, { weightColumn: 'qValue' }), [2.1, 1.5]);
    assert.deepEqual(weightsOf(PEAKS, { valueColumn: 'qValue' }), [undefined, undefined]);
    const chart = chartOf({ input: PEAKS }).update({ weight: 'length' });
    assert.deepEqual(eachRibbon(chart.state.layout, 'weight'), [40, 20]);
  });

  it('of whole numbers may be names, which the extension or file-type settles', () => {
    assert.deepEqual([formatOf(WHOLE), formatOf(WHOLE, 'a.bedGraph.gz')], ['bed', 'bedgraph']);
    assert.match(warningsOf(WHOLE), /Set file-type to "bedgraph"/);
    assert.equal(warningsOf(WHOLE, { fileType: 'bed' }), '');
    assert.deepEqual(weightsOf(WHOLE, { fileType: 'bedgraph' }), [4, 12]);
  });
});

describe('two chromosomes', () => {
  it('split the user’s views', () => {
    assert.deepEqual(viewsOf(parse(GENES, { viewColumn: 'strand' })), ['+, chr1', '-, chr1', '+, chr2']);
    assert.deepEqual(viewsOf(parse(GENES, { viewColumn: 'name' })), ['a', 'b', 'c']);
  });

  it('make a table of several number columns one of positions', () => {
    const text = 'SNP,CHR,BP,P\nrs1,1,1200,0.5\nrs2,2,900,0.25';
    assert.deepEqual(
      [viewsOf(parse(text)), flat(parse(text), 1)],
      [
        ['1', '2'],
        ['rs2', 900],
      ],
    );
    assert.match(warningsOf(text), /"P".*value-column/);
  });

  it('stay apart where one source is a plain table', () => {
    const inputs = [GENES, 'item,CHR,position\nA,chr2,7'];
    const startsIn = (linearIndex) => eachRibbon(layoutOfSources(inputs, { linearIndex }), 'from');
    assert.deepEqual([0, 1].map(startsIn), [
      [10, 70],
      [5, 7],
    ]);
  });
});

describe('a format that is not read', () => {
  const FILES = {
    wiggle: 'track type=wiggle_0\nfixedStep chrom=chr1 start=1 step=10\n2.5\n3.5',
    SAM: tabbed('r1|0|1|100|60|4M|*|0|0|ACGT|FFFF'),
    FASTQ: '@r1\nACGT\n+\nFFFF',
    GenBank: 'LOCUS       AB000001     120 bp    DNA',
    'flat file': 'ID   WIDG_MOUSE     Reviewed;     120 AA.',
    'multiple alignment \\(MAF': '##maf version=1\na score=1\ns a.chr1 0 4 + 9 ACGT',
    'multiple alignment,': '# STOCKHOLM 1.0\na ACGT',
    PDB: 'ATOM      1  N   MET A   1      11.104   6.134  -6.504  1.00  0.00           N',
    BEDPE: tabbed('chr1|10|20|chr5|30|40|pair|0|+|-'),
    PSL: 'psLayout version 3',
    chain: 'chain 900 chr1 5000 + 0 90 chr1 5000 + 0 90 1\n90',
  };
  for (const [name, text] of Object.entries(FILES))
    it(`is refused by name: ${name}`, () => fails(text, '', new RegExp(name)));
});
