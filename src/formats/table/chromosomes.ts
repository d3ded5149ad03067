// Position 1,200 on one chromosome has nothing to do with 1,200 on another, so each gets a view.
import type { Dataset, ViewSequence } from '../../data/dataset.js';
import type { Options } from '../../options/index.js';
import { kindOf } from './cells/kinds.js';
import { isCalled } from './synonyms.js';
import { BLANK, type Roles, type Table, type TableColumn, textAt } from './table.js';

const CHROMOSOME =
  /^(chr|chrom|chromosome|chromosome (scaffold )?name|chr (id|name)|seqnames?|seqid|contig)$/;
const POSITION = /\b(pos|position|bp|location|start)\b/;

export interface ViewsApart {
  view: TableColumn;
  /** From the name of a view to that of its sequence. */
  sequences: Map<string, string>;
}

export function findChromosomes({ columns }: Table): TableColumn | undefined {
  return columns.find((column) => isCalled(column, CHROMOSOME));
}

/** The column of chromosomes, if the axis holds positions on them. */
export function chromosomesOnAxis(table: Table, roles: Roles, options: Options): TableColumn | undefined {
  const foot = roles.start ?? roles.value;
  // A stack is of lengths, which can be compared.
  if (
    !foot ||
    !isCalled(foot, POSITION) ||
    kindOf(foot) !== 'number' ||
    (options.mode ?? 'none') !== 'none'
  ) {
    return undefined;
  }
  // A place in a protein is on no chromosome.
  return isCalled(foot, /\b(protein|aa|amino|residue|codon)\b/) ? undefined : findChromosomes(table);
}

/** A view for each sequence. The user's `own` views are split if any has several: "liver, chr1" and "liver, chr2". */
export function viewsApart(sequence: TableColumn, own = sequence): ViewsApart {
  const sequences = new Map<string, string>();
  const nameAt = (column: TableColumn, row: number): string => textAt(column, row) || BLANK;
  const { cells } = sequence;
  for (let row = 0; row < cells.length; row++) {
    const name = nameAt(sequence, row);
    const first = sequences.get(nameAt(own, row));
    if (first === undefined) sequences.set(nameAt(own, row), name);
    else if (first !== name) {
      const split = cells.map((_, at) => `${nameAt(own, at)}, ${nameAt(sequence, at)}`);
      const pairs = split.map((view, at) => [view, nameAt(sequence, at)] as const);
      return { view: { name: own.name, cells: split }, sequences: new Map(pairs) };
    }
  }
  return { view: own, sequences };
}

/** Notes each view's sequence, by which `<source>` children pair. */
export function markSequences(
  dataset: Dataset,
  sequences: Map<string, string>,
  kind: ViewSequence['kind'],
): Dataset {
  const [only] = sequences.size === 1 ? sequences.values() : [];
  const linear = dataset.linear.map((view) => {
    const name = sequences.get(`${view.keys.name}`) ?? only;
    return name === undefined ? view : { ...view, sequence: { name, kind } };
  });
  return { ...dataset, linear };
}

/** The same for a plain table, whose views are apart already. */
export function markChromosomes(dataset: Dataset, table: Table, roles: Roles, options: Options): Dataset {
  const chromosomes = chromosomesOnAxis(table, roles, options);
  return chromosomes
    ? markSequences(dataset, viewsApart(chromosomes, roles.view).sequences, 'chromosome')
    : dataset;
}
