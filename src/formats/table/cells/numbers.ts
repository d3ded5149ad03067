import type { Cell } from '../table.js';
import { withoutMarks } from './marks.js';

export type DecimalMark = '.' | ',';

/** A percent sign or a currency: `€`, `US$`, `EUR`. */
export const UNIT_SIGN = /(?:[A-Z]{1,2} ?)?\p{Sc}|%|USD|EUR|GBP|CHF|JPY|kr|zł/u;

/** `1,234,567`, with one and the same mark: a comma, a space or an apostrophe. */
const IN_THREES = /(?<mark>[, '’])\d{3}(\k<mark>\d{3})*/.source;
/** India's `12,34,567`. */
const IN_TWOS = /(,\d\d)+,\d{3}/.source;
const FRACTION_AND_EXPONENT = /(\.\d*)?(e[-+]?\d+)?/.source;
const NUMBER = new RegExp(
  `^[-+]?(\\d*|[1-9]\\d{0,2}(${IN_THREES}|${IN_TWOS}))${FRACTION_AND_EXPONENT}$`,
  'i',
);

/** What `Number` reads rightly under each mark. Most cells are such, and skip the rest. */
const SIMPLE = { '.': /^-?\d+(\.\d+)?$/, ',': /^-?\d+$/ };

/** Spares the patterns most text, and all long text. */
export function mayBeValue(text: string): boolean {
  return text.length < 100 && /\d/.test(text);
}

/** A sign between digits, as in `5%5`, stays, so that the cell is refused. */
function dropUnit(text: string): string {
  return text.replace(UNIT_SIGN, (sign, at: number) => {
    const betweenDigits = /\d/.test(text.slice(0, at)) && /\d/.test(text.slice(at));
    return betweenDigits ? sign : '';
  });
}

/** The number that a cell spells with this decimal mark, or NaN. */
export function readDecimal(cell: Cell, mark: DecimalMark): number {
  if (typeof cell === 'number' || SIMPLE[mark].test(cell)) return Number(cell);
  if (!mayBeValue(cell)) return NaN;
  let text = dropUnit(withoutMarks(cell.replace(/\s+/g, ' ')))
    // Accounts put a loss in brackets.
    .replace(/^ ?\((.*)\) *$/, '-$1')
    .replace(/^ *[-−–] */, '-')
    .trim();
  if (mark === ',') text = text.replace(/[.,]/g, (found) => (found === '.' ? ',' : '.'));
  return NUMBER.test(text) && mayBeValue(text) ? Number(text.replace(/[, '’]/g, '')) : NaN;
}

export function isNumber(cell: Cell): boolean {
  return !isNaN(readDecimal(cell, '.')) || !isNaN(readDecimal(cell, ','));
}

/** From 1500 to 2199. */
export function isYear(cell: Cell): boolean {
  return /^(1[5-9]|2[01])\d\d$/.test(`${cell}`);
}
