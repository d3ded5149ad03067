// UniProtKB's REST API: an entry, as at rest.uniprot.org/uniprotkb/P04637.json, or the `results` of a search.
import { reject } from '../../../options/error.js';
import { asList, isRecord, readList, readNumber } from '../../../options/values.js';
import { valueAtPath } from '../../json/nested.js';
import type { Reader } from '../../reader.js';
import type { KnownSequence } from '../features.js';
import { describeProtein, type FeatureRow, proteinTable, textsAmong, withOwnKeys } from './entries.js';

/** The service that maps ids has each entry under `to`. */
function entriesIn(value: unknown): unknown[] {
  return asList(valueAtPath(value, 'results') ?? value).map((entry) => valueAtPath(entry, 'to') ?? entry);
}

function hasFeatures(entry: unknown): boolean {
  return isRecord(entry) && typeof entry.primaryAccession === 'string' && Array.isArray(entry.features);
}

function toRow(path: string, feature: unknown, accession: string): FeatureRow {
  if (!isRecord(feature)) reject(path, feature, 'a feature');
  const [start, end] = ['location.start.value', 'location.end.value'].map((key) => {
    const place = valueAtPath(feature, key);
    return place == null ? undefined : readNumber(`${path}.${key}`, place);
  });
  // A feature of another isoform counts that one's residues.
  const [isoform] = textsAmong([valueAtPath(feature, 'location.sequence')]);
  const { type, description, featureId } = feature;
  const row = { type, start, end, description, featureId, accession: isoform || accession };
  return withOwnKeys(row, feature);
}

export const uniprotReader: Reader = {
  name: 'uniprot',
  sniff: (value, { table }) => !table && entriesIn(firstOf(value)).some(hasFeatures),
  read(value, options) {
    const sequences = new Map<string, KnownSequence>();
    const entries = entriesIn(value);
    const rows = entries.flatMap((entry, index) => {
      const at = (key: string): unknown => valueAtPath(entry, key);
      const path = entry === value ? '' : `results[${index}].`;
      const [accession] = textsAmong([at('primaryAccession')]);
      if (!accession) {
        reject(`${path}primaryAccession`, at('primaryAccession'), "a UniProt entry's accession");
      }
      const aliases = [at('uniProtkbId'), at('genes.0.geneName.value')];
      sequences.set(accession, describeProtein(at('sequence.value'), at('sequence.length'), aliases));
      return readList(`${path}features`, at('features') ?? [], 'a list', (place, one) =>
        toRow(place, one, accession),
      );
    });
    return proteinTable({ format: "UniProt's JSON", rows, sequences }, options);
  },
};

/** A bare list may be a million rows, of which the first tells enough. */
function firstOf(value: unknown): unknown {
  return Array.isArray(value) ? value.slice(0, 1) : value;
}
