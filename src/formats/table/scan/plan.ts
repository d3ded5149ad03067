// Whether the scanner can take a table, by its first rows.
import type { Work } from '../../../data/work.js';
import { unlessRefused } from '../../../options/error.js';
import type { Options } from '../../../options/index.js';
import { findTop } from '../grid/grid.js';
import { SAMPLE } from '../grid/header.js';
import { findSeparator, gridOfText } from '../grid/separator.js';
import type { Plan } from './scanner.js';
import { planOf } from './table.js';

const MOST_COLUMNS = 2000;
/** A cell that its bytes may spell in several ways: with doubled quotes, or behind a formula's guard. */
const HAS_SPELLINGS = /"|^['=+@\t\r-]/;

/** `head` is the start of the text, after `start` bytes of byte-order marks. */
export function* planScan(head: string, start: number, options: Options): Work<Plan | undefined> {
  const { headerRow } = options;
  if (Array.isArray(headerRow) && headerRow[1] > SAMPLE) return undefined;
  const separator = findSeparator(head, options);
  yield;
  const found = unlessRefused(() => planOf(findTop(gridOfText(head, separator), options)));
  if (!found || found.width < 2 || found.width > MOST_COLUMNS) return undefined;
  return found.headerStarts.some((cell) => HAS_SPELLINGS.test(cell))
    ? undefined
    : { ...found, separator, start };
}
