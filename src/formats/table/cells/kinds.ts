// What a cell or a column holds.
import { finish, type Work } from '../../../data/work.js';
import { cached } from '../../../options/cached.js';
import { parseClock, parseDuration } from '../../../options/durations.js';
import { rowsWhere } from '../packed/search.js';
import { VALUE_SHAPES } from '../packed/shapes.js';
import { isPeriod } from '../synonyms.js';
import type { Cell, TableColumn } from '../table.js';
import { isDate } from './dates.js';
import { hasFlag, isBlank } from './marks.js';
import { isNumber, mayBeValue } from './numbers.js';

export type ValueKind = 'number' | 'date' | 'clock' | 'duration';
/** `unread` looks like a value in a spelling that we do not know: `12 kg`, or `2024-03-15 13:05 EST`. */
export type Kind = ValueKind | 'unread' | 'text' | 'empty';

/** A column is judged by this many filled cells. */
const SAMPLE = 1000;
const MOST_JUDGED_AHEAD = 12;
/** `30m` may be metres or millions, and `2 w` watts. */
const UNCLEAR_DURATION = /^[\d.,]+ ?[mwds]$/i;
/** `12 kg`, `<5` or `~ €3`. */
const STARTS_AS_VALUE = /^[-−+<>~≈\p{Sc} ]*\d/u;

const kinds = new WeakMap<TableColumn, Kind>();

/** The search for header, footer and roles asks about the same cells again and again. */
const recentKinds = new Map<Cell, Kind>();
const MOST_RECENT = 5000;

export function kindOfCell(cell: Cell): Kind {
  const known = recentKinds.get(cell);
  if (known) return known;
  // A cell's text may keep its whole file in memory, so all are forgotten soon.
  if (!recentKinds.size) Promise.resolve().then(() => recentKinds.clear());
  const kind = judgeCell(cell);
  if (recentKinds.size < MOST_RECENT) recentKinds.set(cell, kind);
  return kind;
}

function judgeCell(cell: Cell): Kind {
  if (isBlank(cell)) return 'empty';
  if (typeof cell === 'number' || isNumber(cell)) return 'number';
  if (!mayBeValue(cell)) return 'text';
  if (isDate(cell)) return 'date';
  if (!isNaN(parseClock(cell))) return 'clock';
  if (!isNaN(parseDuration(cell)) && !UNCLEAR_DURATION.test(cell)) return 'duration';
  return STARTS_AS_VALUE.test(cell) ? 'unread' : 'text';
}

export function isValueKind(kind: Kind): kind is ValueKind {
  return kind === 'number' || kind === 'date' || kind === 'clock' || kind === 'duration';
}

export function isValue(cell: Cell): boolean {
  return isValueKind(kindOfCell(cell));
}

/** The first of its filled cells. */
export function sampleOf({ cells }: TableColumn): Cell[] {
  const rows = finish(rowsWhere(cells, (cell) => !isBlank(cell), VALUE_SHAPES, SAMPLE));
  return rows.map((row) => cells.at(row) as Cell);
}

function judgeColumn(column: TableColumn): Kind {
  const sample = sampleOf(column);
  if (!sample.length) return 'empty';
  // School classes such as "5 b" are labels, but all the figures of "2023" may be provisional.
  if (sample.every(hasFlag) && !isPeriod(column.name)) return 'unread';
  const found = sample.map(kindOfCell);
  const count = (kind: Kind): number => found.filter((one) => one === kind).length;
  // Half is enough for values, so that a slip in a number column is reported and does not hide the column.
  const half = sample.length / 2;
  if (count('number') + count('date') >= half) return count('date') > count('number') ? 'date' : 'number';
  if (count('clock') + count('duration') >= half) return count('duration') ? 'duration' : 'clock';
  return count('text') > half ? 'text' : 'unread';
}

export function kindOf(column: TableColumn): Kind {
  return cached(kinds, column, () => judgeColumn(column));
}

/** Judges the first columns a step at a time, so that the search for their roles is short. */
export function* judgeAhead(columns: readonly TableColumn[]): Work {
  for (const column of columns.slice(0, MOST_JUDGED_AHEAD)) {
    kindOf(column);
    yield;
  }
}
