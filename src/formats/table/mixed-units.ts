import { describe, type Warning, warning } from '../../options/error.js';
import { quote } from '../../options/grammar.js';
import { UNIT_SIGN } from './cells/numbers.js';
import type { Foot } from './feet.js';
import type { Roles } from './table.js';

/** Columns that are items share one axis. A poll's sample size beside its percentages would swamp them. */
export function warnOfMixedUnits({ wide, item }: Roles, feet: Foot[]): Warning[] {
  const sign = feet[0]?.unit?.sign;
  if (!wide || item || !sign) return [];
  return wide.flatMap(({ name, cells }, at) => {
    // Accounts give only the first row its sign, and a zero often has none.
    const row = feet[at].numbers[0].findIndex(Boolean);
    if (row < 0 || UNIT_SIGN.test(`${cells.at(row)}`)) return [];
    const problem = `${describe(name)} is an item too, though it has no ${sign} as the others do.`;
    return warning('wide', `${problem} If it counts something else, set tooltip-columns to: ${quote(name)}`);
  });
}
