// An entry of UniProtKB's REST API, as at rest.uniprot.org/uniprotkb/P04637.json.
import type { Dataset, DatasetView } from '../../data/dataset.js';
import type { Options } from '../../options/index.js';
import { isRecord, readList } from '../../options/values.js';
import type { Reader } from '../reader.js';
import { valueAtPath } from '../table/nested.js';
import { rowsReader } from '../table/rows.js';
import { isTable } from '../table/table.js';

/** A feature of one residue is a point. An end that is unknown has no value, and the other end is then a point too. */
function toRow(feature: unknown): Record<string, unknown> {
  const at = (path: string): unknown => valueAtPath(feature, path);
  const [start, end] = [at('location.start.value'), at('location.end.value')];
  const row = {
    type: at('type'),
    start,
    end: end === start ? undefined : end,
    description: at('description'),
    featureId: at('featureId'),
  };
  // The rest is there for dotted paths, such as `ligand.name`.
  return { ...row, ...(feature as object), ...row };
}

/** Each type of feature is an item, in a lane of its own, on an axis as long as the protein. */
export const uniprotReader: Reader = {
  name: 'uniprot',
  sniff: (value, { table }) =>
    isRecord(value) && typeof value.primaryAccession === 'string' && Array.isArray(value.features) && !table,
  read(value, options) {
    const entry = value as Record<string, unknown>;
    const rows = readList('features', entry.features, 'a list', (_, feature) => toRow(feature));
    const isPlain = options.valueColumn !== undefined || options.startColumn !== undefined;
    const usual: Partial<Options> = {
      itemColumn: options.itemColumn ?? 'type',
      nameColumn: options.nameColumn ?? 'description',
      startColumn: 'start',
      endColumn: options.endColumn ?? 'end',
      openEnd: false,
    };
    const table = rowsReader.read(rows, options);
    if (isPlain || !isTable(table)) return table;

    const letters = valueAtPath(entry, 'sequence.value');
    const sequence = typeof letters === 'string' ? letters : undefined;
    const length = Number(valueAtPath(entry, 'sequence.length') ?? sequence?.length);
    const describe = (view: DatasetView): DatasetView => ({
      ...view,
      keys: options.viewColumn ? view.keys : { ...view.keys, name: entry.primaryAccession },
      inferred: { lanes: true, title: 'Amino acid position', legend: view.inferred?.legend, sequence },
      extent: length > 0 ? [1, length] : undefined,
    });
    const finish = (dataset: Dataset): Dataset => ({ ...dataset, linear: dataset.linear.map(describe) });
    return { ...table, picture: { options: usual, finish } };
  },
};
