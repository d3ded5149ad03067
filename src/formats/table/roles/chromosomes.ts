import { chromosomesOnAxis, viewsApart } from '../chromosomes.js';
import { countLabels } from '../packed/labels.js';
import type { Assignment } from './assignment.js';

export function keepChromosomesApart({ roles, options, table }: Assignment): void {
  // `SNP,CHR,BP,P` is no wide table, as its view "BP" would hold every chromosome.
  const position = roles.wide?.find((value) => chromosomesOnAxis(table, { value }, options));
  const chromosomes = chromosomesOnAxis(table, position ? { value: position } : roles, options);
  if (!chromosomes || countLabels(chromosomes.cells) < 2) return;
  if (position) Object.assign(roles, { value: position, wide: undefined });
  roles.view = viewsApart(chromosomes, roles.view).view;
}
