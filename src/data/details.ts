import { asList } from '../options/values.js';
import type { Dataset, EntryLists, Groups, RowColumns, StringColumn } from './dataset.js';
import { intervalPath, pathInEntry } from './entries.js';
import { type Member, nameGroup, rowsOf, weighNames } from './groups.js';
import type { Interval } from './input.js';

/** Looks up what a dataset's numbers do not hold. `item` is the row's, which every caller has at hand. */
export interface Details {
  nameAt(row: number, item: number): string | undefined;
  /** The user's own point or range. */
  valueAt(row: number, item: number): Interval;
  /** From one of an item's rows to its own colour. Absent when none has one, which spares the calls. */
  colorsOf(item: number): ((row: number) => string | null | undefined) | undefined;
  /** Under `combine`: the names in a row, the heaviest first, and the user's indices of all its rows. */
  membersAt?(row: number, item: number): Member[];
  indicesAt?(row: number): Uint32Array;
}

function inEntries(entries: EntryLists[], index: Uint32Array): Details {
  return {
    nameAt(row, item) {
      const name = entries[item].names[index[row]];
      return name == null ? undefined : String(name);
    },
    valueAt(row, item) {
      const value = asList(entries[item].intervals)[index[row]] as Interval;
      return Array.isArray(value) ? [...value] : value;
    },
    colorsOf(item) {
      const { colors } = entries[item];
      return colors.length ? (row) => colors[index[row]] : undefined;
    },
  };
}

function inColumns({ from, to, point }: RowColumns, names: StringColumn, colors: StringColumn): Details {
  const colorAt = (row: number): string => colors.strings[colors.codes[row]];
  return {
    nameAt: (row) => names.strings[names.codes[row]] || undefined,
    valueAt(row) {
      if (isNaN(from[row])) return null;
      return point[row] ? from[row] : [from[row], to[row]];
    },
    colorsOf: () => (colors.strings.length > 1 ? colorAt : undefined),
  };
}

/** `first` knows the first row of each group. Names are worked out when they are first asked for. */
function inGroups(first: Details, { group, from }: Required<RowColumns>, groups: Groups): Details {
  const source = detailsOf(groups.source);
  const { weight, index } = groups.source.columns;
  const names = new Map<number, string | undefined>();
  const isSingle = (row: number): boolean => groups.starts[group[row] + 1] - groups.starts[group[row]] === 1;
  const membersAt = (row: number, item: number): Member[] =>
    weighNames(
      rowsOf(groups, group[row]),
      (member) => source.nameAt(member, item),
      (member) => weight?.[member] ?? 1,
    );
  return {
    nameAt(row, item) {
      if (isSingle(row)) return first.nameAt(row, item);
      if (!names.has(row)) names.set(row, nameGroup(membersAt(row, item)));
      return names.get(row);
    },
    valueAt: (row, item) => (groups.summed && !isSingle(row) ? from[row] : first.valueAt(row, item)),
    colorsOf: first.colorsOf,
    membersAt,
    indicesAt: (row) => rowsOf(groups, group[row]).map((member) => index[member]),
  };
}

/** It holds on to no column that it does not need, as a layout keeps it for as long as it lives. */
export function detailsOf({ columns, details, groups }: Dataset): Details {
  const own =
    details.kind === 'entries'
      ? inEntries(details.entries, columns.index)
      : inColumns(columns, details.names, details.colors);
  return groups ? inGroups(own, columns as Required<RowColumns>, groups) : own;
}

/** The path to a row's interval, for a message. A file's is its place in the input that `parse` gives. */
export function pathOfRow({ linear, items, columns, view, details }: Dataset, row: number): string {
  const item = columns.item[row];
  const index = columns.index[row];
  return details.kind === 'entries'
    ? pathInEntry(details.entries[item], items[item].name, index)
    : intervalPath(linear[view?.[row] ?? 0].index, items[item].name, index);
}
