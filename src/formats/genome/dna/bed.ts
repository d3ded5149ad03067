// BED, as in the GA4GH's BEDv1 and at the UCSC Genome Browser.
import type { Dataset } from '../../../data/dataset.js';
import { warning } from '../../../options/error.js';
import type { Options } from '../../../options/index.js';
import type { Format } from '../../reader.js';
import { isYear } from '../../table/cells/numbers.js';
import { isNamed } from '../../table/synonyms.js';
import { lazyColumn, type TableColumn } from '../../table/table.js';
import { headOf } from '../../text/lines.js';
import { type Features, featureTable, titleOf } from '../features.js';
import { cellOf, columnAt, firstFeatures, POSITION, readRanges } from '../lines.js';
import { type BedLines, readBedLines } from './bed-lines.js';
import { readStructures } from './blocks.js';

export const BED6 = ['chrom', 'start', 'end', 'name', 'score', 'strand'];
const BED12 = [...BED6, 'thickStart', 'thickEnd', 'itemRgb', 'blockCount', 'blockSizes', 'blockStarts'];

/** A sequence, a start and an end: `chr1 100 200`. */
const FEATURE = new RegExp(`^ *([^\\s,;]+)\\s+(${POSITION})\\s+(${POSITION})(\\s|$)`);
/** `chr1`, `Chr1`, `7`, `X`, `IV`, or `MT` and `Pt` for mitochondria and plastids. */
const CHROMOSOME = /^(chr|C(hr|HR)[\dIVXYZWMCU_]|(\d+|[IVXYZW]+|[MP][Tt]?)$)/;
const STRAND_CELL = /\s[-+.](\s|$)/;
const TRACK_LINE = /^track[ \t]+\w+=/m;
/** `#chrom start end` */
const HEADER_LINE = /^# ?chr\w*[ \t]+\w*start[ \t]+\w*end\b/im;
const ITEM_RGB = /^\d+,\d+,\d+$/;
/** Reaching a cell takes a pass over those before it. */
const MOST_COLUMNS = 500;

/** A wide table's header, "country 2020 2021", has the shape of a feature, so one more sign is needed. */
export function sniffBed(text: string, { itemColumn, headerRow, wide }: Options): boolean | 'maybe' {
  const [first = '', second] = firstFeatures(text, 2);
  const [, sequence, start, end] = FEATURE.exec(first) ?? [];
  if (!sequence || sequence === itemColumn) return false;
  // These options say that it is a table.
  if (wide || (headerRow && headerRow !== 'none')) return false;

  const next = second?.split(/\s/, 1)[0];
  const head = headOf(text);
  if (next === sequence || STRAND_CELL.test(first) || TRACK_LINE.test(head) || HEADER_LINE.test(head)) {
    return true;
  }
  // "X 2020 2021" is a header above "Freedonia 12 15", and a feature above "Y 12 15".
  const isSure =
    isYear(start) && isYear(end)
      ? CHROMOSOME.test(sequence) && (/^chr\d/i.test(sequence) || CHROMOSOME.test(next ?? sequence))
      : CHROMOSOME.test(sequence) || /\d/.test(sequence);
  return isSure || 'maybe';
}

/** Each track is an item. Without a track's name, each strand is. */
function trackColumn({ tracks }: BedLines, strand: TableColumn | undefined): TableColumn {
  const items = new Map<unknown, string>(['+', '-'].map((sign) => [sign, `${sign} strand`]));
  return lazyColumn('track', () => {
    const strands = strand?.cells;
    return tracks.map((track, row) => track || (items.get(strands?.at(row)) ?? 'Features'));
  });
}

function colorColumn({ texts, width }: BedLines): TableColumn | undefined {
  const cells = (width < 9 ? [] : texts).map((text) => {
    const cell = cellOf(text, 8);
    return ITEM_RGB.test(cell) ? `rgb(${cell})` : '';
  });
  return cells.some(Boolean) ? { name: 'color', cells } : undefined;
}

/** `itemRgb` colours features and not their tracks. */
function withoutItemColors(dataset: Dataset): Dataset {
  return { ...dataset, items: dataset.items.map((item) => ({ ...item, colors: [] })) };
}

/** `names` are the format's own for its columns. A header's replace them, and further columns have their numbers. */
export function bedFeatures(text: string, format: string, names: string[]): Features {
  const found = readBedLines(text);
  const { header, width, lines } = found;
  const { starts, ends } = readRanges(found, { format, column: 1, base: 0 });
  const columns = Array.from(
    { length: Math.min(Math.max(width, header.length, 4), MOST_COLUMNS) },
    (_, at): TableColumn => {
      const name = header[at] || (names[at] ?? `${at + 1}`);
      return at === 1 || at === 2 ? { name, cells: at === 1 ? starts : ends } : columnAt(found, name, at);
    },
  );
  const [view, start, end, name] = columns;
  const isBed12 = names === BED12;
  const strands = (columns.find((column) => isNamed(column.name, 'strand')) ?? columns[5])?.cells ?? [];
  const hasInside = isBed12 && width > 7 && /thick|cds/i.test(columns[6].name);
  const { structures, warnings } = readStructures(found, { starts, ends, strands }, hasInside);
  // Under a header, only the columns that every such file has go by the format's names too.
  const others = new Map<string, TableColumn>(
    Object.entries({ chrom: view, start, end, chromstart: start, chromend: end, name }),
  );
  return {
    format,
    table: { columns, lines, warnings },
    usual: {
      view,
      start,
      end,
      name,
      item: trackColumn(found, columns[5]),
      color: isBed12 ? colorColumn(found) : undefined,
    },
    lookUp: (wanted) => others.get(wanted.toLowerCase()),
    kind: 'chromosome',
    base: 0,
    keys: { title: titleOf(0) },
    itemsName: 'Track',
    structures,
    isLenient: true,
    finish: (dataset, _, chosen) => (chosen.color || dataset.classes ? dataset : withoutItemColors(dataset)),
  };
}

/** Four columns with whole numbers in the last may be a bedGraph of coverage as well. */
function hasNumbersForNames({ table: { columns }, usual }: Features): boolean {
  const cells = usual.name?.cells ?? [];
  return columns.length === 4 && cells.length > 0 && cells.every((cell) => /^\d+$/.test(`${cell}`));
}

export const bedFormat: Format = {
  name: 'bed',
  extensions: ['bed'],
  sniff: sniffBed,
  read(text, options) {
    const features = bedFeatures(text, 'BED', BED12);
    const isSettled = options.fileType || options.nameColumn || options.weightColumn || options.valueColumn;
    if (!isSettled && hasNumbersForNames(features)) {
      const problem =
        'read the numbers in column 4 as names. Set file-type to "bedgraph" if they are a signal, else to "bed".';
      features.table.warnings = [warning('file-type', problem)];
    }
    // "255,0,0" is a colour already, and no class.
    const isUsual = isNamed('itemRgb', options.colorColumn) && features.usual.color;
    return featureTable(features, isUsual ? { ...options, colorColumn: undefined } : options);
  },
};
