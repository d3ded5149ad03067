import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { parse } from 'lexicon-rainbow/formats';
import { toSVG } from 'lexicon-rainbow/svg';
import { datasetOf, inputData } from '../../dist/data/chart-data.js';
import { writeSVG } from '../../dist/draw/export/svg.js';
import { readFile } from '../../dist/formats/read.js';
import { fileTypes, findFormat, findReader } from '../../dist/formats/registry.js';
import { layoutOf } from '../../dist/layout/layout.js';
import { DEFAULT_OPTIONS, readOptions } from '../../dist/options/index.js';
import { finish } from '../../dist/data/work.js';
import { applyInSteps, CHOOSING, SHAPING } from '../../dist/transform/index.js';
import { keepRows } from '../../dist/transform/rows.js';
import { anyInput, inputOf, SEEDED } from './arbitrary.js';

const transform = (dataset, options) => finish(applyInSteps([...SHAPING, ...CHOOSING], dataset, options));

const FILES = {
  table:
    'item,start,end,name,color,view\nB,5%,7%,b1,low,x\nA,1%,,a1,high,y\nB,,,gap,low,x\nA,3%,4%,,low,x\nB,2%,9%,b3,high,x',
  bed: 'chr1\t10\t20\tone\t0\t+\t10\t20\t255,0,0\nchr2\t5\t50\ttwo',
  gff3: '##gff-version 3\nc\t.\tgene\t1\t20\t.\t+\t.\tName=g',
  gtf: 'c\t.\tgene\t1\t20\t.\t+\t.\tgene_id "g";',
  bedgraph: 'chr1\t0\t10\t-2.5\nchr1\t10\t20\t1',
  narrowpeak: 'chr1\t0\t10\tp\t0\t.\t2.5\t-1\t-1\t4',
  broadpeak: 'chr1\t0\t10\tp\t0\t.\t2.5\t-1\t-1',
  vcf: '##fileformat=VCFv4.3\n1\t5\t.\tA\tG\t.\t.\tDP=3',
  maf: 'Hugo_Symbol,Protein_Change\nA1,R5H\nB2,Q9*\nB2,Q9*',
  interproscan: `p\t${'ab'.repeat(16)}\t90\tPfam\tPF1\tWidget\t2\t9`,
  fasta: '>a\nMKQ',
  ebi: '{"accession":"X1","features":[{"type":"HELIX","begin":"2","end":"9"}]}',
  rows: '[{"item":"A","value":1},{"item":"B","value":2}]',
  flot: '[{"label":"A","color":"red","data":[[1,2],null,[3,4,1]]}]',
  canvasxpress: '{"y":{"vars":["a"],"smps":["b","c"],"data":[[1,null]]}}',
  uniprot:
    '{"primaryAccession":"X1","features":[{"type":"Site","location":{"start":{"value":3},"end":{"value":3}}}]}',
  'keyed rows': '{"page":1,"rows":[{"id":7,"item":"A","value":1}]}',
  input: JSON.stringify(inputOf({ A: { intervals: [1, null, [2, '3']], names: ['x', 'y', 'z'] } })),
};

const optionsOf = (given) => readOptions(given, 'flag');
const datasetIn = (text, options = DEFAULT_OPTIONS) => datasetOf(readFile(text, options), options);
const ribbonsOf = (dataset, options = DEFAULT_OPTIONS) => [
  ...layoutOf({ kind: 'dataset', dataset }, options).ribbons,
];

describe('the registry', () => {
  it('has a reader for each format, and the first that knows a file is the right one', () => {
    assert.deepEqual(
      fileTypes().sort(),
      ['json', 'jsonl', 'xlsx', 'parquet', 'columns', ...Object.keys(FILES)].sort(),
    );
    for (const [name, text] of Object.entries(FILES)) {
      const format = findFormat(text, '', DEFAULT_OPTIONS);
      const found = format.name === 'json' ? findReader(JSON.parse(text), DEFAULT_OPTIONS) : format;
      assert.equal(found.name, name);
    }
  });
});

