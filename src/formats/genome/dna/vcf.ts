// The Variant Call Format, versions 4.0 to 4.5.
import { reject, warning } from '../../../options/error.js';
import type { Options } from '../../../options/index.js';
import type { Format } from '../../reader.js';
import { wantedColumns } from '../../table/find.js';
import { isNamed } from '../../table/synonyms.js';
import { lazyColumn, type Table, type TableColumn } from '../../table/table.js';
import { headOf, splitLines } from '../../text/lines.js';
import { decodePercent, keyColumns, spaceList, splitEquals, valueIn } from '../attributes.js';
import { featureTable, titleOf } from '../features.js';
import {
  cellOf,
  columnAt,
  COMMENT_OR_BLANK,
  type FeatureLines,
  firstFeature,
  readPositions,
} from '../lines.js';
import { changeOf, endOf, kindOfRecord } from './alleles.js';

/** What the header or the records say of an INFO key. */
interface InfoKey {
  isFlag: boolean;
  /** It has a value for each ALT allele, as `AF` has. */
  isPerAllele: boolean;
}

interface VcfLines extends FeatureLines {
  /** FORMAT and the samples. */
  further: string[];
  keys: Map<string, InfoKey>;
  /** Where each ALT allele has a row of its own: its place in its record. */
  alleles?: number[];
}

const FIXED = ['CHROM', 'POS', 'ID', 'REF', 'ALT', 'QUAL', 'FILTER', 'INFO'];
const HEADER = /^#CHROM\s+POS\s+ID\s+REF\s+ALT\b/im;
/** A record without its header, as `bcftools view -H` writes it: `1 1200 rs5 A G 50 PASS DP=9`. */
const RECORD = /^[^\t]+\t\d+\t[^\t]+\t[ACGTN]+\t[ACGTN.*<[\]][^\t]*\t(\.|\d[\d.e+]*)\t[^\t\d][^\t]*\t/i;
/** The specification reserves these, so a file need not declare them. */
const PER_ALLELE = ['AF', 'AC'];
/** Each allele's row goes through its whole record again. */
const MOST_ALLELES = 255;
/** Further samples are columns only when an option names them. */
const MOST_SAMPLES = 50;

function withTabs(line: string): string {
  return line.includes('\t') ? line.trim() : line.trim().replace(/ +/g, '\t');
}

function readVcfLines(text: string): VcfLines {
  const found: VcfLines = { texts: [], lines: [], further: [], keys: new Map() };
  splitLines(text).forEach((line, at) => {
    if (line.startsWith('##INFO=')) {
      const [key] = /(?<=\bID=)[^,>\s]+/.exec(line) ?? [];
      const isPerAllele = /\bNumber=A\b/.test(line);
      if (key) found.keys.set(key, { isFlag: /\bType=Flag\b/.test(line), isPerAllele });
    } else if (HEADER.test(line)) {
      found.further = withTabs(line).split('\t').slice(FIXED.length);
    } else if (!COMMENT_OR_BLANK.test(line)) {
      const record = withTabs(line);
      if (!cellOf(record, 3)) reject(`row ${at + 1}, column 4`, undefined, 'the REF allele of a VCF record');
      found.texts.push(record);
      found.lines.push(at + 1);
      for (const [key, value] of splitEquals(cellOf(record, 7))) {
        if (!key || key === '.' || found.keys.has(key)) continue;
        found.keys.set(key, { isFlag: value === undefined, isPerAllele: PER_ALLELE.includes(key) });
      }
    }
  });
  return found;
}

/** A record is one row, unless an option that shapes the chart needs a value that each of its alleles has. */
function splitAlleles(found: VcfLines, options: Options): VcfLines {
  const wanted = wantedColumns({ ...options, tooltipColumns: undefined });
  const isWanted = (key: string): boolean => wanted.some((name) => isNamed(key, name));
  if (![...found.keys].some(([key, { isPerAllele }]) => isPerAllele && isWanted(key))) return found;
  const split: Required<VcfLines> = { ...found, texts: [], lines: [], alleles: [] };
  found.texts.forEach((text, row) => {
    const alts = cellOf(text, 4).split(',');
    if (alts.length > MOST_ALLELES) {
      reject(`row ${found.lines[row]}`, alts, `${MOST_ALLELES} ALT alleles at most`);
    }
    for (const allele of alts.keys()) {
      split.texts.push(text);
      split.lines.push(found.lines[row]);
      split.alleles.push(allele);
    }
  });
  return split;
}

