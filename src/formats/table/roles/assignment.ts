import { type Warning, warning } from '../../../options/error.js';
import type { Options } from '../../../options/index.js';
import { type Kind, kindOf } from '../cells/kinds.js';
import { failWithColumns, referTo } from '../find.js';
import { Shape } from '../packed/shapes.js';
import { isCalled, SYNONYMS } from '../synonyms.js';
import type { Role, Roles, Table, TableColumn } from '../table.js';

/** Row numbers and keys, which measure nothing. `Unnamed: 0` is how pandas writes its index. */
const COUNTER = /^(|#|no\.|nr\.?|unnamed: 0|(.*[ _.])?id)$/i;
/** A message names this many columns that were left out. */
const NAMED = 5;

/** Whether it has one of the role's usual names. */
export function suits(role: Role, column: TableColumn): boolean {
  return isCalled(column, SYNONYMS[role]);
}

export function holds(column: TableColumn, ...kinds: Kind[]): boolean {
  return kinds.includes(kindOf(column));
}

/** Numbers that name things: `stop_sequence`, `platform`, `bib number`. */
const NUMBERING =
  /\b(seq|sequence|index|rank|order|place|number|num|nr|no|code|platform|gate|room|stop|line|route|bib|lap)$/;

/** 1, 2, 3, starting again at will. */
function countsRows({ cells }: TableColumn): boolean {
  const { shapes, numbers } = cells.packing ?? {};
  let before = NaN;
  for (let row = 0; row < cells.length; row++) {
    const isPlain = numbers && (shapes?.[row] === Shape.whole || shapes?.[row] === Shape.year);
    const number = isPlain ? numbers[row] : Number(cells.at(row));
    if (number !== 1 && number !== before + 1) return false;
    before = number;
  }
  return cells.length > 2;
}

export function isNumbering(column: TableColumn): boolean {
  return holds(column, 'number') && (isCalled(column, NUMBERING) || countsRows(column));
}

/** The roles given out so far, and questions about the columns that have none yet. */
export class Assignment {
  readonly roles: Roles = {};
  readonly warnings: Warning[] = [];
  /** From a column of dates to that of their times of day, which is not free while the dates may be a foot. */
  timesOfDay = new Map<TableColumn, TableColumn>();

  constructor(
    readonly table: Table,
    readonly options: Options,
    /** Those that options put to another use. What they hold is no reason to give them a role. */
    readonly aside: TableColumn[],
  ) {}

  get free(): TableColumn[] {
    const { item, name, view, color } = this.roles;
    const taken = new Set(Object.values(this.roles).flat());
    for (const [dates, times] of this.timesOfDay) {
      if (![item, name, view, color].includes(dates)) taken.add(times);
    }
    return this.table.columns.filter((column) => !taken.has(column));
  }

  /** The free columns that hold one of these kinds, and that no option has set aside. */
  holding(...kinds: Kind[]): TableColumn[] {
    return this.free.filter(
      (column) => !column.isNested && !this.aside.includes(column) && holds(column, ...kinds),
    );
  }

  get texts(): TableColumn[] {
    return this.holding('text', 'unread');
  }

  /** Times of day and durations. They are values, but also good labels: "09:00", "4 weeks". */
  get timed(): TableColumn[] {
    return this.holding('clock', 'duration');
  }

  get measures(): TableColumn[] {
    const all = this.free.filter((column) => !COUNTER.test(column.name) && holds(column, 'number', 'date'));
    const others = all.filter((column) => !this.aside.includes(column));
    return others.length ? others : all;
  }

  /** An end may be empty, as nothing has ended yet. In a table without rows, the names alone decide. */
  #mayBe(role: Role, column: TableColumn): boolean {
    if (role === 'end' || role === 'duration' || !this.table.lines.length) return true;
    if (role === 'value' || role === 'start') return !holds(column, 'empty');
    return !column.isNested && column.cells.some((cell) => cell !== '');
  }

  /** Those named as the role is. */
  exact(role: Role): TableColumn[] {
    const name = new RegExp(`^${role}$`);
    return this.alike(role).filter((column) => isCalled(column, name));
  }

  /** Those with one of the role's usual names. */
  alike(role: Role): TableColumn[] {
    return this.free.filter((column) => suits(role, column) && this.#mayBe(role, column));
  }

  /** One with a usual name, even if it is empty: for a role that nothing else can fill. */
  lastResort(role: Role): TableColumn | undefined {
    return this.only(
      role,
      this.free.filter((column) => suits(role, column)),
    );
  }

  /** The one candidate, or none. Two are an error, as a guess between them could be wrong. */
  only(role: Role, candidates: TableColumn[]): TableColumn | undefined {
    return candidates.length > 1 ? this.cannotTell(role) : candidates[0];
  }

  byName(role: Role): TableColumn | undefined {
    return this.only(role, this.exact(role)) ?? this.only(role, this.alike(role));
  }

  cannotTell(role: Role): never {
    const { headerLine, columns } = this.table;
    const isUnsplit = columns.length === 1 && /\S\s+\S/.test(`${columns[0].cells.at(0) ?? ''}`);
    const advice = isUnsplit ? 'Part the columns with commas, semicolons or tabs.' : `Set ${role}-column.`;
    return this.fail(
      headerLine ? `row ${headerLine}` : '',
      `cannot tell which column holds the ${role}s. ${advice}`,
    );
  }

  fail(path: string, problem: string): never {
    return failWithColumns(path, problem, this.table);
  }

  warn(path: string, problem: string): void {
    this.warnings.push(warning(path, problem));
  }

  referTo(column: TableColumn): string {
    return referTo(column, this.table.columns);
  }

  /** For a message: `"a", "b" and 3 more`. */
  list(columns: TableColumn[]): string {
    const names = columns.slice(0, NAMED).map((column) => this.referTo(column));
    return names.join(', ') + (columns.length > NAMED ? ` and ${columns.length - NAMED} more` : '');
  }
}
