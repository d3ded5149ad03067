// Finds the header among a table's first rows, below any titles and comments, and never below its data.
import type { Options } from '../../../options/index.js';
import { isValue, isValueKind, kindOfCell } from '../cells/kinds.js';
import { withoutMarks } from '../cells/marks.js';
import { isYear } from '../cells/numbers.js';
import { isNamed, isUsualName, SYNONYMS, wordsOf } from '../synonyms.js';
import { type Cell, isSetOff, type Role, ROLES, type Row, widthOf } from '../table.js';

/** The separator and the header are looked for among this many filled rows. */
export const SAMPLE = 200;

/** A row is compared with this many below it. */
const COMPARED = 20;

export function sampleRows(rows: Iterable<Row>): Row[] {
  const sample: Row[] = [];
  for (const row of rows) {
    if (!isRule(row)) sample.push(row);
    if (sample.length === SAMPLE) break;
  }
  return sample;
}

/** `# note` and `// note`, but not the name `#1`. */
export function isComment({ cells }: Row): boolean {
  return /^(#\D|\/\/)/.test(`${cells[0]}`);
}

/** Nothing, or only dashes: the line under a header in Markdown, `|---|:-:|`, or from psql, `----+----`, or a row of no units. */
export function isRule({ cells }: Row): boolean {
  return cells.every((cell) => typeof cell === 'string' && /^(:?-[-+]*:?)?$/.test(cell));
}

/** Whether an option's text is the number of one of a row's cells. */
export function isPlaceIn({ cells }: Row, wanted = ''): boolean {
  return /^[1-9]\d*$/.test(wanted) && Number(wanted) <= cells.length;
}

/** Beside an item that is given by its place, a number means a place too, and is no sign of a header. */
export function isNamedByOption(row: Row, options: Options): boolean {
  const names = isPlaceIn(row, options.itemColumn) ? row.cells.filter((cell) => !isValue(cell)) : row.cells;
  return names.some((cell) => ROLES.some((role) => isNamed(cell, options[`${role}Column`])));
}

function namesRole(cell: Cell, options: Options): boolean {
  const words = wordsOf(cell);
  return ROLES.some((role) => isNamed(cell, options[`${role}Column`]) || SYNONYMS[role].test(words));
}

/** The places at which most of these rows have values, of those that have anything. */
export function valuePlaces(rows: Row[]): number[] {
  const balance: number[] = [];
  for (const { cells } of rows) {
    cells.forEach((cell, place) => {
      const kind = kindOfCell(cell);
      if (kind !== 'empty') balance[place] = (balance[place] ?? 0) + (isValueKind(kind) ? 1 : -1);
    });
  }
  return balance.flatMap((count, place) => (count >= 0 ? place : []));
}

/** The row that names the most of a ribbon's parts, two at least. */
export function findHeaderByNames(sample: Row[], options: Options): Row | undefined {
  let header: Row | undefined;
  let most = 1;
  for (const row of sample) {
    // A row with so few cells cannot win, and telling values from names is slow.
    if (row.cells.length <= most || row.cells.some(isValue)) continue;
    const count = row.cells.filter((cell) => namesRole(cell, options)).length;
    // A comment such as "#item,value" will do, but any other row with two names beats it.
    const score = isComment(row) ? Math.min(count, 1.5) : count;
    if (score > most) {
      header = row;
      most = score;
    }
  }
  return header;
}

/** The width that most of the cells are in rows of, two at least. */
function usualWidth(rows: Row[]): number {
  const cellsByWidth: number[] = [];
  let usual = 2;
  for (const { cells } of rows) {
    const width = widthOf(cells);
    cellsByWidth[width] = (cellsByWidth[width] ?? 0) + width;
    if (width > 1 && cellsByWidth[width] > (cellsByWidth[usual] ?? 0)) usual = width;
  }
  return usual;
}

/** "Sales, by region" above "place,sold": it has a space after its comma, and a row of names follows. */
function isSentence(row: Row, next: Row | undefined): boolean {
  if (!row.spaced || !next) return false;
  return !next.spaced && !next.cells.some(isValue);
}

/** "Exported:,2024-03-01", which says something about the file. */
function isProperty({ cells }: Row): boolean {
  return `${cells[0]}`.endsWith(':');
}

/** "Party:,Votes:" heads the row of values right under it. */
function isAboutFile(row: Row, next: Row | undefined): boolean {
  const heads =
    next &&
    !isSetOff(row, next) &&
    !isProperty(next) &&
    next.cells.some(isValue) &&
    widthOf(next.cells) <= widthOf(row.cells);
  return isProperty(row) && !heads;
}

/** Whether a row has values of the same kinds as the rows below, in the same places. */
function isLike({ cells }: Row, below: Row[]): boolean {
  const places = valuePlaces(below).filter((place) => kindOfCell(cells[place] ?? '') !== 'empty');
  const isAlike = (place: number): boolean =>
    below.some((row) => kindOfCell(row.cells[place] ?? '') === kindOfCell(cells[place]));
  return places.length > 0 && places.every((place) => isValue(cells[place]) && isAlike(place));
}

/**
 * "North,2017.5" above "South,1850". Years head columns of numbers, and any number does where the first
 * cell is blank, as in ",5,10", or where a cell names the items, as in "item,5,10".
 */
export function isData(row: Row, below: Row[], options: Options): boolean {
  const { cells } = row;
  if (cells[0] === '' || isNamedByOption(row, options) || cells.some((cell) => isUsualName('item', cell))) {
    return false;
  }
  return isLike(row, below) && !cells.filter(isValue).every((cell) => isYear(withoutMarks(`${cell}`)));
}

/** Notes in scattered cells may be as wide as the table. Its header is then the row of names right above the values. */
function skipScatteredNotes(rows: Row[], at: number, width: number): number {
  const isFull = ({ cells }: Row): boolean =>
    new Set(cells.slice(0, width).filter((cell) => cell !== '')).size === width;
  const last = rows.findIndex((row, place) => place >= at && row.cells.some(isValue)) - 1;
  const hasHoles = rows[at].cells.slice(1, width).includes('');
  return last > at && hasHoles && isFull(rows[last]) ? last : at;
}

/** The first row that is as wide as the table or, if that holds data, a narrower one of names right above it. */
function findHeaderByShape(sample: Row[], options: Options): Row | undefined {
  const rows = sample.filter((row) => !isComment(row));
  const width = usualWidth(rows);
  const wide = rows.findIndex(
    (row, place) =>
      widthOf(row.cells) >= width && !isSentence(row, rows[place + 1]) && !isAboutFile(row, rows[place + 1]),
  );
  if (wide < 0) return undefined;
  const at = skipScatteredNotes(rows, wide, width);
  // "#place,sold" is a comment only by its looks.
  const above: Row | undefined = sample[sample.indexOf(rows[at]) - 1];
  const mayHead = above && widthOf(above.cells) > 1 && !isProperty(above) && !isSentence(above, rows[at]);
  const fits = mayHead && (!isComment(above) || widthOf(above.cells) === width);
  const below = rows.slice(at + 1);
  return fits && isData(rows[at], below, options) && !isData(above, below, options) ? above : rows[at];
}

/** "End user test,,high,low" has the words of a header, but no name above the values, or a word of the rows below. */
function blendsIn({ cells }: Row, below: Row[]): boolean {
  const isUnnamed = (place: number): boolean =>
    place > 0 && place < cells.length && kindOfCell(cells[place]) === 'empty';
  const recursIn = (row: Row): boolean =>
    row.cells.some(isValue) && cells.some((cell, place) => cell !== '' && cell === row.cells[place]);
  return valuePlaces(below).some(isUnnamed) || below.some(recursIn);
}

/** Whether a row with a header's words, such as "Group,Total", is only a row of the table that starts at `first`. */
function isInsideTable(named: Row, first: Row, sample: Row[], options: Options): boolean {
  const at = sample.indexOf(named);
  const between = sample.slice(sample.indexOf(first) + 1, at).filter((row) => !isProperty(row));
  const below = sample.slice(at + 1, at + 1 + COMPARED);
  if (isNamedByOption(named, options) && !isNamedByOption(first, options)) return false;
  const data = between.filter((row) => (below.length ? isLike(row, below) : row.cells.some(isValue)));
  if (!isSetOff(sample[at - 1], named) || isComment(named)) {
    return data.length > 0 || (!first.cells.some(isValue) && named.cells[0] !== '' && blendsIn(named, below));
  }
  // Before an empty line, "Year,2024" is a remark about the table. So are several, above "name,value".
  return data.length > 1 && !named.cells.some((cell) => ROLES.includes(wordsOf(cell) as Role));
}

/** Nothing for a sample without rows. */
export function findHeader(sample: Row[], options: Options): Row | undefined {
  const named = findHeaderByNames(sample, options);
  const first = findHeaderByShape(sample, options);
  if (!named || !first || named.line <= first.line) return named ?? first ?? sample[0];
  return isInsideTable(named, first, sample, options) ? first : named;
}

/** The first of the rows above the header that looks like data: like this table's, or like its own next row. */
export function findDataAbove(header: Row, sample: Row[]): Row | undefined {
  const below = sample.filter(({ line }) => line > header.line).slice(0, COMPARED);
  const above = sample.filter(
    (row) => row.line < header.line && !isComment(row) && !isProperty(row) && !row.spaced,
  );
  return above.find((row, at) => isLike(row, below) || isLike(row, above.slice(at + 1, at + 2)));
}
