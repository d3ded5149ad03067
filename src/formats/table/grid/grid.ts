// From cells in rows to a table: what is its header, and what stands above and below its data.
import { finish, type Work } from '../../../data/work.js';
import { describe, RainbowError, reject, type Warning, warning } from '../../../options/error.js';
import type { Options } from '../../../options/index.js';
import { isNumber, isYear } from '../cells/numbers.js';
import { isPeriod } from '../synonyms.js';
import { createTable, type Heading, ROLES, type Row, type Table, widthOf } from '../table.js';
import { bodyRows } from './body.js';
import { gatherColumns, isRemark } from './columns.js';
import { withoutFooter } from './footer.js';
import {
  findDataAbove,
  findHeader,
  isComment,
  isData,
  isNamedByOption,
  isPlaceIn,
  sampleRows,
  valuePlaces,
} from './header.js';
import { extendHeader, joinHeadings } from './header-rows.js';

/** Cells in rows, as a CSV file or a sheet has them: with any titles, the header and the footer still among them. */
export interface Grid {
  /** It is called more than once, and starts at the top each time. */
  rows(): Iterable<Row>;
  prefersPoint: boolean;
  /** The header starts in the first row, as it does in lists of cells. */
  hasNoTitle?: boolean;
}

interface Header {
  /** None, where the data starts at `dataLine`. */
  rows: Row[];
  dataLine: number;
  warnings: Warning[];
}

function headerOf(rows: Row[], warnings: Warning[] = []): Header {
  return { rows, dataLine: (rows.at(-1)?.line ?? 0) + 1, warnings };
}

/** As `header-row` takes them: `3` or `6..8`. */
function spellRows(rows: Row[]): string {
  return [...new Set([rows[0].line, rows[rows.length - 1].line])].join('..');
}

function takeGivenRows(grid: Grid, [first, last]: readonly number[]): Header {
  const rows: Row[] = [];
  for (const row of grid.rows()) {
    if (row.line > last) break;
    if (row.line >= first && widthOf(row.cells)) rows.push(row);
  }
  return rows.length ? headerOf(rows) : reject('header-row', first, 'the number of a row that is not empty');
}

/** Titles and comments may stand above a table that has no header, too. */
function takeNoHeader(sample: Row[], warnings: Warning[] = []): Header {
  const first = sample.find((row) => widthOf(row.cells) > 1 && !isComment(row));
  return { rows: [], dataLine: first?.line ?? 1, warnings };
}

/** Columns that options give by their numbers alone need no names. */
function refuseOrReadHeadless(first: Row, sample: Row[], options: Options): Header {
  const wanted = ROLES.flatMap((role) => options[`${role}Column`] ?? []);
  const advice = `Set header-row="none" if there is none, or header-row="${first.line}" if this is it.`;
  if (!wanted.length || !wanted.every((name) => isPlaceIn(first, name))) {
    throw new RainbowError(`row ${first.line}`, `found values, expected a header. ${advice}`);
  }
  const problem = 'holds values, so it is read as data and not as a header.';
  return takeNoHeader(sample, [warning(`row ${first.line}`, `${problem} ${advice}`)]);
}

/** "North,2010" above "South,1850" may be a header of years, or data. Years that head several columns are close together. */
function mayBeYears({ cells }: Row, below: Row[]): boolean {
  const places = valuePlaces(below);
  const years = places.map((place) => Number(cells[place]));
  const isNear = (place: number, at: number): boolean =>
    isYear(cells[place]) && below.some((row) => Math.abs(Number(row.cells[place]) / years[at] - 1) < 0.5);
  const areClose = years.length > 1 && years.every((year, at) => !at || Math.abs(year - years[at - 1]) <= 10);
  return places.length > 0 && places.every(isNear) && !areClose;
}

/** Also "North,5,TBC", which has a number above numbers, but a word too. */
function mayBeData(row: Row, below: Row[], options: Options): boolean {
  const hasNumber = valuePlaces(below).some(
    (place) => isNumber(row.cells[place] ?? '') && !isPeriod(row.cells[place]),
  );
  return row.cells[0] !== '' && !isNamedByOption(row, options) && (hasNumber || mayBeYears(row, below));
}

