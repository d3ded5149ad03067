import type { Cell } from './delimited.js';

/** A percent or currency sign. */
export const SIGN = /(?:[A-Z]{1,2} ?)?\p{Sc}|%|USD|EUR|GBP|CHF|JPY|kr|zł/u;

/** Digits in threes, or in India's twos, then the fraction and the exponent. */
const grammar = (group: string, mark: string): RegExp =>
  new RegExp(
    `^[-+]?(\\d*|[1-9]\\d{0,2}([${group} '’])\\d{3}(\\2\\d{3})*|[1-9]\\d?(${mark === '.' ? ',' : ' '}\\d\\d)+[${group}]\\d{3})([${mark}]\\d*)?(e[-+]?\\d+)?$`,
    'i',
  );
const WITH_POINT = grammar(',', '.');
const WITH_COMMA = grammar('.', ',');

/** The number that a cell spells with this decimal mark, or NaN. */
export function readDecimal(cell: Cell, comma?: boolean): number {
  if (typeof cell === 'number' || /^-?\d+$/.test(cell)) return +cell;
  if (cell.length > 100) return NaN;
  const text = cell
    .replace(SIGN, (sign, at: number) => (/\d/.test(cell[at - 1]) && /\d/.test(cell.slice(at)) ? sign : ''))
    .replace(/\s+/g, ' ')
    .trim()
    // Accounts put a loss in brackets.
    .replace(/^\( ?(.*?) ?\)$/, '-$1')
    .replace(/^[-−–] ?/, '-');
  if (!/\d/.test(text) || !(comma ? WITH_COMMA : WITH_POINT).test(text)) return NaN;
  return +text.replace(comma ? /[. '’]/g : /[, '’]/g, '').replace(',', '.');
}

export function isNumber(cell: Cell): boolean {
  return !isNaN(readDecimal(cell)) || !isNaN(readDecimal(cell, true));
}

export function isYear(cell: Cell): boolean {
  return /^(1[5-9]|2[01])\d\d$/.test(`${cell}`);
}

/** A number that is no year, and so is not likely to head a column. */
export function isAmount(cell: Cell): boolean {
  return isNumber(cell) && !isYear(cell);
}
