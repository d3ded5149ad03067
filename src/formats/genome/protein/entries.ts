// What the JSON of UniProt and of the Proteins API share: entries, each a protein with a list of features.
import { type Warning, warning } from '../../../options/error.js';
import type { Options } from '../../../options/index.js';
import { tableOfRows } from '../../json/rows.js';
import type { Table, TableColumn } from '../../table/table.js';
import { featureTable, type KnownSequence, PROTEIN_AXIS, PROTEIN_KEYS } from '../features.js';

/** A feature's own keys follow these, for options and their dotted paths, such as `ligand.name`. */
export interface FeatureRow {
  type: unknown;
  /** Absent where it is unknown. The other end is then a point. */
  start: number | undefined;
  end: number | undefined;
  description: unknown;
  accession: string;
  [key: string]: unknown;
}

export interface Proteins {
  format: string;
  rows: FeatureRow[];
  sequences: Map<string, KnownSequence>;
  /** The columns of the items and the names, and whether rows at one place are one ribbon. */
  picture?: { item: string; name: string; combine: boolean };
}

const USUAL_PICTURE = { item: 'type', name: 'description', combine: undefined };
/** The header, for entries without features. */
const NO_ROWS = [['type', 'start', 'end', 'description', 'accession']];

/** Ours stand first, as the columns do, and win over a feature's own keys of the same names. */
export function withOwnKeys(ours: FeatureRow, feature: Record<string, unknown>): FeatureRow {
  return { ...ours, ...feature, ...ours };
}

/** The start and end of these are two residues that are joined, and no range. */
export function isBond(type: unknown): boolean {
  return /^(disulfide bond|disulfid|cross-link|crosslnk)$/i.test(`${type}`);
}

export function textsAmong(values: unknown[]): string[] {
  return values.filter((value) => typeof value === 'string');
}

export function describeProtein(letters: unknown, declared: unknown, aliases: unknown[]): KnownSequence {
  const [text] = textsAmong([letters]);
  const length = typeof declared === 'number' ? declared : text?.length;
  return {
    letters: text,
    length: length && length > 0 && Number.isSafeInteger(length) ? length : undefined,
    aliases: textsAmong(aliases),
  };
}

/** A bond becomes a point at each of its residues, and both are named after the pair. */
function splitBond(row: FeatureRow): FeatureRow[] {
  const { type, start, end } = row;
  if (typeof type !== 'string' || !isBond(type) || !start || !end || start === end) return [row];
  const description = [`${start}–${end}`, ...textsAmong([row.description])].join(' ').trim();
  return [start, end].map((place) => ({ ...row, start: place, end: place, description }));
}

function warnOfUnplaced(rows: FeatureRow[]): Warning[] {
  const { length } = rows.filter(({ start, end }) => start === undefined && end === undefined);
  const problem = `left out ${length} whose position is unknown. Set start-column if another key has it.`;
  return length ? [warning('features', problem)] : [];
}

/** Each protein is a view, as long as the protein, and each type of feature an item in a lane of its own. */
export function proteinTable({ format, rows, sequences, picture }: Proteins, options: Options): Table {
  const { item, name, combine } = picture ?? USUAL_PICTURE;
  const table = tableOfRows(rows.length ? rows.flatMap(splitBond) : NO_ROWS, {
    ...options,
    headerRow: undefined,
  });
  const column = (wanted: string): TableColumn | undefined =>
    table.columns.find((one) => one.name === wanted);
  const isPlain = options.valueColumn || options.startColumn;
  return featureTable(
    {
      ...PROTEIN_AXIS,
      format,
      table: {
        ...table,
        heeded: [],
        warnings: [...table.warnings, ...(isPlain ? [] : warnOfUnplaced(rows))],
      },
      usual: {
        view: column('accession'),
        item: column(item),
        name: column(name),
        start: column('start'),
        end: column('end'),
      },
      keys: { ...PROTEIN_KEYS, combine },
      sequences,
    },
    options,
  );
}
