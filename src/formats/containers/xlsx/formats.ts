// A workbook holds dates, times and percentages as plain numbers. Only a cell's number format tells them apart.
import { toClockText } from '../../../options/durations.js';
import { DAY, parseIso } from '../../../options/iso.js';
import { FALSE_LEAP_DAY, SPREADSHEET_EPOCH } from '../../table/cells/day-numbers.js';
import { withoutNoise, writeDate } from '../../table/cells/write.js';
import type { Cell } from '../../table/table.js';
import { scan } from './xml.js';

export type NumberKind = 'number' | 'percent' | 'date' | 'time' | 'duration';

/** The formats that a workbook need not spell out, by ECMA-376, 18.8.30. From 27 on, most are East Asian or Thai. */
const BUILT_IN: [first: number, last: number, kind: NumberKind][] = [
  [9, 10, 'percent'],
  [14, 17, 'date'],
  [18, 21, 'time'],
  [22, 22, 'date'],
  [27, 36, 'date'],
  [45, 45, 'time'],
  [46, 46, 'duration'],
  [47, 47, 'time'],
  [50, 58, 'date'],
  [67, 68, 'percent'],
  [71, 78, 'date'],
  [79, 79, 'duration'],
  [80, 81, 'date'],
];

/** What shows as it stands: `"days"`, `\h`, and the letter after `_` or `*`, which pad. */
const LITERAL = /"[^"]*"|[\\_*]./g;
/** `[h]`, `[mm]`: hours that go on past 24, or minutes past 60. */
const ELAPSED = /\[(h+|m+|s+)\]/;
/** `[Red]`, `[$-409]`, `[>100]`. */
const BRACKETED = /\[[^[\]]*\]/g;

const DAY_ZERO = { 1900: SPREADSHEET_EPOCH, 1904: Date.UTC(1904, 0, 1) };
export type DateSystem = keyof typeof DAY_ZERO;

function kindOfCode(code: string): NumberKind {
  const symbols = code.toLowerCase().replace(LITERAL, '');
  if (ELAPSED.test(symbols)) return 'duration';
  // LibreOffice writes the names "General" and "BOOLEAN".
  const letters = symbols.replace(BRACKETED, '').replace(/general|standard|boolean/g, '');
  if (letters.includes('%')) return 'percent';
  // Digits, as in `0.0 m`, belong to a number, but for the fraction of `ss.000`.
  if (/[0#?]/.test(letters.replace(/s[.,]0+/g, 's'))) return 'number';
  if (/[dy]|mmm/.test(letters)) return 'date';
  // An `m` counts minutes beside hours or seconds, and else months.
  if (/[hs]/.test(letters)) return 'time';
  return letters.includes('m') ? 'date' : 'number';
}

/** The kind for each style, which a cell names by its place in the list. */
export function readStyles(xml: string): NumberKind[] {
  const custom = new Map<number, NumberKind>();
  const ids: number[] = [];
  // Named styles and conditional formats have elements of the same names.
  let list = '';
  scan(xml, {
    open(name, attributes) {
      const id = Number(attributes.get('numFmtId'));
      if (name === 'numFmts' || name === 'cellXfs') list = name;
      if (name === 'xf' && list === 'cellXfs') ids.push(id);
      if (name === 'numFmt' && list === 'numFmts') {
        custom.set(id, kindOfCode(attributes.get('formatCode') ?? ''));
      }
    },
    close(name) {
      if (name === list) list = '';
    },
  });
  const builtIn = (id: number): NumberKind | undefined =>
    BUILT_IN.find(([first, last]) => id >= first && id <= last)?.[2];
  return ids.map((id) => custom.get(id) ?? builtIn(id) ?? 'number');
}

/** `12.5%` for 0.125. `12.345%` could pass for twelve thousand, so it gets another zero. */
function writePercent(share: number): string {
  const digits = `${withoutNoise(share * 100)}`;
  return /\.\d{3}$/.test(digits) ? `${digits}0%` : `${digits}%`;
}

/** Under `decimal=","`, the percentages that `writePercent` wrote must be spelt as the cells of text are. */
export function withDecimalComma(cell: Cell): Cell {
  const isOurs = typeof cell === 'string' && /^-?\d+\.(?!\d{3}%)[\de-]+%$/.test(cell);
  return isOurs ? cell.replace('.', ',') : cell;
}

/**
 * A count of days that has no date in it: 0.375, or 1.25 as `h:mm` for a shift that ends the next morning. 45719.375
 * keeps its date, even where the format hides that.
 */
function isClock(days: number, kind: NumberKind): boolean {
  if (kind === 'date') return days > 0 && days < 1;
  return kind === 'duration' || days < FALSE_LEAP_DAY;
}

export function cellOfNumber(number: number, kind: NumberKind, system: DateSystem): Cell {
  if (kind === 'number') return withoutNoise(number);
  if (kind === 'percent') return writePercent(number);
  const time = Math.round(number * DAY);
  if (isClock(number, kind)) return toClockText(time);
  const isBeforeLeapDay = system === 1900 && number >= 1 && number < FALSE_LEAP_DAY;
  return writeDate(DAY_ZERO[system] + time + (isBeforeLeapDay ? DAY : 0));
}

/** Strict OOXML writes dates as ISO text, and may put a time of day on day zero: `1899-12-30T09:30:00`. */
export function cellOfIso(text: string, kind: NumberKind, system: DateSystem): Cell {
  const time = parseIso(text);
  if (isNaN(time)) return text;
  const isTime = kind === 'time' || kind === 'duration';
  return isTime ? cellOfNumber((time - DAY_ZERO[system]) / DAY, kind, system) : writeDate(time);
}
