// The TSV that InterProScan writes: a line for each match, and no header.
import type { Format } from '../../reader.js';
import { lazyColumn, textAt } from '../../table/table.js';
import { splitLines } from '../../text/lines.js';
import { featureTable, PROTEIN_AXIS, PROTEIN_KEYS } from '../features.js';
import { columnAt, type FeatureLines, firstFeature, isFeature, readPositions, readRanges } from '../lines.js';

const COLUMNS = [
  'protein',
  'md5',
  'length',
  'analysis',
  'signature',
  'description',
  'start',
  'end',
  'score',
  'status',
  'date',
  'interpro',
  'interproDescription',
  'go',
  'pathways',
];
/** A protein, the MD5 digest of its letters and its length, then five cells at least, up to the match's end. */
const MATCH = /^[^\t]+\t[\da-f]{32}\t\d+(\t[^\t]*){5}/i;
const FORMAT = 'InterProScan';

/** Each protein is a view, as long as the protein, and each analysis an item in a lane of its own. */
export const interProScanFormat: Format = {
  name: 'interproscan',
  sniff: (text) => MATCH.test(firstFeature(text)),
  read(text, options) {
    const found: FeatureLines = { texts: [], lines: [] };
    splitLines(text).forEach((line, at) => {
      if (!isFeature(line)) return;
      found.texts.push(line);
      found.lines.push(at + 1);
    });
    const lengths = readPositions(found, { format: FORMAT, column: 2 }, () => 0);
    const { starts, ends } = readRanges(found, { format: FORMAT, column: 6, base: 0 });
    const columns = COLUMNS.map((name, at) => columnAt(found, name, at, '-'))
      .with(6, { name: 'start', cells: starts })
      .with(7, { name: 'end', cells: ends });
    const [view, , , item, signature, description, start, end] = columns;
    const interPro = columns[COLUMNS.indexOf('interproDescription')];
    // Some analyses describe no signature of theirs.
    const name = lazyColumn('name', () =>
      description.cells.map((cell, row) => cell || textAt(interPro, row) || textAt(signature, row)),
    );
    return featureTable(
      {
        ...PROTEIN_AXIS,
        format: `${FORMAT}'s TSV`,
        table: { columns, lines: found.lines },
        usual: { view, item, start, end, name },
        keys: PROTEIN_KEYS,
        sequences: new Map(view.cells.map((protein, row) => [`${protein}`, { length: lengths[row] }])),
      },
      options,
    );
  },
};
