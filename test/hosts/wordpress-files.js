// Made-up files for the media library, by name.
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';

const fixture = (name) => readFileSync(new URL(`../fixtures/${name}`, import.meta.url));
const tabs = (...lines) => lines.map((line) => `${line.replaceAll(' ', '\t')}\n`).join('');
const named = (extensions, content) => Object.fromEntries(extensions.map((one) => [`a.${one}`, content]));

const TABLE = tabs('item value', 'A 1', 'B 2');
const ROWS = ['{"item":"A","value":1}', '{"item":"B","value":2}'];
const BED = tabs('chr1 10 90 a', 'chr1 95 99 b');
const VCF = tabs(
  '##fileformat=VCFv4.2',
  '#CHROM POS ID REF ALT QUAL FILTER INFO',
  '1 3 . G T . . .',
  '1 9 . A C . . .',
);

/** Each draws two ribbons, but FASTA one. */
export const DATA_FILES = {
  ...named(['tsv', 'tab', 'txt'], TABLE),
  'a.csv': TABLE.replaceAll('\t', ','),
  'a.psv': TABLE.replaceAll('\t', '|'),
  'utf-16.tsv': Buffer.from(`\ufeff${TABLE}`, 'utf16le'),
  // PHP takes this one for source code.
  'noted.csv': '#include all regions\nitem,value\nclass A {,1\nstruct B,2\n',
  'a.json': `[${ROWS}]`,
  'with-link.json': `[${ROWS}]`.replace('"A"', '"<a href=a>A</a>"'),
  ...named(['jsonl', 'ndjson'], ROWS.join('\n')),
  'a.bed': BED,
  ...named(['bedGraph', 'bdg', 'bg'], tabs('chr1 0 10 1.5', 'chr1 10 20 2')),
  'a.narrowPeak': tabs('chr1 10 90 p 500 . 7.5 3.2 -1 40', 'chr1 95 99 q 500 . 7.5 3.2 -1 2'),
  'a.broadPeak': tabs('chr1 10 90 p 500 . 7.5 3.2 -1', 'chr1 95 99 q 500 . 7.5 3.2 -1'),
  ...named(
    ['gff', 'gff3'],
    `##gff-version 3\n${tabs('c . gene 1 8 . - . ID=a', 'c . gene 9 20 . - . ID=b')}`,
  ),
  'a.gtf': 'c\t.\tgene\t1\t8\t.\t+\t.\tgene_id "A";\nc\t.\tgene\t9\t20\t.\t+\t.\tgene_id "B";\n',
  'a.vcf': VCF,
  'a.maf': tabs(
    'Hugo_Symbol Variant_Classification HGVSp_Short',
    'G1 Missense_Mutation p.A5V',
    'G1 Silent p.A9A',
  ),
  ...named(['fasta', 'fa', 'faa', 'fna', 'fas'], '>chr1\nACGTAC\n'),
  ...named(['xlsx', 'xlsm'], fixture('libreoffice.xlsx')),
  'a.parquet': fixture('polars.parquet'),
  'a.tsv.gz': gzipSync(TABLE),
  'a.hg38.sorted.bed.gz': gzipSync(BED),
  'a.vcf.bgz': gzipSync(VCF),
};

const PAGE = '<!doctype html><html><body><p>Words</p></body></html>';
const SVG = '<svg xmlns="http://www.w3.org/2000/svg"></svg>';
const PHP = '<?php echo 1;';

/** A browser or a server could run each, for its name or its content, or it is not what its name says. */
export const RUNNABLE_FILES = {
  'b.html': PAGE,
  'b.svg': SVG,
  'b.php': PHP,
  'b.json.php': '[]',
  'b.php.json': '[]',
  'b.html.bed': BED,
  'b.phtml.x.tsv': TABLE,
  'b.svg.gz': gzipSync(TABLE),
  'page.bed': `\n ${PAGE}`,
  'page.csv': PAGE,
  'page.bed.gz': gzipSync(PAGE),
  'utf-16-page.tsv': Buffer.from(`\ufeff${PAGE}`, 'utf16le'),
  'picture.gff3': SVG,
  'code.json': PHP,
  'late-code.vcf': VCF + PHP,
  'binary.fasta': fixture('polars.parquet'),
  'text.parquet': TABLE,
  'text.bgz': TABLE,
};
