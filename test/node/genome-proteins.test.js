import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { columnsOf, fromData, parse } from 'lexicon-rainbow/formats';
import { deepFreeze } from './arbitrary.js';
import { flat, formatOf, layoutOfSources, tabbed, viewsOf, warningsOf } from './genome.js';
import { eachRibbon, itemsOf, layoutFor } from './shown.js';
import { fails } from './tables.js';

const MAF = tabbed(
  '#version 2.4',
  'Hugo_Symbol|Chromosome|Start_Position|End_Position|Variant_Classification|HGVSp_Short|Protein_position',
  'AAA1|1|1200|1200|Nonsense_Mutation|p.Q40*|40/90',
  'CCC3|1|70|70|Intron||',
  'BBB2|X|900|900|Missense_Mutation|p.R12H|12/300',
  'BBB2|X|901|901|Missense_Mutation|p.R12C|12/300',
  'BBB2|X|950|955|In_Frame_Del||?-29/300',
);

describe('a table of mutations', () => {
  it('opens on its most mutated gene, by protein position, combined and in lanes', () => {
    const shown = layoutFor(MAF);
    assert.deepEqual(viewsOf(parse(MAF)), ['BBB2', 'AAA1']);
    assert.deepEqual(itemsOf(shown), ['Missense_Mutation', 'In_Frame_Del']);
    assert.deepEqual(
      [eachRibbon(shown, 'value'), eachRibbon(shown, 'weight'), shown.domain, shown.rules.lanes],
      [[12, 29], [2, 1], [1, 300], true],
    );
    assert.equal(layoutFor(MAF, { combine: false }).ribbons.length, 3);
  });

  it('says which rows it leaves out, and how to draw them all', () => {
    assert.match(
      warningsOf(MAF),
      /^row 4: has no protein position.* value-column to "Start_Position" and item-column to "Variant_Classification"/,
    );
    assert.equal(warningsOf(MAF, { filter: 'Hugo_Symbol != CCC3' }), '');
    const all = parse(MAF, { valueColumn: 'Start_Position', itemColumn: 'Variant_Classification' });
    assert.deepEqual(
      [viewsOf(all), flat(all), all.linear[0].lanes],
      [['1', 'X'], ['Nonsense_Mutation', 1200, 'Intron', 70], undefined],
    );
  });

  it('lies on its chromosomes where it has no protein positions', () => {
    const input = parse(MAF.replace(/(\t[^\t\n]*){2}$/gm, ''));
    assert.deepEqual(
      [viewsOf(input), flat(input)],
      [
        ['1', 'X'],
        ['Nonsense_Mutation', 1200, 'AAA1', 'Intron', 70, 'CCC3'],
      ],
    );
  });

  it('is known by the names that cBioPortal and others use', () => {
    const headers = [
      'Gene,Mutation Type,Protein Change',
      'Hugo_Symbol,Variant_Classification,AAChange',
      '"gene","mutationType","proteinChange"',
    ];
    for (const header of headers) {
      const input = parse(`${header}\nAAA1,Missense,R12H`);
      assert.deepEqual([viewsOf(input), flat(input)], [['AAA1'], ['Missense', 12, 'R12H']], header);
    }
    assert.deepEqual(flat(parse('Hugo_Symbol,Protein_Change\nAAA1,R12H')), ['Mutations', 12, 'R12H']);
    assert.equal(formatOf('Mutation Type,Protein Change,count\nMissense,R12H,40'), 'table');
  });

  const CHANGES = {
    'p.(Arg12His)': 12,
    'ENSP01.2:p.Arg13Ter': 13,
    'G1:NM_01:exon5:c.G41A:p.R14H': 14,
    X15_splice: 15,
    'p.*16Wext*9': 16,
    E17_A21del: 17,
    'p.18_19insK': 18,
    'p.KE19del': 19,
    'C2-ALK fusion': undefined,
    'p.e5-1': undefined,
    'c.35G>A': undefined,
    MUTATED: undefined,
  };
  for (const [change, residue] of Object.entries(CHANGES)) {
    it(`places ${change}`, () => {
      assert.equal(flat(parse(`Mutation_Type,Protein_Change\nA,M1V\nB,${change}`))[4], residue);
    });
  }
});

