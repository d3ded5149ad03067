// The types of the options that say how a file is read.
import { reject } from './error.js';
import { splitRange } from './grammar.js';
import { isNone, type OptionType, structured, text } from './types.js';

/** The header's first and last line, from 1, or `none`. */
export type HeaderRows = 'none' | readonly [first: number, last: number];

/** More rows than this are no header. */
const MOST_HEADER_ROWS = 20;

export const headerRows: OptionType<string | number | readonly number[], HeaderRows> = {
  ...structured('string | number | readonly number[]', 'ROW'),
  check(path, value) {
    if (value === '') return undefined;
    if (isNone(value)) return 'none';
    const ends = Array.isArray(value) ? value : (splitRange(`${value}`) ?? [value]);
    const [first, last = first] = ends.map(Number);
    const areRows = ends.length <= 2 && Number.isInteger(first) && Number.isInteger(last) && first > 0;
    if (areRows && last >= first && last - first < MOST_HEADER_ROWS) return [first, last];
    return reject(path, value, `"none", a row's number from 1, or a few rows such as "6..8"`);
  },
};

export const encoding: OptionType<string> = {
  ...text('LABEL'),
  check(path, value) {
    try {
      return value ? new TextDecoder(`${value}`).encoding : undefined;
    } catch {
      return reject(path, value, 'an encoding such as "utf-8", "windows-1250" or "shift_jis"');
    }
  },
};