function guessHeader(grid: Grid, sample: Row[], options: Options): Header {
  const found = grid.hasNoTitle ? sample[0] : findHeader(sample, options);
  if (!found) return headerOf([]);
  const below = sample.slice(sample.indexOf(found) + 1);
  if (isData(found, below, options)) return refuseOrReadHeadless(found, sample, options);
  const rows = extendHeader(found, sample);
  const lost = findDataAbove(rows[0], sample);
  const doubts = [
    rows.length > 1 && 'these rows are read as one header, and none of them as data',
    lost && `this is taken for the header, so row ${lost.line} is left out with all else above it`,
    rows.length === 1 &&
      mayBeData(found, below, options) &&
      'this is taken for the header, though it holds numbers',
  ].filter(Boolean);
  const advice = `Set header-row="${spellRows(rows)}" if that is right, or else to the header's row or "none".`;
  const place = `row${rows.length > 1 ? 's' : ''} ${spellRows(rows)}`;
  return headerOf(rows, doubts.length ? [warning(place, `${doubts.join('; ')}. ${advice}`)] : []);
}

/** R writes no name above its row names, so its header is one cell short. So is one above a decimal comma that splits each row. */
function lacksFirstName({ rows: [row, second] }: Header, data: Row[], hasCommas: boolean): boolean {
  if (!row || second || data.length < 2 || row.cells[0] === '') return false;
  const width = row.cells.length + 1;
  if (!data.every(({ cells }) => cells.length === width)) return false;
  const places = valuePlaces(data);
  const areNumbered = data.every(({ cells }, at) => Number(cells[0]) === at + 1);
  const isMatrix = !hasCommas && width > 3 && places.length === width - 1 && places[0] === 1;
  return areNumbered || isMatrix;
}

function findHeadings(header: Header, data: Row[]): Heading[] {
  if (header.rows.length) return joinHeadings(header.rows);
  const width = Math.max(0, ...data.map(({ cells }) => widthOf(cells)));
  return Array.from({ length: width }, (_, place) => ({ name: `Column ${place + 1}` }));
}

export interface Top {
  header: Header;
  headings: Heading[];
  warnings: Warning[];
  /** The option that says what was guessed. */
  confirm: string;
}

/** It looks only at the first rows. */
export function findTop(grid: Grid, options: Options): Top {
  const { headerRow } = options;
  const sample = sampleRows(grid.rows());
  let header: Header;
  if (headerRow === undefined) header = guessHeader(grid, sample, options);
  else header = headerRow === 'none' ? takeNoHeader(sample) : takeGivenRows(grid, headerRow);

  const warnings = [...header.warnings];
  const data = sample.filter(({ line }) => line >= header.dataLine);
  const headings = findHeadings(header, data);
  const confirm = `header-row="${header.rows.length ? spellRows(header.rows) : 'none'}"`;
  if (lacksFirstName(header, data, grid.prefersPoint)) {
    headings.unshift({ name: '' });
    const problem = `is one cell short, so the first column is taken to have no name. Set ${confirm} if that is right.`;
    if (!headerRow) warnings.push(warning(`row ${header.rows[0].line}`, problem));
  }
  return { header, headings, warnings, confirm };
}

export function* readGrid(grid: Grid, options: Options, top = findTop(grid, options)): Work<Table> {
  const { header, headings, warnings, confirm } = top;
  const footer: Row[] = [];
  const rows = withoutFooter(bodyRows(grid.rows(), header, options, warnings), footer);
  const { columns, lines } = yield* gatherColumns(headings, rows, options);
  if (!options.headerRow && !footer.every(isRemark)) {
    const problem = `${describe(footer[0].cells.find((cell) => cell !== ''))} and all below it are left out as a footer.`;
    warnings.push(
      warning(`row ${footer[0].line}`, `${problem} Set ${confirm} if the table is rightly found.`),
    );
  }
  const { prefersPoint } = grid;
  const headerLine = header.rows[0]?.line;
  return createTable({ columns, lines, prefersPoint, headerLine, warnings, heeded: ['headerRow'] });
}

export function tableOfGrid(grid: Grid, options: Options): Table {
  return finish(readGrid(grid, options));
}
