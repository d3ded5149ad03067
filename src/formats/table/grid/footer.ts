// The lines under a table: its source, its footnotes, the key to its flags.
import { anyOf } from '../../../options/patterns.js';
import { isValue } from '../cells/kinds.js';
import { isSetOff, type Row, widthOf } from '../table.js';
import { valuePlaces } from './header.js';

/** A footer is looked for among this many of the last rows. */
export const TAIL = 400;

/** How a footer's first line starts, where it says what it is. */
const NOTE = new RegExp(
  `^${anyOf(
    // "Source: …", "Last Updated: …", "Data from database: …".
    /(sources?|(foot)?notes?|quelle|fuente|fonte|stand|key|legend|(last )?updated|(generated|exported|downloaded|retrieved|data from)[^:]{0,20}) ?:/,
    // "© 2024", a ruled line, "Footnotes", "* provisional", "(1) Revised", "1) Revised", "[note 2] Revised".
    /©|\(c\) |copyright\b|[_=]{3}|((foot)?notes|anmerkungen)$|[*†‡¹²³]+ ?\p{L}|(\(\w{1,2}\)|\[[\w ]{1,8}\]|\d{1,2}\)) \p{L}/u,
    // psql's "(12 rows)".
    /\(\d+ rows?\)$/,
  )}`,
  'iu',
);

/** "Figures may not add up" or "Contact: the office". "Saint Vincent and the Grenadines" is a name. */
function isProse(text: string): boolean {
  const start = text.slice(0, 300);
  return /\S: \S/.test(start) || (start.match(/ \p{Ll}/gu)?.length ?? 0) >= 3;
}

/** "Downloaded on,2024-01-05" and "Generated 2024-01-05", but not "Exported goods,12". */
const STAMP = /^(generated|exported|downloaded|retrieved|extracted|(last )?updated) (on\b|at\b|\d)/i;

function isNote({ cells }: Row): boolean {
  return NOTE.test(`${cells[0]}`) || STAMP.test(`${cells[0]}`);
}

/** "Italy," and "San Marino,": items without values, which a file may list apart. */
function areNames(rows: Row[]): boolean {
  return rows.every(
    ({ cells }) =>
      widthOf(cells) === 1 &&
      cells.length > 1 &&
      /^\p{Lu}[\p{L}-]*( \p{Lu}[\p{L}-]*){0,2}$/u.test(`${cells[0]}`.slice(0, 40)),
  );
}

/** "(1) Oak,12" is data, but "Source: ONS, 2024" and "Last Updated:,2024" are none. */
function isDataRow(row: Row, places: number[], first: Row): boolean {
  const { cells } = row;
  const isRemark =
    isNote(row) &&
    ((row.spaced && !first.spaced) || `${cells[0]}`.endsWith(':') || STAMP.test(`${cells[0]}`));
  return !isRemark && places.some((place) => isValue(cells[place] ?? ''));
}

/** The place among the last rows at which the footer starts. A last row that only lacks its value is a gap. */
function findFooter(rows: Row[]): number {
  // Numbered notes have values where the table has names.
  const firstNote = rows.findIndex(isNote);
  const above = firstNote > 0 ? rows.slice(0, firstNote) : rows;
  const places = valuePlaces(above.filter((row) => !isNote(row) && row.cells.some(isValue)));
  let last = rows.length - 1;
  while (last >= 0 && !isDataRow(rows[last], places, rows[0])) last--;
  if (last < 0) return rows.length;
  // Notes that are scattered over the cells have none where each row has its label.
  const hasLabel = ({ cells }: Row): boolean => cells[0] !== '';
  const body = rows.slice(0, last + 1);
  if (body.every(hasLabel) && !rows.slice(last + 1).every(hasLabel)) return last + 1;
  // An empty line sets a footer off, unless the table has them between its rows too.
  const isAfterGap = (at: number): boolean => at > 0 && isSetOff(rows[at - 1], rows[at]);
  const hasGaps = body.some((_, at) => isAfterGap(at));
  const hasProse = body.some(({ cells }) => isProse(`${cells[0]}`));
  const start = rows.findIndex((row, at) => {
    if (at <= last) return false;
    if (isNote(row)) return true;
    const isLone = widthOf(row.cells) === 1 || (row.spaced && !rows[last].spaced);
    if (!isLone) return false;
    const standsApart = isAfterGap(at) && !hasGaps && !areNames(rows.slice(at));
    return standsApart || (!hasProse && isProse(row.cells.join(' ')));
  });
  return start < 0 ? rows.length : start;
}

/** The rows but for the footer's, which `footer` gets once the others have been walked. No row may be empty. */
export function* withoutFooter(rows: Iterable<Row>, footer: Row[]): Generator<Row> {
  const tail: Row[] = [];
  for (const row of rows) if (tail.push(row) === 2 * TAIL) yield* tail.splice(0, TAIL);
  yield* tail.splice(0, tail.length - TAIL);
  footer.push(...tail.splice(findFooter(tail)));
  yield* tail;
}
