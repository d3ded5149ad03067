import { chromosomesOnAxis, viewsApart } from '../chromosomes.js';
import type { Assignment } from './assignment.js';

export function keepChromosomesApart({ roles, options, table }: Assignment): void {
  const chromosomes = chromosomesOnAxis(table, roles, options);
  if (chromosomes && new Set(chromosomes.cells).size > 1)
    roles.view = viewsApart(chromosomes, roles.view).view;
}
