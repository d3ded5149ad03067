// GFF3 and GTF, which differ in how the last of their nine columns is written.
import type { Structure } from '../../../data/dataset.js';
import { strandOnly } from '../../../data/structures.js';
import type { Options } from '../../../options/index.js';
import type { Format } from '../../reader.js';
import { lazyColumn, type Table, type TableColumn } from '../../table/table.js';
import { splitLines } from '../../text/lines.js';
import {
  decodePercent,
  keyColumns,
  type Pair,
  spaceList,
  splitEquals,
  type SplitPairs,
  splitSpaced,
  valueIn,
} from '../attributes.js';
import { readFastaRecords } from '../fasta.js';
import { featureTable, type KnownSequence, titleOf } from '../features.js';
import {
  cellOf,
  columnAt,
  type FeatureLines,
  firstFeature,
  firstFeatures,
  isFeature,
  POSITION,
  readRanges,
} from '../lines.js';
import { isBond } from '../protein/entries.js';

interface Dialect {
  format: string;
  split: SplitPairs;
  decode(text: string): string;
  /** The attributes that may name a feature of this type, the best first. */
  naming(type: string): string[];
  lanes?: boolean;
}

interface GffLines extends FeatureLines {
  /** From `##sequence-region`. */
  lengths: Map<string, number>;
  /** The lines from `##FASTA` on. */
  fasta: string[];
}

/** Sequence, source and type, then start and end, a score, the strand and the phase. */
const FEATURE = new RegExp(`^([^\\t]*\\t){3}${POSITION}\\t${POSITION}\\t[^\\t]*\\t[-+.?]\\t[012.](\\t|$)`);
/** `gene_id "G1"`, where GFF3 would have `gene_id=G1`. */
const GTF_ATTRIBUTE = /(^|; ?)(gene|transcript)_id +[^\s=]/;
/** `##sequence-region chr1 1 248956422` */
const SEQUENCE_REGION = /^##sequence-region\s+(\S+)\s+1\s+(\d{1,15})\b/;
/** The sequences' letters may follow the features. */
const FASTA_START = /^(##FASTA|>)/;

const GFF3: Dialect = {
  format: 'GFF3',
  split: splitEquals,
  decode: decodePercent,
  naming: () => ['Name', 'Note', 'ID', 'Parent'],
};

const GENE_NAMING = ['gene_name', 'gene', 'gene_id', 'transcript_id'];
const GTF: Dialect = {
  format: 'GTF',
  split: splitSpaced,
  decode: (text) => text,
  naming: (type) => (type === 'transcript' ? ['transcript_name', ...GENE_NAMING] : GENE_NAMING),
  lanes: true,
};

/** Copied from a web page, a line has spaces for its tabs. Those within the attributes stay. */
function withTabs(line: string): string {
  const trimmed = line.trim();
  if (trimmed.includes('\t')) return trimmed;
  let count = 0;
  return trimmed.replace(/ +/g, (spaces) => (++count > 8 ? spaces : '\t'));
}

function readGffLines(text: string): GffLines {
  const all = splitLines(text);
  const found: GffLines = { texts: [], lines: [], lengths: new Map(), fasta: [] };
  for (const [at, line] of all.entries()) {
    if (FASTA_START.test(line)) return { ...found, fasta: all.slice(at) };
    if (isFeature(line)) {
      found.texts.push(withTabs(line));
      found.lines.push(at + 1);
    } else {
      const [, name, length] = SEQUENCE_REGION.exec(line) ?? [];
      if (name) found.lengths.set(decodePercent(name), Number(length));
    }
  }
  return found;
}

/** UniProt and InterProScan write GFF3 about proteins. */
function isOfProteins({ texts }: GffLines): boolean {
  return texts
    .slice(0, 3)
    .some((text) => cellOf(text, 1) === 'UniProtKB' || cellOf(text, 2) === 'protein_match');
}

/** Only a protein's length sets the axis. A chromosome's would leave a gene a speck. */
function sequencesOf({ lengths, fasta }: GffLines, ofProteins: boolean): Map<string, KnownSequence> {
  const sequences = new Map<string, KnownSequence>();
  if (ofProteins) for (const [name, length] of lengths) sequences.set(name, { length });
  for (const { name, header, letters } of readFastaRecords(fasta)) {
    // A sequence's name may hold spaces here.
    for (const key of [name, header]) sequences.set(key, { ...sequences.get(key), letters });
  }
  return sequences;
}

function nameIn(pairs: Pair[], keys: string[]): string {
  for (const wanted of keys) {
    const value = pairs.find(([key, one]) => key === wanted && one)?.[1];
    if (value) return value;
  }
  return '';
}

function readGff(text: string, options: Options, { format, split, decode, naming, lanes }: Dialect): Table {
  const found = readGffLines(text);
  const { texts, lines } = found;
  const { starts, ends } = readRanges(found, { format, column: 3, base: 1 });
  const decoded = (name: string, at: number): TableColumn =>
    lazyColumn(name, () => texts.map((line) => decode(cellOf(line, at))));
  const fixed: TableColumn[] = [
    decoded('seqid', 0),
    decoded('source', 1),
    decoded('type', 2),
    { name: 'start', cells: starts },
    { name: 'end', cells: ends },
    columnAt(found, 'score', 5),
    columnAt(found, 'strand', 6),
    columnAt(found, 'phase', 7),
    columnAt(found, 'attributes', 8),
  ];
  const [view, , item, start, end, , strand] = fixed;

  const keys = new Set<string>();
  // Every table is asked for its ids, which would take a second pass.
  const ids: string[] = [];
  const names = texts.map((line, row) => {
    const pairs = split(cellOf(line, 8));
    ids.push(decode(valueIn(pairs, 'ID')));
    for (const [key, value] of pairs) if (key && value) keys.add(key);
    return decode(nameIn(pairs, naming(`${item.cells.at(row)}`)));
  });
  const name = { name: 'name', cells: names };
  const taken = [...fixed, name];
  const attributes = keyColumns(keys, { prefix: 'attributes', taken }, options, (key) =>
    key === 'ID' ? ids : texts.map((line) => decode(spaceList(valueIn(split(cellOf(line, 8)), key)))),
  );

  const ofProteins = isOfProteins(found);
  const structures = strand.cells.map((cell, row): Structure | undefined =>
    // A bond joins two residues, and holds none of those between them.
    ofProteins && isBond(item.cells.at(row))
      ? { blocks: [starts[row], starts[row], ends[row], ends[row]] }
      : strandOnly(cell),
  );
  return featureTable(
    {
      format,
      table: { columns: [...taken, ...attributes], lines },
      usual: { view, item, start, end, name },
      lookUp: (wanted) => (/^(chrom|seqname)$/i.test(wanted) ? view : undefined),
      kind: ofProteins ? 'protein' : 'chromosome',
      base: 1,
      keys: { title: titleOf(1), lanes },
      itemsName: 'Type',
      sequences: sequencesOf(found, ofProteins),
      structures,
      isLenient: true,
    },
    options,
  );
}

/** Each type of feature is an item. */
export const gff3Format: Format = {
  name: 'gff3',
  sniff: (text) => text.startsWith('##gff-version') || FEATURE.test(withTabs(firstFeature(text))),
  read: (text, options) => readGff(text, options, GFF3),
};

export const gtfFormat: Format = {
  name: 'gtf',
  sniff(text) {
    const lines = firstFeatures(text, 10).map(withTabs);
    return FEATURE.test(lines[0] ?? '') && lines.some((line) => GTF_ATTRIBUTE.test(cellOf(line, 8)));
  },
  read: (text, options) => readGff(text, options, GTF),
};