describe('InterProScan’s TSV', () => {
  const MD5 = 'ab'.repeat(16);
  const TEXT = tabbed(
    `protA|${MD5}|400|Pfam|PF90001|Widget domain|20|140|1.2E-30|T|14-05-2020`,
    `protA|${MD5}|400|Gene3D|G3DSA:9.9|-|200|410|-|T|14-05-2020|IPR90|Gadget fold`,
    `protB|${MD5}|250|Coils|Coil||5|90|-|T|14-05-2020|-|-`,
  );

  it('has a view as long as each protein, widened to hold the data, and a lane for each analysis', () => {
    const input = parse(TEXT);
    assert.deepEqual(
      input.linear.map(({ name, domain, lanes }) => [name, domain, lanes]),
      [
        ['protA', [1, 410], true],
        ['protB', [1, 250], true],
      ],
    );
    assert.deepEqual(flat(input), ['Pfam', [20, 140], 'Widget domain', 'Gene3D', [200, 410], 'Gadget fold']);
    assert.deepEqual(flat(input, 1), ['Coils', [5, 90], 'Coil']);
  });

  it('names a bad position', () => fails(TEXT.replace('\t20\t', '\tNA\t'), 'row 1, column 7', /position/));

  it('has named columns', () => {
    assert.deepEqual(flat(parse(TEXT, { itemColumn: 'signature', filter: 'score = ..1e-5' })), [
      'PF90001',
      [20, 140],
      'Widget domain',
    ]);
  });
});

const feature = (type, start, end, more) => ({
  type,
  location: { start: { value: start }, end: { value: end }, ...more },
  description: '',
});
const entry = (primaryAccession, gene, ...features) => ({
  primaryAccession,
  genes: [{ geneName: { value: gene } }],
  features,
  sequence: { length: 320 },
});

describe('UniProt’s JSON', () => {
  it('has a view for each result of a search, and for each other isoform', () => {
    const results = [
      entry('X1', 'A', feature('Domain', 2, 9), feature('Site', 5, 5, { sequence: 'X1-2' })),
      { primaryAccession: 'X2' },
      entry('X3', 'B', feature('Helix', 1, 4)),
    ];
    const input = fromData(deepFreeze({ results }));
    assert.deepEqual(
      input.linear.map(({ name, domain }) => [name, domain]),
      [
        ['X1', [1, 320]],
        ['X1-2', undefined],
        ['X3', [1, 320]],
      ],
    );
  });

  it('draws a bond as its two residues', () => {
    const input = fromData(entry('X1', 'A', feature('Disulfide bond', 31, 96), feature('Cross-link', 7, 7)));
    assert.deepEqual(flat(input), [
      'Disulfide bond',
      31,
      '31–96',
      'Disulfide bond',
      96,
      '31–96',
      'Cross-link',
      7,
    ]);
  });

  it('draws the end that is known, and says when neither is', () => {
    const text = JSON.stringify(entry('X1', 'A', feature('Chain', null, 90), feature('Signal', null, null)));
    assert.deepEqual(flat(parse(text)), ['Chain', 90]);
    assert.match(warningsOf(text), /left out 1 whose position is unknown/);
    fails(
      JSON.stringify(entry('X1', 'A', feature('Chain', 'x', 9))),
      'features[0].location.start.value',
      /a number/,
    );
  });
});

