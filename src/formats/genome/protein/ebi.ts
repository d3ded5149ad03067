// The EBI's Proteins API, as at ebi.ac.uk/proteins/api/features/P04637 and …/variation/P04637: one entry, or a list.
import { reject } from '../../../options/error.js';
import { asList, isRecord, readList } from '../../../options/values.js';
import { valueAtPath } from '../../json/nested.js';
import type { Reader } from '../../reader.js';
import type { KnownSequence } from '../features.js';
import { describeProtein, type FeatureRow, proteinTable, textsAmong, withOwnKeys } from './entries.js';

const VARIANTS = { item: 'consequenceType', name: 'change', combine: true };

function isEntry(entry: unknown): boolean {
  if (!isRecord(entry) || typeof entry.accession !== 'string' || !Array.isArray(entry.features)) return false;
  return !entry.features.length || valueAtPath(entry.features[0], 'begin') !== undefined;
}

/** Positions are text. `<1`, `>90` and `~12` are not exact, and `~` or `?` alone is unknown. */
function readPosition(path: string, place: unknown): number | undefined {
  const [text] = typeof place === 'number' ? [`${place}`] : textsAmong([place ?? '']);
  const [whole, digits] = /^[<>~?]?(\d{0,15})$/.exec(text) ?? [];
  if (whole === undefined) reject(path, place, 'a position');
  return digits ? Number(digits) : undefined;
}

function toRow(path: string, feature: unknown, accession: string): FeatureRow {
  if (!isRecord(feature)) reject(path, feature, 'a feature');
  const { type, description, wildType, mutatedType, alternativeSequence } = feature;
  const [start, end] = ['begin', 'end'].map((key) => readPosition(`${path}.${key}`, feature[key]));
  const row: FeatureRow = { type, start, end, description, accession };
  if (typeof wildType === 'string') {
    row.change = `${wildType}${start ?? ''}${textsAmong([mutatedType, alternativeSequence])[0] ?? ''}`;
  }
  return withOwnKeys(row, feature);
}

/** Variants are drawn as a MAF's are: an item for each consequence, and one ribbon for those at one residue. */
export const ebiReader: Reader = {
  name: 'ebi',
  sniff: (value, { table }) => !table && isEntry(asList(value)[0]),
  read(value, options) {
    const sequences = new Map<string, KnownSequence>();
    const rows = asList(value).flatMap((entry, index) => {
      const at = (key: string): unknown => valueAtPath(entry, key);
      const path = entry === value ? '' : `[${index}].`;
      const [accession] = textsAmong([at('accession')]);
      if (!accession) reject(`${path}accession`, at('accession'), "an entry's accession");
      // The service "proteins" nests what the others have as plain text.
      const aliases = [at('entryName'), at('id'), at('geneName'), at('gene.0.name.value')];
      sequences.set(
        accession,
        describeProtein(at('sequence.sequence') ?? at('sequence'), undefined, aliases),
      );
      return readList(`${path}features`, at('features') ?? [], 'a list', (place, one) =>
        toRow(place, one, accession),
      );
    });
    const areVariants =
      rows.some((row) => row.consequenceType) &&
      rows.some((row) => row.change) &&
      rows.every(({ type }) => type === 'VARIANT');
    return proteinTable(
      { format: "the Proteins API's JSON", rows, sequences, picture: areVariants ? VARIANTS : undefined },
      options,
    );
  },
};
