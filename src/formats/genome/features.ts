// What all biological formats share: features on sequences, as a table with a picture of its own.
import type { Dataset, DatasetView, Structure } from '../../data/dataset.js';
import type { Options } from '../../options/index.js';
import { withoutUndefined } from '../../options/values.js';
import { markSequences, viewsApart } from '../table/chromosomes.js';
import { addressOf, wantedColumns } from '../table/find.js';
import { createTable, type Table, type TableColumn } from '../table/table.js';
import { addParts, type Choices, CHOSEN_ROLES, ColumnList, findChoices, warnOfIdle } from './choices.js';

/** What a file says about one of its sequences. */
export interface KnownSequence {
  /** The axis is at least this long. */
  length?: number;
  letters?: string;
  /** What other files may call it, such as a protein's gene. */
  aliases?: string[];
}

export interface Features {
  /** As a message calls it. */
  format: string;
  table: Pick<Table, 'columns' | 'lines'> & Partial<Table>;
  /** The picture's columns, which join the table if they are not in it. `view` names each row's sequence. */
  usual: Choices;
  /** A column that is there only when an option names it. */
  lookUp?(name: string): TableColumn | undefined;
  kind: 'chromosome' | 'protein' | 'letters';
  /** The number of a sequence's first place. */
  base: 0 | 1;
  /** The keys that its views have unless the user says otherwise. */
  keys: { title: string; lanes?: boolean; combine?: boolean };
  /** What the items are called, unless the user has chosen their column. Without it, that column's name. */
  itemsName?: string;
  sequences?: Map<string, KnownSequence>;
  /** For each row of `table`. */
  structures?: (Structure | undefined)[];
  /** A feature with equal ends is a point. */
  hasSites?: boolean;
  /** An unknown column in an option is a warning. */
  isLenient?: boolean;
  /** The last step. `table` is filtered, and `chosen` has only the columns that the user chose. */
  finish?(dataset: Dataset, table: Table, chosen: Choices): Dataset;
}

export const PROTEIN_AXIS = { kind: 'protein', base: 1, hasSites: true } as const;
export const PROTEIN_KEYS = { title: 'Amino acid position', lanes: true };

/** Of the axis. */
export function titleOf(base: 0 | 1): string {
  return `Position (${base}-based)`;
}

/** With a value or a start of the user's, the picture keeps only what names a row. */
function settleRoles({ usual }: Features, chosen: Choices, options: Options): Choices {
  const { item, name, color, view, value, start, end, weight } = usual;
  const range = { start, end: options.durationColumn ? undefined : end };
  if (chosen.value && !chosen.start && !chosen.end) return { item, name, color, view, ...chosen };
  if (chosen.start) return { item, name, color, view, ...range, ...chosen };
  return { item, name, color, view, value, ...range, weight: options.weight ? undefined : weight, ...chosen };
}

/** Points each row to its record, and gives the records their structures. `kept` are the lines that passed the filter. */
function withStructures(dataset: Dataset, { table, structures }: Features, kept: Table['lines']): Dataset {
  const { details, columns } = dataset;
  if (details.kind !== 'columns' || !structures?.some(Boolean)) return dataset;
  let row = 0;
  const ofKept = Array.from(kept, (line) => {
    while (table.lines[row] < line) row++;
    return structures[row];
  });
  return {
    ...dataset,
    columns: { ...columns, record: columns.item.map((_, at) => at) },
    details: { ...details, records: { fields: [], ...details.records, structures: ofKept } },
  };
}

function withSites(dataset: Dataset): Dataset {
  const { from, to, point } = dataset.columns;
  const points = point.map((isPoint, row) => isPoint || Number(from[row] === to[row]));
  return { ...dataset, columns: { ...dataset.columns, point: points } };
}

function describeView(view: DatasetView, { keys, base, sequences }: Features): DatasetView {
  const { length, letters, aliases } = sequences?.get(view.sequence?.name ?? '') ?? {};
  return {
    ...view,
    inferred: withoutUndefined({ ...keys, legend: view.inferred?.legend, sequence: letters }),
    extent: length ? [1, length] : undefined,
    sequence: view.sequence && { ...view.sequence, aliases, base },
  };
}

function drawAsUsual(dataset: Dataset, features: Features, table: Table, chosen: Choices): Dataset {
  const { measure } = dataset;
  const described: Dataset = {
    ...(features.hasSites ? withSites(dataset) : dataset),
    linear: dataset.linear.map((view) => describeView(view, features)),
    measure: measure?.kind === 'given' && !chosen.weight ? { ...measure, isInferred: true } : measure,
    // One protein has no use for the tabs of another.
    sparse: features.keys.lanes,
  };
  return chosen.end ? described : withStructures(described, features, table.lines);
}

function nameItems(dataset: Dataset, { itemsName }: Features, chosen: Choices): Dataset {
  if (!itemsName || chosen.item) return dataset;
  return { ...dataset, ordinal: { ...dataset.ordinal, keys: { name: itemsName } } };
}

/** The table of a format's features. Every option applies to it, and two sequences never share a view. */
export function featureTable(features: Features, options: Options): Table {
  const { format, lookUp } = features;
  const table = createTable({ prefersPoint: true, ...features.table });
  const list = new ColumnList(table);
  const usual: Choices = {};
  for (const role of CHOSEN_ROLES) usual[role] = features.usual[role] && list.add(features.usual[role]);
  if (lookUp) list.addWanted(wantedColumns(options), lookUp);
  const { chosen, warnings } = findChoices(list, options, features.isLenient);
  const roles = settleRoles({ ...features, usual }, chosen, options);
  addParts(list, roles, options);
  const apart = usual.view && viewsApart(usual.view, chosen.view);
  if (apart) roles.view = list.add(apart.view);

  const named = CHOSEN_ROLES.map((role) => [
    `${role}Column`,
    roles[role] && addressOf(roles[role], list.columns),
  ]);
  const finish = (read: Dataset, filtered: Table): Dataset => {
    const marked = apart ? markSequences(read, apart.sequences, features.kind) : read;
    const drawn = chosen.value || chosen.start ? marked : drawAsUsual(marked, features, filtered, chosen);
    const dataset = nameItems(drawn, features, chosen);
    return features.finish?.(dataset, filtered, chosen) ?? dataset;
  };
  return {
    ...table,
    columns: list.columns,
    warnings: [...table.warnings, ...warnings, ...warnOfIdle(['wide', 'openEnd'], format, options)],
    picture: { options: { ...Object.fromEntries(named), wide: undefined, openEnd: false }, finish },
  };
}
