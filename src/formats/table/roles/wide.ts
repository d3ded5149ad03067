import { RainbowError } from '../../../options/error.js';
import type { Role, TableColumn } from '../table.js';
import type { Assignment } from './assignment.js';
import { guessItemColumn } from './labels.js';
import { findUnreadable } from './left-out.js';
import { isTimeColumn } from './years.js';

/** Under `wide`, all number columns that have no other use. */
export function takeWideColumns(assignment: Assignment): void {
  const { roles, table, options } = assignment;
  const { wide } = options;
  const clash = (['value', 'start', 'end', 'duration', wide === 'items' ? 'item' : 'view'] as const).find(
    (role) => roles[role],
  );
  if (clash) {
    throw new RainbowError(
      'wide',
      `the number columns become the ${wide}, so ${clash}-column cannot be set too.`,
    );
  }
  // A number column stays one, also where it is named "view" or "comment".
  const { measures } = assignment;
  const isMeasure = new Set(measures);
  const byName = (role: Role): TableColumn | undefined =>
    assignment.alike(role).find((column) => !isMeasure.has(column));
  roles.color ??= byName('color');
  if (wide === 'items') {
    roles.view ??= byName('view');
    roles.name ??=
      byName('name') ?? assignment.texts[0] ?? (measures.length ? assignment.timed[0] : undefined);
    // Years and dates are no amounts. They name the rows or, beside names, the views.
    const dates = measures.find((column) => isTimeColumn(column, column === table.columns[0]));
    if (dates && !roles.view) roles[roles.name ? 'view' : 'name'] = dates;
  } else {
    roles.item ??= assignment.byName('item') ?? guessItemColumn(assignment);
    roles.name ??= byName('name');
  }
  roles.wide = assignment.measures.length ? assignment.measures : assignment.timed;
  if (!roles.wide.length) assignment.fail('wide', 'found no column of numbers.');
  const unreadable = findUnreadable(assignment);
  if (unreadable.length) {
    const problem = `left out ${assignment.list(unreadable)}, in which we cannot read numbers.`;
    assignment.warn('wide', `${problem} To show such a column, name it in tooltip-columns.`);
  }
}
