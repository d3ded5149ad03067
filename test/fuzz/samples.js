// A small, sound file for each parser, for the fuzzer to damage. All are made up.
const tabs = (...lines) => lines.map((line) => line.replaceAll(' | ', '\t')).join('\n');
const json = JSON.stringify;

const MD5 = 'f'.repeat(32);
const PLACE = { start: { value: 3 }, end: { value: 9 } };

export const TEXTS = [
  'item,value,name,color,view\nA,"1,234.5",x,red,v\nB,2%,"y\nz",big,w\nTotal,3,,,w',
  'Title\nNr;Area;Red;;Blue;\n;;a;b;a;b\n;;kg;kg;%;%\n1;North;1,5 p;2*;..;4[1]\n2;South;5;6;7;8\n\nSource: us',
  'Entity,Code,Year,Height\nA,AA,2020,1.5\nA,AA,2021,2\nB,BB,2020,3',
  'Task,Start date,Start time,End date,End time\nA,3/13/2025,9:00 AM,3/14/2025,25:10',
  'Task,Start,Duration\nA,15 Mar 2024 10:00 +01:00,PT90M\nB,20240315T130530Z,1h 30m',
  'room|start|end\n---|---|---\nA|22:00|06:00',
  'level,ts,duration_ms\ninfo,1741000000,20\nerror,1741003600,30',
  '<p>item,value<br>A,1<br>B,2</p>',
  '{"kind":"a","created":"2025-01-01","resolved":"2025-01-02"}\n{"kind":"b","created":"2025-01-03"}',
  json({ page: 1, data: { runs: [{ job: { name: 'a' }, span: { from: 1, to: 2 }, id: 7, url: 'a.html' }] } }),
  json({ columns: ['a', 'b'], index: ['x'], data: [[1, 2]] }),
  json({
    rainbow: 2,
    ordinal: [{ categories: { A: 0 } }],
    linear: [{ lanes: true, categories: { A: { intervals: [1, [2, 3]], weights: [1, 2] } } }],
  }),
  json({
    data: [
      { label: 'A', color: 1, points: { errorbars: 'y', yerr: { asymmetric: true } }, data: [[1, 2, 1, 1]] },
    ],
    options: {
      xaxis: { mode: 'time', timeBase: 'seconds', ticks: [[1, 'a']] },
      series: { bars: { horizontal: false } },
    },
  }),
  json({
    renderTo: 'c',
    data: { y: { vars: ['a'], smps: ['b', 'c'], data: [[1, 2]] }, x: { k: ['p', 'q'] } },
    config: { graphType: 'Bar' },
  }),
  json({
    tracks: [
      { type: 'box', data: [{ id: 'a', data: [[1, 2]] }] },
      { type: 'bar', data: [{ offset: 3, data: [4, 5] }] },
    ],
  }),
  tabs(
    'track name="a b" itemRgb=On',
    'chr1 | 10 | 90 | g | 5 | + | 20 | 80 | 1,2,3 | 2 | 20,30, | 0,50,',
    'chr2 | 1 | 2',
  ),
  tabs('#chrom | start | end | class', 'chr1 | 1e+02 | 200 | a'),
  tabs('track type=bedGraph', 'chr1 | 0 | 10 | 1.5', 'chr1 | 10 | 20 | -2'),
  tabs('chr1 | 10 | 90 | p | 500 | . | 7.5 | 3.2 | -1 | 40'),
  tabs(
    '##gff-version 3',
    '##sequence-region c 1 90',
    'c | . | gene | 1 | 8 | . | - | . | ID=g;Note=a%2Cb',
    '##FASTA',
    '>c',
    'ACGTACGT',
  ),
  tabs('chr1 | me | exon | 1 | 9 | . | + | . | gene_id "G"; tag "a"; tag "b"; level 2;'),
  tabs(
    '##fileformat=VCFv4.2',
    '##contig=<ID=1,length=900>',
    '##INFO=<ID=DP,Number=1,Type=Integer,Description="Depth">',
    '#CHROM | POS | ID | REF | ALT | QUAL | FILTER | INFO | FORMAT | S1',
    '1 | 12 | . | A | G,T | 50 | PASS | DP=10;DB | GT | 0/1',
    '2 | 40 | v | N | <DEL> | . | . | END=90;SVLEN=-50 | GT | 1/1',
  ),
  tabs(
    'Hugo_Symbol | Chromosome | Start_Position | End_Position | Variant_Classification | HGVSp_Short',
    'AAA1 | 1 | 12 | 12 | Missense_Mutation | p.R12H',
    'BBB2 | X | 90 | 91 | Splice_Site | ',
  ),
  tabs(`p | ${MD5} | 400 | Pfam | PF1 | Widget | 20 | 140 | 1.2E-30 | T | 14-05-2020 | IPR1 | A domain`),
  json({
    primaryAccession: 'X1',
    features: [{ type: 'Disulfide bond', location: PLACE }],
    sequence: { length: 9, value: 'MKTAYIAKC' },
  }),
  json({ accession: 'X1', sequence: 'MKTAYIAKC', features: [{ type: 'DOMAIN', begin: '1', end: '~' }] }),
  '>a one\nMKTAYI\nAKC\n>b\nACGT',
];

/** Most runs have none. */
export const OPTIONS = [
  ...Array(12).fill({}),
  { itemColumn: '1', valueColumn: '2' },
  { itemColumn: '3', viewColumn: '1', colorColumn: '2' },
  { startColumn: '2', durationColumn: '3', timeUnit: 'days', timeZone: 'Europe/Berlin' },
  { headerRow: 'none' },
  { headerRow: '1..2' },
  { wide: 'items' },
  { scale: 'time' },
  { scale: 'clock' },
  { timeUnit: 'spreadsheet' },
  { timeUnit: 's', openEnd: true },
  { filter: '2 = 1..', tooltipColumns: '1' },
  { encoding: 'shift_jis' },
  { lanes: true, combine: true },
  ...['table', 'jsonl', 'bed', 'gff3', 'vcf', 'flot', 'rows'].map((fileType) => ({ fileType })),
];
