import { isCalled } from '../synonyms.js';
import type { Assignment } from './assignment.js';

const CHROMOSOME =
  /^(chr|chrom|chromosome|chromosome (scaffold )?name|chr (id|name)|seqnames?|seqid|contig)$/;
const POSITION = /\b(pos|position|bp|location|start)\b/;

/** Position 1,200 on one chromosome has nothing to do with 1,200 on another, so each gets a view. */
export function keepChromosomesApart(assignment: Assignment): void {
  const { roles, options, table } = assignment;
  const foot = roles.start ?? roles.value;
  const chromosomes = table.columns.find((column) => isCalled(column, CHROMOSOME));
  // A stack is of lengths, which can be compared.
  if (!foot || !chromosomes || !isCalled(foot, POSITION) || (options.mode ?? 'none') !== 'none') return;
  // A place in a protein is on no chromosome.
  if (isCalled(foot, /\b(protein|aa|amino|residue|codon)\b/)) return;
  if (roles.view === chromosomes || new Set(chromosomes.cells).size < 2) return;
  const views = roles.view;
  if (!views) {
    roles.view = chromosomes;
    return;
  }
  const onlyOne = new Map(views.cells.map((view, row) => [view, chromosomes.cells[row]]));
  if (views.cells.every((view, row) => onlyOne.get(view) === chromosomes.cells[row])) return;
  const cells = views.cells.map((view, row) => `${view}, ${chromosomes.cells[row]}`);
  roles.view = { name: views.name, cells };
}
