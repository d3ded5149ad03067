import { describe } from '../options/error.js';
import { asList, isRecord } from '../options/values.js';
import type { Dataset, EntryLists, Field, Groups, RowColumns, RowDetails, Structure } from './dataset.js';
import { intervalPath, pathInEntry } from './entries.js';
import { type Member, nameGroup, rowsOf, weighNames } from './groups.js';
import type { Interval } from './input.js';
import { isSafeLink } from './links.js';
import { strandOnly } from './structures.js';

/** What a ribbon has beyond its place and its look. */
export interface Extras {
  /** What makes it the same ribbon in new data. */
  id?: string;
  /** Where a click leads. */
  link?: string;
  /** The cells of `tooltip-columns`, by their columns' names. */
  fields?: Record<string, Field>;
}

/** One of a ribbon's fields. A column may be named `constructor`, which every object seems to have. */
export function fieldOf({ fields }: Extras, name: string): Field | undefined {
  return fields && Object.hasOwn(fields, name) ? fields[name] : undefined;
}

/** Looks up what a dataset's numbers do not hold. `item` is the row's, which every caller has at hand. */
export interface Details {
  nameAt(row: number, item: number): string | undefined;
  /** The user's own point or range. */
  valueAt(row: number, item: number): Interval;
  /** From one of an item's rows to its own colour. Absent when none has one, which spares the calls. */
  colorsOf(item: number): ((row: number) => string | null | undefined) | undefined;
  classAt(row: number, item: number): string | undefined;
  /** Only the keys that the row has. */
  extrasAt(row: number, item: number): Extras;
  structureAt(row: number, item: number): Structure | undefined;
  /** Under `combine`: the names in a row, the heaviest first, and the user's indices of all its rows. */
  membersAt?(row: number): Member[];
  indicesAt?(row: number): Uint32Array;
}

type OwnDetails = Omit<Details, 'classAt'>;

function toExtras(id: unknown, link: unknown, fields: [string, unknown][]): Extras {
  const extras: Extras = {};
  if (id != null && id !== '') extras.id = `${id}`;
  if (isSafeLink(link)) extras.link = link;
  const toField = (cell: unknown): Field => {
    if (cell == null) return '';
    return typeof cell === 'string' || typeof cell === 'number' ? cell : describe(cell);
  };
  if (fields.length) extras.fields = Object.fromEntries(fields.map(([name, cell]) => [name, toField(cell)]));
  return extras;
}

function inEntries(entries: EntryLists[], index: Uint32Array): OwnDetails {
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
    structureAt: (row, item) => entries[item].structures?.[index[row]],
    extrasAt(row, item) {
      const { ids, links, fields } = entries[item];
      const own = fields?.[index[row]];
      return toExtras(ids?.[index[row]], links?.[index[row]], isRecord(own) ? Object.entries(own) : []);
    },
  };
}

function inColumns(
  { from, to, point, open, record }: RowColumns,
  { names, colors, records }: Extract<RowDetails, { kind: 'columns' }>,
): OwnDetails {
  const colorAt = (row: number): string | undefined => colors.strings.at(colors.codes[row]);
  return {
    nameAt: (row) => names.strings.at(names.codes[row]) || undefined,
    valueAt(row) {
      if (isNaN(from[row])) return null;
      if (point[row]) return from[row];
      return open?.[row] || isNaN(to[row]) ? [from[row], null] : [from[row], to[row]];
    },
    colorsOf: () => (colors.strings.length > 1 ? colorAt : undefined),
    structureAt: (row) => record && records?.structures?.[record[row]],
    extrasAt(row) {
      if (!records || !record) return {};
      const at = record[row];
      const fields = records.fields.flatMap(({ name, cells }): [string, Field][] => {
        const cell = cells.at(at);
        return cell === undefined ? [] : [[name, cell]];
      });
      return toExtras(records.ids?.at(at), records.links?.at(at), fields);
    },
  };
}

/** A row with a class has that one's colour. A row with no colour of its own is of its item's class. */
function addClasses(
  own: OwnDetails,
  { classes, items, details, columns: { class: codes } }: Dataset,
): Details {
  const isTable = details.kind === 'columns';
  return {
    ...own,
    colorsOf(item) {
      const ownColorAt = own.colorsOf(item);
      if (!classes || !codes || !(ownColorAt || isTable)) return ownColorAt;
      return (row) => (codes[row] ? classes[codes[row] - 1].color : ownColorAt?.(row));
    },
    classAt(row, item) {
      if (codes?.[row]) return classes?.[codes[row] - 1].name;
      const place = items[item].class;
      return place === undefined || own.colorsOf(item)?.(row) ? undefined : classes?.[place].name;
    },
  };
}

/** What all of these agree in. An id is one row's. */
function sharedExtras([first, ...others]: Extras[]): Extras {
  const fields = Object.entries(first.fields ?? {}).map(([name, cell]): [string, Field] => [
    name,
    others.every((other) => fieldOf(other, name) === cell) ? cell : '',
  ]);
  const link = others.every((other) => other.link === first.link) ? first.link : undefined;
  return toExtras(undefined, link, fields);
}

/** `first` knows the first row of each group. Names are worked out when they are first asked for. */
function inGroups(first: Details, { group, from }: Required<RowColumns>, groups: Groups): Details {
  const source = detailsOf(groups.source);
  // The items may have changed their places since.
  const { weight, index, item: itemOf } = groups.source.columns;
  const names = new Map<number, string | undefined>();
  const isSingle = (row: number): boolean => groups.starts[group[row] + 1] - groups.starts[group[row]] === 1;
  const membersAt = (row: number): Member[] =>
    weighNames(
      rowsOf(groups, group[row]),
      (member) => source.nameAt(member, itemOf[member]),
      (member) => weight?.[member] ?? 1,
    );
  return {
    nameAt(row, item) {
      if (isSingle(row)) return first.nameAt(row, item);
      if (!names.has(row)) names.set(row, nameGroup(membersAt(row)));
      return names.get(row);
    },
    valueAt: (row, item) => (groups.summed && !isSingle(row) ? from[row] : first.valueAt(row, item)),
    colorsOf: first.colorsOf,
    classAt: first.classAt,
    extrasAt(row, item) {
      const own = first.extrasAt(row, item);
      if (isSingle(row)) return own;
      if (!own.link && !own.fields) return {};
      return sharedExtras(
        Array.from(rowsOf(groups, group[row]), (member) => source.extrasAt(member, itemOf[member])),
      );
    },
    structureAt(row, item) {
      const own = first.structureAt(row, item);
      if (!own || isSingle(row)) return own;
      // Transcripts with the same ends differ in their blocks.
      const strands = Array.from(
        rowsOf(groups, group[row]),
        (member) => source.structureAt(member, itemOf[member])?.strand,
      );
      return strands.every((strand) => strand === own.strand) ? strandOnly(own.strand) : undefined;
    },
    membersAt,
    indicesAt: (row) => rowsOf(groups, group[row]).map((member) => index[member]),
  };
}

/** It holds on to no column that it does not need, as a layout keeps it for as long as it lives. */
export function detailsOf(dataset: Dataset): Details {
  const { columns, details, groups } = dataset;
  const own = addClasses(
    details.kind === 'entries' ? inEntries(details.entries, columns.index) : inColumns(columns, details),
    dataset,
  );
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
