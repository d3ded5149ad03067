import type { Cell } from './delimited.js';

/** A percent or currency sign. */
export const SIGN = /(?:[A-Z]{1,2} ?)?\p{Sc}|%|USD|EUR|GBP|CHF|JPY|kr|zł/u;

/** Digits in threes, or in India's twos, then the fraction and the exponent. */
const GRAMMAR = /^[-+]?(\d*|[1-9]\d{0,2}(([, '’])\d{3}(\3\d{3})*|(,\d\d)+,\d{3}))(\.\d*)?(e[-+]?\d+)?$/i;

/** Spares the patterns most text, and all long text. */
export function mayBeValue(text: string): boolean {
  return text.length < 100 && /\d/.test(text);
}

/** The number that a cell spells with this decimal mark, or NaN. */
export function readDecimal(cell: Cell, mark: string): number {
  if (typeof cell === 'number' || (mark === '.' ? /^-?\d+(\.\d+)?$/ : /^-?\d+$/).test(cell)) return +cell;
  if (!mayBeValue(cell)) return NaN;
  let text = cell
    .replace(/\s+/g, ' ')
    .replace(SIGN, (sign, at: number, all: string) =>
      /\d/.test(all.slice(0, at)) && /\d/.test(all.slice(at)) ? sign : '',
    )
    // Accounts put a loss in brackets.
    .replace(/^ ?\((.*)\) *$/, '-$1')
    .replace(/^ *[-−–] */, '-')
    .trim();
  if (/,|comma/.test(mark)) text = text.replace(/[.,]/g, (other) => (other === '.' ? ',' : '.'));
  return GRAMMAR.test(text) ? +text.replace(/[, '’]/g, '') : NaN;
}

export function isNumber(cell: Cell): boolean {
  return [...'.,'].some((mark) => !isNaN(readDecimal(cell, mark)));
}

export function isYear(cell: Cell): boolean {
  return /^(1[5-9]|2[01])\d\d$/.test(`${cell}`);
}
