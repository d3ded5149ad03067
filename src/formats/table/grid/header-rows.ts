// A header of several rows: groups above names, and units below them.
import { anyOf } from '../../../options/patterns.js';
import { isValue } from '../cells/kinds.js';
import { isBlank } from '../cells/marks.js';
import { isYear } from '../cells/numbers.js';
import { isPeriod } from '../synonyms.js';
import { type Heading, isSetOff, type Row } from '../table.js';
import { isComment, valuePlaces } from './header.js';

/** A header that is found by itself has this many rows at most. */
const MOST_ROWS = 4;
/** `(kg)`, `[m/s]`, `%`, `°C`, `in 1000`, `EUR`, and the usual symbols. */
const UNIT = new RegExp(
  `^${anyOf(
    /\(.*\)|\[.*\]|in .{1,20}|.{0,12}[%‰°\p{Sc}].{0,12}|\p{L}{1,4}[²³23]?\/\p{L}{1,4}[²³23]?/u,
    /[kcmµu]?(g|m|l|s|Wh?|Pa|Hz|V|A)[²³]?|[MGT](Wh?|B|t)|t|h|min|sec|ha|ppm|hPa|K|lbs?|ft|mph|UTC|USD|EUR|GBP|CHF/,
    /[Uu]nits?|Einheit|Anzahl|[Nn]umber|[Pp]ercent|seconds|minutes|hours|days|years|met(er|re)s|tonnes|[Tt]housands?|[Mm]illions?/,
  )}$`,
  'u',
);

function textsOf({ cells }: Row, width: number): string[] {
  return Array.from({ length: width }, (_, place) => `${cells[place] ?? ''}`.trim());
}

/** A cell that spans columns is saved in the first of them. It reaches as far as names stand under it. */
function fillSpans(rows: string[][]): string[][] {
  const filled = rows.map((row) => [...row]);
  const hasNameBelow = (level: number, place: number): boolean =>
    rows.slice(level + 1).some((row) => row[place]);
  filled.forEach((row, level) => {
    for (let place = 1; place < row.length; place++) {
      const startsGroup = filled.slice(0, level).some((above) => above[place] !== above[place - 1]);
      if (row[place] || startsGroup) continue;
      if (hasNameBelow(level, place) && hasNameBelow(level, place - 1)) row[place] = row[place - 1];
    }
  });
  return filled;
}

function inBrackets(unit: string): string {
  return /^[([]/.test(unit) ? unit : `(${unit})`;
}

/** The last row is one of units if it has only those, or if the names above it tell the columns apart already. */
function endsInUnits(rows: string[][]): boolean {
  const last = rows[rows.length - 1];
  const names = last
    .map((_, place) =>
      rows
        .slice(0, -1)
        .map((row) => row[place])
        .join(' ')
        .trim(),
    )
    .filter(Boolean);
  return new Set(names).size === names.length || last.every((cell) => isBlank(cell) || UNIT.test(cell));
}

/** "Red" above "First" is "Red First", and "value" above "kg" is "value (kg)". */
export function joinHeadings(header: Row[]): Heading[] {
  const width = Math.max(0, ...header.map(({ cells }) => cells.length));
  const texts = header.map((row) => textsOf(row, width));
  if (texts.length === 1) return texts[0].map((name) => ({ name }));
  const rows = fillSpans(texts);
  const units = endsInUnits(rows) ? texts[texts.length - 1] : [];
  return texts[0].map((_, place) => {
    const parts = [...new Set(rows.map((row) => row[place]))].filter((part) => !isBlank(part));
    const unit = parts.length > 1 && parts.at(-1) === units[place] ? parts.pop() : undefined;
    return { name: [...parts, ...(unit ? [inBrackets(unit)] : [])].join(' '), shortName: parts.at(-1) };
  });
}

/** Whether each column of values has a name, and its own. */
function tellsApart(header: Row[], places: number[]): boolean {
  const headings = joinHeadings(header);
  const names = places.filter((place) => place > 0).map((place) => headings[place]?.name);
  return names.every(Boolean) && new Set(names).size === names.length;
}

/** ",kg" or ";;First;Second": words where the rows below have values, and no label of its own. */
function continuesHeader(header: Row[], row: Row, places: number[]): boolean {
  const last = header[header.length - 1];
  const words = places.map((place) => row.cells[place] ?? '').filter((cell) => !isBlank(cell));
  const isComplete = tellsApart(header, places);
  // pandas puts the name of its index in a row of its own, under a header of several.
  if (!words.length) return header.length > 1 && header.every(({ cells }) => cells[0] === '');
  if (words.some((cell) => isValue(cell) && (isComplete || !isPeriod(cell)))) return false;
  if (words.every((cell) => UNIT.test(`${cell}`))) return true;
  if (!isComplete && !words.some(isYear) && new Set(words).size > 1) return true;
  const holdsValues = new Set(places);
  return row.cells.every(
    (cell, place) =>
      holdsValues.has(place) || isBlank(cell) || cell === last.cells[place] || last.cells[place] === '',
  );
}

/** "Nr;Area;Red;;Blue;" above ";;First;Second;First;Second": it has the names that the row below lacks. */
function completesHeader(header: Row[], row: Row, places: number[]): boolean {
  const [top] = header;
  if (isSetOff(row, top) || isComment(row) || row.cells.slice(1).every(isBlank)) return false;
  if (row.cells.some((cell) => isValue(cell) && !isPeriod(cell))) return false;
  const namesBlank = row.cells.some(
    (cell, place) => cell !== '' && header.every(({ cells }) => cells[place] === ''),
  );
  const areUnits = places.every((place) => UNIT.test(`${top.cells[place]}`));
  // Above ",Men,Women", "Heights,in cm" is a title. A row of the header is as wide as the table.
  return !tellsApart(header, places) || ((namesBlank || areUnits) && row.cells.length >= top.cells.length);
}

/** The row that was found, with those above and below it that belong to the header too. */
export function extendHeader(found: Row, sample: Row[]): Row[] {
  const at = sample.indexOf(found);
  const header = [found];
  // The rows right below may be the header's, and a short table has no others.
  const data = sample.slice(at + 1).filter((row) => row.cells.some(isValue));
  const places = valuePlaces(data);
  if (!places.length) return header;
  for (const row of sample.slice(Math.max(0, at + 1 - MOST_ROWS), at).reverse()) {
    if (!completesHeader(header, row, places)) break;
    header.unshift(row);
  }
  for (const row of sample.slice(at + 1, -1)) {
    if (header.length === MOST_ROWS || !continuesHeader(header, row, places)) break;
    header.push(row);
  }
  return header;
}
