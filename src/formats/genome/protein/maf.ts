// The Mutation Annotation Format, and the tables of mutations that cBioPortal gives and takes.
import type { Dataset } from '../../../data/dataset.js';
import { finish } from '../../../data/work.js';
import { describe, type Warning, warning } from '../../../options/error.js';
import type { Options } from '../../../options/index.js';
import { keepRows } from '../../../transform/rows.js';
import type { Format } from '../../reader.js';
import { findChromosomes } from '../../table/chromosomes.js';
import { wantedColumns } from '../../table/find.js';
import { findTable } from '../../table/grid/delimited.js';
import { wordsOf } from '../../table/synonyms.js';
import { BLANK, type Table, type TableColumn, textAt } from '../../table/table.js';
import {
  type Features,
  featureTable,
  type KnownSequence,
  PROTEIN_AXIS,
  PROTEIN_KEYS,
  titleOf,
} from '../features.js';
import { firstFeatures } from '../lines.js';
import { readProteinPosition, residueOf } from './changes.js';

/** The usual names of each column, the best first, in lower case and without spaces or underscores. */
const NAMES = {
  gene: ['hugosymbol', 'hugogenesymbol', 'genesymbol', 'gene', 'symbol', 'genename'],
  kind: ['variantclassification', 'mutationtype', 'mutationclass', 'consequence'],
  change: ['hgvspshort', 'proteinchange', 'aminoacidchange', 'aachange', 'hgvsp'],
  place: ['proteinposition', 'aaposition', 'aminoacidposition', 'proteinposstart'],
  start: ['startposition', 'startpos'],
  end: ['endposition', 'endpos'],
};
/** A table with such a column has counted its mutations already, and a row is not one case. */
const AMOUNTS = ['value', 'count', 'amount', 'total'];

type Part = keyof typeof NAMES;

function keyOf(name: string): string {
  return wordsOf(name).replaceAll(' ', '');
}

/** It needs a place on the protein beside a kind of mutation or MAF's own name for the gene, or else MAF's own columns. */
function isMutationHeader(names: string[]): boolean {
  const keys = new Set(names.map(keyOf));
  const has = (part: Part): boolean => NAMES[part].some((key) => keys.has(key));
  if (keys.has('hugosymbol') && keys.has('variantclassification') && has('start')) return true;
  const isCounted = AMOUNTS.some((key) => keys.has(key));
  return (has('change') || has('place')) && (has('kind') || keys.has('hugosymbol')) && !isCounted;
}

/** Those with a usual name and any cell that is filled, the best first. */
function findAll({ columns }: Table, part: Part): TableColumn[] {
  return NAMES[part]
    .flatMap((key) => columns.find(({ name }) => keyOf(name) === key) ?? [])
    .filter(({ cells }) => cells.some((cell) => cell !== ''));
}

/** The views with the most mutations come first, and those with none to draw go. */
function mostMutatedFirst(dataset: Dataset): Dataset {
  const { view, linear, columns } = dataset;
  if (!view) return dataset;
  const counts = new Uint32Array(linear.length);
  view.forEach((place, row) => (counts[place] += Number(!isNaN(columns.from[row]))));
  const order = [...linear.keys()]
    .sort((a, b) => counts[b] - counts[a])
    .filter((place, at) => counts[place] || !at);
  const places = new Uint32Array(linear.length).fill(order.length);
  order.forEach((place, at) => (places[place] = at));
  const sorted = {
    ...dataset,
    linear: order.map((place, index) => ({ ...linear[place], index })),
    view: view.map((place) => places[place]),
  };
  const kept = keepRows(sorted, (row) => sorted.view[row] < order.length);
  return order.length > 1 ? kept : { ...kept, view: undefined };
}

function warnOfUnplaced(whole: Table, { lines }: Table, residues: Map<number, number>): Warning[] {
  const unplaced = [...lines].filter((line) => !residues.get(line));
  if (!unplaced.length) return [];
  const [start] = findAll(whole, 'start');
  const more = unplaced.length > 1 ? `, as are ${(unplaced.length - 1).toLocaleString('en')} more rows` : '';
  const [kind] = findAll(whole, 'kind');
  const items = kind ? ` and item-column to ${describe(kind.name)}` : '';
  const advice = start
    ? `Set value-column to ${describe(start.name)}${items} to draw all rows on their chromosomes.`
    : 'Set value-column if another column has their positions.';
  return [warning(`row ${unplaced[0]}`, `has no protein position and is left out${more}. ${advice}`)];
}

/** Nothing if no row has a place on its protein. The change comes first, so that a name and its place agree. */
function onProteins(table: Table): Omit<Features, 'format' | 'table'> | undefined {
  const change = findAll(table, 'change').find(({ cells }) => cells.some((cell) => residueOf(cell) > 0));
  const [place] = findAll(table, 'place');
  const [gene] = findAll(table, 'gene');
  const sequences = new Map<string, KnownSequence>();
  const residues = Array.from(table.lines, (_, row) => {
    const { residue, length } = readProteinPosition(place?.cells.at(row));
    const name = textAt(gene, row) || BLANK;
    // A gene's transcripts differ in length.
    if (length > (sequences.get(name)?.length ?? 0)) sequences.set(name, { length });
    return residueOf(change?.cells.at(row)) || residue;
  });
  if (!residues.some(Boolean)) return undefined;
  const byLine = new Map(Array.from(table.lines, (line, row) => [line, residues[row]]));
  return {
    ...PROTEIN_AXIS,
    usual: {
      view: gene,
      name: change,
      value: { name: 'residue', cells: residues.map((residue) => residue || '') },
    },
    keys: { ...PROTEIN_KEYS, combine: true },
    itemsName: 'Mutation type',
    sequences,
    finish: (dataset, filtered, chosen) => ({
      ...(chosen.view ? dataset : mostMutatedFirst(dataset)),
      warnings: [...(dataset.warnings ?? []), ...warnOfUnplaced(table, filtered, byLine)],
    }),
  };
}

function onChromosomes(table: Table): Omit<Features, 'format' | 'table'> | undefined {
  const view = findChromosomes(table);
  const [start] = findAll(table, 'start');
  const [end] = findAll(table, 'end');
  const [name] = findAll(table, 'gene');
  if (!view || !start) return undefined;
  const keys = { title: titleOf(1), lanes: true, combine: true };
  return { usual: { view, start, end, name }, kind: 'chromosome', base: 1, keys, hasSites: true };
}

function readMutations(table: Table, options: Options): Table {
  const isPlain = options.valueColumn || options.startColumn || options.endColumn || options.wide;
  if (isPlain && !wantedColumns(options).includes('residue')) return table;
  const picture = onProteins(table) ?? onChromosomes(table);
  if (!picture) return table;
  const item = findAll(table, 'kind')[0] ?? {
    name: 'type',
    cells: Array.from(table.lines, () => 'Mutations'),
  };
  const usual = { ...picture.usual, item };
  return featureTable({ ...picture, usual, format: 'a table of mutations', table }, options);
}

/** For a workbook or a Parquet file, as a paper's supplement is. Any other table is given back as it is. */
export function withMutationPicture(table: Table, options: Options): Table {
  return isMutationHeader(table.columns.map(({ name }) => name)) ? readMutations(table, options) : table;
}

/** Each gene is a view, and each kind of mutation an item in a lane of its own. */
export const mafFormat: Format = {
  name: 'maf',
  // A title may stand above the header.
  sniff: (text) => firstFeatures(text, 3).some((line) => isMutationHeader(line.split(/[\t,;]/, 1000))),
  read: (text, options) => readMutations(finish(findTable(text, options)), options),
};