describe('the Proteins API’s JSON', () => {
  const features = [
    { type: 'DOMAIN', category: 'SITES', description: 'Widget', begin: '<2', end: '8' },
    { type: 'DISULFID', begin: '3', end: '5' },
    { type: 'CHAIN', begin: '~', end: '9' },
  ];

  it('has a lane for each type, on the protein’s letters', () => {
    const input = fromData(deepFreeze({ accession: 'X1', sequence: 'MKCLCVRGHW', features }));
    assert.deepEqual(flat(input), [
      'DOMAIN',
      [2, 8],
      'Widget',
      'DISULFID',
      3,
      '3–5',
      'DISULFID',
      5,
      '3–5',
      'CHAIN',
      9,
    ]);
    assert.deepEqual([input.linear[0].domain, input.linear[0].sequence], [[1, 10], 'MKCLCVRGHW']);
  });

  it('may be a list of entries', () => {
    const text = JSON.stringify(['X1', 'X2'].map((accession) => ({ accession, features })));
    assert.deepEqual(viewsOf(parse(text)), ['X1', 'X2']);
    assert.ok(columnsOf(text).includes('category'));
  });

  it('draws variants as mutations', () => {
    const variant = (mutatedType, consequenceType) => ({
      type: 'VARIANT',
      begin: '7',
      end: '7',
      wildType: 'R',
      mutatedType,
      consequenceType,
    });
    const shown = layoutFor({
      accession: 'X1',
      features: [variant('H', 'missense'), variant('C', 'missense'), variant('*', 'stop gained')],
    });
    assert.deepEqual(
      ['item', 'name', 'weight'].map((key) => eachRibbon(shown, key)),
      [
        ['missense', 'stop gained'],
        ['R7', 'R7*'],
        [2, 1],
      ],
    );
  });
});

describe('FASTA', () => {
  it('has a view for each record, with its letters', () => {
    const input = parse('; made up\n>a one\r\nMKQ LA\r\nVR*\r\n\r\n>b\nacgt\n>b\nGG');
    assert.deepEqual(
      input.linear.map(({ name, sequence }) => [name, sequence]),
      [
        ['a', 'MKQLAVR'],
        ['b', 'acgt'],
        ['b (row 8)', 'GG'],
      ],
    );
    assert.deepEqual(flat(input), ['Record', [1, 7], 'a one']);
  });

  it('names what is no letter, and is not a table that starts with >', () => {
    fails('>a\nMKQ\nM,Q', 'row 3', /found ","/);
    assert.equal(formatOf('>50,share\nyes,3'), 'table');
  });
});

describe('sources on sequences', () => {
  const eachView = (inputs, count, read) =>
    Array.from({ length: count }, (_, linearIndex) => read(layoutOfSources(inputs, { linearIndex })));
  const valuesOf = (shown) => [shown.about.view.keys.name, ...eachRibbon(shown, 'from')];

  it('keep chromosomes apart, however they are spelt', () => {
    const inputs = [
      tabbed('chr1|10|20'),
      tabbed('2|.|gene|30|40|.|+|.|.', '1|.|gene|50|60|.|+|.|.'),
      tabbed('chr3|70|80'),
      'item,value\nA,5',
    ];
    assert.deepEqual(eachView(inputs, 3, valuesOf), [
      ['2', 30, 5],
      ['1', 10, 50, 5],
      ['chr3', 70, 5],
    ]);
    assert.deepEqual(
      eachView(inputs, 3, ({ axis }) => axis.title),
      ['Position (1-based)', 'Position', 'Position (0-based)'],
    );
  });

  it('pair a protein with its gene, and combine only the mutations', () => {
    const inputs = [MAF, entry('X2', 'BBB2', feature('Domain', 2, 9), feature('Domain', 2, 9))];
    assert.deepEqual(eachView(inputs, 2, valuesOf), [
      ['BBB2', 12, 29, 2, 2],
      ['AAA1', 40],
    ]);
    assert.deepEqual(eachRibbon(layoutOfSources(inputs), 'weight'), [2, 1, undefined, undefined]);
  });

  it('say when a protein is none of the genes', () => {
    const { about } = layoutOfSources([MAF, entry('X9', 'ZZZ9', feature('Domain', 2, 9))]);
    assert.match(about.warnings.at(-1).message, /no view is named "X9", so it joins each/);
  });

  it('take letters from FASTA by name, and no ribbon or view', () => {
    const inputs = ['>sp|X1|AAA1_MOUSE Widget GN=AAA1\nMKQ\n>BBB2\nLAV\n>other\nGG', MAF];
    assert.deepEqual(
      eachView(inputs, 2, (shown) => [shown.axis.sequence, shown.ribbons.length]),
      [
        ['LAV', 2],
        ['MKQ', 1],
      ],
    );
    const shown = layoutOfSources(['item,value\nA,2', '>any\nMKQLA']);
    assert.deepEqual([itemsOf(shown), shown.axis.sequence, shown.domain], [['A'], 'MKQLA', [1, 5]]);
  });
});