describe('a dataset', () => {
  for (const [name, text] of Object.entries(FILES)) {
    it(`of ${name} is plain: its clone is equal to it, and lays out alike`, () => {
      const dataset = datasetIn(text);
      const clone = structuredClone(dataset);
      assert.deepEqual(clone, dataset);
      assert.deepEqual(ribbonsOf(clone), ribbonsOf(dataset));
    });
  }

  it('leaves out the user’s own keys, which may hold anything', () => {
    const own = { onClick() {} };
    const input = inputOf({ A: { intervals: [1], ...own } }, own, own);
    assert.equal(ribbonsOf(structuredClone(datasetOf(inputData(input), DEFAULT_OPTIONS))).length, 1);
  });

  it('holds a table in typed columns, row by row', () => {
    const { items, columns, view, classes } = datasetIn(FILES.table);
    assert.deepEqual(
      items.map(({ name }) => name),
      ['B', 'A'],
    );
    assert.deepEqual(columns, {
      item: Uint32Array.of(0, 1, 0, 1, 0),
      index: Uint32Array.of(0, 0, 1, 0, 2),
      from: Float64Array.of(5, 1, NaN, 3, 2),
      to: Float64Array.of(7, 1, NaN, 4, 9),
      point: Uint8Array.of(0, 1, 1, 0, 0),
      class: Uint32Array.of(1, 2, 1, 1, 2),
    });
    assert.deepEqual(view, Uint32Array.of(0, 1, 0, 0, 0));
    assert.deepEqual(
      classes.map(({ name }) => name),
      ['low', 'high'],
    );
  });

  it('grows to hold a file whose length is not known beforehand', () => {
    const starts = Array.from({ length: 2500 }, (_, at) => at);
    const ribbons = ribbonsOf(datasetIn(starts.map((at) => `chr1\t${at}\t${at + 1}\tn${at}`).join('\n')));
    assert.deepEqual(
      ribbons.map(({ index, name, value }) => [index, name, value]),
      starts.map((at) => [at, `n${at}`, [at, at + 1]]),
    );
  });

  it('is not changed by transforms or by the layout', () => {
    const isUnchanged = (dataset, options) => {
      const before = structuredClone(dataset);
      ribbonsOf(dataset, options);
      assert.deepEqual(structuredClone(dataset), before);
    };
    fc.assert(
      fc.property(anyInput, (input) => isUnchanged(datasetOf(inputData(input), DEFAULT_OPTIONS))),
      SEEDED,
    );
    for (const text of Object.values(FILES))
      isUnchanged(datasetIn(text), optionsOf({ mode: 'stack', gMode: 'justify' }));
  });

  it('draws as the input does that parse() makes of the same file', () => {
    const cell = (...choices) => fc.constantFrom('', ...choices);
    const row = fc.tuple(
      cell('A', 'B', '7'),
      cell(1, 4, 9),
      cell(2, 30),
      cell('x', 'y'),
      cell('red', 'hot'),
      cell('v'),
    );
    const given = fc.record({
      mode: cell('stack', 'intervalize'),
      gMode: cell('stack', 'justify'),
      ordinalMode: cell('stack', 'none'),
      sort: cell('<', '|>|', 's<'),
      format: cell('.1f'),
    });
    const drawsAlike = (rows, options, last) => {
      const text = ['item,start,end,name,color,view', ...rows].join('\n');
      const input = parse(text, options);
      const linearIndex = last ? input.linear.length - 1 : 0;
      const checked = optionsOf({ ...options, linearIndex });
      assert.equal(writeSVG(readFile(text, checked), checked), toSVG(input, { linearIndex }));
    };
    fc.assert(fc.property(fc.array(row), given, fc.boolean(), drawsAlike), SEEDED);
  });

  it('names a file’s missing view, and a row that a log axis cannot show', () => {
    const fails = (text, given, error) => {
      const options = optionsOf(given);
      assert.throws(() => layoutOf(readFile(text, options), options), error);
    };
    fails(FILES.table, { linearIndex: 2 }, { path: 'linear-index', message: /0 to 1/ });
    fails(FILES.table, { ordinalIndex: 1 }, { path: 'ordinal-index', message: /0 to 0/ });
    const text = 'item,value,view\nA,1,x\nA,,y\nA,0,y';
    fails(text, { scale: 'log', linearIndex: 1 }, { path: 'linear[1].categories.A.intervals[1]' });
  });

  it('keeps the cells of a column that is both the unused value and the name', () => {
    const { linear } = parse('item,start,end,note\nA,1,2,first', {
      startColumn: 'start',
      valueColumn: 'note',
      nameColumn: 'note',
    });
    assert.deepEqual(linear[0].categories.A, { intervals: [[1, 2]], names: ['first'] });
  });
});

describe('the transforms', () => {
  const brief = (ribbons) => ribbons.map(({ item, index, name, value }) => [item, index, name, value]);

  it('give one view, item by item and without gaps, with the user’s own indices', () => {
    assert.deepEqual(brief(ribbonsOf(datasetIn(FILES.table))), [
      ['B', 0, 'b1', [5, 7]],
      ['B', 2, 'b3', [2, 9]],
      ['A', 0, undefined, [3, 4]],
    ]);
    assert.deepEqual(brief(ribbonsOf(datasetIn(FILES.table), optionsOf({ linearIndex: 1 }))), [
      ['A', 0, 'a1', 1],
    ]);
  });

  it('keep each row’s name and value when rows are left out, of a file and of an input', () => {
    const withoutFirst = (text) => {
      const shown = transform(datasetIn(text), DEFAULT_OPTIONS);
      return brief(ribbonsOf(keepRows(shown, (row) => row > 0)))[0];
    };
    assert.deepEqual(withoutFirst(FILES.table), ['B', 2, 'b3', [2, 9]]);
    assert.deepEqual(withoutFirst(FILES.input), ['A', 2, 'z', [2, '3']]);
  });

  it('copy nothing of an input, whose rows are in order already', () => {
    const dataset = datasetIn(FILES.input);
    assert.equal(transform(dataset, DEFAULT_OPTIONS), dataset);
  });
});