/** One of a list with a value for each allele, where the alleles have rows of their own. */
function ofAllele({ alleles }: VcfLines, list: string, row: number): string {
  return alleles ? (list.split(',')[alleles[row]] ?? '') : list;
}

function infoCells(found: VcfLines, key: string): string[] {
  const { isFlag, isPerAllele } = found.keys.get(key) as InfoKey;
  return found.texts.map((text, row) => {
    const pairs = splitEquals(cellOf(text, 7));
    const value = valueIn(pairs, key);
    if (isFlag && !value) return `${pairs.some(([one]) => one === key)}`;
    const own = isPerAllele ? ofAllele(found, value, row) : value;
    return own === '.' ? '' : decodePercent(spaceList(own));
  });
}

/** `tumour.DP` is the field DP of the sample "tumour". */
function sampleField({ texts, further }: VcfLines, name: string): TableColumn | undefined {
  const dot = name.lastIndexOf('.');
  const sample = further.indexOf(name.slice(0, dot));
  if (dot < 0 || sample < 1) return undefined;
  const cells = texts.map((text) => {
    const field = cellOf(text, FIXED.length)
      .split(':')
      .indexOf(name.slice(dot + 1));
    return field < 0 ? undefined : spaceList(cellOf(text, FIXED.length + sample).split(':')[field] ?? '');
  });
  if (cells.every((cell) => cell === undefined)) return undefined;
  return { name, cells: cells.map((cell = '') => (cell === '.' ? '' : cell)) };
}

function readVcf(text: string, options: Options): Table {
  const found = splitAlleles(readVcfLines(text), options);
  const { texts, lines } = found;
  const wanted = wantedColumns(options);
  const own = [...FIXED, ...found.further]
    .map((name, at) => columnAt(found, name, at))
    .filter(({ name }, at) => at <= FIXED.length + MOST_SAMPLES || wanted.includes(name));
  const [view, , id, ref, allAlts] = own;
  // 0 is a telomere.
  const positions = readPositions(found, { format: 'VCF', column: 1 }, () => 0);
  const alts = allAlts.cells.map((cell, row) => ofAllele(found, `${cell}`, row));
  const kinds = alts.map((alt, row) => kindOfRecord(`${ref.cells.at(row)}`, alt));
  const given = texts.map((line, row) => {
    const info = cellOf(line, 7);
    return endOf(positions[row], kinds[row], alts[row], /END=|SVLEN=/.test(info) ? splitEquals(info) : []);
  });
  const ends = given.map((end, row) => (isNaN(end) ? positions[row] : end));
  const backwards = given.findIndex(Number.isNaN);
  const problem =
    'its END is before its POS, so it is drawn as a point. To leave such records out, set filter.';
  const warnings = backwards < 0 ? [] : [warning(`row ${lines[backwards]}`, problem)];
  const change = lazyColumn('change', () => alts.map((alt, row) => changeOf(`${ref.cells.at(row)}`, alt)));
  const usual = {
    item: { name: 'type', cells: kinds },
    start: { name: 'POS', cells: positions },
    end: { name: 'end', cells: ends },
    name: lazyColumn('name', () => id.cells.map((cell, row) => `${cell} ${change.cells.at(row)}`.trim())),
  };
  const taken = [
    ...own.with(1, usual.start).with(4, { name: 'ALT', cells: alts }),
    usual.item,
    usual.end,
    usual.name,
    change,
  ];
  const info = keyColumns(found.keys.keys(), { prefix: 'INFO', taken }, options, (key) =>
    infoCells(found, key),
  );
  return featureTable(
    {
      format: 'VCF',
      table: { columns: [...taken, ...info], lines, warnings },
      usual: { ...usual, view },
      lookUp: (name) => sampleField(found, name),
      kind: 'chromosome',
      base: 1,
      keys: { title: titleOf(1), lanes: true },
      hasSites: true,
    },
    options,
  );
}

/** Each kind of variant is an item, in a lane of its own. */
export const vcfFormat: Format = {
  name: 'vcf',
  sniff: (text) =>
    /^\s*##(file)?format=VCF/i.test(text) ||
    (/^\s*#/.test(text) && HEADER.test(headOf(text))) ||
    RECORD.test(firstFeature(text)),
  read: readVcf,
};
